/**
 * Reads matching problems in σ-notation over a signature. {@link
 * asapply.offline.notation.ProblemReader} is the entry point, and docs/commands.md describes the
 * notation.
 */
package asapply.offline.notation;
