/** {@code as_show}: statements with names in place of indices. */
package asapply.tactic.show;
