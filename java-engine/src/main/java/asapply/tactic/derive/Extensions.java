package asapply.tactic.derive;

import asapply.calculus.Atom;
import asapply.calculus.Sort;
import asapply.rocq.kernel.App;
import asapply.rocq.kernel.Local;
import asapply.rocq.kernel.Node;
import asapply.rocq.kernel.Symbol;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** Finds the few extensions of which all those in the rules are made. */
final class Extensions {
  private final Statements terms;
  private final Judgements judgements;
  private final List<Extension> found = new ArrayList<>();

  private Extensions(Statements terms, Judgements judgements) {
    this.terms = terms;
    this.judgements = judgements;
  }

  static List<Extension> of(Statements terms, Judgements judgements, List<Judgement> group) {
    Extensions extensions = new Extensions(terms, judgements);
    List<Extension> all = new ArrayList<>();
    for (Judgement judgement : group) {
      judgement.rules().forEach(rule -> extensions.collect(judgement, rule, all));
    }
    all.sort(
        Comparator.comparing((Extension extension) -> extension.depth().size() == 0)
            .thenComparing(extension -> -extension.contexts().size())
            .thenComparing(extension -> extension.depth().size()));
    for (Extension extension : all) {
      if (!extensions.covers(extension)) {
        extensions.found.add(extension);
      }
    }
    return extensions.found;
  }

  private void collect(Judgement judgement, Rule rule, List<Extension> all) {
    Map<Judgements.Slot, Node> base = judgements.contexts(judgement, rule.args());
    if (!base.values().stream().allMatch(Local.class::isInstance)) {
      return;
    }
    Map<Atom, Depth> depths = new HashMap<>();
    locate(judgement, rule.args(), depths);
    for (Judgements.Use use : judgements.uses(rule)) {
      if (!base.isEmpty() && base.equals(judgements.contexts(use.judgement(), use.args()))) {
        locate(use.judgement(), use.args(), depths);
      }
    }
    for (Judgements.Use use : judgements.uses(rule)) {
      Map<Judgements.Slot, Node> contexts = judgements.contexts(use.judgement(), use.args());
      contexts
          .entrySet()
          .removeIf(context -> !Statements.mentions(context.getValue(), base.values()));
      Depth depth = depth(use, depths);
      if (!base.entrySet().containsAll(contexts.entrySet())) {
        all.add(general(judgement, rule, base, contexts, depth, depths));
      } else {
        for (Sort sort : depth.singles()) {
          all.add(new Extension(judgement, rule.args(), base, contexts, Depth.one(sort), Map.of()));
        }
        if (!depth.groups().isEmpty()) {
          Depth groups = new Depth(List.of(), depth.groups());
          all.add(new Extension(judgement, rule.args(), base, contexts, groups, Map.of()));
        }
      }
    }
  }

  private void locate(Judgement judgement, List<Node> args, Map<Atom, Depth> depths) {
    for (Node subject : judgement.select(Judgement.Role.SUBJECT, args)) {
      Depth.ZERO.locate(terms.read(subject), depths);
    }
  }

  /** That of a subject which the conclusion has under binders. */
  private Depth depth(Judgements.Use use, Map<Atom, Depth> depths) {
    return use.judgement().select(Judgement.Role.SUBJECT, use.args()).stream()
        .filter(Local.class::isInstance)
        .map(subject -> depths.getOrDefault(terms.read(subject).headAtom(), Depth.ZERO))
        .max(Comparator.comparing(Depth::size))
        .orElse(Depth.ZERO);
  }

  private Extension general(
      Judgement judgement,
      Rule rule,
      Map<Judgements.Slot, Node> base,
      Map<Judgements.Slot, Node> contexts,
      Depth depth,
      Map<Atom, Depth> known) {
    Map<Judgements.Slot, Node> general = new LinkedHashMap<>();
    boolean repeated = depth.groups().isEmpty() && Set.copyOf(depth.singles()).size() == 1;
    Depth own = depth;
    for (Map.Entry<Judgements.Slot, Node> entry : contexts.entrySet()) {
      Node context = entry.getValue();
      Node inner = repeated && depth.size() > 1 ? innermost(context, base.values()) : context;
      own = inner.equals(context) ? own : Depth.one(depth.singles().get(0));
      general.put(entry.getKey(), generalise(judgement, inner, base.values()));
    }
    Map<Local, Depth> depths = new HashMap<>();
    for (Node context : general.values()) {
      for (Local variable : terms.free(context)) {
        if (own.size() > 1 && terms.isSyntax(variable)) {
          depths.put(variable, known.getOrDefault(terms.read(variable).headAtom(), Depth.ZERO));
        }
      }
    }
    return new Extension(judgement, rule.args(), base, general, own, depths);
  }

  /** {@code A :: Γ} for {@code B :: A :: Γ}. */
  private static Node innermost(Node context, Collection<Node> base) {
    for (Node part : context.args()) {
      if (part.head().equals(context.head()) && Statements.mentions(part, base)) {
        return innermost(part, base);
      }
    }
    return context;
  }

  /** Puts a variable for each particular type in an extension. */
  private Node generalise(Judgement judgement, Node context, Collection<Node> base) {
    if (!(context instanceof App)) {
      return context.hasHead(Symbol.Nature.CONSTRUCTOR)
          ? entry(judgement, context).orElse(context)
          : context;
    }
    return (Statements.mentions(context, base) ? Optional.<Node>empty() : entry(judgement, context))
        .orElseGet(
            () ->
                context
                    .head()
                    .apply(
                        context.args().stream()
                            .map(part -> generalise(judgement, part, base))
                            .toList()));
  }

  private Optional<Node> entry(Judgement judgement, Node term) {
    Node type = terms.kernel().typeOf(term);
    boolean plain =
        !terms.kinds().isIndex(type)
            && judgement.select(Judgement.Role.KEPT, judgement.variables()).stream()
                .anyMatch(kept -> kept.type().equals(type));
    return plain || terms.isSyntax(term) ? Optional.of(Local.fresh("A", type)) : Optional.empty();
  }

  private boolean covers(Extension extension) {
    return extension.changesContexts()
        ? extension.depth().size() == 0 || builds(extension.contexts(), extension.base())
        : found.stream()
            .anyMatch(known -> !known.changesContexts() && known.depth().equals(extension.depth()));
  }

  /** Whether the known extensions take the base to these contexts. */
  private boolean builds(Map<Judgements.Slot, Node> contexts, Map<Judgements.Slot, Node> base) {
    if (base.entrySet().containsAll(contexts.entrySet())) {
      return true;
    }
    for (Extension known : found) {
      Map<Node, Node> values = new HashMap<>();
      Map<Judgements.Slot, Node> inner = new HashMap<>();
      boolean fits = true;
      for (Map.Entry<Judgements.Slot, Node> context : contexts.entrySet()) {
        Node pattern = known.contexts().get(context.getKey());
        fits &= pattern != null && matches(pattern, context.getValue(), values);
        inner.put(
            context.getKey(),
            values.getOrDefault(known.base().get(context.getKey()), context.getValue()));
      }
      if (fits && !inner.equals(contexts) && builds(inner, base)) {
        return true;
      }
    }
    return false;
  }

  private static boolean matches(Node pattern, Node term, Map<Node, Node> values) {
    if (pattern instanceof Local && pattern.newest() > 0) {
      values.putIfAbsent(pattern, term);
      return true;
    }
    List<Node> parts = pattern.children();
    return pattern.sameLabel(term)
        && parts.size() == term.children().size()
        && IntStream.range(0, parts.size())
            .allMatch(i -> matches(parts.get(i), term.children().get(i), values));
  }
}
