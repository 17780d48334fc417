package asapply.offline.adopt;

import asapply.offline.project.Build;
import asapply.offline.project.ProjectException;
import asapply.offline.script.Paragraph;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;

/** Finds the functions with which a project has written its own substitution. */
final class Handwritten {
  private static final Set<String> KNOWN = Set.of("asimpl", "autosubst", "SubstLemmas");

  private Handwritten() {}

  /** Whether the file shows that the project's syntax is Autosubst's, or is declared already. */
  static boolean isRuledOut(FileDraft draft) {
    return draft.script.paragraphs().stream()
        .map(draft::mentions)
        .anyMatch(
            names ->
                !Collections.disjoint(names, KNOWN)
                    || names.containsAll(Set.of("AsApply", "Syntax")));
  }

  /**
   * Adds {@code AsApply Derive Syntax} after the recursive functions that the command accepts
   * together. Returns whether there are any.
   */
  static boolean declare(FileDraft draft, Build build) throws IOException, ProjectException {
    List<Paragraph> paragraphs = draft.script.paragraphs();
    int last = paragraphs.stream().map(p -> !p.traversals().isEmpty()).toList().lastIndexOf(true);
    if (last < 0) {
      return false;
    }
    List<String> accepted = new ArrayList<>();
    try (Rehearsal rocq = draft.open(build)) {
      for (int i = 0; i <= last; i++) {
        Paragraph paragraph = paragraphs.get(i);
        if (i == draft.script.imports()) {
          draft.load(rocq);
        }
        if (draft.pass(rocq, paragraph).isPresent()) {
          break;
        }
        List<String> names = new ArrayList<>(accepted);
        names.addAll(paragraph.traversals());
        String command = "AsApply Derive Syntax " + String.join(" ", names) + ".";
        if (names.size() > accepted.size() && rocq.accepts(List.of(command))) {
          accepted = names;
          draft.commands.clear();
          draft.commands.put(paragraph, command);
        }
      }
    }
    return !accepted.isEmpty();
  }
}
