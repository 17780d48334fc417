package asapply.offline.project;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A list or an atom of a dune file. jsexp knows neither dune's strings nor its comments.
 *
 * @param atom empty for a list
 * @param end the offset after it, which for a list is after its parenthesis
 */
record Stanza(String atom, List<Stanza> items, int end) {
  private static final Pattern TOKEN =
      Pattern.compile(
          "\\s++|;[^\\n]*+|[()]|\"\\\\[|>][^\\n]*+|\"((?:[^\"\\\\]|\\\\.)*+)\"|[^\\s()\";]++",
          Pattern.DOTALL);
  private static final int DEEPEST = 100;

  /** The whole file, as one list. */
  static Stanza parse(String name, String text) throws ProjectException {
    Deque<List<Stanza>> open = new ArrayDeque<>();
    open.push(new ArrayList<>());
    Matcher token = TOKEN.matcher(text);
    for (int at = 0; at < text.length(); at = token.end()) {
      if (!token.region(at, text.length()).lookingAt()) {
        throw mistake(name, text, at, "this string is not closed");
      }
      char first = text.charAt(at);
      if (first == '(' && open.size() < DEEPEST) {
        open.push(new ArrayList<>());
      } else if (first == ')' && open.size() > 1) {
        Stanza list = new Stanza("", open.pop(), token.end());
        open.element().add(list);
      } else if (first == '(' || first == ')') {
        throw mistake(name, text, at, "this parenthesis is not matched");
      } else if (first != ';' && !Character.isWhitespace(first)) {
        String atom =
            token.group(1) != null ? token.group(1).replaceAll("\\\\(.)", "$1") : token.group();
        open.element().add(new Stanza(atom, List.of(), token.end()));
      }
    }
    if (open.size() > 1) {
      throw mistake(name, text, text.stripTrailing().length(), "a parenthesis is not closed");
    }
    return new Stanza("", open.element(), text.length());
  }

  private static ProjectException mistake(String name, String text, int at, String message) {
    long line = 1 + text.substring(0, at).chars().filter(c -> c == '\n').count();
    return new ProjectException(name + ":" + line + ": " + message);
  }

  /** The lists among the items that start with one of these words. */
  List<Stanza> all(String... heads) {
    return items.stream()
        .filter(item -> !item.items.isEmpty() && List.of(heads).contains(item.items.get(0).atom))
        .toList();
  }

  /** The atoms after the first word, in the fields of these names. */
  List<String> values(String... heads) {
    return all(heads).stream().flatMap(field -> field.atoms().skip(1)).toList();
  }

  /** The first list at any depth that starts with the word. */
  @Nullable Stanza find(String head) {
    if (!items.isEmpty() && items.get(0).atom.equals(head)) {
      return this;
    }
    return items.stream().map(i -> i.find(head)).filter(Objects::nonNull).findFirst().orElse(null);
  }

  Stream<String> atoms() {
    return atom.isEmpty() ? items.stream().flatMap(Stanza::atoms) : Stream.of(atom);
  }
}
