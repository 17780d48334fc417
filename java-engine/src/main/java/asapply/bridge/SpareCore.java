package asapply.bridge;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.function.BooleanSupplier;

/**
 * Whether the calling thread has a core that no other wants. Only Linux tells; elsewhere it has.
 */
public final class SpareCore implements BooleanSupplier {
  private final Path load;
  private final int cores;

  /** The file has the format of {@code /proc/loadavg}. */
  public SpareCore(Path load, int cores) {
    this.load = load;
    this.cores = cores;
  }

  @Override
  public boolean getAsBoolean() {
    try (InputStream in = new FileInputStream(load.toFile())) {
      // The fourth field starts with the number of threads that can run, this one included.
      String line = new String(in.readNBytes(128), US_ASCII);
      int slash = line.indexOf('/');
      return slash < 0
          || Integer.parseInt(line, line.lastIndexOf(' ', slash) + 1, slash, 10) <= cores;
    } catch (IOException | NumberFormatException e) {
      return true;
    }
  }
}
