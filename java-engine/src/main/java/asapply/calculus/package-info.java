/**
 * Normal forms of the σ-calculus over any signature. Two expressions are σ-equal exactly when their
 * normal forms are {@code equals}. Nothing here knows about Rocq or about scopes.
 */
package asapply.calculus;
