/** Inversion modulo σ: the next step on each equation that {@code inversion} leaves. */
package asapply.tactic.invert;
