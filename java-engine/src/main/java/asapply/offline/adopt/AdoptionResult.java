package asapply.offline.adopt;

import asapply.offline.listing.Columns;
import asapply.offline.project.Compiled;
import asapply.offline.script.Paragraph;
import asapply.offline.script.Site;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The patch for a project, and the account of it. */
public final class AdoptionResult {
  private static final int LONGEST_REASON = 240;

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
      draft.changes().forEach(c -> c.left().forEach(site -> left.add(left(draft, c, site))));
    }
    table.add("", row("Total", drafts));
    List<String> deleted = new ArrayList<>();
    List<String> unused = new ArrayList<>();
    for (Boilerplate.Lemma lemma : Boilerplate.unused(drafts)) {
      Paragraph paragraph = lemma.paragraph();
      (lemma.file().deleted.contains(paragraph) ? deleted : unused)
          .add(place(lemma.file(), paragraph.start()) + paragraph.name());
    }
    return table.text()
        + list("Left as it was", left)
        + list("Helper lemmas that are now unused, which --clean deletes", unused)
        + list("Helper lemmas that are deleted", deleted)
        + list("Notes", notes);
  }

  private String[] row(String name, List<FileDraft> files) {
    return new String[] {
      name,
      share(files, site -> site.kind().isCall()),
      share(files, site -> !site.kind().isCall()),
      seconds(files.stream().map(file -> file.before)),
      seconds(files.stream().map(file -> after.getOrDefault(file.source, file.before)))
    };
  }

  private static String seconds(Stream<Compiled> files) {
    return String.format(Locale.ROOT, "%.1f s", files.mapToLong(Compiled::millis).sum() / 1000.0);
  }

  private static String share(List<FileDraft> files, Predicate<Site> kind) {
    List<Change> changes = files.stream().flatMap(file -> file.changes().stream()).toList();
    long all = changes.stream().flatMap(change -> change.sites().stream()).filter(kind).count();
    long left = changes.stream().flatMap(Change::left).filter(kind).count();
    return all == 0 ? "-" : (all - left) + " of " + all;
  }

  private static String left(FileDraft draft, Change change, Site site) {
    return "%s%s in %s: %s"
        .formatted(
            place(draft, site.word().start()),
            site.word().text(),
            change.paragraph().name(),
            change.reason(site).replaceFirst("(?<=^.{" + LONGEST_REASON + "}).+", "…"));
  }

  private static String place(FileDraft draft, int offset) {
    return draft.source + ":" + draft.script.line(offset) + ": ";
  }

  private static String list(String heading, List<String> lines) {
    return lines.isEmpty() ? "" : "\n" + heading + ":\n" + String.join("\n", lines).indent(2);
  }
}
