package asapply.offline.project;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Splits text into words, as {@code coq_makefile} does. */
final class ProjectFileLexer {
  /** A word or a comment, and its line. */
  record Word(String text, int line, boolean comment) {}

  private static final Pattern WORD =
      Pattern.compile("#([^\r\n]*+)|\"([^\"]*+)(\"?)|([^\\s\\h#]++)|(\r\n?|\n)");
  private static final Pattern ARGUMENT = Pattern.compile("(?:'[^']*+'|\"[^\"]*+\"|\\S)++");
  private static final Pattern QUOTED = Pattern.compile("'([^']*+)'|\"([^\"]*+)\"");

  private ProjectFileLexer() {}

  static List<Word> of(String file, String text) throws ProjectException {
    List<Word> words = new ArrayList<>();
    int line = 1;
    for (Matcher next = WORD.matcher(text); next.find(); ) {
      if (next.group(1) != null) {
        words.add(new Word(next.group(1).strip(), line, true));
      } else if (next.group(2) != null) {
        if (next.group(3).isEmpty()) {
          throw new ProjectException(file + ":" + line + ": the quotation mark is never closed");
        }
        words.add(new Word(next.group(2), line, false));
        line += (int) next.group(2).chars().filter(c -> c == '\n').count();
      } else if (next.group(4) != null) {
        words.add(new Word(next.group(4), line, false));
      } else {
        line++;
      }
    }
    return words;
  }

  /** The arguments in the text of an {@code -arg} or a command. Quotes keep blanks. */
  static List<String> arguments(String text) {
    return ARGUMENT
        .matcher(text)
        .results()
        .map(argument -> QUOTED.matcher(argument.group()).replaceAll("$1$2"))
        .toList();
  }
}
