package asapply.generator.signature;

/** A word or a symbol of a signature. */
record Token(Kind kind, String text, Place place) {
  enum Kind {
    NAME,
    NUMBER,
    SYMBOL,
    /** The end of a line, or of the file. */
    END
  }

  boolean is(String expected) {
    return text.equals(expected);
  }

  Name name() {
    return new Name(text, place);
  }

  String describe() {
    return kind == Kind.END ? "the end of the line" : "`" + text + "`";
  }
}
