package asapply.offline.script;

import asapply.offline.script.Restatements.Restatement;
import java.util.ArrayList;
import java.util.List;

/** Turns a call of CoqHammer that is given a restated rule into {@code as_auto} with the rule. */
final class HammerCalls {
  private static final String[] TACTICS = {
    "sauto", "hauto", "qauto", "sfirstorder", "fcrush", "hfcrush", "ecrush", "sblast", "qblast"
  };
  private static final String[] ENDS = {";", "|", ")", "]", "=>"};

  private HammerCalls() {}

  /**
   * The variants for the call whose {@code use:} has the word at this position, if there is one.
   */
  static List<List<Edit>> around(Passage words, int at, Restatements restatements) {
    int head = at;
    while (head >= 0 && !words.is(head, TACTICS) && !words.is(head, ";", "|")) {
      head--;
    }
    if (!words.is(head, TACTICS)) {
      return List.of();
    }
    Passage call = words.slice(head, head + words.from(head).find(ENDS));
    List<String> lemmas = option(call, "use");
    if (!lemmas.contains(words.word(at))) {
      return List.of();
    }
    List<String> rules = new ArrayList<>();
    for (String lemma : lemmas) {
      Restatement restatement = restatements.named(lemma);
      rules.add(restatement == null ? lemma : restatement.rule());
    }
    List<String> databases = option(call, "db");
    String search =
        "as_auto using "
            + String.join(", ", rules)
            + (databases.isEmpty() ? "" : " with " + String.join(" ", databases));
    return List.of(List.of(call.replace(search)));
  }

  /** The names in each list of the form {@code option: a, b}. */
  private static List<String> option(Passage call, String option) {
    List<String> names = new ArrayList<>();
    for (int i = 0; i < call.size(); i++) {
      if (call.is(i, option) && call.is(i + 1, ":")) {
        do {
          i += 2;
          names.add(call.word(i));
        } while (call.is(i + 1, ","));
      }
    }
    return names.stream().filter(Lexeme::isName).toList();
  }
}
