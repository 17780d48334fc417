/** {@code AsApply Derive}: states the lemmas of a function or a judgement, with their scripts. */
package asapply.tactic.derive;
