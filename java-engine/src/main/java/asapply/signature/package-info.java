/**
 * Autosubst signatures: their text, their checks, and which sorts hold which variables. {@link
 * asapply.signature.Signature} is the entry point, and docs/signatures.md gives the language.
 */
package asapply.signature;
