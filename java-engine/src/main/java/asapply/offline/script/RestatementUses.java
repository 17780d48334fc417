package asapply.offline.script;

import asapply.offline.script.Restatements.Restatement;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Finds where a proof uses a restated rule, and applies the rule itself. */
final class RestatementUses {
  private RestatementUses() {}

  static List<Proposal> in(Paragraph proof, Restatements restatements) {
    List<Proposal> proposals = new ArrayList<>();
    for (int position = 1; position < proof.sentences().size() - 1; position++) {
      Sentence sentence = proof.sentences().get(position);
      Passage words = sentence.body();
      for (int i = 0; i < words.size(); i++) {
        Restatement used = restatements.named(words.word(i));
        if (used != null) {
          List<List<Edit>> searches = HammerCalls.around(words, i, restatements);
          proposals.add(
              new Proposal(
                  Proposal.Kind.WORKAROUND,
                  position,
                  words.from(i).start(),
                  words.word(i),
                  used.equations(),
                  searches.isEmpty()
                      ? variants(sentence, i, used, proof.sentences().get(position + 1))
                      : searches));
        }
      }
    }
    return proposals;
  }

  private static List<List<Edit>> variants(
      Sentence sentence, int at, Restatement used, Sentence next) {
    Set<List<Edit>> variants = new LinkedHashSet<>();
    int offset = sentence.whole.from(at).start();
    for (List<Edit> application : applications(sentence.body(), at, used.rule())) {
      for (List<Edit> tail :
          List.of(
              cleaned(sentence, offset, false), cleaned(sentence, offset, true), List.<Edit>of())) {
        for (List<Edit> selector : List.of(renumbered(next, used.equations()), List.<Edit>of())) {
          variants.add(Stream.of(application, tail, selector).flatMap(List::stream).toList());
        }
      }
    }
    return List.copyOf(variants);
  }

  /** A goal that was selected by its number moves up when the equations before it are gone. */
  private static List<Edit> renumbered(Sentence next, int equations) {
    Passage words = next.whole;
    if (!words.word(0).matches("[0-9]{1,4}")
        || !words.is(1, ":")
        || SideProof.isPlain(next.body())) {
      return List.of();
    }
    int number = Integer.parseInt(words.word(0)) - equations;
    return number < 1 ? List.of() : List.of(words.slice(0, 1).replace(String.valueOf(number)));
  }

  private static List<List<Edit>> applications(Passage words, int at, String rule) {
    Edit name = words.slice(at, at + 1).replace(rule);
    int head = at - 1;
    while (words.is(head, ":", "(", "@")) {
      head--;
    }
    if (words.is(head, "apply", "eapply", "exact", "refine")) {
      Passage tactic = words.slice(head, head + (words.is(head + 1, ":") ? 2 : 1));
      Edit verb =
          GoalRewritings.verb(tactic, words.is(head, "exact") ? "now as_apply" : "as_apply");
      Passage rest = words.from(head + tactic.size());
      Passage arguments = rest.slice(0, rest.find(";", "=>", "|", ")", "]", "in"));
      if (tactic.is(1, ":") && head + 2 == at && arguments.size() > 1) {
        // ssreflect passes what follows the rule as its last premises.
        Edit application = new Edit(arguments.end(), arguments.end(), "; as_apply " + rule);
        return List.of(
            List.of(words.slice(head, at + 1).replace("move:"), application),
            List.of(verb, arguments.replace(rule + "; try as_assumption")));
      }
      return List.of(List.of(verb, name), List.of(verb, arguments.replace(rule)));
    }
    while (words.is(head, ",")) {
      head -= 2;
    }
    head -= words.word(head - 1).matches("[0-9]+") ? 2 : 1;
    return words.is(head, "auto", "eauto")
        ? List.of(List.of(words.slice(head, head + 1).replace("as_auto"), name))
        : List.of();
  }

  /** Removes what the rest of the sentence does for the equations. */
  private static List<Edit> cleaned(Sentence sentence, int offset, boolean reordering) {
    List<Passage> removed = new ArrayList<>();
    List<Edit> edits = new ArrayList<>();
    for (Passage step : sentence.steps()) {
      if (step.start() < offset) {
        continue;
      }
      boolean reorders =
          step.is(0, "cycle", "swap") || step.words().equals(List.of("last", "first"));
      if (step.is(0, "[")) {
        Passage branches = step.inside(0);
        List<Passage> all = branches.split("|");
        List<Passage> gone = all.stream().filter(RestatementUses::isForEquation).toList();
        if (gone.size() == all.size()) {
          removed.add(step);
        } else {
          gone.forEach(branch -> edits.add(branches.without(branch)));
        }
      } else if (isForEquation(step) || (reordering && reorders)) {
        removed.add(step);
      }
    }
    edits.addAll(sentence.without(removed));
    return edits;
  }

  private static boolean isForEquation(Passage tactic) {
    return SideProof.provesEquation(tactic)
        || (SideProof.isPlain(tactic) && tactic.has("reflexivity"));
  }
}
