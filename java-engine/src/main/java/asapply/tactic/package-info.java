/**
 * The tactics. Each poses matching problems, writes the solutions back as terms, and turns them
 * into steps for Rocq to check.
 */
package asapply.tactic;
