/**
 * Rocq's terms, with just enough reduction, typing and unification to read goals and to write
 * proofs. Nothing here knows about substitutions. Universes are left to Rocq.
 */
package asapply.rocq.kernel;
