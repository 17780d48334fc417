package asapply.offline.dump;

import static java.nio.charset.StandardCharsets.US_ASCII;

import asapply.bridge.Faults;
import asapply.bridge.Recorder;
import asapply.bridge.Sexp;
import asapply.bridge.WireLimits;
import asapply.tactic.call.Result;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Appends records to a file that no other process writes, each in one piece. */
public final class DumpWriter implements Recorder {
  /** The environment variable that sends all records to one folder, whatever the calls name. */
  public static final String OVERRIDE = "AS_APPLY_DUMP_OVERRIDE";

  private final String release;
  private final @Nullable String override;
  private final @Nullable RunningSentence sentence = RunningSentence.ofThisProcess();
  private @Nullable EntryWriter writer;
  private @Nullable Path file;
  private String fileFolder = "";
  private String latest = "";
  private String lastWarning = "";

  public DumpWriter(String release, @Nullable String override) {
    this.release = release;
    this.override = override == null || override.isEmpty() ? null : override;
  }

  @Override
  public @Nullable String result(String folder, Exchange exchange, Result result) {
    String warning =
        write(
            folder,
            exchange,
            scout -> {
              scout.explore(exchange.call(), result, exchange.questions());
              return Answer.of(result);
            });
    boolean repeated = warning.equals(lastWarning);
    lastWarning = warning;
    return repeated || warning.isEmpty() ? null : warning;
  }

  @Override
  public void fault(String folder, Exchange exchange, String reason) {
    write(folder, exchange, scout -> Answer.worded(Answer.Ending.ERROR, reason));
  }

  /** Returns a warning, or the empty text. */
  private String write(String named, Exchange given, Function<SolutionLookahead, Answer> answer) {
    long micros = (System.nanoTime() - given.arrival()) / 1000;
    String folder = override == null ? named : override;
    latest = "";
    try {
      Exchange exchange = located(given);
      if (writer == null || writer.memory != exchange.memory()) {
        writer = new EntryWriter(exchange.memory());
      }
      String line = writer.line(exchange, answer.apply(writer.scout), micros, release);
      if (line.length() > WireLimits.LINE_BYTES) {
        throw new IOException("a record is longer than " + WireLimits.LINE_BYTES + " bytes");
      }
      Files.write(file(folder, exchange), line.getBytes(US_ASCII), StandardOpenOption.APPEND);
      latest = line;
      return "";
    } catch (IOException | RuntimeException | StackOverflowError | OutOfMemoryError e) {
      // The file may end in half a record.
      file = null;
      writer = null;
      return "as_apply cannot record calls in " + folder + ": " + reason(e) + ".";
    }
  }

  private Exchange located(Exchange exchange) throws IOException {
    List<Sexp> fields = new ArrayList<>();
    for (Sexp field : exchange.fields()) {
      fields.add(sentence != null && field.tag().equals("place") ? sentence.locate(field) : field);
    }
    return new Exchange(
        exchange.memory(), exchange.call(), fields, exchange.questions(), exchange.arrival());
  }

  private Path file(String folder, Exchange exchange) throws IOException {
    if (file != null && folder.equals(fileFolder) && Files.exists(file)) {
      return file;
    }
    Path directory = Path.of(folder);
    if (!Files.isDirectory(directory)) {
      Files.createDirectories(directory);
    }
    String stem = stem(Sexp.find(exchange.fields(), "place"));
    for (int n = 1; ; n++) {
      try {
        file = Files.createFile(directory.resolve(stem + "-" + n + ".dump"));
        fileFolder = folder;
        return file;
      } catch (FileAlreadyExistsException taken) {
        file = null;
      }
    }
  }

  /** The name of the source file, in characters that every system allows. */
  private static String stem(@Nullable Sexp place) {
    String path = place == null ? "" : place.get(1).text();
    String name = path.substring(path.lastIndexOf('/') + 1).replaceFirst("\\.v$", "");
    String stem = name.replaceAll("[^A-Za-z0-9_]", "_");
    return stem.isEmpty() ? "calls" : stem.substring(0, Math.min(stem.length(), 100));
  }

  private static String reason(Throwable e) {
    if (e instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (e instanceof FileAlreadyExistsException exists) {
      return exists.getFile() + " is not a folder";
    }
    if (e instanceof InvalidPathException) {
      return "the name is not valid in this locale";
    }
    if (e instanceof FileSystemException system) {
      return system.getReason() == null ? "the folder cannot be made" : system.getReason();
    }
    return e instanceof IOException ? String.valueOf(e.getMessage()) : Faults.describe(e);
  }

  @Override
  public void outcome(String word) {
    if (file == null || latest.isEmpty()) {
      return;
    }
    String rest = latest.substring(latest.indexOf(Format.ENVIRONMENT));
    try (RandomAccessFile out = new RandomAccessFile(file.toFile(), "rw")) {
      out.seek(out.length() - rest.length());
      out.write((" (outcome " + word + ")" + rest).getBytes(US_ASCII));
    } catch (IOException e) {
      // The next record tries a new file, and warns if that fails too.
      file = null;
    }
  }
}
