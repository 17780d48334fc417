package asapply.offline.adopt;

import asapply.offline.script.Lexeme;
import asapply.offline.script.Paragraph;
import asapply.offline.script.Site;
import asapply.offline.script.Version;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Changes the calls of simplifiers in the definitions of tactics. Only a build can check those, and
 * only where a proof is sure to run them.
 */
final class Definitions {
  private Definitions() {}

  /** {@code all} has the files in the order of the build. */
  static void change(List<FileDraft> all, List<FileDraft> chosen) {
    Set<String> simplifiers = new HashSet<>();
    all.forEach(draft -> simplifiers.addAll(draft.simplifiers));
    Set<String> run = new HashSet<>();
    for (int file = all.size() - 1; file >= 0; file--) {
      FileDraft draft = all.get(file);
      draft.simplifiers.addAll(simplifiers);
      List<Paragraph> paragraphs = new ArrayList<>(draft.script.paragraphs());
      Collections.reverse(paragraphs);
      for (Paragraph paragraph : paragraphs) {
        boolean runs =
            paragraph.isProof() ? !paragraph.isUnfinished() : run.remove(paragraph.name());
        if (runs) {
          Set<String> mentioned = draft.mentions(paragraph);
          paragraph.sentences().stream()
              .flatMap(sentence -> sentence.atoms().stream())
              .filter(
                  atom -> !atom.isAlternative() && mentioned.contains(Lexeme.label(atom.head())))
              .forEach(atom -> run.add(Lexeme.label(atom.head())));
        }
        if (!paragraph.isProof()
            && chosen.contains(draft)
            && !simplifiers.contains(paragraph.name())) {
          draft.put(change(paragraph, draft.calls(paragraph), runs));
        }
      }
    }
  }

  private static Change change(Paragraph definition, List<Site> calls, boolean runs) {
    Version version = Version.ORIGINAL;
    Map<Site, String> reasons = new HashMap<>();
    for (Site call : calls) {
      if (!runs) {
        reasons.put(call, "no proof is sure to run it, so nothing would check a change");
      } else if (call.atom().isAlternative() || call.atom().start() != call.word().start()) {
        reasons.put(call, "it is in a branch that may never run, so nothing would check a change");
      } else if (call.word().text().equals("autosubst")) {
        reasons.put(call, "no one tactic does all that autosubst does for the callers");
      } else {
        version = call.renamed(version).get(0);
      }
    }
    return new Change(definition, version, calls, reasons);
  }
}
