package asapply.tactic.rewrite;

import asapply.rocq.kernel.Bind;
import asapply.rocq.kernel.Binders;
import asapply.rocq.kernel.Local;
import asapply.rocq.kernel.Meta;
import asapply.rocq.kernel.Metas;
import asapply.rocq.kernel.Node;
import asapply.rocq.kernel.Typer;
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
  private final Subterms subterms;
  private final Set<Node> results = new HashSet<>();

  Replacement(Call call, TypeKinds kinds, Transporter transporter, Subterms subterms) {
    this.subterms = subterms;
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
  Attempt<Step> step(RewriteRule matched, Occurrences.Occurrence occurrence, Snapshot snapshot) {
    List<Local> bound = subterms.boundIn(Metas.resolve(matched.proof()));
    if (Metas.resolve(occurrence.pattern())
            .contains(node -> node instanceof Meta meta && !meta.isOfGoal())
        || !(bound.isEmpty() || matched.goesUnderBinders())) {
      return TacticFailure.Plain.NOTHING.attempt();
    }
    RewriteRule rule = matched.under(bound);
    Node left = Metas.resolve(rule.left());
    Local hole = Local.fresh("y", Metas.resolve(kinds.kernel().typeOf(left)));
    Node template = occurrence.template().apply(hole.apply(bound));
    if (!hole.occursIn(template)) {
      return TacticFailure.Plain.NOTHING.attempt();
    }
    Node before = filled(template, hole, bound.size(), left);
    Node after = filled(template, hole, bound.size(), rule.right());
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
        clause,
        before,
        after,
        proof -> pointwise(rule, template, hole, bound.size(), forward, proof),
        snapshot);
  }

  /** A hole that is applied to bound variables leaves no redex. */
  private static Node filled(Node template, Local hole, int arity, Node value) {
    if (arity == 0) {
      return Metas.resolve(Binders.replace(template, hole, value));
    }
    return template.head().equals(hole) && template.args().size() >= arity
        ? Binders.beta(value, template.args())
        : template.map(child -> filled(child, hole, arity, value));
  }

  /** Proves the change for two unknown functions that agree, so that no axiom is needed. */
  private Attempt<Node> pointwise(
      RewriteRule rule, Node template, Local left, int arity, boolean forward, Node proof) {
    Local right = Local.fresh("z", left.type());
    Typer typer = kinds.kernel().typer();
    List<Local> at = typer.telescope(left.type()).subList(0, Math.max(arity, 1));
    Node agreement = equalities.statement(left.apply(at), right.apply(at));
    for (int i = at.size() - 1; i >= 0; i--) {
      agreement = Bind.forall(at.get(i), agreement);
    }
    Local agree = Local.fresh("E", agreement);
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
