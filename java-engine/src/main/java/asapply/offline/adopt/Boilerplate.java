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
import java.util.regex.Pattern;

/** The lemmas that the tactics make needless, or prove by themselves. */
final class Boilerplate {
  /** A lemma, and its file. */
  record Lemma(FileDraft file, Paragraph paragraph) {}

  private static final String HEAD =
      "intros; let rec head t := lazymatch t with ?f _ => head f | _ => t end in"
          + " lazymatch goal with |- ?G => let h := head G in is_ind h; idtac \"@adopt\" h end.";
  private static final Pattern JUDGEMENT = Pattern.compile("@adopt @?([^\\s<]+)");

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

  /** The command that derives the lemmas of the judgement that a lemma concludes. */
  static Optional<String> derivation(Rehearsal rocq, Paragraph proof) throws IOException {
    Rehearsal.Outcome outcome = rocq.probe(Version.ORIGINAL.text(proof.sentences().get(0)), HEAD);
    return JUDGEMENT
        .matcher(outcome.output())
        .results()
        .map(head -> "AsApply Derive " + head.group(1) + ".")
        .findFirst();
  }

  /** The proof as one search, if that succeeds after some commands. */
  static Optional<Version> derived(Rehearsal rocq, Paragraph proof, List<String> commands)
      throws IOException {
    Optional<Version> version = Repairs.whole(proof, "intros; as_solve");
    List<String> sentences = new ArrayList<>(commands);
    version.ifPresent(
        v ->
            proof.sentences().stream()
                .map(v::text)
                .filter(text -> !text.isEmpty())
                .forEach(sentences::add));
    return version.isPresent() && rocq.accepts(sentences) ? version : Optional.empty();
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
    // Of two lemmas with one name, either might be the helper.
    Set<String> defined = new HashSet<>();
    drafts.stream()
        .flatMap(draft -> draft.script.paragraphs().stream())
        .filter(paragraph -> paragraph.isProof() && !defined.add(paragraph.name()))
        .forEach(paragraph -> used.remove(paragraph.name()));
    List<Lemma> unused = new ArrayList<>();
    for (FileDraft draft : drafts) {
      draft.script.paragraphs().stream()
          .filter(paragraph -> paragraph.isOpaque() && used.contains(paragraph.name()))
          .forEach(paragraph -> unused.add(new Lemma(draft, paragraph)));
    }
    return unused;
  }
}
