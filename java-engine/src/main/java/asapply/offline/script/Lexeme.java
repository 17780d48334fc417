package asapply.offline.script;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A word, a string or a symbol of a Rocq text, with its offsets. */
public record Lexeme(String text, int start, int end) {
  private static final String NAME = "[\\p{L}_][\\p{L}\\p{M}\\p{N}_']*+";
  private static final Pattern QUALIFIED = Pattern.compile(NAME + "(?:\\." + NAME + ")*+");
  private static final String STRING = "\"[^\"]*+\"?";
  private static final Pattern NEXT =
      Pattern.compile(
          QUALIFIED
              + "|[0-9]++|"
              + STRING
              + "|<->|->|<-|=>|::?=|[<>=/]=++|<>|\\|-|//=?|\\.{2,3}|\\S");
  private static final Pattern IN_COMMENT = Pattern.compile("\\(\\*|\\*\\)|" + STRING);

  /** Those of a part of the text, without its comments. */
  static List<Lexeme> all(String text, int start, int end) {
    List<Lexeme> lexemes = new ArrayList<>();
    Matcher next = NEXT.matcher(text);
    for (int at = start; next.region(at, end).find(); ) {
      if (text.startsWith("(*", next.start())) {
        at = afterComment(text, next.start(), end);
      } else {
        lexemes.add(new Lexeme(next.group(), next.start(), next.end()));
        at = next.end();
      }
    }
    return lexemes;
  }

  /** The names in a text, each once. */
  public static List<String> names(String text) {
    return new Passage(text, all(text, 0, text.length())).names();
  }

  private static int afterComment(String text, int start, int end) {
    Matcher mark = IN_COMMENT.matcher(text).region(start, end);
    for (int depth = 0; mark.find(); ) {
      depth += mark.group().equals("(*") ? 1 : mark.group().equals("*)") ? -1 : 0;
      if (depth == 0) {
        return mark.end();
      }
    }
    return end;
  }

  static boolean isName(String word) {
    return QUALIFIED.matcher(word).matches();
  }

  /** A name without its modules. */
  public static String label(String word) {
    return isName(word) ? word.substring(word.lastIndexOf('.') + 1) : word;
  }
}
