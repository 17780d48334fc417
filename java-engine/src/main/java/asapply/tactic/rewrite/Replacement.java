package asapply.tactic.rewrite;

import asapply.rocq.kernel.Bind;
import asapply.rocq.kernel.Binders;
import asapply.rocq.kernel.Local;
import asapply.rocq.kernel.Meta;
import asapply.rocq.kernel.Metas;
import asapply.rocq.kernel.Node;
import asapply.rocq.prove.Attempt;
import asapply.rocq.prove.Difference;
import asapply.rocq.prove.Equalities;
import asapply.rocq.prove.LawOracle;
import asapply.rocq.prove.Transport;
import asapply.rocq.syntax.TypeKinds;
import asapply.tactic.apply.Clause;
import asapply.tactic.apply.Transporter;
import asapply.tactic.call.Call;
import asapply.tactic.call.Snapshot;
import asapply.tactic.call.Step;
import asapply.tactic.explain.TacticFailure;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Makes the step that replaces an occurrence of a rule's left side by its right side. */
final class Replacement {
  private final Call call;
  private final TypeKinds kinds;
  private final Transporter transporter;
  private final Equalities equalities;
  private final @Nullable Local hypothesis;
  private final Node statement;
  private final Set<Node> results = new HashSet<>();

  Replacement(Call call, TypeKinds kinds, Transporter transporter) {
    this.call = call;
    this.kinds = kinds;
    this.transporter = transporter;
    this.equalities = new Equalities(kinds.kernel());
    this.hypothesis = call.targets().isEmpty() ? null : call.targets().get(0);
    this.statement = call.statement();
  }

  /**
   * The metas have the values under which the occurrence matches. Something new must come of it.
   */
  Attempt<Step> step(RewriteRule rule, Occurrences.Occurrence occurrence, Snapshot snapshot) {
    Node left = Metas.resolve(rule.left());
    if (Metas.resolve(occurrence.pattern())
        .contains(node -> node instanceof Meta meta && !meta.isOfGoal())) {
      return TacticFailure.Plain.NOTHING.attempt();
    }
    Local hole = Local.fresh("y", Metas.resolve(kinds.kernel().typeOf(left)));
    Node template = occurrence.template().apply(hole);
    if (!hole.occursIn(template)) {
      return TacticFailure.Plain.NOTHING.attempt();
    }
    Node before = Metas.resolve(Binders.replace(template, hole, left));
    Node after = Metas.resolve(Binders.replace(template, hole, rule.right()));
    if (after.equals(before) || after.equals(Metas.resolve(statement)) || !results.add(after)) {
      return TacticFailure.Plain.NOTHING.attempt();
    }
    Clause clause = rule.clause();
    if (rule.form() == RewriteRule.Form.RELATION) {
      boolean backward = call.has(Call.Flag.BACKWARD);
      return exchange(clause, before, before, Attempt::of, snapshot)
          .map(first -> new Step.Rewrite(first, snapshot.of(rule.proof()), backward, hypothesis));
    }
    boolean forward = hypothesis != null;
    Node from = forward ? left : rule.right();
    Node to = forward ? rule.right() : left;
    if (rule.form() == RewriteRule.Form.EQUATION) {
      Node equation = forward ? rule.proof() : equalities.sym(left, rule.right(), rule.proof());
      return exchange(
          clause,
          before,
          after,
          proof ->
              Attempt.of(
                  equalities.rewrite(template, new Difference(hole, from, to, equation), proof)),
          snapshot);
    }
    return exchange(
        clause, before, after, proof -> pointwise(rule, template, hole, forward, proof), snapshot);
  }

  /** Proves the change for two unknown functions that agree, so that no axiom is needed. */
  private Attempt<Node> pointwise(
      RewriteRule rule, Node template, Local left, boolean forward, Node proof) {
    Local right = Local.fresh("z", left.type());
    Local index = kinds.kernel().typer().product(left.type()).variable();
    Local agree =
        Local.fresh(
            "E", Bind.forall(index, equalities.statement(left.apply(index), right.apply(index))));
    Node changed = Binders.replace(template, left, right);
    Local given = Local.fresh("H", forward ? template : changed);
    Transport transport = new Transport(kinds, call.has(Call.Flag.EXTENSIONALITY), LawOracle.NONE);
    return transport
        .assuming(new Transport.Agreement(left, right, agree))
        .move(given, given.type(), forward ? changed : template)
        .map(
            moved ->
                Binders.beta(
                    Bind.fun(List.of(left, right, agree, given), moved),
                    List.of(rule.left(), rule.right(), rule.proof(), proof)));
  }

  /**
   * The statement is σ-equal to {@code before}, and becomes {@code after}.
   *
   * @param move takes a proof from the one to the other in a hypothesis, and back in the goal
   */
  private Attempt<Step> exchange(
      Clause clause,
      Node before,
      Node after,
      Function<Node, Attempt<Node>> move,
      Snapshot snapshot) {
    Local target = hypothesis;
    List<Node> shelved = snapshot.open(clause.variables());
    if (target != null) {
      return transporter
          .move(target, statement, before)
          .then(move)
          .map(
              proof ->
                  new Step.Replace(
                      target,
                      snapshot.of(after),
                      snapshot.of(proof),
                      snapshot.open(clause.premises()),
                      shelved));
    }
    List<Meta> goals = new ArrayList<>(List.of(Meta.hole("", after)));
    goals.addAll(clause.premises());
    return move.apply(goals.get(0))
        .then(moved -> transporter.move(moved, before, statement))
        .map(proof -> new Step.Refine(snapshot.of(proof), snapshot.open(goals), shelved));
  }
}
