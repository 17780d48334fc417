package asapply.offline.script;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds where a proof states a σ-equation only to rewrite with it once, by {@code replace}, {@code
 * assert} or {@code have}. The equation goes, and the tactic that it prepared matches modulo σ.
 */
final class GoalRewritings {
  private static final Map<String, String> COUNTERPARTS =
      Map.ofEntries(
          Map.entry("apply", "as_apply"),
          Map.entry("eapply", "as_apply"),
          Map.entry("exact", "as_exact"),
          Map.entry("eexact", "as_exact"),
          Map.entry("assumption", "as_assumption"),
          Map.entry("eassumption", "as_assumption"),
          Map.entry("constructor", "as_constructor"),
          Map.entry("econstructor", "as_constructor"),
          Map.entry("reflexivity", "as_reflexivity"),
          Map.entry("rewrite", "as_rewrite"),
          Map.entry("erewrite", "as_rewrite"),
          Map.entry("trivial", "as_auto"),
          Map.entry("done", "as_auto"),
          Map.entry("auto", "as_auto"),
          Map.entry("eauto", "as_auto"));

  /** How many tactics after the rewriting may be the one that it prepared. */
  private static final int REACH = 3;

  private record Located(int sentence, Passage tactic) {}

  private final Paragraph proof;
  private final List<Located> steps = new ArrayList<>();

  private GoalRewritings(Paragraph proof) {
    this.proof = proof;
    for (int i = 1; i < proof.sentences().size() - 1; i++) {
      for (Passage step : proof.sentences().get(i).steps()) {
        steps.add(new Located(i, step));
      }
    }
  }

  static List<Proposal> in(Paragraph proof) {
    GoalRewritings finder = new GoalRewritings(proof);
    return IntStream.range(0, finder.steps.size())
        .mapToObj(finder::at)
        .filter(Objects::nonNull)
        .toList();
  }

  private @Nullable Proposal at(int index) {
    int position = steps.get(index).sentence();
    Passage step = steps.get(index).tactic();
    Passage claim = step.slice(0, step.find("by"));
    boolean replaces = claim.is(0, "replace");
    if (!replaces && !statesEquation(claim)) {
      return null;
    }
    List<Located> removed = new ArrayList<>(List.of(steps.get(index)));
    boolean proved = claim.size() < step.size();
    int next = index + 1;
    while (next < steps.size() && justifies(steps.get(next), position, proved)) {
      removed.add(steps.get(next++));
    }
    Passage by = step.from(claim.size());
    if (proved
        && !(SideProof.isPlain(by) && removed.stream().anyMatch(GoalRewritings::simplifies))) {
      return null;
    }
    proved |= removed.size() > 1;
    List<Edit> edits = new ArrayList<>();
    if (!proved && replaces) {
      if (!mentionsSubstitution(claim)
          || steps.stream().skip(next).noneMatch(GoalRewritings::simplifies)) {
        return null;
      }
    } else if (!proved) {
      SideProof side = SideProof.at(proof, position + 1);
      if (side == null || !side.provesEquation(proof)) {
        return null;
      }
      edits.addAll(side.deletion(proof));
      while (next < steps.size() && steps.get(next).sentence() <= side.last()) {
        next++;
      }
    }
    if (!replaces && !rewritesAtOnce(claim)) {
      int use = onlyRewrite(name(claim), next);
      if (use < 0) {
        return null;
      }
      removed.add(steps.get(use));
      next = use + 1;
    }
    removed.stream()
        .collect(
            Collectors.groupingBy(
                Located::sentence, Collectors.mapping(Located::tactic, Collectors.toList())))
        .forEach(
            (sentence, tactics) -> edits.addAll(proof.sentences().get(sentence).without(tactics)));
    int equations = replaces && !proved ? 1 : 0;
    return new Proposal(
        Proposal.Kind.WORKAROUND,
        position,
        step.start(),
        step.word(0),
        equations,
        variants(edits, next));
  }

  private static boolean simplifies(Located step) {
    return step.tactic().has(SimplifierCalls.NAMES);
  }

  /** Whether the step, in the equation's sentence, is part of the equation's proof. */
  private static boolean justifies(Located step, int sentence, boolean afterBy) {
    Passage tactic = step.tactic();
    return step.sentence() == sentence
        && (afterBy
            ? SideProof.isPlain(tactic) && (simplifies(step) || tactic.has("reflexivity"))
            : tactic.is(0, "[", "first", "last", "try")
                && tactic.has(SimplifierCalls.NAMES)
                && (tactic.is(0, "[") ? tactic.inside(0).split("|") : List.of(tactic))
                    .stream().allMatch(branch -> branch.size() == 0 || SideProof.isPlain(branch)));
  }

  private static boolean statesEquation(Passage claim) {
    Passage statement =
        claim.is(0, "assert") && claim.is(1, "(")
            ? claim.inside(1)
            : claim.from(claim.find(":") + 1);
    return claim.is(0, "assert", "have") && statement.split("=").size() == 2;
  }

  private static boolean mentionsSubstitution(Passage claim) {
    return claim.has("[", "⟨")
        || claim.words().stream().anyMatch(w -> w.matches("(subst|ren)(_.*)?"));
  }

  private static boolean rewritesAtOnce(Passage claim) {
    return claim.is(claim.is(0, "have") ? 1 : claim.find("as") + 1, "->", "<-");
  }

  /** Empty if Rocq chooses the name. */
  private static String name(Passage claim) {
    if (claim.is(0, "have")) {
      return claim.is(1, ":") ? "" : claim.word(1);
    }
    return claim.is(3, ":") ? claim.word(2) : claim.word(claim.find("as") + 1);
  }

  /** The step that rewrites with the hypothesis, unless another uses it. Negative if none does. */
  private int onlyRewrite(String name, int from) {
    int found = -1;
    for (int i = from; i < steps.size(); i++) {
      Passage tactic = steps.get(i).tactic();
      int at = tactic.is(1, "<-", "->", "-") ? 2 : 1;
      boolean rewrites = tactic.is(0, "rewrite") && tactic.is(at + 1, "", "in");
      if (name.isEmpty()) {
        if (rewrites && tactic.word(at).matches("H[0-9]*") && i < from + REACH) {
          return i;
        }
      } else if (tactic.is(0, "assert", "have") && name(tactic).equals(name)) {
        break;
      } else if (tactic.has(name)) {
        if (found >= 0 || !rewrites) {
          return -1;
        }
        found = i;
      }
    }
    return found;
  }

  private List<List<Edit>> variants(List<Edit> removal, int from) {
    List<List<Edit>> variants = new ArrayList<>();
    steps.stream()
        .skip(from)
        .map(Located::tactic)
        .filter(tactic -> !tactic.is(0, "replace") && !statesEquation(tactic))
        .filter(tactic -> !tactic.is(0, "last", "first", "["))
        .limit(REACH)
        .forEach(
            step -> {
              Passage tactic = step.from(step.is(0, "by", "now", "(") ? 1 : 0);
              String counterpart = COUNTERPARTS.get(tactic.word(0));
              if (counterpart != null) {
                boolean ssreflect = tactic.is(1, ":");
                Edit verb =
                    verb(
                        tactic.slice(0, ssreflect ? 2 : 1),
                        ssreflect && tactic.is(0, "exact") ? "now as_apply" : counterpart);
                variants.add(Stream.concat(removal.stream(), Stream.of(verb)).toList());
              }
            });
    return variants;
  }

  /** Replaces a tactic's name. After ssreflect's colon the argument may follow without a space. */
  static Edit verb(Passage name, String replacement) {
    boolean touches = name.is(1, ":") && !Character.isWhitespace(name.source().charAt(name.end()));
    return name.replace(replacement + (touches ? " " : ""));
  }
}
