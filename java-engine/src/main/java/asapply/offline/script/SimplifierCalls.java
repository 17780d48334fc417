package asapply.offline.script;

import java.util.ArrayList;
import java.util.List;

/** Finds {@code asimpl} and {@code autosubst}. */
final class SimplifierCalls {
  static final String[] NAMES = {"asimpl", "asimpl_fext", "autosubst"};

  private SimplifierCalls() {}

  static List<Proposal> in(Paragraph paragraph, boolean autosubst1) {
    List<Proposal> proposals = new ArrayList<>();
    for (int position = 0; position < paragraph.sentences().size(); position++) {
      Sentence sentence = paragraph.sentences().get(position);
      Passage words = sentence.body();
      boolean tactics = position > 0 || holdsTactics(sentence.command());
      for (int i = 0; tactics && i < words.size(); i++) {
        boolean database =
            (words.is(i - 1, "with") && !words.is(0, "Proof"))
                || (words.is(i - 1, ":") && sentence.keyword().equals("Hint"));
        if (words.is(i, NAMES) && !database) {
          int offset = words.from(i).start();
          proposals.add(
              new Proposal(
                  Proposal.Kind.CALL,
                  position,
                  offset,
                  words.word(i),
                  0,
                  variants(words, i, autosubst1)));
        }
      }
    }
    return proposals;
  }

  private static boolean holdsTactics(Passage command) {
    return command.is(0, "Ltac", "Tactic", "Solve") || command.is(1, "Extern", "Tactic");
  }

  /** After the plain name come the other things that the dialects' tactics do. */
  private static List<List<Edit>> variants(Passage words, int at, boolean autosubst1) {
    boolean targeted = words.is(at + 1, "in") && at + 2 < words.size();
    int end = at + (targeted ? 3 : 1);
    List<String> tactics = new ArrayList<>();
    if (words.is(at, "autosubst")) {
      tactics.addAll(
          List.of(
              "as_reflexivity",
              "as_assumption",
              "intros; as_assumption",
              "cbn; as_reflexivity",
              "as_simpl; trivial",
              "now (intros; cbn; as_simpl)"));
      if (autosubst1) {
        tactics.add("autorewrite with autosubst; cbn; as_reflexivity");
      }
    } else {
      String in = targeted ? " in " + words.word(at + 2) : "";
      String withGoal = targeted && !words.is(at + 2, "*") ? in + " |- *" : in;
      tactics.addAll(List.of("as_simpl" + in, "as_simpl" + withGoal));
      if (!targeted && words.is(at - 1, "by", "now")) {
        tactics.add("as_reflexivity");
      }
      if (!autosubst1) {
        tactics.add("auto_unfold in *; as_simpl" + withGoal);
      }
      tactics.add("cbn" + in + "; as_simpl" + in);
      tactics.add("as_simpl" + in + "; cbn" + in);
      if (autosubst1) {
        tactics.add("as_simpl" + in + "; fsimpl" + in);
        tactics.add(
            String.join(in + "; ", "autorewrite with autosubst", "cbn", "as_simpl", "cbn", "fsimpl")
                + in);
      }
    }
    boolean alone = words.is(at - 1, "", ";") && words.is(end, "", ";");
    return tactics.stream()
        .distinct()
        .map(tactic -> alone || !tactic.contains(";") ? tactic : "(" + tactic + ")")
        .map(tactic -> List.of(words.slice(at, end).replace(tactic)))
        .toList();
  }
}
