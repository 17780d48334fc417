/** Writes and reads the records of calls that docs/dumps.md describes. */
package asapply.offline.dump;
