package asapply.offline.project;

import java.nio.file.Path;
import java.util.Locale;

/**
 * What became of one source file.
 *
 * @param output what Rocq printed, or why the file was not compiled
 * @param dumps the folder of its records, which exists only if it made a call
 */
public record Compiled(String file, Status status, String output, long millis, Path dumps) {
  /** A file is skipped if one that it requires was not built. */
  public enum Status {
    BUILT,
    FAILED,
    SKIPPED
  }

  public String seconds() {
    return String.format(Locale.ROOT, "%.1f s", millis / 1000.0);
  }
}
