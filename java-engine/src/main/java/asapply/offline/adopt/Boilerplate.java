package asapply.offline.adopt;

import asapply.offline.script.Lexeme;
import asapply.offline.script.Paragraph;
import asapply.offline.script.Repairs;
import asapply.offline.script.Site;
import asapply.offline.script.Version;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The lemmas that the tactics make needless, or prove by themselves. */
final class Boilerplate {
  /** A lemma, and its file. */
  record Lemma(FileDraft file, Paragraph paragraph) {}

  private Boilerplate() {}

  /** The proof as one tactic, if its statement is an equation that holds modulo σ. */
  static Optional<Version> law(Rehearsal rocq, Paragraph proof) throws IOException {
    for (String tactic : List.of("as_reflexivity", "intros; as_reflexivity")) {
      Optional<Version> version = Repairs.whole(proof, tactic);
      if (version.isPresent()
          && proof.statesEquation()
          && !rocq.run(
                  proof, Repairs.whole(proof, "intros; reflexivity").orElseThrow(), proof.last())
              .accepted()
          && rocq.run(proof, version.get(), proof.last()).accepted()) {
        return version;
      }
    }
    return Optional.empty();
  }

  static boolean isInductive(Paragraph proof) {
    return !Collections.disjoint(
        proof.mentions(Version.ORIGINAL), Set.of("induction", "elim", "fix"));
  }

  /** The lemmas that a workaround used, and that nothing mentions any more. */
  static List<Lemma> unused(List<FileDraft> drafts) {
    Set<String> used = new HashSet<>();
    for (FileDraft draft : drafts) {
      for (Change change : draft.changes()) {
        change.sites().stream()
            .filter(site -> site.kind() == Site.Kind.HELPER)
            .forEach(site -> used.add(Lexeme.label(site.word().text())));
      }
    }
    for (FileDraft draft : drafts) {
      for (Paragraph paragraph : draft.script.paragraphs()) {
        draft.mentions(paragraph).stream()
            .filter(name -> !name.equals(paragraph.name()))
            .forEach(used::remove);
      }
    }
    List<Lemma> unused = new ArrayList<>();
    for (FileDraft draft : drafts) {
      draft.script.paragraphs().stream()
          .filter(paragraph -> paragraph.isOpaque() && used.contains(paragraph.name()))
          .forEach(paragraph -> unused.add(new Lemma(draft, paragraph)));
    }
    return unused;
  }
}
