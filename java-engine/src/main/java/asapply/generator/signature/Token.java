package asapply.generator.signature;

/** A word or a symbol of a signature. */
record Token(Category kind, String text, Place place) {
  enum Category {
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
    return kind == Category.END ? "the end of the line" : "`" + text + "`";
  }
}
