/** Unifies two statements down to the terms and substitutions in them. */
package asapply.tactic.align;
