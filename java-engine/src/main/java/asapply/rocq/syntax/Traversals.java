package asapply.rocq.syntax;

import asapply.rocq.kernel.App;
import asapply.rocq.kernel.Binders;
import asapply.rocq.kernel.Fix;
import asapply.rocq.kernel.Kernel;
import asapply.rocq.kernel.Meta;
import asapply.rocq.kernel.Metas;
import asapply.rocq.kernel.Node;
import asapply.rocq.kernel.Symbol;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The user's own {@code lift}, {@code subst} and the like. Each is rewritten to the substitution
 * that it performs, by the lemma that {@code AsApply Derive Syntax} has registered for it.
 */
public final class Traversals {
  /** What is known of them between calls. */
  static final class Index {
    private @Nullable Map<Object, List<Node>> byHead;
    private final Map<Syntax, List<Word>> words = new HashMap<>();

    void clear() {
      byHead = null;
      words.clear();
    }
  }

  private final TypeKinds kinds;
  private final Kernel kernel;
  private final Index index;

  Traversals(TypeKinds kinds, Index index) {
    this.index = index;
    this.kinds = kinds;
    this.kernel = kinds.kernel();
  }

  /** The lemmas, oldest first. */
  public List<Node> lemmas() {
    List<Node> lemmas = new ArrayList<>(kernel.environment().registered("syntax"));
    lemmas.removeIf(lemma -> call(lemma) == null);
    return lemmas;
  }

  private Stream<Node> lemmas(Syntax syntax) {
    return lemmas().stream()
        .filter(
            lemma ->
                Binders.conclusion(kernel.typeOf(lemma))
                    .args()
                    .get(0)
                    .head()
                    .equals(syntax.type()));
  }

  /** The names of those on one sort. */
  public List<String> functions(Syntax syntax) {
    return lemmas(syntax)
        .map(lemma -> Objects.requireNonNull(call(lemma)).head().toString())
        .distinct()
        .toList();
  }

  /** The user's side of a lemma, with its variables as loose indices. Null for another global. */
  private @Nullable Node call(Node lemma) {
    Node claim = Binders.conclusion(kernel.typeOf(lemma));
    return Numerals.isLemma(claim, "performs") ? claim.args().get(1) : null;
  }

  private List<Node> about(Node head) {
    if (index.byHead == null) {
      Map<Object, List<Node>> byHead = new HashMap<>();
      for (Node lemma : lemmas()) {
        Object key = key(Objects.requireNonNull(call(lemma)).head());
        byHead.computeIfAbsent(key, unused -> new ArrayList<>()).add(lemma);
      }
      index.byHead = byHead;
    }
    return index.byHead.getOrDefault(key(head), List.of());
  }

  /**
   * The ways to write a sort's closures. Those with fewer arguments abbreviate others, and come
   * first.
   */
  public List<Word> words(Syntax syntax, Function<Node, Optional<Word>> reader) {
    List<Word> words = index.words.get(syntax);
    if (words == null) {
      words =
          lemmas(syntax)
              .flatMap(lemma -> reader.apply(lemma).stream())
              .sorted(Comparator.comparing(word -> word.roles().size()))
              .toList();
      index.words.put(syntax, words);
    }
    return words;
  }

  /** A local recursion may mention the variables of the lemma. */
  private static Object key(Node head) {
    return head instanceof Fix fix ? fix.header().name() : head;
  }

  boolean isOne(Node head) {
    return !about(head).isEmpty();
  }

  /** For a term in core form. Null unless it is one of these functions at all its arguments. */
  public @Nullable Equal rewrite(Node term) {
    if (Numerals.isLemma(term, "spread")) {
      return term.args().size() == 6 ? spread(term) : null;
    }
    for (Node lemma : term instanceof App ? about(term.head()) : List.<Node>of()) {
      Equal found = instance(lemma, term);
      if (found != null) {
        kinds.ofTerm(term);
        return found;
      }
    }
    return null;
  }

  private @Nullable Equal instance(Node lemma, Node term) {
    try (var trial = kernel.metas().trial()) {
      List<Meta> holes = new ArrayList<>();
      List<Node> sides = kernel.open(kernel.typeOf(lemma), holes).args();
      return matches(sides.get(1), term)
              && holes.containsAll(trial.assigned())
              && holes.stream().noneMatch(Meta::isOpen)
          ? new Equal(kernel, term, Metas.resolve(sides.get(2)), Metas.resolve(lemma.apply(holes)))
          : null;
    }
  }

  private boolean matches(Node pattern, Node term) {
    boolean fits = pattern.args().size() == term.args().size();
    for (int i = 0; fits && i < pattern.children().size(); i++) {
      Node part = pattern.children().get(i);
      if (part instanceof Meta hole && hole.isOpen()) {
        kernel.metas().assign(hole, term.children().get(i));
      } else {
        fits = kernel.unify(part, term.children().get(i));
      }
    }
    return fits;
  }

  /** The substitution of a list follows the list's shape, and is a splice if that shows none. */
  private @Nullable Equal spread(Node term) {
    List<Node> args = term.args();
    List<Node> before = args.subList(0, 3);
    List<Node> after = args.subList(4, 6);
    kinds.ofTerm(args.get(3));
    Shape list = new Evaluator(kinds, Evaluator.Depth.ALL).view(args.get(3));
    List<Node> parts = list.term().args();
    if (list instanceof Shape.Construct) {
      return Equal.converts(kernel, term, Objects.requireNonNull(kernel.reducer().unfold(term)));
    }
    if (list instanceof Shape.Rewritten inner && inner.obligations().isEmpty()) {
      return new Equal(kernel, args.get(3), inner.result(), inner.proof()).inside(term, 3);
    }
    Node law;
    if (list instanceof Shape.Step step
        && step.frame() instanceof Shape.Act act
        && kernel.convertible(kernel.typeOf(step.argument()), kernel.typeOf(args.get(3)))) {
      law =
          Numerals.lemma(kernel, "spread_map")
              .apply(before)
              .apply(act.functions().get(0), step.argument());
    } else if (parts.size() == 3 && kinds.laws().isBuiltIn(list.term().head(), "app")) {
      law = Numerals.lemma(kernel, "spread_app").apply(before).apply(parts.subList(1, 3));
    } else if (list.term() instanceof Meta) {
      return null;
    } else {
      law = Numerals.lemma(kernel, "spread_splice").apply(before).apply(list.term());
    }
    return Equal.converts(kernel, term, term).then(Equal.by(kernel, law.apply(after)));
  }

  /** Whether the type, in weak head normal form, is a container at all its parameters. */
  public boolean isContainer(Node type) {
    return kinds.containers().isContainer(type);
  }

  /** The map of a container, before its type arguments. */
  public Node map(Symbol container) {
    return kinds.containers().action(container).head();
  }

  /** Whether the function has the definition of the standard library's function on lists. */
  public boolean isStandard(Node head, String label) {
    return kinds.laws().isBuiltIn(head, label);
  }
}
