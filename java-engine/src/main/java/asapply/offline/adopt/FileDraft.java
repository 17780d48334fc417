package asapply.offline.adopt;

import asapply.offline.project.Build;
import asapply.offline.project.Compiled;
import asapply.offline.project.ProjectException;
import asapply.offline.script.Background;
import asapply.offline.script.Edit;
import asapply.offline.script.Paragraph;
import asapply.offline.script.Proposal;
import asapply.offline.script.Vernacular;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/** One source, with the changes that stand so far. */
final class FileDraft {
  final String source;
  final Vernacular script;
  final Compiled before;

  /** Whether the copy has had a change. */
  boolean wasWritten;

  final List<Verdict> verdicts = new ArrayList<>();

  /** The restated rules that its proofs use. */
  final Set<Paragraph> helpers = new LinkedHashSet<>();

  private final Map<Paragraph, List<Proposal>> proposals = new LinkedHashMap<>();

  FileDraft(Compiled before, String text, String timing) {
    this.source = before.file();
    this.before = before;
    this.script = new Vernacular(text, timing);
  }

  /** {@code known} holds what the files that it requires define. */
  void propose(Background known) {
    for (Paragraph paragraph : script.paragraphs()) {
      List<Proposal> found = Proposal.of(script, paragraph, known);
      if (!found.isEmpty()) {
        proposals.put(paragraph, found);
      }
      for (Proposal proposal : found) {
        Paragraph used = known.helper(proposal.what());
        if (used != null) {
          helpers.add(used);
        }
      }
      known.read(paragraph);
    }
  }

  /** Tries the changes within opaque proofs, which nothing outside the proof can notice. */
  void rehearse(Build build) throws IOException, ProjectException {
    verdicts.clear();
    Set<Paragraph> pending = new LinkedHashSet<>(proposals.keySet());
    pending.stream()
        .filter(Paragraph::isUnfinished)
        .forEach(proof -> leave(proof, "the proof is not finished, so Rocq cannot check a change"));
    pending.removeIf(paragraph -> !paragraph.isOpaque());
    if (pending.isEmpty()) {
      return;
    }
    String obstacle = "";
    try (Rehearsal rocq = new Rehearsal(build, source, SectionUse.in(before.output()))) {
      for (int i = 0; !pending.isEmpty() && obstacle.isEmpty(); i++) {
        String missing = i == script.imports() ? rocq.settle(Vernacular.REQUIRE) : null;
        if (missing != null) {
          throw new ProjectException(
              source + ": Rocq cannot load as-apply; try `as-apply doctor`. It says: " + missing);
        }
        Paragraph paragraph = script.paragraphs().get(i);
        obstacle =
            pending.remove(paragraph) && change(rocq, paragraph) ? "" : pass(rocq, paragraph);
        rocq.settle();
      }
    }
    for (Paragraph paragraph : pending) {
      leave(paragraph, obstacle);
    }
  }

  private boolean change(Rehearsal rocq, Paragraph proof) throws IOException {
    List<Verdict> found =
        new ProofTrial(rocq, proof, proposals.getOrDefault(proof, List.of())).run();
    verdicts.addAll(found);
    return found.stream().anyMatch(Verdict::isTaken);
  }

  /** Moves past a paragraph as it is. Returns why that is impossible, or the empty text. */
  private String pass(Rehearsal rocq, Paragraph paragraph) throws IOException {
    if (paragraph.isAdmissible() && rocq.admit(paragraph)) {
      return "";
    }
    Rehearsal.Objection objection = rocq.run(paragraph, List.of());
    if (objection == null) {
      return "";
    }
    int line = script.line(paragraph.sentences().get(objection.sentence()).start());
    return "Rocq's toplevel stops at line " + line + ": " + objection.reason();
  }

  private void leave(Paragraph paragraph, String reason) {
    proposals
        .getOrDefault(paragraph, List.of())
        .forEach(p -> verdicts.add(Verdict.left(paragraph, p, reason)));
  }

  /** Changes the calls in tactics, hints and transparent proofs, which only a build can check. */
  void changeDefinitions() {
    proposals.forEach(
        (paragraph, found) -> {
          for (Proposal p : isDefinition(paragraph) ? found : List.<Proposal>of()) {
            verdicts.add(
                p.kind() == Proposal.Kind.CALL
                    ? new Verdict(paragraph, p, p.variants().get(0), "")
                    : Verdict.left(paragraph, p, "later proofs may compute with this one"));
          }
        });
  }

  static boolean isDefinition(Paragraph paragraph) {
    return !paragraph.isOpaque() && !paragraph.isUnfinished();
  }

  /** Returns whether there was such a change to undo. */
  boolean undo(Predicate<Paragraph> where, String reason) {
    Predicate<Verdict> undone = verdict -> verdict.isTaken() && where.test(verdict.paragraph());
    boolean any = verdicts.stream().anyMatch(undone);
    verdicts.replaceAll(
        v -> undone.test(v) ? Verdict.left(v.paragraph(), v.proposal(), reason) : v);
    return any;
  }

  /** Disjoint, and each within a sentence. */
  List<Edit> sentenceEdits() {
    return Edit.disjoint(verdicts.stream().flatMap(verdict -> verdict.edits().stream()).toList());
  }

  Revision revision(Path root) {
    List<Edit> edits = new ArrayList<>(Edit.tidy(script.text(), sentenceEdits()));
    if (!edits.isEmpty()) {
      edits.addAll(script.require());
    }
    return new Revision(
        root, root.resolve(source).normalize(), script.text(), Edit.disjoint(edits));
  }
}
