package asapply.tactic.derive;

import asapply.calculus.Expr;
import asapply.calculus.Rigid;
import asapply.calculus.Sigma;
import asapply.calculus.Sort;
import asapply.calculus.Vec;
import asapply.rocq.kernel.App;
import asapply.rocq.kernel.Bind;
import asapply.rocq.kernel.Binders;
import asapply.rocq.kernel.Fix;
import asapply.rocq.kernel.Kernel;
import asapply.rocq.kernel.Leaf;
import asapply.rocq.kernel.Let;
import asapply.rocq.kernel.Local;
import asapply.rocq.kernel.Meta;
import asapply.rocq.kernel.Metas;
import asapply.rocq.kernel.Node;
import asapply.rocq.kernel.Refusal;
import asapply.rocq.syntax.Primitives;
import asapply.rocq.syntax.Role;
import asapply.rocq.syntax.Shape;
import asapply.rocq.syntax.TypeKind;
import asapply.rocq.syntax.TypeKinds;
import asapply.rocq.translate.NormalFormWriter;
import asapply.rocq.translate.Style;
import asapply.rocq.translate.Translation;
import asapply.rocq.translate.UserStyle;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Builds statements. Scopes are left as holes, and those that nothing fixes become variables. */
final class Statements {
  private final Translation translation;
  private final Kernel kernel;
  private final TypeKinds kinds;

  Statements(Translation translation) {
    this.translation = translation;
    this.kernel = translation.kernel();
    this.kinds = translation.kinds();
  }

  Kernel kernel() {
    return kernel;
  }

  TypeKinds kinds() {
    return kinds;
  }

  Node whnf(Node term) {
    return kernel.reducer().whnf(term);
  }

  Expr read(Node term) {
    return translation.reader().read(term);
  }

  /** The term that stands at the head of a normal form. */
  static @Nullable Object variable(Expr expr) {
    return expr.headAtom() instanceof Rigid rigid ? rigid.key() : null;
  }

  Node write(Expr expr, Node type) {
    Style style = new UserStyle(translation.reader(), translation.notations(), List.of());
    Node term = new NormalFormWriter(translation.reader(), style).write(expr, type);
    if (term == null) {
      throw new Refusal("a lemma would need " + expr + ", which fits no scope");
    }
    return Metas.resolve(term);
  }

  static Node anyType() {
    return Meta.hole("T", new Leaf.Universe("type"));
  }

  /** The term under the vector, in normal form. */
  Node act(Node term, Vec vec, Node type) {
    return holdsVariables(term) ? write(Sigma.act(read(term), vec), type) : term;
  }

  boolean holdsVariables(Node term) {
    return kinds.ofTerm(term).holdsVariables();
  }

  /** Whether it is a term of a syntax, and no container or function of such. */
  boolean isSyntax(Node term) {
    TypeKind kind = kinds.ofTerm(term);
    return !kind.function() && kinds.syntax(kind.sort()) != null;
  }

  /** Whether it is a renaming or a substitution of a term, under whatever name. */
  boolean isAction(Node term) {
    Shape shape = translation.evaluator().view(term);
    return shape instanceof Shape.Rewritten
        || (shape instanceof Shape.Step step
            && step.frame() instanceof Shape.Act act
            && term.args().containsAll(act.functions()));
  }

  /** Whether the type of another of the variables mentions it. */
  static boolean isDependency(Local variable, List<Local> variables) {
    return variables.stream().anyMatch(other -> variable.occursIn(other.type()));
  }

  boolean isScope(Local variable, List<Local> variables) {
    return isDependency(variable, variables) && kinds.isIndex(variable.type());
  }

  /** Whether it is a proposition or a boolean. */
  boolean isTest(Node term) {
    Node type = whnf(kernel.typeOf(term));
    return isProp(type) || type.isStandard("bool");
  }

  Node succeeds(Node test) {
    return isProp(whnf(kernel.typeOf(test))) ? test : equal(test, library("Datatypes.true"));
  }

  /** The sorts of the variables that these terms can hold. */
  List<Sort> variableSorts(List<? extends Node> terms) {
    List<Sort> sorts =
        terms.stream()
            .filter(this::holdsVariables)
            .map(term -> kinds.ofTerm(term).sort())
            .sorted(Comparator.comparing(sort -> -sort.vector().size()))
            .toList();
    return sorts.stream().flatMap(sort -> sort.vector().stream()).distinct().toList();
  }

  /** The sort of which the term is a variable, with its index as the last argument. */
  Optional<Sort> variableSort(Node term) {
    if (term.loose() > 0 || !(term instanceof App app) || !isSyntax(term)) {
      return Optional.empty();
    }
    Sort sort = kinds.ofTerm(term).sort();
    Node constructor = Objects.requireNonNull(kinds.syntax(sort)).variable();
    return whnf(term).head().equals(constructor) && kinds.ofTerm(app.last()).isIndex()
        ? Optional.of(sort)
        : Optional.empty();
  }

  /** Applies a function. Each part is given the type that its argument must have. */
  Node apply(Node function, List<UnaryOperator<Node>> parts) {
    Node term = function;
    Node type = kernel.typeOf(function);
    for (UnaryOperator<Node> part : parts) {
      Bind product = kernel.typer().product(type);
      Node argument = part.apply(product.domain());
      if (!kernel.unify(kernel.typeOf(argument), product.domain())) {
        throw new Refusal("the arguments of " + function.head() + " are in different scopes");
      }
      term = term.apply(argument);
      type = product.open(argument);
    }
    return Metas.resolve(term);
  }

  /** {@code first >> then}, written with the primitives of a sort if they allow it. */
  Node compose(Sort sort, Node first, Node then) {
    Node compose =
        Primitives.of(kinds, Objects.requireNonNull(kinds.syntax(sort))).get(Role.COMPOSE);
    if (compose == null) {
      Local index = telescope(kernel.typeOf(first)).get(0);
      return Bind.fun(index, Binders.beta(then, first.apply(index)));
    }
    List<Node> functions =
        Primitives.outerFirst(kernel, compose) ? List.of(then, first) : List.of(first, then);
    return apply(
        compose,
        List.of(
            Statements::hole,
            Statements::hole,
            Statements::hole,
            type -> functions.get(0),
            type -> functions.get(1)));
  }

  /** {@code first .: rest}, written with the primitives of a sort. */
  Node cons(Sort sort, Node first, Node rest) {
    Node cons = Primitives.of(kinds, Objects.requireNonNull(kinds.syntax(sort))).get(Role.CONS);
    if (cons == null) {
      Local index = telescope(kernel.typeOf(rest)).get(0);
      return Bind.fun(
          index,
          kernel.cases(
              index,
              Local.fresh("", index.type()),
              kernel.typeOf(first),
              List.of(first, Bind.fun(index, rest.apply(index)))));
    }
    List<UnaryOperator<Node>> parts =
        new ArrayList<>(
            Collections.nCopies(Binders.arity(kernel.typeOf(cons)) - 3, Statements::hole));
    parts.addAll(List.of(type -> first, type -> rest));
    return apply(cons, parts);
  }

  static Node hole(Node type) {
    return Meta.hole("n", type);
  }

  Node library(String name) {
    Node global = kernel.environment().lookup("Coq.Init." + name);
    if (global == null) {
      throw new Refusal("Init." + name + " of the standard library is not loaded");
    }
    return global;
  }

  Node equal(Node left, Node right) {
    return apply(library("Logic.eq"), List.of(Statements::hole, type -> left, type -> right));
  }

  /** An equivalence between propositions, pointwise between functions, and else an equation. */
  Node same(Node left, Node right) {
    Node type = whnf(kernel.typeOf(left));
    if (type instanceof Bind product) {
      Local argument = Local.fresh(nameFor(product.domain()), product.domain());
      return Bind.forall(
          argument, same(Binders.beta(left, argument), Binders.beta(right, argument)));
    }
    return isProp(type) ? library("Logic.iff").apply(left, right) : equal(left, right);
  }

  static boolean isProp(Node type) {
    return type instanceof Leaf.Universe universe && universe.isProp();
  }

  Node all(List<Node> parts) {
    Node last = parts.get(parts.size() - 1);
    return parts.size() == 1
        ? last
        : library("Logic.and").apply(parts.get(0), all(parts.subList(1, parts.size())));
  }

  Node exists(List<Local> variables, Node body) {
    Node result = body;
    for (int i = variables.size() - 1; i >= 0; i--) {
      Local variable = variables.get(i);
      result = library("Logic.ex").apply(variable.type(), Bind.fun(variable, result));
    }
    return result;
  }

  static Node implies(List<Node> premises, Node conclusion) {
    Node result = conclusion;
    for (int i = premises.size() - 1; i >= 0; i--) {
      result = new Bind(true, "", premises.get(i), result);
    }
    return result;
  }

  static Node forall(List<Local> variables, Node body) {
    Node result = body;
    for (int i = variables.size() - 1; i >= 0; i--) {
      result = Bind.forall(variables.get(i), result);
    }
    return Metas.resolve(result);
  }

  /** Quantifies over all that is free in the body, but for some variables. */
  Node close(Node body, Collection<? extends Node> except) {
    List<Local> variables = free(body);
    variables.removeAll(except);
    return forall(variables, body);
  }

  Node close(Node body) {
    return close(body, List.of());
  }

  /** Its variables, after those that their types mention. Each open hole becomes a variable. */
  List<Local> free(Node term) {
    Set<Local> found = new HashSet<>();
    collect(term, found);
    List<Local> byAge = found.stream().sorted(Comparator.comparing(Local::newest)).toList();
    Set<Local> ordered = new LinkedHashSet<>();
    byAge.forEach(variable -> ordered.addAll(free(variable.type())));
    ordered.addAll(byAge);
    return new ArrayList<>(ordered);
  }

  private void collect(Node start, Set<Local> found) {
    Node term = Metas.resolve(start);
    if (term instanceof Meta meta) {
      kernel.metas().assign(meta, Local.fresh(meta.name(), meta.type()));
      collect(meta, found);
    } else if (term instanceof Local variable && variable.newest() > 0) {
      found.add(variable);
    } else {
      term.children().forEach(child -> collect(child, found));
    }
  }

  /** A variable for each product of a type. None is left without a name. */
  List<Local> telescope(Node type) {
    List<Local> variables = new ArrayList<>();
    for (Bind rest = kernel.typer().asProduct(type); rest != null; ) {
      String name = rest.name().isEmpty() ? nameFor(rest.domain()) : rest.name();
      Local variable = Local.fresh(name, rest.domain());
      variables.add(variable);
      rest = kernel.typer().asProduct(rest.open(variable));
    }
    return variables;
  }

  String nameFor(Node type) {
    TypeKind kind = kinds.of(type);
    return kind.isIndex() ? "x" : kind.holdsVariables() && !kind.function() ? "s" : "v";
  }

  /** Replaces subterms, outermost first and all at once. */
  static Node replace(Node term, Map<? extends Node, ? extends Node> values) {
    Node value = values.get(term);
    return value != null ? value : term.map(child -> replace(child, values));
  }

  static boolean mentions(Node term, Collection<? extends Node> variables) {
    return term.contains(variables::contains);
  }

  /** Visits each subterm, with binders opened, and enters those for which the visitor says so. */
  static void walk(Node term, Predicate<Node> visitor) {
    if (term instanceof Let let) {
      walk(let.expand(), visitor);
    } else if (visitor.test(term) && !(term instanceof Fix)) {
      List<Node> parts =
          term instanceof Bind bind
              ? List.of(bind.domain(), bind.open(bind.variable()))
              : term instanceof App && term.symbol() != null ? term.args() : term.children();
      parts.forEach(part -> walk(part, visitor));
    }
  }
}
