package asapply.tactic.auto;

import asapply.limits.Limits;
import asapply.rocq.kernel.Meta;
import asapply.rocq.kernel.Node;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What is known about each goal. Goals that differ only in the names of metas share that. */
final class GoalTable {

  /** What is known about a goal, and its own metas in the order of the table's. */
  record View(KnownGoal goal, List<Meta> metas) {
    /** The less vague goal goes first, and then the one with fewer metas. */
    boolean precedes(View other) {
      return goal.vagueness == other.goal.vagueness
          ? metas.size() < other.metas.size()
          : goal.vagueness < other.goal.vagueness;
    }
  }

  /** One goal, stated with metas that belong to the table. */
  final class KnownGoal {
    final Node statement;
    final List<Meta> metas;
    final boolean blind;
    private final int vagueness;
    private final GoalScope scope;
    private @Nullable List<Moves> rules;
    private @Nullable List<Moves> extended;

    /** A derivation, if the goal has no metas and has been proved. */
    private @Nullable Derivation proved;

    private int height;

    private KnownGoal(Node statement, List<Meta> metas, GoalScope scope) {
      this.statement = statement;
      this.metas = metas;
      this.scope = scope;
      this.blind = !metas.isEmpty() && subjects.isOpen(statement);
      this.vagueness = blind ? 2 : !metas.isEmpty() && subjects.assumesUnknown(statement) ? 1 : 0;
    }

    void remember(Derivation derivation) {
      proved = derivation.freeze();
      height = proved.height();
    }

    Optional<Derivation> proof(int depth) {
      return height <= depth ? Optional.ofNullable(proved) : Optional.empty();
    }

    /** What closes the goal, then what is sure, and then the rest from the cheapest on. */
    List<Moves> options(boolean further) {
      if (further && extended == null) {
        List<Moves> found = new ArrayList<>();
        furtherOptions.about(statement, scope).forEach(each -> found.add(new Moves(this, each)));
        budget.spend(5 + found.size());
        Option first = found.isEmpty() ? null : found.get(0).option;
        if (first == null
            || first.role != Option.Role.SURE
            || first.price > 0
            || first.source == Option.Source.INSTANCE
            || first.clause.premises().size() > 1) {
          found.addAll(0, rules());
        }
        found.sort(Comparator.comparingInt(moves -> moves.option.rank()));
        extended = found;
      }
      return further && extended != null ? extended : rules();
    }

    private List<Moves> rules() {
      if (rules == null) {
        List<Moves> found = new ArrayList<>();
        rulebook.about(statement, blind, scope).forEach(each -> found.add(new Moves(this, each)));
        found.sort(Comparator.comparingInt(moves -> moves.option.rank()));
        budget.spend(10 + found.size() / 4);
        rules = found;
      }
      return rules;
    }
  }

  /** The solutions of an option. It is matched when the search first affords it. */
  final class Moves {
    final Option option;
    private final KnownGoal goal;
    private final List<Move> moves = new ArrayList<>();
    private boolean more = true;

    private Moves(KnownGoal goal, Option option) {
      this.goal = goal;
      this.option = option;
    }

    /** Whether it may have a solution at this position, from 0. */
    boolean mayHave(int position) {
      return position < moves.size() || more;
    }

    Optional<Move> at(int position) {
      if (position >= moves.size() && more) {
        int limit = position == 0 ? 1 : Limits.RULE_SOLUTIONS;
        RuleMatcher.Matches matches = matcher.match(option, goal.statement, goal.metas, limit);
        moves.addAll(matches.moves().stream().skip(moves.size()).toList());
        more = position == 0 && matches.more();
      }
      return position < moves.size() ? Optional.of(moves.get(position)) : Optional.empty();
    }
  }

  private final Subjects subjects;
  private final Rulebook rulebook;
  private final FurtherOptions furtherOptions;
  private final RuleMatcher matcher;
  private final StepBudget budget;
  private final Map<GoalScope, Map<List<Node>, KnownGoal>> goals = new HashMap<>();

  private final Map<Option, Set<Integer>> banned = new HashMap<>();

  /** For each position and type, the table's meta. */
  private final Map<List<?>, Meta> ownMetas = new HashMap<>();

  GoalTable(Subjects subjects, Rulebook rulebook, RuleMatcher matcher, StepBudget budget) {
    this.subjects = subjects;
    this.rulebook = rulebook;
    this.furtherOptions = new FurtherOptions(matcher, rulebook);
    this.matcher = matcher;
    this.budget = budget;
  }

  /** The metas that hypotheses mention keep their names, since the hypotheses are not copied. */
  View view(Node statement, GoalScope scope) {
    int[] count = {0};
    MetaRenaming renaming =
        new MetaRenaming(
            (meta, type) ->
                ownMetas.computeIfAbsent(List.of(count[0]++, type), slot -> Meta.evar("", type)));
    MetaRenaming.openIn(scope.unsettled()).forEach(renaming::keep);
    Node renamed = renaming.of(statement);
    List<Node> statements = renaming.all(scope.unsettled());
    statements.add(renamed);
    budget.spend(1 + RuleMatcher.size(renamed) / 64);
    KnownGoal goal =
        goals
            .computeIfAbsent(scope, key -> new HashMap<>())
            .computeIfAbsent(statements, key -> new KnownGoal(renamed, renaming.targets(), scope));
    return new View(goal, renaming.sources());
  }

  boolean isBanned(Move move) {
    return banned.getOrDefault(move.option(), Set.of()).contains(move.position());
  }

  /** Excludes a move from now on. */
  void ban(Move move) {
    banned.computeIfAbsent(move.option(), key -> new HashSet<>()).add(move.position());
    goals.values().forEach(known -> known.values().forEach(goal -> goal.proved = null));
  }
}
