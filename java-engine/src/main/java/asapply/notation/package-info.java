/**
 * Reads matching problems in σ-notation over a signature. {@link asapply.notation.ProblemReader} is
 * the entry point, and docs/matching.md describes the notation.
 */
package asapply.notation;
