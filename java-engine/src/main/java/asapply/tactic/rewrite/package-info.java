/** {@code as_rewrite}. */
package asapply.tactic.rewrite;
