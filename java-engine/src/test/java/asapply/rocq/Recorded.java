package asapply.rocq;

import asapply.bridge.Questions;
import asapply.offline.dump.DumpReader;
import asapply.offline.dump.DumpRecord;
import asapply.rocq.kernel.Kernel;
import asapply.rocq.kernel.Leaf;
import asapply.rocq.kernel.Meta;
import asapply.rocq.kernel.Node;
import asapply.rocq.kernel.Symbol;
import asapply.rocq.syntax.Catalogue;
import asapply.rocq.syntax.TypeKinds;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.zip.GZIPInputStream;

/**
 * The environment that Rocq told for Recorded.v, and terms in it. They are written as applications
 * of its globals and variables, with every argument. {@code ?x:tm} is a hole of that type.
 */
public final class Recorded {
  private static final DumpRecord ENTRY =
      entries(Recorded.class.getResourceAsStream("recorded.dump.gz")).stream()
          .reduce((earlier, later) -> later)
          .orElseThrow();

  public final Kernel kernel =
      new Kernel(
          new Questions(
              new HashMap<>(),
              (words, terms) -> Objects.requireNonNullElse(ENTRY.facts().answer(words), List.of())),
          false);
  public final TypeKinds kinds = new TypeKinds(kernel, new Catalogue());
  private final Map<String, Node> names = new HashMap<>();

  public Recorded() {
    for (int i = 0; ENTRY.facts().symbol(i) != null; i++) {
      Symbol symbol = ENTRY.facts().symbol(i);
      String[] path = symbol.name().split("\\.", -1);
      names.put(path[path.length - 2] + "." + symbol.label(), new Leaf.Global(symbol));
      if (!symbol.name().startsWith("AsApply.Laws") && !symbol.name().endsWith("Datatypes.app")) {
        names.putIfAbsent(symbol.label(), new Leaf.Global(symbol));
      }
    }
    ENTRY.call().targets().forEach(variable -> names.put(variable.name(), variable));
    kinds.of(term("tm"));
  }

  /** The records of a compressed dump. */
  public static List<DumpRecord> entries(InputStream dump) {
    List<DumpRecord> entries = new ArrayList<>();
    try (InputStream in = new GZIPInputStream(dump)) {
      new DumpReader()
          .read(
              in,
              new DumpReader.Sink() {
                @Override
                public void entry(long line, DumpRecord entry) {
                  entries.add(entry);
                }

                @Override
                public void damaged(long line, String reason) {
                  throw new AssertionError(reason);
                }

                @Override
                public void cutShort(long line) {
                  throw new AssertionError("the recording is cut short");
                }
              });
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return entries;
  }

  public Node term(String text) {
    return application(
        new ArrayDeque<>(
            List.of(text.replace("(", " ( ").replace(")", " ) ").trim().split(" +", -1))));
  }

  private Node application(Deque<String> words) {
    Node term = null;
    for (String word = words.poll(); word != null && !word.equals(")"); word = words.poll()) {
      Node next = word.equals("(") ? application(words) : name(word);
      term = term == null ? next : term.apply(next);
    }
    return term;
  }

  private Node name(String word) {
    if (word.startsWith("?") && !names.containsKey(word)) {
      names.put(
          word,
          Meta.hole(
              word.substring(1, word.indexOf(':')), name(word.substring(word.indexOf(':') + 1))));
    }
    return Objects.requireNonNull(names.get(word), word);
  }
}
