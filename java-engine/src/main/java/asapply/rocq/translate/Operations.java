package asapply.rocq.translate;

import asapply.calculus.Constructor;
import asapply.calculus.Constructor.Binder;
import asapply.calculus.Constructor.Field;
import asapply.calculus.Expr;
import asapply.calculus.Rigid;
import asapply.calculus.Sigma;
import asapply.calculus.Sort;
import asapply.calculus.Subst;
import asapply.calculus.Term;
import asapply.calculus.Vec;
import asapply.rocq.kernel.App;
import asapply.rocq.kernel.Bind;
import asapply.rocq.kernel.Binders;
import asapply.rocq.kernel.Kernel;
import asapply.rocq.kernel.Local;
import asapply.rocq.kernel.Node;
import asapply.rocq.syntax.Evaluator;
import asapply.rocq.syntax.FunctionLaw;
import asapply.rocq.syntax.LawReader;
import asapply.rocq.syntax.TypeKind;
import asapply.rocq.syntax.TypeKinds;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds the functions whose law is {@code (f a b)[σ] = f a[σ] b[⇑^n σ]}, or that of naturality. */
public final class Operations {
  private final Evaluator evaluator;
  private final TypeKinds kinds;
  private final Kernel kernel;
  private final IdentityHashMap<FunctionLaw, Optional<Operation>> byLaw = new IdentityHashMap<>();
  private final Map<List<Object>, Operation> natural = new HashMap<>();
  private final Map<Constructor, Operation> byConstructor = new HashMap<>();

  Operations(Evaluator evaluator) {
    this.evaluator = evaluator;
    this.kinds = evaluator.kinds();
    this.kernel = kinds.kernel();
  }

  Operation of(Constructor constructor) {
    return Objects.requireNonNull(byConstructor.get(constructor));
  }

  /** The operation that a term of this sort applies, once it is evaluated as far as it goes. */
  public @Nullable Operation of(Node term, Sort sort) {
    if (sort == Sort.INDEX || sort == Sort.OTHER) {
      return null;
    }
    FunctionLaw naturality = term instanceof App ? kinds.laws().naturality(term.head()) : null;
    if (naturality != null) {
      return natural(naturality, term, sort);
    }
    for (FunctionLaw law : kinds.laws().about(term.head())) {
      Operation operation = of(law);
      if (operation != null
          && operation.constructor().sort() == sort
          && isInstance(operation, term)) {
        return operation;
      }
    }
    return null;
  }

  /** The operation that a registered law defines, if it has that form. */
  public @Nullable Operation of(FunctionLaw law) {
    if (law.use() != FunctionLaw.Use.REWRITING) {
      return null;
    }
    Optional<Operation> known = byLaw.get(law);
    if (known == null) {
      known = Optional.ofNullable(classify(law));
      byLaw.put(law, known);
      known.ifPresent(operation -> byConstructor.put(operation.constructor(), operation));
    }
    return known.orElse(null);
  }

  private boolean isInstance(Operation operation, Node term) {
    List<Node> args = operation.generic().args();
    boolean fits =
        operation.generic().head().equals(term.head()) && args.size() == term.args().size();
    for (int i = 0; fits && i < args.size(); i++) {
      fits = args.get(i).newest() > 0 || kernel.convertible(args.get(i), term.args().get(i));
    }
    return fits;
  }

  private @Nullable Operation natural(FunctionLaw law, Node term, Sort sort) {
    if (term.args().size() != Binders.arity(kernel.typeOf(term.head()))) {
      return null;
    }
    return natural.computeIfAbsent(
        List.of(term.head(), sort),
        unused -> {
          List<Field> fields = new ArrayList<>();
          List<Integer> positions = new ArrayList<>();
          for (int i = 1; i < term.args().size(); i++) {
            TypeKind kind = kinds.ofTerm(term.args().get(i));
            fields.add(new Field(kind.sort(), kind.function(), List.of()));
            positions.add(i);
          }
          Constructor constructor = Constructor.operation(term.head().toString(), sort, fields);
          Operation operation =
              new Operation(constructor, law, term.head(), term.head(), positions, List.of(), true);
          byConstructor.put(constructor, operation);
          return operation;
        });
  }

  private @Nullable Operation classify(FunctionLaw law) {
    List<Local> variables = kernel.typer().telescope(law.statement());
    Node equation = kernel.typer().result(law.statement(), variables);
    if (!law.open(kernel).premises().isEmpty()) {
      return null;
    }
    NormalFormReader plain = NormalFormReader.withoutOperations(evaluator);
    if (!(plain.read(equation.args().get(1)) instanceof Term.Closure left
        && plain.read(equation.args().get(2)) instanceof Term.Closure right)) {
      return null;
    }
    boolean onLeft = right.vec().isIdentity();
    Term.Closure closure = onLeft ? left : right;
    Term.Closure pushed = onLeft ? right : left;
    Node stated = new LawReader(kinds).subject(equation.args().get(onLeft ? 1 : 2));
    List<Integer> substitutions = substitutions(closure.vec(), variables);
    if (stated == null
        || substitutions == null
        || !pushed.vec().isIdentity()
        || !(closure.headAtom() instanceof Rigid before
            && pushed.headAtom() instanceof Rigid after
            && before.sameSymbol(after)
            && before.key() instanceof Node)) {
      return null;
    }
    Node generic = evaluator.view(stated).term();
    List<Integer> positions = positions(generic, before, after);
    if (positions == null
        || substitutions.stream().anyMatch(i -> variables.get(i).occursIn(generic))) {
      return null;
    }
    List<Expr> args = positions.stream().map(before.args()::get).toList();
    List<Field> fields = new ArrayList<>();
    for (int i : positions) {
      Expr image = after.args().get(i);
      fields.add(new Field(image.sort(), image instanceof Subst, binders(image, args)));
    }
    Constructor constructor =
        Constructor.operation(stated.head().toString(), closure.sort(), fields);
    Term image = Sigma.apply(new Term.Con(constructor, args), closure.vec());
    if (!image.parts().equals(positions.stream().map(after.args()::get).toList())) {
      return null;
    }
    List<Local> own = positions.stream().map(i -> (Local) generic.args().get(i)).toList();
    List<Local> binders = new ArrayList<>(variables);
    binders.removeIf(variable -> own.contains(variable) || !variable.occursIn(generic));
    binders.addAll(own);
    Node template = Bind.fun(binders, stated);
    return template.newest() > 0
        ? null
        : new Operation(constructor, law, template, generic, positions, substitutions, onLeft);
  }

  /** Null unless each component is another variable of the law. */
  private static @Nullable List<Integer> substitutions(Vec vec, List<Local> variables) {
    List<Integer> found = new ArrayList<>();
    for (Subst subst : vec.substs()) {
      int position =
          subst.headAtom() instanceof Rigid atom
                  && subst.equals(atom.subst())
                  && atom.args().isEmpty()
                  && atom.key() instanceof Local local
              ? variables.indexOf(local)
              : -1;
      if (position < 0 || found.contains(position)) {
        return null;
      }
      found.add(position);
    }
    return found.isEmpty() ? null : found;
  }

  /**
   * The arguments that are distinct variables, other than types and scopes. The rest must be
   * closed.
   */
  private @Nullable List<Integer> positions(Node generic, Rigid before, Rigid after) {
    List<Node> args = generic.args();
    List<Integer> positions = new ArrayList<>();
    Node type = kernel.typeOf(generic.head());
    for (int i = 0; i < args.size() && args.size() == before.args().size(); i++) {
      Bind product = kernel.typer().product(type);
      Node argument = args.get(i);
      type = product.open(argument);
      if (argument.newest() == 0
          ? !before.args().get(i).equals(after.args().get(i))
          : !(argument instanceof Local) || args.indexOf(argument) != i) {
        return null;
      }
      if (argument.newest() > 0 && !product.dependent()) {
        positions.add(i);
      } else if (argument.newest() > 0
          && !kinds.isType(argument)
          && !kinds.ofTerm(argument).isIndex()) {
        return null;
      }
    }
    return args.size() == before.args().size() ? positions : null;
  }

  /**
   * The binders that the lifts on a field suggest. The caller checks that they are all there is.
   */
  private static List<Binder> binders(Expr image, List<Expr> args) {
    List<Binder> binders = new ArrayList<>();
    for (Expr part : image.headAtom() == null ? List.<Expr>of() : image.parts()) {
      for (Expr rest = part;
          rest instanceof Subst.Cons || rest instanceof Subst.Splice;
          rest = rest.parts().get(1)) {
        if (rest instanceof Subst.Cons) {
          binders.add(new Binder(part.sort(), Binder.ONE));
        }
        for (Term summand : rest.count().summands()) {
          if (args.contains(summand)) {
            binders.add(new Binder(part.sort(), args.indexOf(summand), false));
          }
        }
      }
    }
    return binders;
  }
}
