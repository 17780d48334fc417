/** The tactics that apply a lemma, a hypothesis or a constructor. */
package asapply.tactic.apply;
