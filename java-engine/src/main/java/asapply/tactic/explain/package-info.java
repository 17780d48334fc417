/** The wording of failures and of solutions. */
package asapply.tactic.explain;
