package asapply.offline.analyze;

import asapply.offline.dump.DumpRecord;
import asapply.offline.report.Report;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One use of a tactic on one goal, which may have taken several calls to the engine.
 *
 * @param count null for a tactic that has no solutions to count
 * @param change null unless the call was repeated, with another answer
 * @param detail null unless the call was analysed
 */
public record Row(
    DumpRecord.Place place,
    String tactic,
    @Nullable String lemma,
    Status status,
    @Nullable Count count,
    long micros,
    int engineCalls,
    @Nullable Change change,
    @Nullable Detail detail) {

  /** How the use ended. */
  public enum Status {
    SOLVED("solved", true),
    NATIVE("solved by Rocq", true),
    FAILED("failed", false),
    REJECTED("rejected", false),
    ERROR("error", false),
    SIMPLIFIED("simplified", true),
    UNCHANGED("already normal", true),
    SEARCHED("searched", true),
    SHOWN("shown", true),
    /** No use of its own, but a request for the other solutions of an earlier one. */
    BACKTRACKED("backtracked", true);

    private final String label;
    private final boolean ok;

    Status(String label, boolean ok) {
      this.label = label;
      this.ok = ok;
    }

    public String label() {
      return label;
    }

    /** Whether the tactic succeeded. */
    public boolean ok() {
      return ok;
    }
  }

  /** How many solutions were found, and whether it is established that there is no other. */
  public record Count(int solutions, boolean exhaustive) {
    public boolean unique() {
      return solutions == 1 && exhaustive;
    }

    @Override
    public String toString() {
      return solutions + (exhaustive || solutions == 0 ? "" : "+");
    }
  }

  /**
   * Two answers to one call. The names of the components are the keys of the JSON form.
   *
   * @param unrecorded questions that the dump does not answer, which may explain the change
   */
  public record Change(String recorded, String now, List<String> unrecorded) {}

  /**
   * The analysis of a use. The names of the components are the keys of the JSON form.
   *
   * @param statement the type of the lemma
   * @param hypotheses those that support the solution or that its proof uses
   * @param method the weakest that solves the problem whose solution was taken
   * @param reason for a failure, or the text of a message
   * @param effect the goals that the solution leaves, and what else it changes
   * @param omitted the number of problems that are not among those given
   */
  public record Detail(
      String goal,
      @Nullable String statement,
      List<String> hypotheses,
      @Nullable String method,
      @Nullable String reason,
      @Nullable String effect,
      List<Report> problems,
      int omitted,
      List<String> notes) {
    static final int MOST_PROBLEMS = 20;

    private Detail then(Detail next) {
      List<Report> all = new ArrayList<>(problems);
      all.addAll(next.problems);
      List<String> used =
          Stream.concat(hypotheses.stream(), next.hypotheses.stream()).distinct().toList();
      int kept = Math.min(all.size(), MOST_PROBLEMS);
      int left = omitted + next.omitted + all.size() - kept;
      return new Detail(
          goal, null, used, null, null, null, List.copyOf(all.subList(0, kept)), left, notes);
    }
  }

  /** This use, continued by another call to the engine. The last attempt decides. */
  Row then(Row next) {
    boolean steps = status == Status.SEARCHED;
    return new Row(
        place,
        tactic,
        next.lemma,
        next.status,
        next.count,
        micros + next.micros,
        engineCalls + next.engineCalls,
        change == null ? next.change : change,
        steps && detail != null && next.detail != null ? detail.then(next.detail) : next.detail);
  }
}
