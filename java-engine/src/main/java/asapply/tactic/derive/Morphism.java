package asapply.tactic.derive;

import asapply.calculus.Sort;
import asapply.calculus.Vec;
import asapply.rocq.kernel.Bind;
import asapply.rocq.kernel.Local;
import asapply.rocq.kernel.Metas;
import asapply.rocq.kernel.Node;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/**
 * A motion from some contexts to others. A relation such as parallel reduction takes a second
 * motion, for one of its sides.
 */
record Morphism(
    Judgements judgements,
    Motion motion,
    Motion second,
    Map<Judgements.Slot, Node> source,
    Map<Judgements.Slot, Node> target,
    Map<Node, Node> scopes) {

  /** From the contexts of an instance to new variables. */
  static Morphism any(
      Statements terms,
      Judgements judgements,
      Judgement judgement,
      List<? extends Node> args,
      Function<Statements, List<Motion>> motions) {
    Map<Node, Node> scopes = new HashMap<>();
    for (Node scope : judgement.select(Judgement.Role.SCOPE, args)) {
      scopes.put(
          scope,
          Local.fresh(scope instanceof Local ? scope + "'" : "n", terms.kernel().typeOf(scope)));
    }
    Map<Judgements.Slot, Node> source = judgements.contexts(judgement, args);
    Map<Judgements.Slot, Node> target = new LinkedHashMap<>();
    source.forEach(
        (slot, context) -> {
          String name = context instanceof Local ? context.toString() : "Γ";
          Node type = Statements.replace(Metas.resolve(terms.kernel().typeOf(context)), scopes);
          target.put(
              slot, Local.fresh(source.size() == 1 && name.equals("Γ") ? "Δ" : name + "'", type));
        });
    List<Motion> both = motions.apply(terms);
    return new Morphism(judgements, both.get(0), both.get(both.size() - 1), source, target, scopes);
  }

  static Morphism of(
      Judgements judgements,
      Motion motion,
      Motion second,
      Map<Judgements.Slot, Node> source,
      Map<Judgements.Slot, Node> target) {
    return new Morphism(judgements, motion, second, source, target, Map.of());
  }

  /** An instance of a judgement, moved. The argument at {@code side} takes the second motion. */
  Node image(Statements terms, Judgement judgement, List<? extends Node> args, int side) {
    List<UnaryOperator<Node>> parts = new ArrayList<>();
    for (int i = 0; i < args.size(); i++) {
      Node argument = args.get(i);
      Vec vec = (i == side ? second : motion).vec();
      Judgements.Slot slot = judgements.slot(judgement, i);
      parts.add(
          switch (judgement.role(i)) {
            case SCOPE -> type -> scopes.getOrDefault(argument, Statements.hole(type));
            case CONTEXT -> type -> target.getOrDefault(slot, argument);
            case SUBJECT -> type -> terms.act(argument, vec, type);
            case KEPT -> type -> argument;
          });
    }
    return terms.apply(judgement.head(), parts);
  }

  /** The term with each of its variables moved. The depths are those of the terms among them. */
  Node carry(Statements terms, Node term, Map<Local, Sort> indices, Function<Local, Depth> depths) {
    Map<Node, Node> values = new HashMap<>(scopes);
    source.forEach((slot, context) -> values.put(context, target.get(slot)));
    for (Local variable : terms.free(term)) {
      if (values.containsKey(variable)) {
        continue;
      }
      Node type = Statements.replace(variable.type(), scopes);
      Sort sort = indices.get(variable);
      values.put(
          variable,
          sort != null
              ? motion
                  .function(terms, sort, new Bind(true, "", variable.type(), type))
                  .apply(variable)
              : terms.act(variable, depths.apply(variable).lift(motion.vec()), type));
    }
    return Statements.replace(term, values);
  }
}
