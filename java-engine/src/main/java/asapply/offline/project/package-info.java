/** Builds a copy of a Rocq project, with its calls recorded. */
package asapply.offline.project;
