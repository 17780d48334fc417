package asapply.tactic.auto;

import asapply.rocq.kernel.Meta;
import asapply.rocq.kernel.Node;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What is known about each goal. Goals that differ only in the names of metas share an entry. */
final class GoalTable {
  /** How many solutions of one rule the search tries. */
  private static final int SHARE = 4;

  /** A goal's entry, and its own metas in the order of the entry's. */
  record View(Entry entry, List<Meta> metas) {}

  private record Key(GoalScope scope, List<Node> statements) {
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Key key
          && scope.equals(key.scope)
          && statements.equals(key.statements);
    }

    @Override
    public int hashCode() {
      return 31 * scope.hashCode() + statements.hashCode();
    }
  }

  private record Slot(int position, Node type) {}

  /** One goal, stated with metas that belong to the table. */
  final class Entry {
    final Node statement;
    final List<Meta> metas;
    final boolean blind;
    private final GoalScope scope;
    private @Nullable List<Candidate> candidates;

    /** A derivation, if the goal has no metas and has been proved. */
    @Nullable Derivation proved;

    private Entry(Node statement, List<Meta> metas, GoalScope scope) {
      this.statement = statement;
      this.metas = metas;
      this.scope = scope;
      this.blind = !metas.isEmpty() && subjects.isOpen(statement);
    }

    /** Cheapest first. */
    List<Candidate> candidates() {
      if (candidates == null) {
        List<Candidate> found = new ArrayList<>();
        for (SearchRule rule : rulebook.about(statement, scope)) {
          found.add(new Candidate(this, rule));
        }
        found.sort(Comparator.comparingInt(candidate -> candidate.price));
        budget.spend(10 + found.size() / 4);
        candidates = found;
      }
      return candidates;
    }
  }

  /** A rule for a goal. It is matched when the search first affords it. */
  final class Candidate {
    final SearchRule rule;
    final int price;
    private final Entry goal;
    private final List<Move> moves = new ArrayList<>();
    private boolean more = true;

    private Candidate(Entry goal, SearchRule rule) {
      this.goal = goal;
      this.rule = rule;
      this.price = rule.price(goal.blind);
    }

    /** Whether it may have a solution at this position, from 0. */
    boolean mayHave(int position) {
      return position < moves.size() || more;
    }

    @Nullable Move move(int position) {
      if (position >= moves.size() && more) {
        int limit = position == 0 ? 1 : SHARE;
        RuleMatcher.Matches matches = matcher.match(rule, goal.statement, goal.metas, limit);
        List<Move> all = matches.moves();
        moves.addAll(all.subList(Math.min(moves.size(), all.size()), all.size()));
        more = position == 0 && matches.more();
      }
      return position < moves.size() ? moves.get(position) : null;
    }
  }

  private final Subjects subjects;
  private final Rulebook rulebook;
  private final RuleMatcher matcher;
  private final StepBudget budget;
  private final Map<Key, Entry> entries = new HashMap<>();
  private final Map<Slot, Meta> ownMetas = new HashMap<>();

  GoalTable(Subjects subjects, Rulebook rulebook, RuleMatcher matcher, StepBudget budget) {
    this.subjects = subjects;
    this.rulebook = rulebook;
    this.matcher = matcher;
    this.budget = budget;
  }

  /** The metas that hypotheses mention keep their names, since the hypotheses are not copied. */
  View view(Node statement, GoalScope scope) {
    int[] count = {0};
    MetaRenaming renaming =
        new MetaRenaming(
            (meta, type) ->
                ownMetas.computeIfAbsent(new Slot(count[0]++, type), slot -> Meta.evar("", type)));
    MetaRenaming.openIn(scope.unsettled()).forEach(renaming::keep);
    Node renamed = renaming.of(statement);
    List<Node> statements = renaming.all(scope.unsettled());
    statements.add(renamed);
    budget.spend(1 + RuleMatcher.size(renamed) / 64);
    Entry entry =
        entries.computeIfAbsent(
            new Key(scope, statements), key -> new Entry(renamed, renaming.targets(), scope));
    return new View(entry, renaming.sources());
  }

  void forgetProofs() {
    entries.values().forEach(entry -> entry.proved = null);
  }
}
