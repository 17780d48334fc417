package asapply.offline.analyze;

import asapply.offline.analyze.Row.Status;
import asapply.offline.report.Reporter;
import java.util.EnumMap;
import java.util.Map;
import java.util.TreeMap;

/** Sums up rows. */
public final class Totals {
  private final Map<Status, Integer> statuses = new EnumMap<>(Status.class);
  private final Map<String, Integer> methods = new TreeMap<>();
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
