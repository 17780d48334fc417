package asapply.tactic.handwritten;

import asapply.rocq.kernel.App;
import asapply.rocq.kernel.Bind;
import asapply.rocq.kernel.Binders;
import asapply.rocq.kernel.Kernel;
import asapply.rocq.kernel.Local;
import asapply.rocq.kernel.Node;
import asapply.rocq.kernel.Refusal;
import asapply.rocq.prove.Attempt;
import asapply.rocq.prove.LawOracle;
import asapply.rocq.prove.Transport;
import asapply.rocq.syntax.Equal;
import asapply.rocq.syntax.Evaluator;
import asapply.rocq.syntax.Numerals;
import asapply.rocq.syntax.Shape;
import asapply.rocq.syntax.TypeKinds;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;

/** Proves which substitution each walk performs, once its sort is a syntax. */
final class WalkLaws {
  private final TypeKinds kinds;
  private final Kernel kernel;
  private final Survey survey;
  private final RoundDeclarations definitions;

  /** The right side of each walk's lemma, in its parameters. */
  private final Map<Walk, Node> closures = new HashMap<>();

  WalkLaws(TypeKinds kinds, Survey survey, RoundDeclarations definitions) {
    this.kinds = kinds;
    this.kernel = kinds.kernel();
    this.survey = survey;
    this.definitions = definitions;
  }

  /** For walks that call each other, once the others that they use have their lemmas. */
  List<Node> prove(List<Walk> group) {
    Map<Walk, Local> selves = new LinkedHashMap<>();
    for (Walk walk : group) {
      selves.put(
          walk, Local.fresh(name(walk.name), statement(walk.parameters, walk.call, closure(walk))));
    }
    List<RoundDeclarations.Recursive> functions = new ArrayList<>();
    selves.forEach(
        (walk, self) ->
            functions.add(
                new RoundDeclarations.Recursive(
                    self, walk.subject, Bind.fun(walk.parameters, induction(walk, selves)))));
    return definitions.define(functions, true);
  }

  /** The lemma of a definition that only wraps a walk. There is none for the map of a container. */
  List<Node> prove(Survey.Named wrapper) {
    kinds.ofTerm(wrapper.call());
    Shape shape = new Evaluator(kinds, Evaluator.Depth.ALL).view(wrapper.call());
    if (shape instanceof Shape.Rewritten rewritten
        && survey.sorts.sortOf(kernel.typeOf(wrapper.call())) != null) {
      Node statement = statement(wrapper.parameters(), wrapper.call(), rewritten.result());
      return List.of(
          definitions.define(
              name(wrapper.constant().toString()),
              statement,
              Bind.fun(wrapper.parameters(), rewritten.proof()),
              true));
    }
    if (shape instanceof Shape.Rewritten
        || (shape instanceof Shape.Step step && step.frame() instanceof Shape.Act)) {
      return List.of();
    }
    throw new Refusal(
        wrapper.constant()
            + " does not do the same to each element. Leave it out, and give it to AsApply Derive afterwards");
  }

  private String name(String function) {
    return definitions.fresh("as_" + function.replace(' ', '_') + "_eq");
  }

  private Node statement(List<Local> parameters, Node call, Node closure) {
    return RoundDeclarations.forall(
        parameters, Numerals.lemma(kernel, "performs").apply(kernel.typeOf(call), call, closure));
  }

  private Node closure(Walk walk) {
    Node known = closures.get(walk);
    if (known != null) {
      return known;
    }
    List<Node> functions = new ArrayList<>();
    List<Node> renamings = new ArrayList<>();
    for (UserSort variables : walk.sort.vector) {
      Walk.Use use = walk.actingOn(variables);
      Node function =
          use == null
              ? Objects.requireNonNull(variables.variable)
              : use.instantiate(
                  new VariableCase(kinds, Walk.Use.generic(use.walk())).substitution());
      functions.add(function);
      Local x = Numerals.variable(kernel, "x");
      if (Binders.beta(function, x) instanceof App value && variables.isVariable(value)) {
        renamings.add(Binders.eta(Bind.fun(x, value.last())));
      }
    }
    boolean renames =
        renamings.size() == functions.size()
            && Objects.requireNonNull(walk.sort.known).renaming() != null;
    Node closure =
        Parallel.known(renames ? Parallel.Mode.REN : Parallel.Mode.SUBST, walk.sort)
            .head()
            .apply(walk.sort.type.args())
            .apply(renames ? renamings : functions)
            .apply(walk.parameters.get(walk.subject));
    closures.put(walk, closure);
    return closure;
  }

  private Node induction(Walk walk, Map<Walk, Local> selves) {
    Local subject = walk.parameters.get(walk.subject);
    Map<List<Node>, Node> proofs = new HashMap<>();
    AgreementProof.Cases cases =
        new AgreementProof.Cases() {
          @Override
          public Node variable(Local index) {
            Node term = walk.sort.variable(index);
            return walk.movesVariables
                ? new VariableCase(kinds, Walk.Use.generic(walk))
                    .proof(
                        (left, right) ->
                            equal(
                                left, right, () -> Survey.refusal(walk, term, "is not understood")))
                    .apply(index)
                : Equal.converts(kernel, term, term).proof();
          }

          @Override
          public Equal part(AgreementProof.Field field, Local part, Node left, Node right) {
            Walk.Use use = survey.use(left);
            Local self = use == null ? null : selves.get(use.walk());
            Equal first =
                use == null || self == null
                    ? Equal.converts(kernel, left, left)
                    : new Equal(
                        kernel, left, use.instantiate(closure(use.walk())), self.apply(use.args()));
            // Most fields ask for one of a few equations.
            List<Node> key = List.of(Bind.fun(part, first.right()), Bind.fun(part, right));
            Node proof =
                proofs.computeIfAbsent(
                    key,
                    unused ->
                        Bind.fun(
                            part,
                            equal(first.right(), right, () -> mismatch(walk, field, use == null))
                                .proof()));
            return first.then(new Equal(kernel, first.right(), right, Binders.beta(proof, part)));
          }
        };
    return new AgreementProof(kernel, survey.sorts)
        .byCases(walk.sort, subject, walk.call, closure(walk), cases);
  }

  private static Refusal mismatch(Walk walk, AgreementProof.Field field, boolean skipped) {
    int argument = field.position() + 1;
    return Survey.refusal(
        walk,
        field.constructor(),
        skipped
            ? "is no substitution, since it does not go into argument " + argument
            : "is no substitution: what it passes to argument "
                + argument
                + " is not what it does at a variable, lifted over that argument's binders");
  }

  private Equal equal(Node left, Node right, Supplier<Refusal> refusal) {
    Node same = Equal.converts(kernel, left, left).proof();
    Attempt<Node> proof =
        new Transport(kinds, false, LawOracle.NONE)
            .move(same, kernel.typeOf(same), Equal.statement(kernel, left, right));
    if (proof instanceof Attempt.Done<Node> done) {
      return new Equal(kernel, left, right, done.value());
    }
    throw refusal.get();
  }
}
