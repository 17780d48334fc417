package asapply.offline.dump;

import asapply.bridge.Faults;
import asapply.bridge.Lines;
import asapply.bridge.ProtocolException;
import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.GZIPInputStream;
import org.apache.commons.io.input.BOMInputStream;
import org.apache.commons.io.input.ProxyInputStream;

/** Streams the records of dumps, and goes on past the damaged ones. */
public final class DumpReader {
  /** A file with so many other lines in a row, and no record yet, is no dump. */
  private static final int PATIENCE = 10;

  /** Receives what a dump holds. Lines count from 1. */
  public interface Sink {
    void entry(long line, DumpRecord entry) throws IOException;

    void damaged(long line, String reason);

    /** The input ends inside a record, as it does after a crash. */
    void cutShort(long line);
  }

  private final EntryReader reader = new EntryReader();

  /** The input may be compressed with gzip. */
  public void read(InputStream input, Sink sink) throws IOException {
    Lines lines = new Lines(plain(input));
    boolean any = false;
    int strangers = 0;
    for (long number = 1; ; number++) {
      String line;
      try {
        line = lines.next();
      } catch (ProtocolException e) {
        sink.damaged(number, e.reason());
        continue;
      }
      if (line == null) {
        return;
      }
      line = line.strip();
      any |= line.startsWith(Format.START);
      if (!any && !line.isEmpty() && ++strangers > PATIENCE) {
        sink.damaged(number, "this is not a dump, so the rest of the file is skipped");
        return;
      }
      while (!line.isEmpty()) {
        line = record(line, number, lines.terminated(), sink);
      }
    }
  }

  /** Returns what is left of the line: a file may have been appended to one that was cut short. */
  private String record(String line, long number, boolean terminated, Sink sink)
      throws IOException {
    DumpRecord entry;
    try {
      entry = reader.read(line);
    } catch (ProtocolException | StackOverflowError | OutOfMemoryError e) {
      int next = line.lastIndexOf(Format.START);
      if ((next > 0 || !terminated) && isUnfinished(next > 0 ? line.substring(0, next) : line)) {
        sink.cutShort(number);
      } else {
        sink.damaged(number, Faults.describe(e));
      }
      return next > 0 ? line.substring(next) : "";
    }
    sink.entry(number, entry);
    return "";
  }

  private static boolean isUnfinished(String line) {
    return (line.startsWith(Format.START) || Format.START.startsWith(line))
        && line.chars().map(c -> c == '(' ? 1 : c == ')' ? -1 : 0).sum() > 0;
  }

  private static InputStream plain(InputStream input) throws IOException {
    InputStream in = new BufferedInputStream(input);
    in.mark(2);
    boolean compressed = (in.read() | in.read() << 8) == GZIPInputStream.GZIP_MAGIC;
    in.reset();
    return BOMInputStream.builder().setInputStream(compressed ? inflated(in) : in).get();
  }

  /** A compressed stream that is cut short ends where its data ends. */
  private static InputStream inflated(InputStream in) throws IOException {
    return new ProxyInputStream(new GZIPInputStream(in, 1 << 16)) {
      @Override
      protected void handleIOException(IOException e) throws IOException {
        if (!(e instanceof EOFException)) {
          throw e;
        }
      }
    };
  }
}
