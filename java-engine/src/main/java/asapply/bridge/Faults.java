package asapply.bridge;

/** Words an exception that the engine did not expect. */
public final class Faults {
  private Faults() {}

  /** One line that a bug report can quote. An ill-typed term from a client may cause one too. */
  public static String describe(RuntimeException fault) {
    String place = "";
    for (StackTraceElement frame : fault.getStackTrace()) {
      if (place.isEmpty() && frame.getClassName().startsWith("asapply.")) {
        place = " in " + frame.getFileName() + ", line " + frame.getLineNumber();
      }
    }
    return "the engine could not handle these terms" + place + ". Please report this with a dump";
  }
}
