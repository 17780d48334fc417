package asapply.tactic.apply;

import asapply.rocq.kernel.Kernel;
import asapply.rocq.kernel.Meta;
import asapply.rocq.kernel.Metas;
import asapply.rocq.kernel.Node;
import asapply.rocq.kernel.Unifier;
import asapply.tactic.align.Aligner.Pair;
import asapply.tactic.call.Call;
import asapply.tactic.call.Doc;
import asapply.tactic.explain.Explanation;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The given arguments of a clause. A proof for a premise need fit it only modulo σ. */
public final class Bindings {
  private final Kernel kernel;
  private final Explanation explanation;
  private final Clause clause;
  private final Map<Meta, Node> proofs = new LinkedHashMap<>();
  private final List<Meta> premises;

  private Bindings(Kernel kernel, Explanation explanation, Clause clause) {
    this.kernel = kernel;
    this.explanation = explanation;
    this.clause = clause;
    this.premises = new ArrayList<>(clause.premises());
  }

  /** Gives the variables their values at once. Null, with an explanation, if one does not fit. */
  public static @Nullable Bindings of(
      Kernel kernel, Explanation explanation, Clause clause, List<Call.Binding> given) {
    Bindings bindings = new Bindings(kernel, explanation, clause);
    List<Meta> missing = new ArrayList<>();
    if (!given.isEmpty()) {
      missing.addAll(clause.variables());
      missing.removeIf(variable -> Metas.occurs(variable, clause.conclusion()));
    }
    for (Call.Binding binding : given) {
      Meta hole = bindings.find(binding, missing);
      if (hole == null || !bindings.give(hole, binding.value())) {
        return null;
      }
    }
    return bindings;
  }

  private @Nullable Meta find(Call.Binding binding, List<Meta> missing) {
    if (binding instanceof Call.Named named) {
      List<String> names = new ArrayList<>();
      for (List<Meta> holes : List.of(clause.variables(), clause.premises())) {
        for (Meta hole : holes) {
          if (hole.name().equals(named.name())) {
            return hole;
          }
          names.add(hole.name());
        }
      }
      names.removeIf(String::isEmpty);
      String hint = names.isEmpty() ? "" : " It has " + String.join(", ", names) + ".";
      return refuse("the lemma has no variable " + named.name() + "." + hint);
    }
    if (binding instanceof Call.Premise premise) {
      return premise.number() >= 1 && premise.number() <= clause.premises().size()
          ? clause.premises().get(premise.number() - 1)
          : refuse("the lemma has no premise " + premise.number() + ".");
    }
    return missing.isEmpty()
        ? refuse("there are more values than variables outside the conclusion. Write (x := t).")
        : missing.remove(0);
  }

  private @Nullable Meta refuse(String reason) {
    explanation.binding(() -> Doc.of(reason));
    return null;
  }

  /** Keeps a premise for a hypothesis, whose own premises become goals. False if it is given. */
  boolean reserve(Meta premise, List<Meta> further) {
    premises.remove(premise);
    premises.addAll(further);
    return !proofs.containsKey(premise);
  }

  private boolean give(Meta hole, Node value) {
    if (clause.premises().contains(hole)) {
      return proofs.putIfAbsent(hole, value) == null;
    }
    if (kernel.unify(hole, value)) {
      return true;
    }
    Node coerced = kernel.delegation().coerce(value, hole.type());
    if (coerced != null && Unifier.admissible(hole, coerced) != null && hole.isOpen()) {
      kernel.metas().assign(hole, coerced);
      return true;
    }
    explanation.binding(
        () ->
            Doc.of("the value ")
                .term(value)
                .text(" does not fit " + hole.name() + " : ")
                .term(hole.type())
                .text("."));
    return false;
  }

  /** The statements that must match for the proofs to fit. */
  public List<Pair> statements() {
    List<Pair> statements = new ArrayList<>();
    proofs.forEach(
        (hole, proof) -> statements.add(new Pair(hole.type(), kernel.typeOf(proof), null)));
    return statements;
  }

  /** The premises that will be left as goals. */
  List<Node> open() {
    List<Node> open = new ArrayList<>();
    for (Meta premise : premises) {
      if (!proofs.containsKey(premise)) {
        open.add(premise.type());
      }
    }
    return open;
  }

  /** Fills the premises in, once the statements match. */
  public boolean fill(Transporter transporter) {
    for (Map.Entry<Meta, Node> entry : proofs.entrySet()) {
      if (!entry.getKey().isOpen()) {
        continue;
      }
      Node given = entry.getValue();
      Node proof = transporter.along(given, kernel.typeOf(given), entry.getKey().type());
      if (proof == null) {
        return false;
      }
      kernel.metas().assign(entry.getKey(), proof);
    }
    return true;
  }
}
