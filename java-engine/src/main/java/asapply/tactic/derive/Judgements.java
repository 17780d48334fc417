package asapply.tactic.derive;

import asapply.calculus.Sort;
import asapply.rocq.kernel.App;
import asapply.rocq.kernel.Bind;
import asapply.rocq.kernel.Local;
import asapply.rocq.kernel.Node;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** A judgement and all that it uses, with the role of each argument. */
final class Judgements {
  /** An argument of a judgement. Those that pass a context to each other have one slot. */
  record Slot(Judgement judgement, int position) {}

  /** A judgement within a premise, perhaps without its last arguments. */
  record Use(Judgement judgement, List<Node> args) {}

  private final Statements terms;
  private final Map<Node, Judgement> all = new LinkedHashMap<>();
  private final Map<Rule, List<Use>> uses = new HashMap<>();
  private final Map<Slot, Slot> links = new HashMap<>();
  private final Set<Slot> contexts = new HashSet<>();

  Judgements(Statements terms, Judgement root) {
    this.terms = terms;
    add(root);
    List<Slot> marked = new ArrayList<>();
    for (Judgement judgement : all.values()) {
      judgement.rules().forEach(rule -> link(judgement, rule, marked));
    }
    marked.forEach(slot -> contexts.add(find(slot)));
    for (Judgement judgement : all.values()) {
      int arity = judgement.variables().size();
      judgement.setRoles(IntStream.range(0, arity).mapToObj(i -> role(judgement, i)).toList());
    }
  }

  private void add(Judgement judgement) {
    all.put(judgement.head(), judgement);
    for (Rule rule : judgement.rules()) {
      List<Use> found = new ArrayList<>();
      Set<Local> indices = indices(rule).keySet();
      for (Node premise : rule.premises()) {
        Statements.walk(
            premise,
            term -> {
              if (term.symbol() != null && term.args().stream().noneMatch(indices::contains)) {
                if (!all.containsKey(term.head())) {
                  Judgement.of(terms, term.head()).ifPresent(this::add);
                }
                if (all.containsKey(term.head())) {
                  found.add(new Use(all.get(term.head()), term.args()));
                }
              }
              return true;
            });
      }
      uses.put(rule, found);
    }
  }

  /** The indices of the variables that a rule concludes something of, and their sorts. */
  Map<Local, Sort> indices(Rule rule) {
    Map<Local, Sort> indices = new LinkedHashMap<>();
    Statements.walk(
        rule.conclusion(),
        term -> {
          if (term instanceof App app && app.last() instanceof Local index) {
            terms.variableSort(term).ifPresent(sort -> indices.put(index, sort));
          }
          return !(term instanceof Bind);
        });
    return indices;
  }

  List<Use> uses(Rule rule) {
    return uses.getOrDefault(rule, List.of());
  }

  boolean occursIn(Node term, Rule rule) {
    return uses(rule).stream().anyMatch(use -> term.contains(use.judgement.head()::equals));
  }

  /** A context is an argument that every rule leaves general, and some rule extends or consults. */
  private void link(Judgement judgement, Rule rule, List<Slot> marked) {
    for (int i = 0; i < rule.args().size(); i++) {
      if (!(rule.args().get(i) instanceof Local variable)
          || terms.isSyntax(variable)
          || isDependent(judgement, i)) {
        continue;
      }
      Slot slot = new Slot(judgement, i);
      boolean active = consults(rule, variable);
      for (Use use : uses(rule)) {
        int j = carrier(use, variable);
        if (j >= 0) {
          Slot from = find(new Slot(use.judgement, j));
          if (!from.equals(find(slot))) {
            links.put(from, find(slot));
          }
          active |= !use.args.get(j).equals(variable);
        }
      }
      if (active && judgement.isGeneralAt(i)) {
        marked.add(slot);
      }
    }
  }

  /** The argument that is the variable or an extension of it. A kept value links only to itself. */
  private int carrier(Use use, Local variable) {
    Node family = terms.whnf(variable.type()).head();
    for (int j = 0; j < use.args.size(); j++) {
      Node argument = use.args.get(j);
      Node other = terms.whnf(terms.kernel().typeOf(argument)).head();
      if (variable.occursIn(argument)
          && family.sameLabel(other)
          && (use.judgement.isGeneralAt(j) || argument.equals(variable))
          && !isDependent(use.judgement, j)) {
        return j;
      }
    }
    return -1;
  }

  private boolean consults(Rule rule, Local context) {
    Set<Local> indices = indices(rule).keySet();
    List<Node> places = new ArrayList<>(rule.args());
    uses(rule).forEach(use -> places.addAll(use.args));
    rule.premises().stream().filter(premise -> !occursIn(premise, rule)).forEach(places::add);
    return !indices.contains(context)
        && places.stream().anyMatch(at -> context.occursIn(at) && Statements.mentions(at, indices));
  }

  private static boolean isDependent(Judgement judgement, int position) {
    return Statements.isDependency(judgement.variables().get(position), judgement.variables());
  }

  private Judgement.Role role(Judgement judgement, int position) {
    Local variable = judgement.variables().get(position);
    if (isDependent(judgement, position)) {
      return terms.kinds().isIndex(variable.type()) ? Judgement.Role.SCOPE : Judgement.Role.KEPT;
    }
    if (contexts.contains(slot(judgement, position))) {
      return Judgement.Role.CONTEXT;
    }
    return terms.holdsVariables(variable) ? Judgement.Role.SUBJECT : Judgement.Role.KEPT;
  }

  Slot slot(Judgement judgement, int position) {
    return find(new Slot(judgement, position));
  }

  private Slot find(Slot slot) {
    Slot next = links.get(slot);
    return next == null ? slot : find(next);
  }

  /** The contexts among the arguments of an instance. */
  Map<Slot, Node> contexts(Judgement judgement, List<? extends Node> args) {
    Map<Slot, Node> found = new LinkedHashMap<>();
    for (int i : judgement.positions(Judgement.Role.CONTEXT)) {
      if (i < args.size()) {
        found.putIfAbsent(slot(judgement, i), args.get(i));
      }
    }
    return found;
  }

  /** The judgement and those that it uses, directly or not. */
  Set<Judgement> reach(Judgement judgement) {
    Set<Judgement> reached = new LinkedHashSet<>();
    reach(judgement, reached);
    return reached;
  }

  private void reach(Judgement judgement, Set<Judgement> reached) {
    if (reached.add(judgement)) {
      judgement.rules().forEach(rule -> uses(rule).forEach(use -> reach(use.judgement, reached)));
    }
  }

  /** The groups of judgements that use each other, each after those that it uses. */
  List<List<Judgement>> groups() {
    Map<Set<Judgement>, List<Judgement>> groups = new LinkedHashMap<>();
    for (Judgement judgement : all.values()) {
      groups.computeIfAbsent(reach(judgement), unused -> new ArrayList<>()).add(judgement);
    }
    return groups.entrySet().stream()
        .sorted(Comparator.comparing(group -> group.getKey().size()))
        .map(Map.Entry::getValue)
        .toList();
  }
}
