/**
 * Autosubst signatures: their text, their checks, and which sorts hold which variables. {@link
 * asapply.generator.signature.Signature} is the entry point, and docs/generated.md gives the
 * language.
 */
package asapply.generator.signature;
