package asapply.generator.emit;

/**
 * How to generate.
 *
 * @param scoped whether a term's type says how many variables are in scope
 * @param fext whether to add the laws that need functional extensionality
 * @param preamble Rocq text to put first, which defines the outside sorts and functors
 */
public record Options(boolean scoped, boolean fext, String preamble) {}
