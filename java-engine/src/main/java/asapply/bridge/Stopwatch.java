package asapply.bridge;

import asapply.tactic.call.Doc;
import asapply.tactic.call.Observer;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Collects the trace of a call and the time of its stages. */
final class Stopwatch implements Observer {

  private final List<Doc> trace = new ArrayList<>();
  private final Map<Stage, Long> nanos = new EnumMap<>(Stage.class);
  private final long parsing;
  private Stage stage = Stage.READ;
  private long since = System.nanoTime();

  /** The call's line arrived at this time. */
  Stopwatch(long arrival) {
    this.parsing = since - arrival;
  }

  @Override
  public void enter(Stage next) {
    long now = System.nanoTime();
    nanos.put(stage, nanos.getOrDefault(stage, 0L) + now - since);
    since = now;
    stage = next;
  }

  @Override
  public void trace(Doc line) {
    trace.add(line);
  }

  /** The {@code trace} and {@code micros} fields. Writing the result counts as proving. */
  String fields(ResultWriter writer) {
    StringBuilder out = new StringBuilder();
    trace.forEach(line -> out.append(" (trace ").append(writer.doc(line)).append(')'));
    enter(stage);
    out.append(" (micros (parse ").append(parsing / 1000).append(')');
    for (Stage each : Stage.values()) {
      out.append(" (").append(each.name().toLowerCase(Locale.ROOT));
      out.append(' ').append(nanos.getOrDefault(each, 0L) / 1000).append(')');
    }
    return out.append(')').toString();
  }
}
