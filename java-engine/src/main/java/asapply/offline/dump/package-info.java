/** Writes and reads the records of calls that docs/commands.md describes. */
package asapply.offline.dump;
