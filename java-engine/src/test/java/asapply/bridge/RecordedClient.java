package asapply.bridge;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import asapply.offline.dump.DumpWriter;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * Speaks protocol 1 as the first release did, and knows what a recorded conversation told. The
 * engine may ask in any order, so nodes are numbered afresh. It shares no code with the engine's
 * own tables.
 */
final class RecordedClient {
  private static final Set<String> QUESTIONS =
      Set.of("type body constructors lookup sibling registered hypotheses resolve".split(" "));
  private static final Set<String> STEPS =
      Set.of("assign", "refine", "replace", "change", "change-in", "try");

  /** A node with its children in place of their numbers. */
  private record Tree(String tag, List<Object> items) {
    @Override
    public String toString() {
      return tag.equals("var") ? items.get(0).toString() : tag + items;
    }
  }

  private final List<String> symbols = new ArrayList<>();
  private final List<Tree> calls = new ArrayList<>();
  private final Map<String, List<Tree>> answers = new HashMap<>();
  private final List<String> recorded = new ArrayList<>();
  private final List<Tree> nodes = new ArrayList<>();
  private final Map<Tree, Integer> numbers = new HashMap<>();
  private final StringBuilder table = new StringBuilder();
  private int call;

  RecordedClient(List<String> lines) {
    String question = "";
    for (String line : lines.subList(2, lines.size())) {
      Sexp message = Sexp.parse(line.substring(2));
      if (message.tag().equals("call")) {
        nodes.clear();
        call++;
      }
      read(message.get(2));
      switch (message.tag()) {
        case "call" -> calls.add(new Tree(message.get(3).atom(), fields(message.from(4))));
        case "ask" -> question = key(message.get(3));
        case "tell" -> answers.put(question, message.from(3).stream().map(this::node).toList());
        default -> recorded.add(summary(message));
      }
    }
  }

  List<String> recordedResults() {
    return recorded;
  }

  /** Sends the calls again, and sums up each result. */
  List<String> repeat() {
    List<String> results = new ArrayList<>();
    Iterator<Tree> next = calls.iterator();
    call = 0;
    symbols.forEach(symbol -> table.append(' ').append(symbol));
    converse(
        reply -> {
          if (reply.tag().equals("ask")) {
            read(reply.get(2));
            return message("tell", send(answers.getOrDefault(key(reply.get(3)), List.of())));
          }
          if (reply.tag().equals("result")) {
            read(reply.get(2));
            results.add(summary(reply));
          } else if (!reply.tag().equals("hello")) {
            results.add(reply.toString());
          }
          if (!next.hasNext()) {
            return null;
          }
          nodes.clear();
          numbers.clear();
          call++;
          Tree request = next.next();
          return message("call", request.tag + " " + send(request.items));
        });
    return results;
  }

  private static void converse(Function<Sexp, String> answer) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    InputStream client =
        new InputStream() {
          private InputStream line = line("(hello 1)");

          @Override
          public int read() {
            throw new AssertionError("the server reads in blocks");
          }

          @Override
          public int read(byte[] buffer, int offset, int length) throws IOException {
            if (line.available() == 0) {
              String next = answer.apply(Sexp.parse(out.toString(ISO_8859_1).strip()));
              out.reset();
              line = next == null ? line : line(next);
            }
            return line.read(buffer, offset, length);
          }
        };
    Server.serve(client, out, "test", new DumpWriter("test", null));
  }

  private static InputStream line(String text) {
    return new ByteArrayInputStream((text + "\n").getBytes(ISO_8859_1));
  }

  private String message(String tag, String rest) {
    String text = "(" + tag + " " + call + " (terms" + table + ") " + rest + ")";
    table.setLength(0);
    return text;
  }

  private void read(Sexp terms) {
    for (Sexp item : terms.from(1)) {
      if (item.tag().equals("symbol")) {
        symbols.add(item.toString());
        continue;
      }
      int labels =
          switch (item.tag()) {
            case "app", "opaque" -> 0;
            default -> 1;
          };
      nodes.add(tree(item, labels));
    }
  }

  /** The first items are labels, and the others nodes. */
  private Tree tree(Sexp item, int labels) {
    List<Object> items = new ArrayList<>();
    for (Sexp part : item.from(1)) {
      if (!part.isAtom()) {
        items.add(item.tag().equals("fix") ? fixBody(part) : field(part));
      } else {
        items.add(items.size() < labels ? part.atom() : node(part));
      }
    }
    return new Tree(item.tag(), items);
  }

  private List<Object> fixBody(Sexp row) {
    return List.of(row.get(0).atom(), row.get(1).atom(), node(row.get(2)), node(row.get(3)));
  }

  private List<Object> fields(List<Sexp> fields) {
    return fields.stream().<Object>map(this::field).toList();
  }

  private List<Object> field(Sexp field) {
    int labels =
        switch (field.tag()) {
          case "goal", "lemma", "in", "next" -> 0;
          case "named", "premise" -> 1;
          default -> Integer.MAX_VALUE;
        };
    List<Object> items = new ArrayList<>(List.of(field.tag()));
    items.addAll(tree(field, labels).items);
    return items;
  }

  private Tree node(Sexp number) {
    return nodes.get(number.integer());
  }

  private String send(List<?> items) {
    List<String> words = new ArrayList<>();
    for (Object item : items) {
      if (item instanceof Tree tree) {
        words.add(Integer.toString(number(tree)));
      } else {
        words.add(item instanceof List<?> list ? "(" + send(list) + ")" : item.toString());
      }
    }
    return String.join(" ", words);
  }

  private int number(Tree tree) {
    if (!numbers.containsKey(tree)) {
      String items = send(tree.items);
      table.append(" (").append(tree.tag).append(' ').append(items).append(')');
      numbers.put(tree, nodes.size());
      nodes.add(tree);
    }
    return numbers.get(tree);
  }

  private String key(Sexp question) {
    if (!QUESTIONS.contains(question.tag())) {
      throw new AssertionError("the release knows no question " + question);
    }
    boolean aboutTerms = question.tag().equals("hypotheses") || question.tag().equals("resolve");
    return aboutTerms ? call + " " + tree(question, 0) : question.toString();
  }

  /** The kind of result, and the goals and hypotheses that its first solution leaves. */
  private String summary(Sexp message) {
    Sexp result = message.get(3);
    return !result.tag().equals("solutions")
        ? call + " " + result.tag()
        : result.get(2).from(1).stream()
            .map(this::effect)
            .collect(Collectors.joining("; ", call + " ", ""));
  }

  private String effect(Sexp step) {
    if (!STEPS.contains(step.tag())) {
      throw new AssertionError("the release knows no step " + step);
    }
    return switch (step.tag()) {
      case "try" -> effect(step.get(1));
      case "refine" ->
          "goals " + step.get(2).from(1).stream().map(hole -> node(hole).items.get(1)).toList();
      case "replace" -> node(step.get(1)) + " : " + node(step.get(2));
      default -> tree(step, 0).toString();
    };
  }
}
