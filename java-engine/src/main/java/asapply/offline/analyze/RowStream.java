package asapply.offline.analyze;

import asapply.bridge.Faults;
import asapply.bridge.Questions;
import asapply.offline.analyze.Row.Status;
import asapply.offline.dump.DumpReader;
import asapply.offline.dump.DumpRecord;
import asapply.rocq.kernel.Bind;
import asapply.rocq.kernel.Kernel;
import asapply.tactic.call.Call;
import asapply.tactic.call.Call.Tactic;
import java.io.IOException;
import java.io.InputStream;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Turns dumps into a stream of rows, one for each use of a tactic. */
public final class RowStream {
  private static final Set<Tactic> INTRODUCING =
      EnumSet.of(Tactic.APPLY, Tactic.REFLEXIVITY, Tactic.CONSTRUCTOR);

  private final DumpReader reader = new DumpReader();
  private final Totals totals = new Totals();
  private final Examiner examiner;
  private final Consumer<Row> rows;
  private final Consumer<String> warnings;

  /** The next record may continue it. */
  private @Nullable Row pending;

  private boolean introducing;

  public RowStream(Examiner examiner, Consumer<Row> rows, Consumer<String> warnings) {
    this.examiner = examiner;
    this.rows = rows;
    this.warnings = warnings;
  }

  public Totals totals() {
    return totals;
  }

  /** Notes something that could not be read. */
  public void damage(String warning) {
    totals.addDamage();
    warnings.accept(warning);
  }

  /** Deep terms need a thread with a large stack. */
  public void read(String name, InputStream dump) throws IOException {
    try {
      reader.read(
          dump,
          new DumpReader.Sink() {
            @Override
            public void entry(long line, DumpRecord entry) {
              Row row;
              boolean retried;
              try {
                row = examiner.examine(entry);
                retried = !row.status().ok() && isRetried(entry);
              } catch (RuntimeException | StackOverflowError | OutOfMemoryError e) {
                damaged(line, Faults.describe(e));
                return;
              }
              add(row);
              introducing = retried;
            }

            @Override
            public void damaged(long line, String reason) {
              damage(name + ":" + line + ": damaged record: " + reason);
            }

            @Override
            public void cutShort(long line) {
              warnings.accept(name + ":" + line + ": the record is cut short, and is left out");
            }
          });
    } finally {
      flush();
    }
  }

  private void add(Row row) {
    if (row.status() == Status.BACKTRACKED) {
      flush();
      totals.add(row);
      if (row.change() != null) {
        rows.accept(row);
      }
    } else if (pending != null && continues(pending, row)) {
      pending = pending.then(row);
    } else {
      flush();
      pending = row;
    }
  }

  /** Whether the tactic, if it fails, introduces a variable and calls the engine again. */
  private static boolean isRetried(DumpRecord entry) {
    Call call = entry.call();
    Questions recorded =
        new Questions(
            new HashMap<>(),
            (words, terms) -> Objects.requireNonNullElse(entry.facts().answer(words), List.of()));
    return INTRODUCING.contains(call.tactic())
        && call.targets().isEmpty()
        && new Kernel(recorded).reducer().whnf(call.goal()) instanceof Bind bind
        && bind.product();
  }

  private boolean continues(Row earlier, Row row) {
    return earlier.place().equals(row.place())
        && earlier.tactic().equals(row.tactic())
        && (introducing || row.status() == Status.SEARCHED);
  }

  private void flush() {
    Row row = pending;
    pending = null;
    if (row != null) {
      totals.add(row);
      rows.accept(row);
    }
  }
}
