package asapply.cli;

import asapply.offline.analyze.Examiner;
import asapply.offline.analyze.RowStream;
import asapply.offline.analyze.Totals;
import asapply.offline.listing.Listing;
import asapply.offline.listing.TextListing;
import asapply.offline.project.Compiled;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Reads the dumps that a command names, and lists their calls. */
final class Dumps {
  private static final int MOST_WARNINGS_KEPT = 1000;

  private final PrintWriter err;
  private final Listing listing;
  private final RowStream survey;
  private final List<String> warnings = new ArrayList<>();

  /** The listing writes to {@code out}. */
  Dumps(Examiner examiner, Listing listing, PrintWriter out, PrintWriter err) {
    this.err = err;
    this.listing = listing;
    this.survey =
        new RowStream(
            examiner,
            row -> {
              listing.row(row);
              if (out.checkError()) {
                throw new UncheckedIOException(new IOException("cannot write the output"));
              }
            },
            this::warn);
  }

  /** The files that the arguments stand for. A dash is standard input. */
  static List<Path> find(List<Path> arguments) throws Failure {
    List<Path> files = new ArrayList<>();
    for (Path argument : arguments) {
      if (Files.isDirectory(argument)) {
        List<Path> inside = inFolder(argument);
        if (inside.isEmpty()) {
          throw new Failure(
              argument
                  + " holds no .dump file. To record calls, set AS_APPLY_DUMP while Rocq runs,"
                  + " or run `as-apply replay --dump FOLDER` on a folder with a _CoqProject");
        }
        files.addAll(inside);
      } else if (isDash(argument) || Files.exists(argument)) {
        files.add(argument);
      } else {
        throw new Failure("cannot read " + argument + ": no such file or directory");
      }
    }
    return files;
  }

  static List<Path> inFolder(Path folder) throws Failure {
    try (Stream<Path> paths = Files.walk(folder.resolve("."))) {
      return paths
          .filter(path -> path.toString().endsWith(".dump") || path.toString().endsWith(".dump.gz"))
          .filter(Files::isRegularFile)
          .map(path -> folder.resolve(folder.resolve(".").relativize(path)))
          .sorted()
          .toList();
    } catch (IOException e) {
      throw new Failure("cannot read " + folder, e);
    }
  }

  private static boolean isDash(Path path) {
    return path.toString().equals("-");
  }

  void warn(String warning) {
    err.println("as-apply: warning: " + TextListing.harmless(warning));
    if (warnings.size() < MOST_WARNINGS_KEPT) {
      warnings.add(warning);
    }
  }

  Totals list(List<Path> dumps, List<Compiled> files) {
    for (Path dump : dumps) {
      try (InputStream in = isDash(dump) ? System.in : Files.newInputStream(dump)) {
        survey.read(isDash(dump) ? "<stdin>" : dump.toString(), in);
      } catch (IOException e) {
        survey.damage(String.valueOf(new Failure("cannot read " + dump, e).getMessage()));
      }
    }
    listing.end(survey.totals(), files, warnings);
    return survey.totals();
  }
}
