package asapply.offline.analyze;

import asapply.offline.analyze.Row.Status;
import asapply.offline.report.Reporter;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;

/** Sums up rows. */
public final class Totals {
  /** The calls of one file, and the engine's time for them. */
  public record OfFile(int calls, int failed, long micros) {
    private OfFile plus(OfFile more) {
      return new OfFile(calls + more.calls, failed + more.failed, micros + more.micros);
    }
  }

  private final Map<Status, Integer> statuses = new EnumMap<>(Status.class);
  private final Map<String, Integer> methods = new TreeMap<>();
  private final Map<String, OfFile> files = new LinkedHashMap<>();
  private int calls;
  private int ok;
  private int unique;
  private int changed;
  private int damaged;
  private long micros;

  void add(Row row) {
    statuses.merge(row.status(), 1, Integer::sum);
    micros += row.micros();
    changed += row.change() == null ? 0 : 1;
    int uses = row.status() == Status.BACKTRACKED ? 0 : 1;
    files.merge(
        row.place().file(),
        new OfFile(uses, row.status().ok() ? 0 : 1, row.micros()),
        OfFile::plus);
    if (row.status() != Status.BACKTRACKED) {
      calls++;
      ok += row.status().ok() ? 1 : 0;
    }
    if (row.status() == Status.SOLVED) {
      unique += row.count() != null && row.count().unique() ? 1 : 0;
      if (row.detail() != null && row.detail().method() != null) {
        methods.merge(row.detail().method(), 1, Integer::sum);
      }
    }
  }

  void addDamage() {
    damaged++;
  }

  /** Backtracking into a call does not count as another. */
  public int calls() {
    return calls;
  }

  /** By the names of the files, in the order of their first calls. */
  public Map<String, OfFile> files() {
    return files;
  }

  public int ok() {
    return ok;
  }

  public Map<Status, Integer> statuses() {
    return statuses;
  }

  public int solved() {
    return statuses.getOrDefault(Status.SOLVED, 0);
  }

  /** Of the solved calls. */
  public int unique() {
    return unique;
  }

  /** The solved calls by their weakest method, if they were analysed. */
  public Map<String, Integer> methods() {
    return methods;
  }

  /** The solved calls for which the paper's strategy finds a solution, if they were analysed. */
  public int paper() {
    return methods.values().stream().mapToInt(n -> n).sum()
        - methods.getOrDefault(Reporter.FULL_SEARCH, 0);
  }

  public int changed() {
    return changed;
  }

  /** Records and files that could not be read. One that was cut short does not count. */
  public int damaged() {
    return damaged;
  }

  public long micros() {
    return micros;
  }
}
