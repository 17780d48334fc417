package asapply.tactic.show;

import asapply.calculus.Constructor;
import asapply.calculus.Sort;
import asapply.calculus.Subst;
import asapply.rocq.kernel.Kernel;
import asapply.rocq.kernel.Local;
import asapply.rocq.kernel.Node;
import asapply.rocq.kernel.Reducer;
import asapply.rocq.kernel.Symbol;
import asapply.rocq.syntax.Constructors;
import asapply.rocq.syntax.TypeKinds;
import asapply.rocq.translate.NormalFormReader;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/**
 * Finds the arguments of an inductive judgement that are contexts: those that its rules extend by
 * one entry where they go under a binder, always of the same sort.
 */
final class ContextArguments {
  /** Where a constructor such as {@code cons} has its entry and the older ones, among its args. */
  record Extension(int entry, int rest) {}

  private final NormalFormReader reader;
  private final TypeKinds kinds;
  private final Kernel kernel;
  private final Map<Symbol, Map<Integer, Sort>> known = new HashMap<>();

  ContextArguments(NormalFormReader reader) {
    this.reader = reader;
    this.kinds = reader.kinds();
    this.kernel = kinds.kernel();
  }

  /** The sort that each context of this statement binds, by its position. */
  Map<Integer, Sort> of(Node statement) {
    Symbol judgement = statement.symbol();
    return judgement != null && judgement.kind() == Symbol.Nature.INDUCTIVE
        ? known.computeIfAbsent(judgement, this::learn)
        : Map.of();
  }

  Optional<Extension> extension(Node context) {
    if (!context.hasHead(Symbol.Nature.CONSTRUCTOR)) {
      return Optional.empty();
    }
    List<Node> args = context.args();
    Node type = typeHead(context);
    int entry = -1;
    int rest = -1;
    for (int i = Reducer.parameters(context).size(); i < args.size(); i++) {
      if (typeHead(args.get(i)).equals(type)) {
        rest = i;
      } else {
        entry = i;
      }
    }
    return entry < 0 || rest < 0 ? Optional.empty() : Optional.of(new Extension(entry, rest));
  }

  private Node typeHead(Node term) {
    return kernel.reducer().whnf(kernel.typeOf(term)).head();
  }

  private Map<Integer, Sort> learn(Symbol judgement) {
    Map<Integer, Set<Sort>> bound = new HashMap<>();
    for (Node rule : kernel.environment().constructors(judgement)) {
      List<Local> premises = kernel.typer().telescope(kernel.typeOf(rule));
      Node conclusion = kernel.typeOf(rule.apply(premises));
      for (Local local : premises) {
        Node premise = local.type();
        boolean recursive = premise.head().equals(conclusion.head());
        for (int i = 0; recursive && i < premise.args().size(); i++) {
          if (hasOneMore(premise.args().get(i), conclusion.args().get(i))) {
            Set<Sort> sorts = bound.computeIfAbsent(i, unused -> new HashSet<>());
            conclusion.args().forEach(term -> addEntered(term, premise, sorts));
          }
        }
      }
    }
    Map<Integer, Sort> contexts = new TreeMap<>();
    bound.values().removeIf(sorts -> sorts.size() != 1);
    bound.forEach((position, sorts) -> contexts.put(position, sorts.iterator().next()));
    return contexts;
  }

  private boolean hasOneMore(Node longer, Node context) {
    if (kinds.ofTerm(longer).function()) {
      return reader.read(longer) instanceof Subst.Cons cons
          && cons.rest() instanceof Subst.Through rest
          && rest.headAtom().equals(reader.read(context).headAtom());
    }
    return extension(longer).filter(by -> longer.args().get(by.rest()).equals(context)).isPresent();
  }

  /** Adds the sort of each single binder in the term whose body the premise mentions. */
  private void addEntered(Node term, Node premise, Set<Sort> sorts) {
    Sort sort = term.hasHead(Symbol.Nature.CONSTRUCTOR) ? kinds.ofTerm(term).sort() : Sort.OTHER;
    if (kinds.syntax(sort) == null) {
      return;
    }
    List<Constructor.Field> fields = new Constructors(kinds).of(term, sort).fields();
    for (int i = 0; i < fields.size(); i++) {
      Node body = Reducer.fields(term).get(i);
      List<Constructor.Binder> binders = fields.get(i).binders();
      if (binders.size() == 1 && premise.contains(body::equals)) {
        sorts.add(binders.get(0).sort());
      }
      addEntered(body, premise, sorts);
    }
  }
}
