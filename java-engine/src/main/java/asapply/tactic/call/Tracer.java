package asapply.tactic.call;

import java.util.function.Supplier;

/** Tells the observer of a call what happens, and words a trace only if the call asks for one. */
public record Tracer(Call call, Observer observer) {
  public void enter(Observer.Stage stage) {
    observer.enter(stage);
  }

  public void trace(Supplier<Doc> line) {
    if (call.has(Call.Flag.TRACE)) {
      observer.trace(line.get());
    }
  }
}
