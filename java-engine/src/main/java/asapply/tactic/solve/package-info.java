/** Poses matching problems, and writes their solutions back as values of metas. */
package asapply.tactic.solve;
