package asapply.tactic.derive;

import asapply.calculus.Sort;
import asapply.rocq.kernel.Local;
import asapply.rocq.kernel.Node;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A way in which premises go under binders, such as {@code A :: Γ}.
 *
 * @param args the conclusion's arguments, whose contexts are variables
 * @param contexts those of the premise
 * @param depths the binders over each term in them, within the extension
 */
record Extension(
    Judgement judgement,
    List<Node> args,
    Map<Judgements.Slot, Node> base,
    Map<Judgements.Slot, Node> contexts,
    Depth depth,
    Map<Local, Depth> depths) {

  /** The morphism from the extended contexts, given one from the base. */
  Morphism lift(Statements terms, Morphism morphism) {
    Map<Judgements.Slot, Node> target = new LinkedHashMap<>();
    contexts.forEach(
        (slot, context) ->
            target.put(
                slot,
                morphism.carry(
                    terms, context, Map.of(), term -> depths.getOrDefault(term, Depth.ZERO))));
    return Morphism.of(
        morphism.judgements(),
        morphism.motion().under(depth),
        morphism.second().under(depth),
        contexts,
        target);
  }

  /** The sort of its variable, if it binds just one. */
  Optional<Sort> bound() {
    return depth.size() == 1 ? depth.singles().stream().findFirst() : Optional.empty();
  }

  boolean changesContexts() {
    return !base.entrySet().containsAll(contexts.entrySet());
  }
}
