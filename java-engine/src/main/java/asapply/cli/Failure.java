package asapply.cli;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Locale;
import java.util.Objects;

/** A command cannot go on. The message is for the user, and the exit code is 1. */
final class Failure extends Exception {
  Failure(String message) {
    super(message);
  }

  /** {@code attempt} is such as "cannot read lambda.sig". */
  Failure(String attempt, IOException cause) {
    super(attempt + ": " + reason(cause), cause);
  }

  static String describe(IOException e) {
    return e instanceof FileSystemException f ? f.getFile() + ": " + reason(e) : reason(e);
  }

  private static String reason(IOException e) {
    if (e instanceof NoSuchFileException) {
      return "no such file or directory";
    }
    if (e instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (e instanceof FileAlreadyExistsException exists) {
      return exists.getFile() + " is in the way";
    }
    String given = e instanceof FileSystemException f ? f.getReason() : e.getMessage();
    String reason = Objects.requireNonNullElse(given, "input or output failed");
    return reason.isEmpty()
        ? reason
        : reason.substring(0, 1).toLowerCase(Locale.ROOT) + reason.substring(1);
  }
}
