/** Has a project's own tool build a copy of it, and learns how each source is compiled. */
package asapply.offline.project;
