package asapply.offline.adopt;

import asapply.offline.listing.Columns;
import asapply.offline.project.Compiled;
import asapply.offline.script.Edit;
import asapply.offline.script.Paragraph;
import asapply.offline.script.Proposal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** The patch for a project, and the account of it. */
public final class AdoptionResult {
  private static final int LONGEST_REASON = 160;

  private final List<FileDraft> drafts;
  private final List<Revision> revisions;
  private final Map<String, Compiled> after = new HashMap<>();
  private final List<String> notes;

  AdoptionResult(
      List<FileDraft> drafts, List<Revision> revisions, List<Compiled> after, List<String> notes) {
    this.drafts = drafts;
    this.revisions = revisions;
    this.notes = notes;
    after.forEach(file -> this.after.put(file.file(), file));
  }

  public List<Revision> revisions() {
    return revisions;
  }

  public String summary() {
    Columns table = new Columns(1, "FILE", "CALLS", "WORKAROUNDS", "BEFORE", "AFTER");
    List<String> left = new ArrayList<>();
    for (FileDraft draft : drafts) {
      table.add("", row(draft.source, List.of(draft)));
      left.addAll(left(draft));
    }
    table.add("", row("Total", drafts));
    return table.text()
        + list("Left as it was", left)
        + list("Helper lemmas that are now unused", unused())
        + list("Notes", notes);
  }

  private String[] row(String name, List<FileDraft> files) {
    return new String[] {
      name,
      share(files, Proposal.Kind.CALL),
      share(files, Proposal.Kind.WORKAROUND),
      seconds(files.stream().map(file -> file.before)),
      seconds(files.stream().map(file -> after.getOrDefault(file.source, file.before)))
    };
  }

  private static String seconds(Stream<Compiled> files) {
    return String.format(Locale.ROOT, "%.1f s", files.mapToLong(Compiled::millis).sum() / 1000.0);
  }

  private static String share(List<FileDraft> files, Proposal.Kind kind) {
    long all =
        files.stream()
            .flatMap(f -> f.verdicts.stream())
            .filter(v -> v.proposal().kind() == kind)
            .count();
    long left =
        files.stream()
            .flatMap(AdoptionResult::remaining)
            .filter(v -> v.proposal().kind() == kind)
            .count();
    return all == 0 ? "-" : (all - left) + " of " + all;
  }

  /** A call that was not changed itself may have gone with a workaround. */
  private static Stream<Verdict> remaining(FileDraft draft) {
    List<Edit> edits = draft.sentenceEdits();
    return draft.verdicts.stream()
        .filter(
            v -> !v.isTaken() && edits.stream().noneMatch(e -> e.covers(v.proposal().offset())));
  }

  private static List<String> left(FileDraft draft) {
    return remaining(draft)
        .sorted(Comparator.comparingInt(verdict -> verdict.proposal().offset()))
        .map(
            verdict ->
                "%s:%d: %s in %s: %s"
                    .formatted(
                        draft.source,
                        draft.script.line(verdict.proposal().offset()),
                        verdict.proposal().what(),
                        verdict.paragraph().name(),
                        verdict.reason().replaceFirst("(?<=^.{" + LONGEST_REASON + "}).+", "…")))
        .toList();
  }

  private List<String> unused() {
    Set<Paragraph> helpers = new HashSet<>();
    drafts.forEach(draft -> helpers.addAll(draft.helpers));
    for (FileDraft draft : drafts) {
      List<Edit> edits = draft.sentenceEdits();
      for (Paragraph paragraph : draft.script.paragraphs()) {
        Set<String> names = paragraph.mentions(edits);
        // Two files may each define a helper of the same name.
        helpers.removeIf(
            helper ->
                names.contains(helper.name())
                    && !paragraph.name().equals(helper.name())
                    && (draft.helpers.contains(helper)
                        || draft.helpers.stream()
                            .noneMatch(own -> own.name().equals(helper.name()))));
      }
    }
    List<String> lines = new ArrayList<>();
    for (FileDraft draft : drafts) {
      for (Paragraph lemma : draft.script.paragraphs()) {
        if (helpers.contains(lemma)) {
          lines.add(
              draft.source
                  + ":"
                  + draft.script.line(lemma.sentences().get(0).start())
                  + ": "
                  + lemma.name());
        }
      }
    }
    return lines;
  }

  private static String list(String heading, List<String> lines) {
    return lines.isEmpty() ? "" : "\n" + heading + ":\n" + String.join("\n", lines).indent(2);
  }
}
