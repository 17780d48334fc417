/**
 * Proves σ-equations from a syntax's own laws, and transports proofs along them. It works on Rocq's
 * terms and does not consult the matcher. Substitutions are compared at a fresh index, so that
 * composition is mere conversion.
 */
package asapply.rocq.prove;
