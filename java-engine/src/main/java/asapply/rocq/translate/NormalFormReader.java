package asapply.rocq.translate;

import asapply.calculus.Atom;
import asapply.calculus.Blocks;
import asapply.calculus.Constructor;
import asapply.calculus.Count;
import asapply.calculus.Expr;
import asapply.calculus.Rigid;
import asapply.calculus.Sigma;
import asapply.calculus.Sort;
import asapply.calculus.Splices;
import asapply.calculus.Subst;
import asapply.calculus.Term;
import asapply.calculus.Vec;
import asapply.rocq.kernel.App;
import asapply.rocq.kernel.Bind;
import asapply.rocq.kernel.Binders;
import asapply.rocq.kernel.Kernel;
import asapply.rocq.kernel.Leaf;
import asapply.rocq.kernel.Local;
import asapply.rocq.kernel.Match;
import asapply.rocq.kernel.Meta;
import asapply.rocq.kernel.Metas;
import asapply.rocq.kernel.Node;
import asapply.rocq.kernel.Reducer;
import asapply.rocq.kernel.Symbol;
import asapply.rocq.syntax.Action;
import asapply.rocq.syntax.Constructors;
import asapply.rocq.syntax.Evaluator;
import asapply.rocq.syntax.Indices;
import asapply.rocq.syntax.Numerals;
import asapply.rocq.syntax.Shape;
import asapply.rocq.syntax.Shape.Step;
import asapply.rocq.syntax.TypeKind;
import asapply.rocq.syntax.TypeKinds;
import asapply.rocq.translate.OpenBinders.Opened;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Takes any term to its normal form. A function on indices is read at a fresh index. */
public final class NormalFormReader {
  /** Hears of each action that is read. */
  public interface Listener {
    void acted(Action action, Node spelling, Vec vec, Expr result);
  }

  private final Evaluator evaluator;
  private final TypeKinds kinds;
  private final Kernel kernel;
  private final Constructors constructors;
  private final Operations operations;
  private final Listener listener;
  private final CaseAnalyses analyses = new CaseAnalyses();
  private final Unfoldings unfoldings;
  private final Unknowns unknowns = new Unknowns();
  private final Map<Node, Expr> known = new HashMap<>();
  private final OpenBinders binders = new OpenBinders();

  private boolean readsOperations = true;

  public NormalFormReader(Evaluator evaluator, Listener listener) {
    this.operations = new Operations(evaluator);
    this.evaluator = evaluator;
    this.unfoldings = new Unfoldings(evaluator);
    this.kinds = evaluator.kinds();
    this.kernel = kinds.kernel();
    this.constructors = new Constructors(kinds);
    this.listener = listener;
  }

  /** One that reads an operation as an atom. */
  static NormalFormReader withoutOperations(Evaluator evaluator) {
    NormalFormReader reader = new NormalFormReader(evaluator, new Notations());
    reader.readsOperations = false;
    return reader;
  }

  public Operations operations() {
    return operations;
  }

  CaseAnalyses analyses() {
    return analyses;
  }

  public TypeKinds kinds() {
    return kinds;
  }

  public Unknowns unknowns() {
    return unknowns;
  }

  public Expr read(Node term) {
    return any(Metas.resolve(term));
  }

  /** An atom that is written as this very term, once the unknowns in it have values. */
  public Term quote(Node term) {
    return AtomKeys.Quotation.of(Metas.resolve(term), this::any);
  }

  /**
   * Whether it is a sum outside an index or a count, an instance of a class, or a function on terms
   * that lacks its term.
   */
  private boolean isForeign(Node term, TypeKind kind) {
    Node type = kernel.typeOf(term);
    boolean instance =
        term instanceof Leaf.Global && type instanceof App && type.hasHead(Symbol.Nature.CONSTANT);
    boolean other =
        kinds.of(type).isOther()
            && !(kind.function() && term instanceof Local)
            && !kinds.isEnvironment(term);
    return Numerals.isSum(term)
        || ((other || instance)
            && !(term.head() instanceof Bind)
            && kernel.typer().asProduct(type) != null);
  }

  /** Whether the term's own shape is to be kept, although the calculus could read it. */
  private boolean staysAsWritten(Node term) {
    return evaluator.depth() != Evaluator.Depth.ALL && term instanceof Match;
  }

  /** The normal form of a term that has been read, whole or as a part. */
  @Nullable Expr recall(Node term) {
    return known.get(term);
  }

  Expr any(Node term) {
    Expr expr = known.get(term);
    if (expr != null && !Numerals.isSum(term)) {
      return expr;
    }
    TypeKind kind = kinds.inCalculus(term);
    if (evaluator.depth() != Evaluator.Depth.ALL && isForeign(term, kind)) {
      return atom(term, term, kind.function() ? TypeKind.OTHER : kind).term();
    }
    return kind.function() ? function(term, kind.sort()) : term(term, kind.sort());
  }

  Term term(Node node, Sort sort) {
    if (known.get(node) instanceof Term term && term.sort() == sort) {
      return term;
    }
    Shape shape = staysAsWritten(node) ? new Shape.Atom(node) : evaluator.view(node);
    if (binders.isClosed(node) && unfoldings.isLarge(node, shape)) {
      kinds.usage().folded().add(node);
      return remember(node, atom(node, node, new TypeKind(sort, false)).term());
    }
    return remember(node, term(node, shape, sort));
  }

  /** Whether it is a closure of a definition that was too large to unfold. */
  public boolean isFolded(Expr expr) {
    return expr instanceof Term.Closure
        && expr.headAtom() instanceof Rigid atom
        && kinds.usage().folded().contains(AtomKeys.origin(atom));
  }

  /** Such a closure, with its definition unfolded to its outermost constructor. */
  public Expr unfold(Expr closure) {
    Rigid atom = (Rigid) Objects.requireNonNull(closure.headAtom());
    Node term = Objects.requireNonNull(AtomKeys.origin(atom));
    return Sigma.apply(
        term(term, evaluator.view(term), atom.sort()), ((Term.Closure) closure).vec());
  }

  private Term term(Node spelling, Shape shape, Sort sort) {
    if (shape instanceof Shape.Zero) {
      return Sigma.variable(Sort.INDEX, 0);
    }
    if (shape instanceof Shape.Rewritten rewritten) {
      return term(rewritten.result(), sort);
    }
    if (shape instanceof Shape.Construct) {
      return construct(constructors.of(shape.term(), sort), Reducer.fields(shape.term()));
    }
    if (shape instanceof Step step) {
      Vec vec = vec(step, sort);
      if (vec != null) {
        return heard(
            step, spelling, vec, Sigma.apply(term(step.argument(), inner(step, sort)), vec));
      }
      Node pushed = kernel.reducer().whnf(step.term());
      if (pushed.hasHead(Symbol.Nature.CONSTRUCTOR)) {
        return term(pushed, sort);
      }
      if (evaluator.depth() == Evaluator.Depth.ALL && step.frame() instanceof Shape.Act act) {
        List<Expr> args = new ArrayList<>();
        act.functions().forEach(function -> args.add(any(function)));
        args.add(any(step.argument()));
        return new Rigid(AtomKeys.Mapping.KEY, sort, args, origin(spelling, args)).term();
      }
    }
    if (readsOperations
        && evaluator.depth() == Evaluator.Depth.ALL
        && shape.term() instanceof Match match
        && new TypeKind(sort, false).holdsVariables()
        && CaseAnalyses.isPlain(match)) {
      return analyses.read(this, binders, match, sort);
    }
    Operation operation = readsOperations ? operations.of(shape.term(), sort) : null;
    if (operation != null) {
      return construct(
          operation.constructor(),
          operation.positions().stream().map(shape.term().args()::get).toList());
    }
    // Data keeps the user's spelling, which their equations and their types speak of.
    return atom(
            shape.term(),
            sort == Sort.OTHER && !(spelling instanceof Meta) ? spelling : shape.term(),
            new TypeKind(sort, false))
        .term();
  }

  private Term construct(Constructor constructor, List<Node> fields) {
    List<Expr> args = new ArrayList<>();
    for (Node field : fields) {
      Constructor.Field expected = constructor.fields().get(args.size());
      args.add(
          expected.function() ? function(field, expected.sort()) : term(field, expected.sort()));
    }
    return new Term.Con(constructor, args);
  }

  private <T extends Expr> T heard(Step step, Node spelling, Vec vec, T result) {
    if (step.frame() instanceof Shape.Act act) {
      List<Node> args = spelling.args();
      int first = args.size() - 1 - act.functions().size();
      boolean same = first >= 0 && args.subList(first, args.size() - 1).equals(act.functions());
      listener.acted(act.action(), same ? spelling : step.term(), vec, result);
    }
    return result;
  }

  private static Sort inner(Step step, Sort sort) {
    return step.frame() instanceof Shape.Act ? sort : Sort.INDEX;
  }

  /** What a step does to its argument. Null for a functor's map over other functions. */
  private @Nullable Vec vec(Step step, Sort sort) {
    if (!(step.frame() instanceof Shape.Act act)) {
      return Vec.of(Sort.INDEX, lookup(step, sort));
    }
    if (act.action().isMap()) {
      return FunctorMaps.vec(this, act.functions(), sort);
    }
    Action action = act.action();
    return Vec.tabulate(
        sort.vector(),
        component -> {
          int at = action.components().indexOf(component);
          Subst variables = Sigma.identity(component);
          if (at < 0) {
            return variables;
          }
          Node function = act.functions().get(at);
          return action.isRenaming()
              ? Sigma.reindex(function(function, Sort.INDEX), variables)
              : function(function, component);
        });
  }

  private Subst lookup(Step step, Sort sort) {
    Shape.Frame frame = step.frame();
    if (frame instanceof Shape.Successor) {
      return new Subst.Shift(Sort.INDEX, 1);
    }
    if (frame instanceof Shape.Add add) {
      return new Subst.Shift(Sort.INDEX, Count.of(term(add.amount(), Sort.INDEX)));
    }
    if (frame instanceof Shape.Splice splice) {
      return Splices.join(
          Count.of(term(splice.size(), Sort.INDEX)),
          function(splice.front(), sort),
          function(splice.rest(), sort));
    }
    if (frame instanceof Shape.Variable) {
      return Sigma.identity(sort);
    }
    if (frame instanceof Shape.Cons cons) {
      Node index = kernel.reducer().whnf(step.argument());
      binders.analyse(index);
      return Sigma.cons(term(cons.first(), sort), function(Binders.eta(cons.rest()), sort));
    }
    if (frame instanceof Shape.Join join) {
      return Blocks.join(
          term(join.size(), Sort.INDEX), function(join.front(), sort), function(join.rest(), sort));
    }
    if (frame instanceof Shape.Select select) {
      Term size = term(select.size(), Sort.INDEX);
      Subst all = Sigma.identity(Sort.INDEX);
      return select.part() == Blocks.Part.FRONT ? Blocks.front(size, all) : Blocks.rest(size, all);
    }
    return atom(step.function(), step.function(), new TypeKind(sort, true)).subst();
  }

  private Subst function(Node node, Sort sort) {
    if (known.get(node) instanceof Subst subst && subst.sort() == sort) {
      return subst;
    }
    Opened index =
        binders.open(kernel.typer().product(kernel.typeOf(node)).variable(), binders.level(node));
    Subst subst = spine(node.apply(index.variable), index, sort);
    binders.close();
    return remember(node, subst);
  }

  /** The substitution that takes the index to this term. */
  private Subst spine(Node term, Opened index, Sort sort) {
    Shape shape = evaluator.view(term);
    if (shape.term().equals(index.variable)) {
      return Sigma.identity(Sort.INDEX);
    }
    if (shape instanceof Shape.Rewritten rewritten) {
      return spine(rewritten.result(), index, sort);
    }
    if (shape instanceof Step step && !index.variable.occursIn(step.function())) {
      Vec vec = vec(step, sort);
      if (vec != null) {
        return heard(
            step, term, vec, Sigma.compose(spine(step.argument(), index, inner(step, sort)), vec));
      }
    }
    index.analysed = false;
    Term body = term(term, shape, sort);
    Indices indices = index.analysed ? Indices.of(kernel, index.variable.type()) : null;
    if (indices == null) {
      List<Expr> args = List.of(body);
      Node function = Bind.fun(index.variable, term);
      return new Rigid(new AtomKeys.Abstraction(index.level), sort, args, origin(function, args))
          .subst();
    }
    // An opaque function after a cons, as in (a .: σ) >> f, goes into both of its parts.
    Local rest = kernel.typer().product(kernel.typeOf(indices.successor())).variable();
    Node later = Binders.replace(term, index.variable, indices.successor().apply(rest));
    return Sigma.cons(
        term(Binders.replace(term, index.variable, indices.zero()), sort),
        function(Bind.fun(rest, later), sort));
  }

  private Atom atom(Node start, Node spelling, TypeKind kind) {
    Node term = Binders.eta(start);
    if (!term.equals(start)) {
      Atom contracted = any(term).headAtom();
      if (contracted != null && contracted.sort() == kind.sort()) {
        return contracted;
      }
    }
    if (term instanceof Meta meta) {
      return unknowns.of(meta, kind);
    }
    if (kinds.bounds().isGap(term)) {
      return new Rigid(term, Sort.INDEX, List.of(), origin(term, List.of()));
    }
    Object key = binders.key(term.head());
    List<Node> applied = term.args();
    List<Expr> args = new ArrayList<>();
    if (term instanceof Bind bind) {
      args.add(any(bind.domain()));
      Opened binder = binders.open(bind.variable(), binders.level(bind));
      args.add(any(bind.open(binder.variable)));
      binders.close();
      key = new AtomKeys.Binder(bind.product(), binder.level);
    } else if (term instanceof Match match) {
      match.children().forEach(part -> args.add(any(part)));
      key = new AtomKeys.Cases(match.inductive());
    } else if (kinds.appliedEntry(term).orElse(null) instanceof App entry) {
      args.add(term(entry, Sort.OTHER));
      applied = applied.subList(entry.args().size(), applied.size());
      key = AtomKeys.Application.KEY;
    } else if (term.head() instanceof Meta || term.head() instanceof Match) {
      args.add(atom(term.head(), term.head(), TypeKind.OTHER).term());
      key = AtomKeys.Application.KEY;
    }

    applied.forEach(arg -> args.add(any(arg)));
    return new Rigid(
        key, kind.sort(), args, origin(spelling.equals(start) ? term : spelling, args));
  }

  private AtomKeys.@Nullable Origin origin(Node term, List<Expr> args) {
    return binders.isClosed(term) ? new AtomKeys.Origin(term, args) : null;
  }

  private <T extends Expr> T remember(Node node, T expr) {
    if (binders.isClosed(node)) {
      known.put(node, expr);
    }
    return expr;
  }
}
