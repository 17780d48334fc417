/** Has Rocq try the changes proposed for a project, and makes a patch of those that it accepts. */
package asapply.offline.adopt;
