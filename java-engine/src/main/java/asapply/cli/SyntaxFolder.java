package asapply.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import asapply.generator.emit.StaticFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The folder of a generated syntax, and the static files in it. */
final class SyntaxFolder {
  private final Path syntax;
  private final boolean overwrite;

  SyntaxFolder(Path syntax, boolean overwrite) {
    this.syntax = syntax;
    this.overwrite = overwrite;
  }

  /** A static file that is up to date is left alone, so that make does not rebuild it. */
  void write(String text, Map<String, String> staticFiles) throws Failure {
    if (Files.exists(syntax) && !Files.isRegularFile(syntax)) {
      // A device or a pipe has no folder of its own.
      OutputFile.write(syntax, text, overwrite);
      return;
    }
    Map<Path, String> outdated = new LinkedHashMap<>();
    for (Map.Entry<String, String> entry : staticFiles.entrySet()) {
      Path file = syntax.resolveSibling(entry.getKey());
      if (file.equals(syntax)) {
        throw new Failure(file + " is the name of a static file; choose another -o");
      }
      if (!content(file).equals(entry.getValue())) {
        if (!overwrite && Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
          throw new Failure(
              file + " exists already; pass -f to overwrite it, or -no-static to keep it");
        }
        outdated.put(file, entry.getValue());
      }
    }
    OutputFile.write(syntax, text, overwrite);
    for (Map.Entry<Path, String> entry : outdated.entrySet()) {
      OutputFile.write(entry.getKey(), entry.getValue(), overwrite);
    }
  }

  /** The files beside the syntax in which another generator defines the primitives. */
  List<String> foreignPrimitives() {
    return StaticFiles.PRIMITIVES.stream()
        .filter(
            name -> {
              String text = content(syntax.resolveSibling(name));
              return !StaticFiles.isGenerated(text)
                  && (text.contains("Definition funcomp") || text.contains("Definition scons"));
            })
        .toList();
  }

  /** Empty if there is no such file to read. */
  private static String content(Path file) {
    try {
      return Files.isRegularFile(file) ? new String(Files.readAllBytes(file), UTF_8) : "";
    } catch (IOException e) {
      return "";
    }
  }
}
