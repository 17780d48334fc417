/**
 * Writes the Rocq file for a signature. {@link asapply.generator.emit.Generator} is the entry
 * point.
 *
 * <p>Terms are strings without outer parentheses. Every proof is a term, so that it compiles fast
 * and does not depend on what tactics do with the user's names.
 */
package asapply.generator.emit;
