package asapply.rocq.syntax;

import asapply.rocq.kernel.Bind;
import asapply.rocq.kernel.Kernel;
import asapply.rocq.kernel.Leaf;
import asapply.rocq.kernel.Local;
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
import org.jspecify.annotations.Nullable;

/**
 * The equations that the user registered, and the built-in ones, by the function that they are
 * about.
 */
public final class FunctionLaws {
  /** The functions of Laws.v on lists. Each has a lemma of its name and {@code _map}. */
  private static final List<String> ON_LISTS =
      List.of(
          "app",
          "rev",
          "rev_append",
          "nth_error",
          "nth",
          "firstn",
          "skipn",
          "hd",
          "hd_error",
          "tl",
          "last",
          "repeat",
          "concat",
          "length");

  private final TypeKinds kinds;
  private final Kernel kernel;
  private @Nullable Map<Node, List<FunctionLaw>> registered;

  private @Nullable List<Closedness.Fact> closedness;

  FunctionLaws(TypeKinds kinds) {
    this.kinds = kinds;
    this.kernel = kinds.kernel();
  }

  /** The registered laws about a function. Their order does not depend on that of registration. */
  public List<FunctionLaw> about(Node head) {
    return head instanceof Leaf.Global || head instanceof Local
        ? registered().getOrDefault(head, List.of())
        : List.of();
  }

  public boolean has(Node head, FunctionLaw.Use use) {
    for (FunctionLaw law : about(head)) {
      if (law.use() == use) {
        return true;
      }
    }
    return false;
  }

  public boolean hasEquivalence(Node head) {
    return about(head).stream().anyMatch(law -> law.isEquivalence(kernel));
  }

  /** What the hypotheses of the call say of free variables. */
  public List<Closedness.Fact> closedness() {
    if (closedness == null) {
      closedness =
          new Closedness(kinds).facts(registered().getOrDefault(Closedness.KEY, List.of()));
    }
    return closedness;
  }

  public boolean isEmpty() {
    return registered().isEmpty();
  }

  private Map<Node, List<FunctionLaw>> registered() {
    if (registered == null) {
      Catalogue catalogue = kinds.catalogue();
      registered = catalogue.laws != null ? catalogue.laws : index(catalogue);
    }
    return registered;
  }

  private Map<Node, List<FunctionLaw>> index(Catalogue catalogue) {
    List<Node> entries = kernel.environment().registered("equation");
    Map<Node, List<FunctionLaw>> byHead = new HashMap<>();
    if (entries.isEmpty()) {
      return byHead;
    }
    TypeKinds aside = kinds.aside();
    aside.laws().registered = Map.of();
    LawReader reader = new LawReader(aside);
    List<FunctionLaw> laws = new ArrayList<>();
    boolean reversed = false;
    for (Node entry : entries) {
      Symbol symbol = entry.symbol();
      boolean marker = symbol != null && symbol.name().equals("AsApply.Laws.reversed");
      if (!marker && reader.read(entry, reversed) instanceof LawReader.Usable usable) {
        laws.add(usable.law());
      }
      reversed = marker;
    }
    laws.sort(Comparator.comparing(law -> law.statement() + " " + law.source()));
    for (FunctionLaw law : Termination.ensure(kernel, laws)) {
      byHead.computeIfAbsent(law.subject(), unused -> new ArrayList<>()).add(law);
      Node unfolded =
          law.use() == FunctionLaw.Use.REWRITING ? unfolded(aside, reader, law) : law.subject();
      if (!unfolded.equals(law.subject())) {
        byHead.computeIfAbsent(unfolded, unused -> new ArrayList<>()).add(law);
      }
    }
    // A type that lacks an instance now may be a syntax at the next call.
    catalogue.laws = aside.doubts().isEmpty() ? byHead : null;
    return byHead;
  }

  /** The function that the subject of a law is stuck on, once its definitions are unfolded. */
  private Node unfolded(TypeKinds aside, LawReader reader, FunctionLaw law) {
    Node subject = Objects.requireNonNull(reader.subject(law.open(kernel).left()));
    Shape shape = new Evaluator(aside, Evaluator.Depth.ALL).view(subject);
    boolean stuck =
        shape instanceof Shape.Atom
            || (shape instanceof Shape.Step step && step.frame() instanceof Shape.Lookup);
    return stuck && !(shape.term().head() instanceof Meta) ? shape.term().head() : law.subject();
  }

  /** Applies the first computation law whose left side the term is an instance of. */
  Shape.@Nullable Rewritten compute(Node term) {
    for (FunctionLaw law : about(term.head())) {
      if (law.use() == FunctionLaw.Use.COMPUTATION) {
        try (var trial = kernel.metas().trial()) {
          FunctionLaw.Instance instance = law.open(kernel);
          if (Arguments.unify(kernel, instance.left(), term)
              && instance.variables().containsAll(trial.assigned())
              && !Metas.anyOpen(instance.variables())) {
            return new Shape.Rewritten(
                term, Metas.resolve(instance.right()), Metas.resolve(instance.proof()));
          }
        }
      }
    }
    return null;
  }

  /**
   * The law that moves a function on elements through this polymorphic function, if there is one.
   */
  public @Nullable FunctionLaw naturality(Node head) {
    for (FunctionLaw law : about(head)) {
      if (law.use() == FunctionLaw.Use.NATURALITY) {
        return law;
      }
    }
    FunctionLaw law = builtIn(head);
    return law != null && law.use() == FunctionLaw.Use.NATURALITY ? law : null;
  }

  /** Whether the function has the definition of this one of Laws.v. */
  boolean isBuiltIn(Node head, String name) {
    FunctionLaw law = builtIn(head);
    return law != null && law.source().equals(kernel.law(name + "_map"));
  }

  /** A function on lists is known by its definition, whichever library it comes from. */
  private @Nullable FunctionLaw builtIn(Node head) {
    Symbol symbol = head.symbol();
    if (symbol == null || symbol.kind() != Symbol.Nature.CONSTANT) {
      return null;
    }
    Optional<FunctionLaw> known = kinds.catalogue().listLaws.get(symbol);
    if (known == null) {
      known = Optional.ofNullable(findBuiltIn(head, symbol));
      kinds.catalogue().listLaws.put(symbol, known);
    }
    return known.orElse(null);
  }

  private @Nullable FunctionLaw findBuiltIn(Node head, Symbol symbol) {
    Node type = kernel.typeOf(head);
    Node body =
        type instanceof Bind bind
                && bind.domain() instanceof Leaf.Universe
                && type.contains(node -> node.isStandard("list"))
            ? kernel.environment().body(symbol)
            : null;
    for (String name : body == null ? List.<String>of() : ON_LISTS) {
      Node copy = kernel.environment().lookup("AsApply.Laws." + name);
      Symbol own = copy == null ? null : copy.symbol();
      if (own != null && Objects.equals(body, kernel.environment().body(own))) {
        Node lemma = kernel.law(name + "_map");
        FunctionLaw.Use use =
            name.equals("length") ? FunctionLaw.Use.COMPUTATION : FunctionLaw.Use.NATURALITY;
        return new FunctionLaw(
            lemma,
            lemma,
            kernel.typeOf(lemma).replace(new Leaf.Global(own), head),
            false,
            head,
            use);
      }
    }
    return null;
  }
}
