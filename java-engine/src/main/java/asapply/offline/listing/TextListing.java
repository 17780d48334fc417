package asapply.offline.listing;

import asapply.offline.analyze.Examiner.Mode;
import asapply.offline.analyze.Row;
import asapply.offline.analyze.Totals;
import asapply.offline.dump.Entry;
import asapply.offline.project.Compiled;
import java.io.PrintWriter;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A line for each call, or a paragraph if it was analysed. */
public final class TextListing implements Listing {
  private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}&&[^\n\t]]");
  private static final String COLUMNS = "%-28s  %-34s  %s  %9s  %10s\n";

  private final PrintWriter out;
  private final Mode mode;
  private final boolean colour;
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
      if (!started) {
        out.printf(COLUMNS, "PLACE", "CALL", pad("RESULT"), "SOLUTIONS", "TIME");
      }
      String painted = paint(pad(result), row.status().ok());
      out.printf(COLUMNS, place, use, painted, count, millis(row.micros()));
    }
    started = true;
    if (row.change() != null) {
      out.print("  " + paint("The answer changed.", false) + "\n");
      field("Recorded", row.change().recorded());
      field("Now", row.change().now());
      List<String> unrecorded = row.change().unrecorded();
      field("Not in the dump", unrecorded.isEmpty() ? null : String.join(", ", unrecorded));
    }
  }

  private static String place(Entry.Place place) {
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
    if (text != null) {
      out.print("  " + name + ": " + harmless(text).replace("\n", "\n    ") + "\n");
    }
  }

  @Override
  public void end(Totals totals, List<Compiled> files, List<String> warnings) {
    out.print(started && mode != Mode.ANALYSE ? "\n" : "");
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

  private static String pad(String result) {
    return String.format("%-14s", result);
  }

  private String paint(String text, boolean good) {
    return colour ? "\033[" + (good ? 32 : 31) + "m" + text + "\033[0m" : text;
  }
}
