package asapply.bridge;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/** Reads lines of bounded length. Each byte is one character, whatever the platform's charset. */
public final class Lines {
  private final InputStream in;
  private final byte[] buffer = new byte[1 << 16];
  private int start;
  private int end;
  private boolean ended;

  public Lines(InputStream in) {
    this.in = in;
  }

  /** Null at the end of the input. A line that is too long is skipped, and then refused. */
  public synchronized @Nullable String next() throws IOException {
    ByteArrayOutputStream line = new ByteArrayOutputStream();
    long length = 0;
    ended = false;
    while (!ended && fill()) {
      int stop = start;
      while (stop < end && buffer[stop] != '\n') {
        stop++;
      }
      length += stop - start;
      if (length <= WireLimits.LINE_BYTES) {
        line.write(buffer, start, stop - start);
      }
      ended = stop < end;
      start = ended ? stop + 1 : stop;
    }
    if (length > WireLimits.LINE_BYTES) {
      throw new ProtocolException(
          "a line is longer than the limit of " + WireLimits.LINE_BYTES + " bytes");
    }
    if (!ended && length == 0) {
      return null;
    }
    String text = line.toString(ISO_8859_1);
    return text.endsWith("\r") ? text.substring(0, text.length() - 1) : text;
  }

  /** Whether the latest line had its line feed. */
  public boolean terminated() {
    return ended;
  }

  /** Runs the action if a line that starts so is next, and has arrived. None is read meanwhile. */
  synchronized void ifWaiting(String prefix, Runnable action) throws IOException {
    System.arraycopy(buffer, start, buffer, 0, end - start);
    end -= start;
    start = 0;
    int arrived = Math.min(in.available(), buffer.length - end);
    end += arrived > 0 ? Math.max(in.read(buffer, end, arrived), 0) : 0;
    if (new String(buffer, 0, end, ISO_8859_1).stripLeading().startsWith(prefix)) {
      action.run();
    }
  }

  private boolean fill() throws IOException {
    if (start == end) {
      start = 0;
      end = Math.max(in.read(buffer), 0);
    }
    return start < end;
  }
}
