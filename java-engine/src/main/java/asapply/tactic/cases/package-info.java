/** The steps of a proof search that apply no lemma: case analysis, congruence and arithmetic. */
package asapply.tactic.cases;
