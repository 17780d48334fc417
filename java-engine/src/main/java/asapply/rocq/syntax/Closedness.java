package asapply.rocq.syntax;

import asapply.calculus.Sort;
import asapply.rocq.kernel.App;
import asapply.rocq.kernel.Bind;
import asapply.rocq.kernel.Binders;
import asapply.rocq.kernel.Kernel;
import asapply.rocq.kernel.Leaf;
import asapply.rocq.kernel.Local;
import asapply.rocq.kernel.Meta;
import asapply.rocq.kernel.Metas;
import asapply.rocq.kernel.Node;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What hypotheses say of the free variables of terms, by way of the laws that conclude {@code s[σ]
 * = s} or {@code s[σ] = s[τ]}. One premise of such a law is about s. Any other says, for a sort,
 * that the substitutions agree on the indices that a condition allows.
 */
public final class Closedness {
  /** The key under which these laws are indexed, since they are about no function. */
  static final Node KEY = new Leaf.Universe("prop");

  /**
   * A hypothesis that proves the first premise of a law.
   *
   * @param bounds for each sort that has one, the number that the free variables are below
   */
  public record Fact(FunctionLaw law, Local hypothesis, Node subject, Map<Sort, Integer> bounds) {}

  private final TypeKinds kinds;
  private final Kernel kernel;

  Closedness(TypeKinds kinds) {
    this.kinds = kinds;
    this.kernel = kinds.kernel();
  }

  /** Reads a lemma, or a predicate that unfolds to the equation, as such a law. */
  public static Optional<FunctionLaw> law(TypeKinds kinds, Node entry) {
    Kernel kernel = kinds.kernel();
    List<Local> variables = new ArrayList<>(kernel.typer().telescope(kernel.typeOf(entry)));
    Node proof = entry.apply(variables);
    if (kinds.isType(proof)) {
      Local given = Local.fresh("H", proof);
      List<Local> inner = kernel.typer().telescope(proof);
      variables.add(given);
      variables.addAll(inner);
      proof = given.apply(inner);
    }
    Node equation = kernel.reducer().whnf(kernel.typeOf(proof));
    Closedness reader = new Closedness(kinds);
    if (!equation.isStandard("eq")
        || !kinds.of(equation.args().get(0)).holdsVariables()
        || reader.act(equation.args().get(1)).isEmpty()
        || !(reader.subject(equation.args().get(1)) instanceof Local subject)
        || !variables.contains(subject)
        || !subject.equals(((App) equation.args().get(1)).last())
        || !subject.equals(reader.subject(equation.args().get(2)))
        || !variables.stream()
            .allMatch(
                each ->
                    subject.occursIn(each.type())
                        || !kernel.typer().isProposition(each.type())
                        || reader.isAgreement(each.type()))
        || variables.stream().filter(each -> subject.occursIn(each.type())).count() != 1) {
      return Optional.empty();
    }
    Node statement = equation;
    for (int i = variables.size() - 1; i >= 0; i--) {
      statement = Bind.forall(variables.get(i), statement);
    }
    return Optional.of(
        new FunctionLaw(
            entry, Bind.fun(variables, proof), statement, false, KEY, FunctionLaw.Use.VANISHING));
  }

  /** Whether it is {@code forall x, left = right}, perhaps under a condition on the index x. */
  private boolean isAgreement(Node premise) {
    List<Local> variables = kernel.typer().telescope(premise);
    return !variables.isEmpty()
        && variables.size() <= 2
        && kinds.isIndex(variables.get(0).type())
        && kernel.typer().result(premise, variables).isStandard("eq");
  }

  private Optional<Shape.Step> act(Node term) {
    return new Evaluator(kinds, Evaluator.Depth.PRIMITIVES).view(term) instanceof Shape.Step step
            && step.frame() instanceof Shape.Act
        ? Optional.of(step)
        : Optional.empty();
  }

  private Node subject(Node term) {
    return act(term).map(Shape.Step::argument).orElse(term);
  }

  List<Fact> facts(List<FunctionLaw> laws) {
    List<Fact> facts = new ArrayList<>();
    for (FunctionLaw law : laws) {
      Node claim = test(law.open(kernel)).type();
      List<Node> heads =
          Stream.of(claim, kernel.reducer().whnf(claim))
              .map(type -> Binders.conclusion(type).head())
              .filter(head -> head.symbol() != null)
              .toList();
      for (Local hypothesis : kernel.environment().hypotheses(heads)) {
        try (var trial = kernel.metas().trial()) {
          FunctionLaw.Instance instance = law.open(kernel);
          if (!hypothesis.type().hasMetas()
              && kernel.unify(test(instance).type(), hypothesis.type())) {
            Node subject = Metas.resolve(subject(instance.left()));
            facts.add(new Fact(law, hypothesis, subject, bounds(instance)));
          }
        }
      }
    }
    return facts;
  }

  /** The premise that a hypothesis must prove. */
  public static Meta test(FunctionLaw.Instance instance) {
    Meta subject = (Meta) ((App) instance.left()).last();
    return instance.premises().stream()
        .filter(premise -> premise.type().contains(subject::equals))
        .findFirst()
        .orElseThrow();
  }

  private Map<Sort, Integer> bounds(FunctionLaw.Instance instance) {
    Shape.Act act = (Shape.Act) act(instance.left()).orElseThrow().frame();
    Map<Sort, Integer> bounds = new HashMap<>();
    for (int i = 0; i < act.functions().size(); i++) {
      Sort sort = act.action().components().get(i);
      if (act.functions().get(i) instanceof Meta function) {
        Optional<Meta> agreement =
            instance.premises().stream()
                .filter(premise -> Metas.occurs(function, premise.type()))
                .findFirst();
        (agreement.isEmpty() ? Optional.of(0) : bound(kernel, agreement.get().type()))
            .ifPresent(bound -> bounds.put(sort, bound));
      }
    }
    return bounds;
  }

  /** The numeral k of {@code forall x, x < k -> _}, and 0 if the condition is false. */
  public static Optional<Integer> bound(Kernel kernel, Node agreement) {
    List<Local> variables = kernel.typer().telescope(agreement);
    Node condition =
        variables.size() == 2 ? kernel.reducer().whnf(variables.get(1).type()) : agreement;
    if (!condition.isStandard("le")
        || !kernel.convertible(
            condition.args().get(0),
            kernel.constructors(variables.get(0).type()).get(1).apply(variables.get(0)))) {
      return condition.isStandard("False") ? Optional.of(0) : Optional.empty();
    }
    int bound = 0;
    Node rest = kernel.reducer().whnf(condition.args().get(1));
    for (; rest.isStandard("S"); rest = kernel.reducer().whnf(rest.args().get(0))) {
      bound++;
    }
    return rest.isStandard("O") ? Optional.of(bound) : Optional.empty();
  }
}
