package asapply.offline.notation;

import asapply.calculus.Atom;
import asapply.calculus.Blocks;
import asapply.calculus.Constructor;
import asapply.calculus.Count;
import asapply.calculus.Expr;
import asapply.calculus.Factors;
import asapply.calculus.Rigid;
import asapply.calculus.Sigma;
import asapply.calculus.Sort;
import asapply.calculus.Subst;
import asapply.calculus.Term;
import asapply.calculus.Unknown;
import asapply.calculus.Vec;
import asapply.offline.notation.Phrase.Form;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;

/** Turns an expression of a known type into its normal form. */
final class Elaborator {
  private static final String DECLARE =
      "give the names their types, as in `A B : ty`, `σ : nat -> tm` or `ρ : nat -> nat`";

  private final Language language;
  private final Typing typing;
  private final BiFunction<Phrase, Integer, Type> argumentType;
  private final Map<String, Atom> atoms = new HashMap<>();

  /** {@code argumentType} gives the type of an argument of a judgement, by its position. */
  Elaborator(Language language, Typing typing, BiFunction<Phrase, Integer, Type> argumentType) {
    this.language = language;
    this.typing = typing;
    this.argumentType = argumentType;
  }

  Expr expr(Phrase node, Type type) throws NotationException {
    Sort sort = type.sort();
    return switch (node.kind()) {
      case NAME, APPLY -> application(node, type);
      case CLOSURE -> Sigma.act(expr(node.child(0), type), vector(node.child(1), sort));
      case NUMERAL -> {
        require(node, !type.function() && (sort.hasVariables() || sort.vector().isEmpty()), type);
        yield sort.hasVariables()
            ? Sigma.variable(sort, numeral(node))
            : new Rigid(numeral(node), sort).term();
      }
      case PLUS -> {
        require(node, !type.function() && sort.hasVariables(), type);
        yield Sigma.lookup(
            new Subst.Shift(sort, Count.of(index(node.child(1)))), index(node.child(0)));
      }
      case RENAMINGS, SUBSTITUTIONS ->
          throw node.error(
              "this lacks the term that it acts on", "write it after `>>`, or apply it");
      default -> {
        require(node, type.function(), type);
        yield subst(node, type);
      }
    };
  }

  private Subst subst(Phrase node, Type type) throws NotationException {
    if (node.kind() == Form.CONS) {
      return Sigma.cons((Term) expr(node.child(0), type.term()), (Subst) expr(node.child(1), type));
    }
    if (node.kind() == Form.COMPOSE) {
      return compose(node.child(0), node.child(1), type);
    }
    require(node, type.sort().hasVariables(), type);
    Subst variables = Sigma.identity(type.sort());
    return switch (node.kind()) {
      case SHIFT ->
          language.hasBlocks() && node.child(0).kind() != Form.NUMERAL
              ? Blocks.rest(index(node.child(0)), variables)
              : Sigma.drop(Count.of(index(node.child(0))), variables);
      case LIFT -> lift(node, type);
      default -> variables;
    };
  }

  private Subst compose(Phrase first, Phrase second, Type type) throws NotationException {
    Sort sort = type.sort();
    if (second.isVector()) {
      return Sigma.compose((Subst) expr(first, type), vector(second, sort));
    }
    Sort between = sort.hasVariables() ? sort : Sort.INDEX;
    Subst left = (Subst) expr(first, new Type(between, true));
    return Sigma.compose(left, Vec.of(between, (Subst) expr(second, type)));
  }

  private Subst lift(Phrase node, Type type) throws NotationException {
    Sort bound =
        node.text().isEmpty() || node.text().equals(Phrase.OF_RENAMING)
            ? type.sort()
            : language.sort(node.text());
    if (bound == null || !bound.hasVariables()) {
      throw node.error(
          "`" + node.text() + "` is not a sort with variables",
          "`⇑σ` lifts σ under a binder of its own sort, and `⇑_ty σ` under one of the sort ty");
    }
    Vec vec = Vec.of(type.sort(), (Subst) expr(node.child(0), type));
    Term size = index(node.child(1));
    return (language.hasBlocks() ? vec.lift(bound, size) : vec.lift(bound, Count.of(size)))
        .get(type.sort());
  }

  private Vec vector(Phrase node, Sort sort) throws NotationException {
    List<Sort> sorts = sort.vector();
    if (sorts.size() != node.children().size()) {
      throw node.error(
          "a term of the sort %s takes %d substitutions, not %d"
              .formatted(new Type(sort, false), sorts.size(), node.children().size()),
          sorts.isEmpty() ? DECLARE : "write one for each of " + sorts + ", with `;` between them");
    }
    List<Subst> substs = new ArrayList<>();
    for (Phrase child : node.children()) {
      Subst subst = (Subst) expr(child, new Type(sorts.get(substs.size()), true));
      if (node.kind() == Form.RENAMINGS && Factors.renaming(subst) == null) {
        throw child.error("this is not a renaming", "put a substitution in square brackets");
      }
      substs.add(subst);
    }
    return new Vec(sorts, substs);
  }

  private Expr application(Phrase node, Type type) throws NotationException {
    Sort sort = type.sort();
    List<Constructor> named = language.constructorsNamed(node.head());
    if (!named.isEmpty()) {
      for (Constructor constructor : named) {
        if (constructor.sort() == sort && !type.function()) {
          return construct(node, constructor);
        }
      }
      throw mismatch(node, node.head(), "builds a term of the sort " + named.get(0).sort(), type);
    }
    if (typing.isBlockFunction(node)) {
      return block(node, type);
    }
    if (node.kind() == Form.NAME) {
      return name(node, type);
    }
    if (typing.isJudgement(node)) {
      Rigid atom = new Rigid(node.head(), sort, arguments(node), null);
      return type.function() ? atom.subst() : atom.term();
    }
    if (node.arguments().size() != 1) {
      throw node.child(0)
          .error(
              "this is no constructor of the signature, so it can be applied to one index only",
              "check the spelling, or start the name of a judgement with a capital letter");
    }
    require(node, !type.function(), type);
    return Sigma.lookup((Subst) expr(node.child(0), type.subst()), index(node.child(1)));
  }

  /** The arguments of a judgement. */
  List<Expr> arguments(Phrase node) throws NotationException {
    List<Expr> args = new ArrayList<>();
    for (Phrase argument : node.arguments()) {
      args.add(expr(argument, argumentType.apply(node, args.size())));
    }
    return args;
  }

  private Term construct(Phrase node, Constructor constructor) throws NotationException {
    requireArguments(node, constructor.fields().size());
    List<Expr> args = new ArrayList<>();
    for (Constructor.Field field : constructor.fields()) {
      args.add(expr(node.arguments().get(args.size()), new Type(field.sort(), field.function())));
    }
    return new Term.Con(constructor, args);
  }

  private Subst block(Phrase node, Type type) throws NotationException {
    boolean join = node.head().equals("scons_p");
    requireArguments(node, join ? 3 : 1);
    require(node, type.function() && (join || type.sort().hasVariables()), type);
    Term size = index(node.child(1));
    if (join) {
      return Blocks.join(
          size, (Subst) expr(node.child(2), type), (Subst) expr(node.child(3), type));
    }
    Subst variables = Sigma.identity(type.sort());
    return node.head().equals("zero_p")
        ? Blocks.front(size, variables)
        : Blocks.rest(size, variables);
  }

  private Expr name(Phrase node, Type wanted) throws NotationException {
    String name = node.text();
    Sort own = language.sortOfVariableConstructor(name);
    if (own != null || name.equals("var")) {
      require(node, wanted.function() && wanted.sort().hasVariables(), wanted);
      require(node, own == null || own == wanted.sort(), wanted);
      return Sigma.identity(wanted.sort());
    }
    if (wanted.function() && wanted.sort().hasVariables() && typing.isSuccessor(name)) {
      return Sigma.drop(1, Sigma.identity(wanted.sort()));
    }
    Type type = typing.use(name, wanted);
    boolean coerced = type.sort() == Sort.INDEX && wanted.sort().hasVariables();
    if (type.function() != wanted.function() || (type.sort() != wanted.sort() && !coerced)) {
      throw mismatch(node, name, "has the type " + type, wanted);
    }
    Atom atom = atoms.computeIfAbsent(name, n -> atom(n, type));
    Expr expr = type.function() ? atom.subst() : atom.term();
    return coerced ? Sigma.act(expr, Vec.of(Sort.INDEX, Sigma.identity(wanted.sort()))) : expr;
  }

  private static Atom atom(String name, Type type) {
    if (!name.startsWith("?")) {
      return new Rigid(name, type.sort());
    }
    Unknown.Role role = name.startsWith("??") ? Unknown.Role.GOAL : Unknown.Role.LEMMA;
    return new Unknown(name.substring(1), type.sort(), type.function(), role);
  }

  private Term index(Phrase node) throws NotationException {
    return (Term) expr(node, Type.INDEX);
  }

  private static int numeral(Phrase node) {
    return Integer.parseInt(node.text());
  }

  private static void requireArguments(Phrase node, int count) throws NotationException {
    if (node.arguments().size() != count) {
      throw node.error(
          "`%s` takes %d argument%s, not %d"
              .formatted(node.head(), count, count == 1 ? "" : "s", node.arguments().size()),
          "put parentheses around an argument that has spaces in it");
    }
  }

  private static void require(Phrase node, boolean holds, Type wanted) throws NotationException {
    if (!holds) {
      throw node.error("this cannot have the type " + wanted, DECLARE);
    }
  }

  private static NotationException mismatch(Phrase node, String name, String fact, Type wanted) {
    return node.error("`%s` %s, but this place needs %s".formatted(name, fact, wanted), DECLARE);
  }
}
