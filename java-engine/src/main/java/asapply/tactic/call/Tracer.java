package asapply.tactic.call;

import java.util.function.Supplier;

/** Tells the observer of a call what happens, and words a trace only if it is {@code wanted}. */
public record Tracer(boolean wanted, Observer observer) {
  /** For side problems, which are of no concern to the user. */
  public static final Tracer SILENT = new Tracer(false, new Observer() {});

  public void enter(Observer.Stage stage) {
    observer.enter(stage);
  }

  public void trace(Supplier<Doc> line) {
    if (wanted) {
      observer.trace(line.get());
    }
  }
}
