/**
 * Reads matching problems in σ-notation over a signature. {@link
 * asapply.offline.notation.ProblemReader} is the entry point, and docs/solve.md describes the
 * notation.
 */
package asapply.offline.notation;
