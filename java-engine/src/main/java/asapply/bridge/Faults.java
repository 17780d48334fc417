package asapply.bridge;

/** Words what ended a call early. */
public final class Faults {
  private Faults() {}

  /** One line that a bug report can quote. An ill-typed term from a client may cause one too. */
  public static String describe(Throwable fault) {
    if (fault instanceof ProtocolException e) {
      return e.reason();
    }
    if (fault instanceof StackOverflowError) {
      return "the terms nest too deeply once their definitions are unfolded";
    }
    if (fault instanceof OutOfMemoryError) {
      return "the engine ran out of memory";
    }
    String place = "";
    for (StackTraceElement frame : fault.getStackTrace()) {
      if (place.isEmpty() && frame.getClassName().startsWith("asapply.")) {
        place = " in " + frame.getFileName() + ", line " + frame.getLineNumber();
      }
    }
    return "the engine could not handle these terms" + place + ". Please report this with a dump";
  }
}
