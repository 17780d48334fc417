/**
 * Learns a syntax from Rocq's environment, and recognises its operations in terms. Spellings need
 * no list: evaluation takes {@code ↑}, {@code >>}, classes and wrappers to the same few {@link
 * asapply.rocq.syntax.Shape}s.
 */
package asapply.rocq.syntax;
