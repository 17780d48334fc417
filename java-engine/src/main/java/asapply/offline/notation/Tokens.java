package asapply.offline.notation;

import asapply.generator.signature.Place;
import asapply.generator.signature.SourceText;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The tokens of one line, each in one spelling, and a position among them. */
final class Tokens {
  /** The empty text ends the line. */
  record Token(String text, Place place) {
    boolean isName() {
      return !text.isEmpty() && (text.charAt(0) == '?' || NAME.matcher(text).matches());
    }

    boolean isNumeral() {
      return !text.isEmpty() && text.charAt(0) >= '0' && text.charAt(0) <= '9';
    }
  }

  private static final Pattern NAME = Pattern.compile("\\p{L}[\\p{L}\\p{M}\\p{N}_']*");
  private static final Pattern TOKEN =
      Pattern.compile(
          "(?:\\?\\??|⇑_)?"
              + NAME
              + "|↑?__"
              + NAME
              + "|≟|[0-9]+|\\.:|\\.\\.|>>|->|[()\\[\\]⟨⟩<>;,:=^+↑⇑·⋅∘→]");
  private static final Map<String, String> SPELLINGS =
      Map.of(
          "shift", "↑", "up", "⇑", "<", "⟨", ">", "⟩", "·", ".:", "⋅", ".:", "∘", ">>", "→", "->",
          "≟", "=");

  private final List<Token> tokens = new ArrayList<>();
  private int at;

  Tokens(SourceText source) throws NotationException {
    String text = source.text();
    Matcher matcher = TOKEN.matcher(text);
    for (int start = 0; start < text.length(); ) {
      int c = text.codePointAt(start);
      if (Character.isWhitespace(c) || Character.isSpaceChar(c)) {
        start++;
        continue;
      }
      if (!matcher.region(start, text.length()).lookingAt()) {
        throw unexpected(source.place(start, start + Character.charCount(c)), c);
      }
      String word = matcher.group();
      word = word.startsWith("↑__") ? "⇑" : SPELLINGS.getOrDefault(word, word);
      tokens.add(new Token(word, source.place(start, matcher.end())));
      start = matcher.end();
    }
    tokens.add(new Token("", source.place(text.length(), text.length())));
  }

  private static NotationException unexpected(Place place, int c) {
    return c == 0xFFFD
        ? new NotationException(
            place,
            "this character is not in the encoding of the locale",
            "use a UTF-8 locale, or write ASCII: shift, up, >>, .: and s<xi>")
        : new NotationException(
            place, "unexpected character", "an equation reads `B[a .: σ] = ?B[a .: id]`");
  }

  Token peek(int ahead) {
    return tokens.get(Math.min(at + ahead, tokens.size() - 1));
  }

  Token next() {
    return tokens.get(Math.min(at++, tokens.size() - 1));
  }

  boolean accept(String text) {
    boolean found = peek(0).text().equals(text);
    at += found ? 1 : 0;
    return found;
  }

  void expect(String text, String hint) throws NotationException {
    if (!accept(text)) {
      throw expected(text.isEmpty() ? "the end" : "`" + text + "`", hint);
    }
  }

  NotationException expected(String what, String hint) {
    return new NotationException(peek(0).place(), "expected " + what, hint);
  }

  /** From the start of a place to the end of the last token read. */
  Place since(Place start) {
    return start.source().place(start.start(), peek(-1).place().end());
  }
}
