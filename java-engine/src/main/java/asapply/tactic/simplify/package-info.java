/** {@code as_simpl}. */
package asapply.tactic.simplify;
