package asapply.tactic.invert;

import asapply.limits.Limits;
import asapply.rocq.kernel.App;
import asapply.rocq.kernel.Fix;
import asapply.rocq.kernel.Kernel;
import asapply.rocq.kernel.Local;
import asapply.rocq.kernel.Match;
import asapply.rocq.kernel.Meta;
import asapply.rocq.kernel.Metas;
import asapply.rocq.kernel.Node;
import asapply.rocq.kernel.Reducer;
import asapply.rocq.kernel.Symbol;
import asapply.rocq.prove.Attempt;
import asapply.rocq.syntax.TypeKinds;
import asapply.tactic.align.Aligner;
import asapply.tactic.solve.Solver;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Finds the case analysis that lets an equation between a constructor and a stuck term go on. It
 * goes by what terms compute, so a renaming is recognised however it is spelled.
 */
public final class CaseSplits {

  private final Solver solver;
  private final TypeKinds kinds;
  private final Kernel kernel;

  /** The two sides of each equation that is being inverted. */
  private final List<List<Node>> equations = new ArrayList<>();

  /** Whether a substitution is split too, though any constructor may come from a variable. */
  private final boolean substitutions;

  public CaseSplits(Solver solver, List<Local> hypotheses, boolean substitutions) {
    this.substitutions = substitutions;
    this.solver = solver;
    this.kinds = solver.translation().kinds();
    this.kernel = kinds.kernel();
    for (Local hypothesis : hypotheses) {
      Node equation = kernel.reducer().whnf(hypothesis.type());
      if (equation.isStandard("eq")) {
        equations.add(equation.args().subList(1, 3));
      }
    }
  }

  /** Whether the two evaluate to different constructors at some position. */
  boolean clash(Node left, Node right) {
    Node a = kernel.reducer().whnf(left);
    Node b = kernel.reducer().whnf(right);
    if (!isConstructed(a) || !isConstructed(b)) {
      return false;
    }
    boolean clash = !a.head().equals(b.head());
    for (int i = 0; !clash && i < Math.min(a.args().size(), b.args().size()); i++) {
      clash = clash(a.args().get(i), b.args().get(i));
    }
    return clash;
  }

  static boolean isConstructed(Node term) {
    return term.hasHead(Symbol.Nature.CONSTRUCTOR);
  }

  /** A subterm of the stuck side, of whose cases at most one can equal the constructor. */
  public Optional<Node> find(Node stuck, Node constructed) {
    Optional<Node> found = renamed(stuck);
    if (found.isPresent()) {
      // Otherwise each analysis would leave the same equations, one constructor further in.
      return found.filter(subject -> !leadsTo(subject, constructed, new HashSet<>()));
    }
    return index(stuck)
        .filter(
            index ->
                values(stuck, Limits.FOLLOWED_LIFTS).stream()
                        .filter(value -> !clash(value, constructed))
                        .count()
                    <= 1);
  }

  /** The innermost subterm whose constructor the stuck term has. */
  private Optional<Node> renamed(Node stuck) {
    Optional<Node> found = Optional.empty();
    for (var subject = subject(stuck); subject.isPresent(); subject = subject(subject.get())) {
      found = keepsConstructors(stuck, subject.get()) ? subject : found;
    }
    return found;
  }

  /** Whether it is a part of the whole, or of what the equations say of a part of the whole. */
  private boolean leadsTo(Node part, Node whole, Set<Node> followed) {
    if (isPartOf(part, whole)) {
      return true;
    }
    for (List<Node> sides : equations) {
      for (int i = 0; i < 2; i++) {
        if (!followed.contains(sides.get(1 - i))
            && renamed(sides.get(i)).filter(renamed -> isPartOf(renamed, whole)).isPresent()
            && followed.add(sides.get(1 - i))
            && leadsTo(part, sides.get(1 - i), followed)) {
          return true;
        }
      }
    }
    return false;
  }

  /** Whether it occurs below nothing but constructors and actions. */
  private boolean isPartOf(Node part, Node whole) {
    Node value = kernel.reducer().whnf(whole);
    if (whole.equals(part) || value.equals(part)) {
      return true;
    }
    return isConstructed(value)
        ? value.args().stream().anyMatch(field -> isPartOf(part, field))
        : subject(value).filter(subject -> isPartOf(part, subject)).isPresent();
  }

  /** The term that a stuck function acts on. */
  private Optional<Node> subject(Node term) {
    Node value = kernel.reducer().whnf(term);
    if (value.head() instanceof Match match) {
      return Optional.of(unnamed(match.scrutinee()));
    }
    return value instanceof App app
            && (app.hasHead(Symbol.Nature.CONSTANT) || app.head() instanceof Fix)
        ? Optional.of(unnamed(app.last()))
        : Optional.empty();
  }

  /** A case analysis of a local definition would forget its body. */
  private static Node unnamed(Node term) {
    Node body = term instanceof Local local ? local.body() : null;
    return body == null ? term : unnamed(body);
  }

  /** The variable for an index by whose cases evaluation would go on. */
  private Optional<Node> index(Node term) {
    Node value = kernel.reducer().whnf(term);
    Optional<Node> blocker = subject(value).map(kernel.reducer()::whnf);
    return blocker.orElse(value) instanceof Local
        ? blocker.filter(local -> value.head() instanceof Match && kinds.ofTerm(local).isIndex())
        : blocker.flatMap(this::index);
  }

  /** Whether the term has the constructor that its subject has, whichever that is. */
  private boolean keepsConstructors(Node term, Node subject) {
    if (!kinds.ofTerm(subject).holdsVariables()
        || kernel.reducer().whnf(subject).head() instanceof Meta) {
      return false;
    }
    List<Node> cases = cases(subject);
    for (Node instance : cases) {
      Node whole = with(term, subject, instance);
      if (!values(whole, Limits.FOLLOWED_LIFTS).stream()
              .allMatch(value -> value.head().equals(instance.head()))
          && !(isIndexed(instance) && (substitutions || asVariable(whole).isPresent()))) {
        return false;
      }
    }
    return !cases.isEmpty();
  }

  /** A lifted renaming may give a variable at every index, and yet not evaluate to one. */
  Optional<Node> asVariable(Node stuck) {
    for (Node instance : stuck.hasMetas() ? List.<Node>of() : cases(stuck)) {
      if (instance instanceof App app && isIndexed(app)) {
        Node variable = app.function().apply(Meta.hole("x", kernel.typeOf(app.last())));
        List<Aligner.Pair> same = List.of(new Aligner.Pair(variable, stuck, null));
        for (Node found :
            solver
                .solve(
                    same,
                    List.of(),
                    each -> Attempt.of(Metas.resolve(variable)),
                    all -> !all.isEmpty())
                .values()) {
          return Optional.of(found);
        }
      }
    }
    return Optional.empty();
  }

  private boolean isIndexed(Node instance) {
    List<Node> fields = Reducer.fields(instance);
    return fields.size() == 1 && kinds.ofTerm(fields.get(0)).isIndex();
  }

  /** What the term evaluates to, in each case of the indices on which it is stuck. */
  private List<Node> values(Node term, int splits) {
    Optional<Node> index = splits == 0 ? Optional.empty() : index(term);
    List<Node> values = new ArrayList<>();
    for (Node instance : index.map(this::cases).orElse(List.of())) {
      values.addAll(values(with(term, index.orElseThrow(), instance), splits - 1));
    }
    return values.isEmpty() ? List.of(kernel.reducer().whnf(term)) : values;
  }

  /** Each constructor of the term's type, applied to new variables. */
  private List<Node> cases(Node term) {
    List<Node> cases = new ArrayList<>();
    for (Node constructor : kernel.constructors(kernel.typeOf(term))) {
      cases.add(constructor.apply(kernel.typer().telescope(kernel.typeOf(constructor))));
    }
    return cases;
  }

  private static Node with(Node term, Node part, Node value) {
    Node plain = unnamed(term);
    return plain.equals(part) ? value : plain.map(child -> with(child, part, value));
  }
}
