package asapply.offline.listing;

import asapply.offline.analyze.Examiner.Mode;
import asapply.offline.analyze.Row;
import asapply.offline.analyze.Totals;
import asapply.offline.dump.DumpRecord;
import asapply.offline.project.Compiled;
import java.io.PrintWriter;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A line for each call, or a paragraph if it was analysed. */
public final class TextListing implements Listing {
  private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}&&[^\n\t]]");

  /** A longer listing comes as several tables. */
  private static final int LONGEST_TABLE = 10_000;

  private final PrintWriter out;
  private final Mode mode;
  private final boolean colour;
  private Columns table = table();
  private boolean started;

  public TextListing(PrintWriter out, Mode mode, boolean colour) {
    this.out = out;
    this.mode = mode;
    this.colour = colour;
  }

  /** Text from a dump or a project must not steer the terminal. */
  public static String harmless(String text) {
    return CONTROL.matcher(text).replaceAll("\uFFFD");
  }

  @Override
  public void row(Row row) {
    String place = harmless(place(row.place()));
    String use = harmless(row.tactic() + (row.lemma() == null ? "" : " " + row.lemma()));
    String result = row.status().label();
    String count = row.count() == null ? "-" : row.count().toString();
    if (row.detail() != null) {
      out.print(place + ": " + use + ": " + paint(result, row.status().ok()));
      out.print(", " + solutions(row.count()) + millis(row.micros()) + "\n");
      detail(row.detail());
    } else {
      String painted = paint(result, row.status().ok());
      table.add(change(row.change()), place, use, painted, count, millis(row.micros()));
    }
    started = true;
    if (table.rows() == LONGEST_TABLE) {
      flush();
    }
  }

  private static Columns table() {
    return new Columns(3, "PLACE", "CALL", "RESULT", "SOLUTIONS", "TIME");
  }

  private void flush() {
    out.print(table.text());
    table = table();
  }

  private String change(Row.@Nullable Change change) {
    if (change == null) {
      return "";
    }
    List<String> unrecorded = change.unrecorded();
    return "  "
        + paint("The answer changed.", false)
        + "\n"
        + line("Recorded", change.recorded())
        + line("Now", change.now())
        + line("Not in the dump", unrecorded.isEmpty() ? null : String.join(", ", unrecorded));
  }

  private static String place(DumpRecord.Place place) {
    return place.file().isEmpty()
        ? "(no file)"
        : place.file() + ":" + place.line() + ":" + place.column();
  }

  private static String solutions(Row.@Nullable Count count) {
    if (count == null || count.solutions() == 0) {
      return "";
    }
    return count.unique() ? "unique solution, " : count + " solutions, ";
  }

  private void detail(Row.Detail detail) {
    field("Goal", detail.goal());
    field("Lemma", detail.statement());
    detail.hypotheses().forEach(hypothesis -> field("Uses", hypothesis));
    for (int i = 0; i < detail.problems().size(); i++) {
      out.print(detail.problems().size() == 1 ? "" : "  Problem " + (i + 1) + "\n");
      int indent = detail.problems().size() == 1 ? 2 : 4;
      out.print(harmless(detail.problems().get(i).text()).indent(indent));
    }
    field("Problems not shown", detail.omitted() == 0 ? null : "" + detail.omitted());
    field("Effect", detail.effect());
    field("Reason", detail.reason());
    detail.notes().forEach(note -> field("Note", note));
    out.print('\n');
  }

  private void field(String name, @Nullable String text) {
    out.print(line(name, text));
  }

  private static String line(String name, @Nullable String text) {
    return text == null ? "" : "  " + name + ": " + harmless(text).replace("\n", "\n    ") + "\n";
  }

  @Override
  public void end(Totals totals, List<Compiled> files, List<String> warnings) {
    flush();
    out.print(started && mode != Mode.ANALYSE ? "\n" : "");
    summaries(totals, files);
    StringJoiner results = new StringJoiner(", ", ": ", "").setEmptyValue("");
    totals.statuses().forEach((status, n) -> results.add(n + " " + status.label()));
    out.print(count(totals.calls(), "call") + " in " + millis(totals.micros()) + results + ".\n");
    if (totals.solved() > 0) {
      out.print("Unique solution: " + totals.unique() + " of " + totals.solved() + " solved.\n");
    }
    if (!totals.methods().isEmpty()) {
      StringJoiner methods = new StringJoiner(", ");
      totals.methods().forEach((method, n) -> methods.add(n + " " + method));
      out.print("The paper's strategy: " + totals.paper() + " of " + totals.solved());
      out.print(" solved.\nWeakest method: " + methods + ".\n");
    }
    if (mode == Mode.REPEAT) {
      int changed = totals.changed();
      String verdict = (changed == 0 ? "No answer" : count(changed, "answer")) + " changed.";
      out.print(paint(verdict, changed == 0) + "\n");
    }
    if (totals.damaged() > 0) {
      out.print(paint("Damaged or unreadable: " + totals.damaged() + ".", false) + "\n");
    }
    if (!files.isEmpty()) {
      files(files);
    }
  }

  private void summaries(Totals totals, List<Compiled> files) {
    Map<String, String> lines = new LinkedHashMap<>();
    files.forEach(file -> lines.put(file.file(), "no calls"));
    totals
        .files()
        .forEach(
            (file, sum) ->
                lines.put(
                    file.isEmpty() ? "(no file)" : file,
                    "%s, %d failed, %s in the engine"
                        .formatted(
                            count(sum.calls(), "call"), sum.failed(), millis(sum.micros()))));
    for (Compiled file : files) {
      String end =
          file.status() == Compiled.Status.BUILT ? "; built in " + file.seconds() : "; not built";
      lines.merge(file.file(), end, String::concat);
    }
    lines.forEach((file, line) -> out.print(harmless(file) + ": " + line + ".\n"));
    out.print(lines.isEmpty() ? "" : "\n");
  }

  private void files(List<Compiled> files) {
    Map<Compiled.Status, StringJoiner> names = new EnumMap<>(Compiled.Status.class);
    for (Compiled file : files) {
      names.computeIfAbsent(file.status(), unused -> new StringJoiner(", ")).add(file.file());
    }
    long built = files.stream().filter(file -> file.status() == Compiled.Status.BUILT).count();
    out.print("Built " + built + " of " + count(files.size(), "file") + ".\n");
    names.remove(Compiled.Status.BUILT);
    names.forEach(
        (status, list) -> {
          String label = status == Compiled.Status.FAILED ? "Failed: " : "Skipped: ";
          out.print(paint(label + harmless(list.toString()), false) + "\n");
        });
  }

  private static String count(int n, String noun) {
    return n + " " + noun + (n == 1 ? "" : "s");
  }

  private static String millis(long micros) {
    return String.format(Locale.ROOT, "%.1f ms", micros / 1000.0);
  }

  private String paint(String text, boolean good) {
    return colour ? "\033[" + (good ? 32 : 31) + "m" + text + "\033[0m" : text;
  }
}
