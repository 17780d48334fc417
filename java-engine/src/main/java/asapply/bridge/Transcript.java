package asapply.bridge;

import asapply.rocq.kernel.Symbol;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The engine's side of one call, in the form in which a client stores it: the field {@code
 * recording} of bridge-protocol.md. It holds no number that depends on an earlier call.
 */
final class Transcript {
  /** No project changes what these define, though a version of Rocq may spell it otherwise. */
  private static final Pattern FIXED = Pattern.compile("(Coq|AsApply)\\..*");

  /** The words of a question that is about a symbol, such as {@code sibling 3 subst_tm}. */
  private static final Pattern ABOUT_SYMBOL = Pattern.compile("(\\S+) (\\d+)(.*)");

  /** A question's words and the numbers of its terms, after the nodes that came with it. */
  private record Asked(Sexp nodes, String words, String numbers) {}

  private final Memory memory;
  private final List<Asked> asked = new ArrayList<>();

  Transcript(Memory memory) {
    this.memory = memory;
  }

  void ask(String nodes, String words, String numbers) {
    asked.add(new Asked(Sexp.parse(nodes), words, numbers));
  }

  /** The result is given with its table, and with the fields that belong to it. */
  String end(String nodes, String result) {
    Sexp last = Sexp.parse(nodes);
    List<Integer> used = new ArrayList<>();
    messages(
        last,
        result,
        id -> {
          used.add(id);
          return id;
        });
    Map<Integer, Integer> positions = new HashMap<>();
    String symbols = symbols(used, positions);
    String messages = messages(last, result, id -> Objects.requireNonNull(positions.get(id)));
    return "(recording (facts" + facts() + ") " + symbols + messages + ")";
  }

  private String messages(Sexp last, String result, IntUnaryOperator position) {
    StringBuilder out = new StringBuilder();
    for (Asked each : asked) {
      Matcher about = ABOUT_SYMBOL.matcher(each.words());
      // Before terms, a number is a count.
      String words =
          each.numbers().isEmpty() && about.matches()
              ? about.group(1) + " " + position.applyAsInt(subject(about)) + about.group(3)
              : each.words();
      out.append(" (").append(table(each.nodes(), position));
      out.append(" (").append(words).append(each.numbers()).append("))");
    }
    return out + " (" + table(last, position) + " " + result + ")";
  }

  /** Most nodes are applications and globals, so these two go without their tags. */
  private static String table(Sexp terms, IntUnaryOperator position) {
    StringJoiner out = new StringJoiner(" ", "(", ")");
    for (Sexp node : terms.from(1)) {
      out.add(
          switch (node.tag()) {
            case "global" -> String.valueOf(position.applyAsInt(node.get(1).integer()));
            case "app" -> "(" + spaced(node.from(1)) + ")";
            case "match" ->
                "(match %d %s)"
                    .formatted(position.applyAsInt(node.get(1).integer()), spaced(node.from(2)));
            default -> node.toString();
          });
    }
    return out.toString();
  }

  /** Lists the symbols by module, and notes the position that each gets. */
  private String symbols(List<Integer> ids, Map<Integer, Integer> positions) {
    Map<String, List<String>> modules = new LinkedHashMap<>();
    TreeMap<String, Integer> sorted = new TreeMap<>();
    ids.forEach(id -> sorted.put(module(symbol(id)) + " " + label(symbol(id)) + " " + id, id));
    for (int id : sorted.values()) {
      positions.put(id, positions.size());
      modules.computeIfAbsent(module(symbol(id)), m -> new ArrayList<>()).add(label(symbol(id)));
    }
    StringJoiner out = new StringJoiner(" ", "(", ")");
    modules.forEach((module, labels) -> out.add("(" + module + " " + spaced(labels) + ")"));
    return out.toString();
  }

  /**
   * The questions whose answers have been kept since the reset, by the module of their symbol. The
   * calls of a file thus share most groups. Questions that differ only in their last word are
   * written as one.
   */
  private String facts() {
    Map<String, Map<String, TreeSet<String>>> modules = new TreeMap<>();
    for (String kept : memory.answers.keySet()) {
      Matcher about = ABOUT_SYMBOL.matcher(kept);
      Symbol symbol = about.matches() ? symbol(subject(about)) : null;
      String words = symbol == null ? kept : about.group(1) + " " + label(symbol) + about.group(3);
      int space = words.lastIndexOf(' ');
      String last = words.substring(space + 1);
      // A name that is missing comes with a Require, and may then allow more.
      boolean missing = symbol == null && memory.answers.getOrDefault(kept, List.of()).isEmpty();
      if (missing || !FIXED.matcher(symbol == null ? last : symbol.name()).matches()) {
        modules
            .computeIfAbsent(
                symbol == null ? Text.encode("") : module(symbol), m -> new TreeMap<>())
            .computeIfAbsent(words.substring(0, space + 1), start -> new TreeSet<>())
            .add(last);
      }
    }
    StringBuilder out = new StringBuilder();
    modules.forEach(
        (module, questions) -> {
          out.append(" (").append(module);
          questions.forEach((start, ends) -> out.append(" (" + start + "(" + spaced(ends) + "))"));
          out.append(')');
        });
    return out.toString();
  }

  private static int subject(Matcher about) {
    return Integer.parseInt(about.group(2));
  }

  private Symbol symbol(int id) {
    return Objects.requireNonNull(memory.symbols.get(id));
  }

  private static String module(Symbol symbol) {
    return Text.encode(symbol.name().substring(0, Math.max(symbol.name().lastIndexOf('.'), 0)));
  }

  private static String label(Symbol symbol) {
    return Text.encode(symbol.name().substring(symbol.name().lastIndexOf('.') + 1));
  }

  private static String spaced(Iterable<?> items) {
    StringJoiner out = new StringJoiner(" ");
    items.forEach(item -> out.add(item.toString()));
    return out.toString();
  }
}
