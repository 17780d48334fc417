package asapply.generator.signature;

import asapply.generator.signature.Token.Category;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Splits a source into tokens. The last one is always an end of line. */
final class Lexer {
  private static final List<String> SYMBOLS =
      List.of("->", ":+:", ":=", ":", "(", ")", "<", ">", ",", "\"", ".", "*");

  /** What editors and input methods put in place of the ASCII symbols. */
  private static final Map<Integer, String> TYPOGRAPHY =
      Map.of((int) '→', "->", (int) '“', "\"", (int) '”', "\"");

  private final SourceText source;
  private final String text;
  private final List<Token> tokens = new ArrayList<>();
  private int at;

  private Lexer(SourceText source) {
    this.source = source;
    this.text = source.text();
  }

  static List<Token> tokens(SourceText source) throws SignatureException {
    Lexer lexer = new Lexer(source);
    while (lexer.at < lexer.text.length()) {
      lexer.step();
    }
    lexer.add(Category.END, "", 0);
    return lexer.tokens;
  }

  private void step() throws SignatureException {
    int c = text.codePointAt(at);
    if (c == '\n') {
      add(Category.END, "", 1);
    } else if (isBlank(c)) {
      at++;
    } else if (text.startsWith("--", at)) {
      int newline = text.indexOf('\n', at);
      at = newline < 0 ? text.length() : newline;
    } else if (text.startsWith("{-", at)) {
      skipComment("{-", "-}");
    } else if (text.startsWith("(*", at)) {
      skipComment("(*", "*)");
    } else if (Identifiers.isStart(c) || (c >= '0' && c <= '9')) {
      word();
    } else if (TYPOGRAPHY.containsKey(c)) {
      add(Category.SYMBOL, TYPOGRAPHY.get(c), 1);
    } else {
      String symbol =
          SYMBOLS.stream()
              .filter(s -> text.startsWith(s, at))
              .findFirst()
              .orElseThrow(() -> unexpected(at));
      add(Category.SYMBOL, symbol, symbol.length());
    }
  }

  /** Also the zero-width space, a byte-order mark left by concatenation, and DOS's end of file. */
  private static boolean isBlank(int c) {
    return Character.isWhitespace(c)
        || Character.isSpaceChar(c)
        || c == 0x200B
        || c == 0xFEFF
        || c == 0x1A;
  }

  private void add(Category kind, String spelling, int length) {
    tokens.add(new Token(kind, spelling, source.place(at, at + length)));
    at += length;
  }

  /** Rocq takes no combining accents, so they are composed with their letters. */
  private void word() throws SignatureException {
    int end = at;
    while (end < text.length() && continuesWord(end)) {
      end = text.offsetByCodePoints(end, 1);
    }
    String word = text.substring(at, end);
    if (word.codePoints().anyMatch(Lexer::isAccent)) {
      word = Normalizer.normalize(word, Normalizer.Form.NFC);
    }
    boolean name = Identifiers.isStart(word.codePointAt(0));
    if (word.codePoints().anyMatch(Lexer::isAccent) || !(name || word.matches("[0-9]+"))) {
      throw new SignatureException(
          source.place(at, end),
          "`" + word + "` is not a name that Rocq accepts",
          "a name starts with a letter or _, and goes on with letters, digits, _ and '");
    }
    add(name ? Category.NAME : Category.NUMBER, word, end - at);
  }

  /** A dot continues a word when it qualifies a name. */
  private boolean continuesWord(int index) {
    int c = text.codePointAt(index);
    return c == '.'
        ? index + 1 < text.length() && Identifiers.isStart(text.codePointAt(index + 1))
        : Identifiers.isPart(c) || isAccent(c);
  }

  private static boolean isAccent(int c) {
    return Character.getType(c) == Character.NON_SPACING_MARK;
  }

  /** Comments nest. One that spans lines ends the line on which it starts. */
  private void skipComment(String open, String close) throws SignatureException {
    int end = at;
    int depth = 0;
    do {
      if (end >= text.length()) {
        throw new SignatureException(
            source.place(at, at + 2), "this comment never ends", "close it with " + close);
      }
      int change = text.startsWith(open, end) ? 1 : text.startsWith(close, end) ? -1 : 0;
      depth += change;
      end += change == 0 ? 1 : 2;
    } while (depth > 0);
    if (text.substring(at, end).contains("\n")) {
      add(Category.END, "", 0);
    }
    at = end;
  }

  private SignatureException unexpected(int index) {
    int c = text.codePointAt(index);
    Place place = source.place(index, index + Character.charCount(c));
    if (c == 0xFFFD || c == 0) {
      return new SignatureException(
          place, "the file is not UTF-8 or UTF-16 text", "save the signature as UTF-8");
    }
    boolean visible = !Character.isISOControl(c) && Character.getType(c) != Character.FORMAT;
    return new SignatureException(
        place,
        "unexpected character "
            + (visible ? "`" + Character.toString(c) + "`" : "U+%04X".formatted(c)),
        "names follow Rocq's rules, an arrow is ->, and a comment starts with --");
  }
}
