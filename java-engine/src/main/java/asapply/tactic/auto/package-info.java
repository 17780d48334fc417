/** The search for whole proofs. */
package asapply.tactic.auto;
