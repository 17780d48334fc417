/**
 * Finds a project's workarounds by their goals, and makes a patch of the changes that Rocq accepts.
 */
package asapply.offline.adopt;
