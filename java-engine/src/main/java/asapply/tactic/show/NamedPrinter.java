package asapply.tactic.show;

import asapply.calculus.Atom;
import asapply.calculus.Blocks;
import asapply.calculus.Constructor;
import asapply.calculus.Count;
import asapply.calculus.Expr;
import asapply.calculus.Factors;
import asapply.calculus.Printer;
import asapply.calculus.Rigid;
import asapply.calculus.Sigma;
import asapply.calculus.Sort;
import asapply.calculus.Subst;
import asapply.calculus.Term;
import asapply.calculus.Vec;
import asapply.rocq.kernel.Node;
import asapply.rocq.syntax.Syntax;
import asapply.rocq.translate.AtomKeys;
import asapply.rocq.translate.NormalFormReader;
import asapply.tactic.show.NamedScope.Name;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;

/**
 * Prints normal forms with names for bound variables. An atom is followed by the named variables
 * that it may mention, and by what they stand for: {@code b[x]}, {@code B[x := a]}. So a shift past
 * a binder leaves no trace, and a missing one does.
 */
final class NamedPrinter extends Printer {
  /** The value of one binder's variables in a substitution. */
  private record Value(String text, boolean single) {}

  /** A substitution's values, innermost first, and what it does beyond them, which may be empty. */
  private record Component(Sort sort, List<Value> values, String rest, boolean renames) {}

  private final NormalFormReader reader;
  private final Alphabets alphabets;
  private final NamedScope scope;

  NamedPrinter(NormalFormReader reader, Alphabets alphabets, NamedScope scope) {
    this.reader = reader;
    this.alphabets = alphabets;
    this.scope = scope;
  }

  boolean hasNames() {
    return !scope.names().isEmpty();
  }

  /** The printer for what lies under a binder of one variable. */
  NamedPrinter under(Sort sort) {
    return under(true, new Subst.Shift(sort, 1));
  }

  private NamedPrinter under(boolean single, Subst shift) {
    String name = alphabets.name(shift.sort(), scope.of(shift.sort()).size(), single);
    return new NamedPrinter(reader, alphabets, scope.bind(name, single, shift));
  }

  private NamedPrinter under(Constructor.Binder binder, Term.Con con) {
    if (binder.sizeField() == Constructor.Binder.ONE) {
      return under(binder.sort());
    }
    Term size = (Term) con.parts().get(binder.sizeField());
    Subst variables = Sigma.identity(binder.sort());
    return under(
        false,
        binder.block() ? Blocks.rest(size, variables) : Sigma.drop(Count.of(size), variables));
  }

  NamedPrinter outside() {
    return new NamedPrinter(reader, alphabets, NamedScope.EMPTY);
  }

  String text(Expr expr) {
    return expr instanceof Subst subst ? function(subst) : term((Term) expr);
  }

  static String argument(String text) {
    return enclose(text);
  }

  @Override
  protected String term(Term term) {
    if (term instanceof Term.Con con) {
      StringJoiner text = new StringJoiner(" ").add(con.constructor().name());
      for (int i = 0; i < con.parts().size(); i++) {
        text.add(enclose(field(con, i)));
      }
      return text.toString();
    }
    for (Name name : scope.of(term.sort())) {
      if (name.single() && Sigma.first(name.from()).equals(term)) {
        return name.text();
      }
    }
    Optional<Expr> outer = hasNames() ? unnamed(term) : Optional.empty();
    if (outer.isPresent()) {
      return outside().text(outer.get());
    }
    return term instanceof Term.First first
            && first.tail() instanceof Subst.Shift shift
            && shift.sort() != Sort.INDEX
        ? variable(sum(shift.start()), shift.sort(), brackets(shift.sort()))
        : super.term(term);
  }

  private String field(Term.Con con, int position) {
    NamedPrinter inner = this;
    StringJoiner bound = new StringJoiner(" ", "", ". ").setEmptyValue("");
    for (Constructor.Binder binder : con.constructor().fields().get(position).binders()) {
      inner = inner.under(binder, con);
      bound.add(inner.scope.names().get(inner.scope.names().size() - 1).text());
    }
    return bound + inner.text(con.parts().get(position));
  }

  private String variable(String index, Sort sort, String brackets) {
    Syntax syntax = reader.kinds().syntax(sort);
    Node constructor = syntax == null ? null : syntax.variable();
    return followed(
        (constructor == null ? "var" : constructor.head()) + " " + enclose(index), brackets);
  }

  private static String followed(String head, String brackets) {
    return brackets.isEmpty() ? head : enclose(head) + brackets;
  }

  @Override
  protected String closure(String head, Sort sort, Vec vec) {
    if (sort != Sort.INDEX) {
      return followed(head, brackets(vec));
    }
    Subst function = vec.get(Sort.INDEX);
    Optional<String> block = block(function);
    if (block.isPresent()) {
      return block.get() + " " + enclose(head);
    }
    if (function.sort() == Sort.INDEX || function instanceof Subst.Through) {
      return super.closure(head, sort, vec);
    }
    Sort values = function.sort();
    return function instanceof Subst.Shift shift && !shift.start().isZero()
        ? variable(enclose(head) + "+" + sum(shift.start()), values, brackets(values))
        : variable(head, values, brackets(vec));
  }

  @Override
  protected String atom(Atom atom) {
    Node origin = atom instanceof Rigid rigid ? AtomKeys.origin(rigid) : null;
    return origin == null ? super.atom(atom) : new AtomPrinter(reader, outside(), origin).text();
  }

  /** The name of the variables that a function on indices lists, if they are one binder's. */
  private Optional<String> block(Subst function) {
    return scope.of(function.sort()).stream()
        .filter(name -> !name.single() && lists(name, function))
        .map(Name::text)
        .findFirst();
  }

  private static boolean lists(Name name, Subst function) {
    return Blocks.partOf(function) == Blocks.Part.FRONT
        && function.headAtom() instanceof Rigid front
        && Blocks.front((Term) front.args().get(0), name.from()).equals(function);
  }

  /** A function on indices that stands on its own. */
  private String function(Subst subst) {
    if (subst instanceof Subst.Cons cons) {
      return term(cons.head()) + " .: " + function(cons.rest());
    }
    return block(subst).orElseGet(() -> rest(subst).orElse("id"));
  }

  /** A substitution with no value to list. Empty for the unnamed variables, in their order. */
  private Optional<String> rest(Subst subst) {
    if (subst instanceof Subst.Through through && Blocks.partOf(through) == Blocks.Part.WHOLE) {
      Sort sort = through.headAtom().sort();
      String head = atom(through.headAtom());
      String shifted = through.start().isZero() ? head : shift(through.start()) + " >> " + head;
      Subst next = through.vec().get(Sort.INDEX);
      String brackets =
          sort == Sort.INDEX && next.sort() == Sort.INDEX && !through.vec().isIdentity()
              ? "⟨" + outside().subst(next) + "⟩"
              : brackets(through.vec());
      return Optional.of(followed(shifted, brackets));
    }
    Optional<Subst> outer = unnamed(subst).map(Subst.class::cast);
    if (outer.isEmpty()) {
      return Optional.of(followed(outside().subst(subst), brackets(subst.sort())));
    }
    return outer.filter(rest -> !rest.equals(Sigma.identity(rest.sort()))).map(outside()::subst);
  }

  /** The expression as it is outside the binders, if it mentions none of their variables. */
  private Optional<Expr> unnamed(Expr expr) {
    Vec weakening = Vec.tabulate(expr.sort().vector(), scope::unnamed);
    return Optional.ofNullable(Factors.strip(expr, weakening));
  }

  private Component component(Subst whole) {
    List<Name> names = scope.of(whole.sort());
    List<Value> values = new ArrayList<>();
    Subst rest = whole;
    while (true) {
      Subst remaining = rest;
      Name name = names.stream().filter(n -> n.from().equals(remaining)).findFirst().orElse(null);
      if (name != null) {
        values.add(new Value(name.text(), name.single()));
        rest = name.beyond();
      } else if (rest instanceof Subst.Cons cons) {
        values.add(new Value(term(cons.head()), true));
        rest = cons.rest();
      } else if (rest instanceof Subst.Block block) {
        values.add(new Value(function(block.front()), false));
        rest = block.rest();
      } else {
        boolean renames = values.isEmpty() && Factors.renaming(rest) != null;
        return new Component(whole.sort(), values, rest(rest).orElse(""), renames);
      }
    }
  }

  /** What follows something that may mention every named variable of the sort's vector. */
  private String brackets(Sort sort) {
    return brackets(sort.identity());
  }

  private String brackets(Vec vec) {
    List<Component> components = vec.substs().stream().map(this::component).toList();
    // A name tells its sort, and anything else is told by its place.
    boolean placed = components.stream().anyMatch(component -> !component.rest().isEmpty());
    boolean renames = components.stream().allMatch(Component::renames);
    StringJoiner text =
        new StringJoiner(placed ? "; " : ", ", renames ? "⟨" : "[", renames ? "⟩" : "]");
    for (Component component : components) {
      StringJoiner items = new StringJoiner(", ").setEmptyValue(placed ? "id" : "");
      List<Value> values = component.values();
      for (int level = 0; level < values.size(); level++) {
        Value value = values.get(values.size() - 1 - level);
        String name = alphabets.name(component.sort(), level, value.single());
        items.add(name.equals(value.text()) ? name : name + " := " + value.text());
      }
      if (!component.rest().isEmpty()) {
        items.add(component.rest());
      }
      if (items.length() > 0) {
        text.add(items.toString());
      }
    }
    return text.setEmptyValue("").toString();
  }
}
