/**
 * {@code AsApply Derive Syntax}: makes a syntax of a type whose substitution is written by hand.
 */
package asapply.tactic.handwritten;
