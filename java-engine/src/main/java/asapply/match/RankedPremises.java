package asapply.match;

import asapply.calculus.Assignment;
import asapply.calculus.Unknown;
import asapply.match.Problem.Support;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * The premises that some hypothesis may match, each with those hypotheses.
 *
 * @param deciding those that are linked by shared unknowns to one that is left to decide
 * @param idle the others, which match under every solution or under none
 */
record RankedPremises(List<List<Support>> deciding, List<List<Support>> idle) {
  /** Drops the hypotheses that clash with the conclusion alone, and sorts the premises. */
  static RankedPremises of(
      List<List<Support>> all, Set<Unknown> undecided, Explorer explorer, Assignment assignment) {
    List<List<Support>> plausible = new ArrayList<>();
    List<Set<Unknown>> mentioned = new ArrayList<>();
    for (List<Support> candidates : all) {
      List<Support> kept = new ArrayList<>();
      Set<Unknown> written = new HashSet<>();
      for (Support candidate : candidates) {
        if (!explorer.assume(candidate.equations(), () -> false)) {
          kept.add(candidate);
          written.addAll(Problem.unknownsOf(candidate.equations()));
        }
      }
      if (!kept.isEmpty()) {
        Set<Unknown> unknowns = new HashSet<>();
        for (Unknown unknown : written) {
          assignment.resolve(unknown.expr()).addUnknownsTo(unknowns);
        }
        plausible.add(kept);
        mentioned.add(unknowns);
      }
    }
    boolean[] linked = linked(mentioned, undecided);
    RankedPremises premises = new RankedPremises(new ArrayList<>(), new ArrayList<>());
    for (int i = 0; i < linked.length; i++) {
      (linked[i] ? premises.deciding : premises.idle).add(plausible.get(i));
    }
    return premises;
  }

  private static boolean[] linked(List<Set<Unknown>> mentioned, Set<Unknown> undecided) {
    boolean[] linked = new boolean[mentioned.size()];
    Set<Unknown> reached = new HashSet<>(undecided);
    for (boolean grew = true; grew; ) {
      grew = false;
      for (int i = 0; i < linked.length; i++) {
        if (!linked[i] && !Collections.disjoint(reached, mentioned.get(i))) {
          reached.addAll(mentioned.get(i));
          linked[i] = true;
          grew = true;
        }
      }
    }
    return linked;
  }

  /** For each premise in turn, the first hypothesis that agrees with the earlier ones. */
  static List<Support> matching(
      List<List<Support>> premises, Assignment assignment, Budget budget, Theory theory) {
    List<Support> into = new ArrayList<>();
    if (premises.isEmpty()) {
      return into;
    }
    Agenda agenda = new Agenda(assignment);
    Propagator propagator = new Propagator(agenda, budget, theory);
    Explorer explorer = new Explorer(agenda, propagator, budget);
    Agenda.Mark start = agenda.mark();
    for (List<Support> candidates : premises) {
      for (Support candidate : candidates) {
        Agenda.Mark mark = agenda.mark();
        if (propagator.assume(candidate.equations()) && explorer.witness()) {
          into.add(candidate);
          break;
        }
        mark.restore();
      }
    }
    start.restore();
    return into;
  }
}
