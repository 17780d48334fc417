/** The engine's side of bridge-protocol.md. */
package asapply.bridge;
