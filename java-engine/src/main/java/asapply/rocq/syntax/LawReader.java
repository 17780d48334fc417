package asapply.rocq.syntax;

import asapply.rocq.kernel.App;
import asapply.rocq.kernel.Bind;
import asapply.rocq.kernel.Binders;
import asapply.rocq.kernel.Kernel;
import asapply.rocq.kernel.Local;
import asapply.rocq.kernel.Node;
import asapply.rocq.kernel.Reducer;
import asapply.rocq.kernel.Symbol;
import asapply.rocq.syntax.Shape.Step;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds out what a registered lemma says, whichever way round and in whatever spelling. */
public final class LawReader {
  /** What came of reading a lemma. */
  public sealed interface Reading {}

  public record Usable(FunctionLaw law) implements Reading {}

  /** The reason completes the sentence "It cannot be used, because". */
  public record Unusable(String reason) implements Reading {}

  /** An equation in the variables of a lemma, and its proof. */
  private record Stated(List<Local> variables, Node left, Node right, Node proof) {}

  /** How well a side serves as the one to look for. */
  private enum Fitness {
    NONE,
    /** A function under a substitution. */
    CLOSURE,
    /** A function at arguments that hold substitutions. */
    APPLICATION,
    /** A function at variables and constructors. */
    PATTERN
  }

  private final TypeKinds kinds;
  private final Kernel kernel;
  private final Evaluator evaluator;

  public LawReader(TypeKinds kinds) {
    this.kinds = kinds;
    this.kernel = kinds.kernel();
    this.evaluator = new Evaluator(kinds, Evaluator.Depth.PRIMITIVES);
  }

  public Reading read(Node lemma, boolean reversed) {
    Optional<FunctionLaw> vanishing = Closedness.law(kinds, lemma);
    if (vanishing.isPresent()) {
      return new Usable(vanishing.get());
    }
    List<Local> variables = kernel.typer().telescope(kernel.typeOf(lemma));
    Node conclusion = kernel.typeOf(lemma.apply(variables));
    boolean equivalence = conclusion.isStandard("iff");
    Node equation =
        equivalence
            ? equation(conclusion.args().get(0), conclusion.args().get(1))
            : kernel.reducer().whnf(conclusion);
    if (!equation.isStandard("eq")) {
      return new Unusable("it does not end in an equation or an equivalence");
    }
    // Evaluation knows the actions of those sorts only that have been met.
    variables.forEach(variable -> kinds.of(variable.type()));
    kinds.of(equation.args().get(0));
    Stated stated =
        pointwise(
            new Stated(
                variables, equation.args().get(1), equation.args().get(2), lemma.apply(variables)));
    stated = atVariable(reversed ? flip(stated) : stated);
    Reading natural = naturality(lemma, stated);
    if (natural != null) {
      return natural;
    }
    Fitness left = fitness(stated, stated.left());
    Fitness right = fitness(stated, stated.right());
    boolean flipped = right.compareTo(left) > 0;
    if (!flipped && left == Fitness.NONE) {
      return new Unusable(
          subject(stated.left()) == null && subject(stated.right()) == null
              ? "neither side applies a function of your own, under substitutions or not"
              : "no side that applies a function of your own determines all the variables of the other");
    }
    Stated rule = flipped ? flip(stated) : stated;
    Node subject = Objects.requireNonNull(subject(rule.left()));
    boolean computes =
        !equivalence
            && (flipped ? right : left) == Fitness.PATTERN
            && rule.variables().stream().allMatch(variable -> mentions(rule.left(), variable));
    Node written = computes ? subject : rule.left();
    return new Usable(
        law(
            lemma,
            new Stated(rule.variables(), written, rule.right(), rule.proof()),
            flipped,
            subject.head(),
            computes ? FunctionLaw.Use.COMPUTATION : FunctionLaw.Use.REWRITING));
  }

  private FunctionLaw law(
      Node lemma, Stated rule, boolean flipped, Node subject, FunctionLaw.Use use) {
    Node statement = equation(rule.left(), rule.right());
    for (int i = rule.variables().size() - 1; i >= 0; i--) {
      statement = Bind.forall(rule.variables().get(i), statement);
    }
    return new FunctionLaw(
        lemma, Bind.fun(rule.variables(), rule.proof()), statement, flipped, subject, use);
  }

  private Node equation(Node left, Node right) {
    return Binders.conclusion(kernel.typeOf(kernel.law("refl")))
        .head()
        .apply(kernel.typeOf(left), left, right);
  }

  private Stated flip(Stated stated) {
    Node proof =
        kernel.typeOf(stated.proof()).isStandard("iff")
            ? kernel.law("iff_sym").apply(stated.left(), stated.right(), stated.proof())
            : kernel
                .law("sym")
                .apply(kernel.typeOf(stated.left()), stated.left(), stated.right(), stated.proof());
    return new Stated(stated.variables(), stated.right(), stated.left(), proof);
  }

  /** The same function of both sides. */
  private Stated under(Stated stated, List<Local> variables, Local side, Node image) {
    Node function = Bind.fun(side, image);
    Node proof =
        kernel
            .law("congr1")
            .apply(
                kernel.typeOf(image),
                side.type(),
                function,
                stated.left(),
                stated.right(),
                stated.proof());
    return new Stated(
        variables,
        Binders.beta(function, stated.left()),
        Binders.beta(function, stated.right()),
        proof);
  }

  /** An equation between functions says that their values are equal. */
  private Stated pointwise(Stated stated) {
    Local function = Local.fresh("f", kernel.typeOf(stated.left()));
    Bind type = kernel.typer().asProduct(function.type());
    if (type == null) {
      return stated;
    }
    Local argument = Local.fresh("x", type.domain());
    List<Local> variables = new ArrayList<>(stated.variables());
    variables.add(argument);
    return pointwise(under(stated, variables, function, function.apply(argument)));
  }

  /** {@code t⟨w⟩ = t⟨↑⟩} for every t says no more than it does for variables. */
  private Stated atVariable(Stated stated) {
    Node subject = peel(stated.left()).term();
    Syntax syntax = kinds.syntax(kinds.ofTerm(stated.left()).sort());
    Node constructor = syntax == null ? null : syntax.variable();
    if (constructor == null
        || !(subject instanceof Local term)
        || !stated.variables().contains(term)
        || !peel(stated.right()).term().equals(term)
        || stated.variables().stream().anyMatch(other -> term.occursIn(other.type()))) {
      return stated;
    }
    Node var = constructor.apply(Reducer.parameters(kernel.reducer().whnf(term.type())));
    Local index = Local.fresh("x", kernel.typer().product(kernel.typeOf(var)).domain());
    List<Local> variables = new ArrayList<>(stated.variables());
    variables.remove(term);
    variables.add(index);
    Node left = pushed(Binders.replace(stated.left(), term, var.apply(index)));
    Node right = pushed(Binders.replace(stated.right(), term, var.apply(index)));
    Stated values =
        new Stated(variables, left, right, Binders.replace(stated.proof(), term, var.apply(index)));
    if (!left.head().equals(constructor) || !right.head().equals(constructor)) {
      return values;
    }
    Node first = ((App) left).last();
    Local side = Local.fresh("t", kernel.typeOf(left));
    List<Node> branches = new ArrayList<>();
    for (Node each : kernel.constructors(side.type())) {
      List<Local> fields = kernel.typer().telescope(kernel.typeOf(each));
      branches.add(Bind.fun(fields, each.head().equals(constructor) ? fields.get(0) : first));
    }
    Node proof =
        under(
                values,
                variables,
                side,
                kernel.cases(side, Local.fresh("", side.type()), kernel.typeOf(first), branches))
            .proof();
    return new Stated(variables, first, ((App) right).last(), proof);
  }

  /** Evaluates the actions on a variable. */
  private Node pushed(Node term) {
    if (!(evaluator.view(term) instanceof Step step && step.frame() instanceof Shape.Act)) {
      return evaluator.view(term).term();
    }
    Node next = kernel.reducer().unfold(step.function().apply(pushed(step.argument())));
    return next == null ? term : evaluator.view(next).term();
  }

  private Shape peel(Node term) {
    Shape shape = evaluator.view(term);
    if (shape instanceof Shape.Rewritten rewritten) {
      return peel(rewritten.result());
    }
    return shape instanceof Step step && step.frame() instanceof Shape.Act
        ? peel(step.argument())
        : shape;
  }

  /** The application of a user's function that a side consists of, under its substitutions. */
  public @Nullable Node subject(Node side) {
    Shape shape = peel(side);
    Node head = shape.term().head();
    boolean opaque =
        shape instanceof Shape.Atom
            || (shape instanceof Step step && step.frame() instanceof Shape.Lookup);
    boolean named =
        head instanceof Local
            ? head.newest() == 0
            : head.hasHead(Symbol.Nature.CONSTANT) || head.hasHead(Symbol.Nature.PROJECTION);
    return opaque && named && !kinds.roles().unfolds(shape.term()) ? shape.term() : null;
  }

  private Fitness fitness(Stated stated, Node side) {
    Node subject = subject(side);
    if (subject == null) {
      return Fitness.NONE;
    }
    for (Local variable : stated.variables()) {
      boolean needed = mentions(stated.left(), variable) || mentions(stated.right(), variable);
      if (needed && !mentions(side, variable) && !inPremise(stated, variable)) {
        return Fitness.NONE;
      }
    }
    if (!evaluator.view(side).term().equals(subject)) {
      return Fitness.CLOSURE;
    }
    boolean lookup =
        subject instanceof App app
            && kinds.ofTerm(app.last()).isIndex()
            && evaluator.view(app.last()) instanceof Step step
            && step.frame() instanceof Shape.Lookup;
    return lookup || acts(subject) ? Fitness.APPLICATION : Fitness.PATTERN;
  }

  private static boolean inPremise(Stated stated, Local variable) {
    return stated.variables().stream()
        .anyMatch(
            premise ->
                !mentions(stated.left(), premise)
                    && !mentions(stated.right(), premise)
                    && variable.occursIn(premise.type()));
  }

  /** Whether the term, or the type of a variable in it, mentions the variable. */
  private static boolean mentions(Node term, Local variable) {
    return term.contains(
        node ->
            node.equals(variable)
                || (node instanceof Local local
                    && local.newest() > variable.newest()
                    && mentions(local.type(), variable)));
  }

  /** Whether an argument holds a substitution, other than one that only the types need. */
  private boolean acts(Node application) {
    boolean[] dictated = Arguments.dictated(kernel, application);
    for (int i = 0; i < dictated.length; i++) {
      Node argument = application.args().get(i);
      if (!dictated[i]
          && argument instanceof App
          && (kinds.roles().unfolds(argument)
              || !peel(argument).term().equals(evaluator.view(argument).term())
              || acts(argument))) {
        return true;
      }
    }
    return false;
  }

  /** {@code map g (f xs) = f (map g xs)} for every g, with the side that maps first on the left. */
  private @Nullable Reading naturality(Node lemma, Stated stated) {
    for (Local function : stated.variables()) {
      if (function.type() instanceof Bind type
          && !type.dependent()
          && stated.variables().contains(type.domain())
          && stated.variables().contains(type.body())) {
        for (Stated rule : List.of(stated, flip(stated))) {
          Node pushed = kernel.reducer().whnf(rule.right());
          if (rule.left() instanceof App left
              && left.function().contains(function::equals)
              && pushed.hasHead(Symbol.Nature.CONSTANT)
              && kernel.reducer().whnf(left.last()) instanceof App subject
              && subject.head().equals(pushed.head())
              && mapsEach(subject, pushed, function, (Local) type.domain())) {
            return new Usable(
                law(lemma, rule, !rule.equals(stated), pushed.head(), FunctionLaw.Use.NATURALITY));
          }
        }
      }
    }
    return null;
  }

  private static boolean mapsEach(Node subject, Node pushed, Local function, Local element) {
    List<Node> before = subject.args();
    List<Node> after = pushed.args();
    boolean fits = before.size() == after.size() && before.get(0).equals(element);
    for (int i = 1; fits && i < before.size(); i++) {
      fits =
          before.get(i) instanceof Local variable
              && (element.occursIn(variable.type())
                  ? after.get(i) instanceof App mapped
                      && mapped.last().equals(variable)
                      && function.occursIn(mapped)
                  : after.get(i).equals(variable));
    }
    return fits;
  }
}
