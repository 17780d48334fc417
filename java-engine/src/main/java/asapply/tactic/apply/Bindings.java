package asapply.tactic.apply;

import asapply.rocq.kernel.Kernel;
import asapply.rocq.kernel.Meta;
import asapply.rocq.kernel.Metas;
import asapply.rocq.kernel.Node;
import asapply.rocq.kernel.Unifier;
import asapply.rocq.prove.Attempt;
import asapply.rocq.syntax.TypeKinds;
import asapply.tactic.align.Aligner.Pair;
import asapply.tactic.call.Call;
import asapply.tactic.explain.TacticFailure;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The given arguments of a clause. A proof for a premise need fit it only modulo σ. */
public final class Bindings {
  private final TypeKinds kinds;
  private final Kernel kernel;
  private final Clause clause;
  private final Map<Meta, Node> proofs = new LinkedHashMap<>();
  private final List<Meta> premises;

  private Bindings(TypeKinds kinds, Clause clause) {
    this.kinds = kinds;
    this.kernel = kinds.kernel();
    this.clause = clause;
    this.premises = new ArrayList<>(clause.premises());
  }

  /** Gives the variables their values at once. */
  public static Attempt<Bindings> of(TypeKinds kinds, Clause clause, List<Call.Binding> given) {
    Attempt<Bindings> all = Attempt.of(new Bindings(kinds, clause));
    List<Meta> missing = new ArrayList<>();
    if (!given.isEmpty()) {
      missing.addAll(clause.variables());
      missing.removeIf(variable -> Metas.occurs(variable, clause.conclusion()));
    }
    for (Call.Binding binding : given) {
      all = all.then(so -> so.find(binding, missing).then(hole -> so.give(hole, binding.value())));
    }
    return all;
  }

  private Attempt<Meta> find(Call.Binding binding, List<Meta> missing) {
    if (binding instanceof Call.Named named) {
      List<Meta> holes = new ArrayList<>(clause.variables());
      holes.addAll(clause.premises());
      holes.removeIf(hole -> hole.name().isEmpty());
      List<String> names = holes.stream().map(Meta::name).toList();
      return names.contains(named.name())
          ? Attempt.of(holes.get(names.indexOf(named.name())))
          : new TacticFailure.NoSuchVariable(named.name(), names).attempt();
    }
    if (binding instanceof Call.Premise premise) {
      return premise.number() >= 1 && premise.number() <= clause.premises().size()
          ? Attempt.of(clause.premises().get(premise.number() - 1))
          : new TacticFailure.NoSuchPremise(premise.number()).attempt();
    }
    return missing.isEmpty()
        ? TacticFailure.Plain.TOO_MANY_VALUES.attempt()
        : Attempt.of(missing.remove(0));
  }

  /** Keeps a premise that is not given for a hypothesis, whose own premises become goals. */
  Attempt<Bindings> reserve(Meta premise, List<Meta> further) {
    premises.remove(premise);
    premises.addAll(further);
    return proofs.containsKey(premise) ? TacticFailure.Plain.NOTHING.attempt() : Attempt.of(this);
  }

  private Attempt<Bindings> give(Meta hole, Node value) {
    if (proofs.containsKey(hole)) {
      return TacticFailure.Plain.GIVEN_TWICE.attempt();
    }
    boolean fits =
        clause.premises().contains(hole)
            ? proofs.putIfAbsent(hole, Coercions.towards(kinds, value, hole.type())) == null
            : kernel.unify(hole, value) || coerce(hole, value);
    return fits ? Attempt.of(this) : new TacticFailure.IllTypedValue(hole, value).attempt();
  }

  private boolean coerce(Meta hole, Node value) {
    Node coerced = kernel.delegation().coerce(value, hole.type());
    if (coerced == null || Unifier.admissible(hole, coerced) == null || !hole.isOpen()) {
      return false;
    }
    kernel.metas().assign(hole, coerced);
    return true;
  }

  /** The statements that must match for the proofs to fit. */
  List<Pair> statements() {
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
  public Attempt<Bindings> fill(Transporter transporter) {
    for (Map.Entry<Meta, Node> given : proofs.entrySet()) {
      Node proof = given.getValue();
      if (given.getKey().isOpen()
          && transporter.fill(given.getKey(), proof, kernel.typeOf(proof))
              instanceof Attempt.Blocked<Node> blocked) {
        return blocked.blocked();
      }
    }
    return Attempt.of(this);
  }
}
