package asapply.offline.project;

import static java.nio.charset.StandardCharsets.UTF_8;

import asapply.offline.dump.RunningSentence;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What a build tool has asked of Rocq. Scripts stand in for the compiler and for {@code coqdep} on
 * the {@code PATH}. Each runs the real program, and leaves a folder with the command and its
 * result.
 */
final class Journal {
  /**
   * One finished run of a program.
   *
   * @param arguments without the program, and without the word that selects a tool of Rocq 9
   */
  record Entry(
      Path folder,
      boolean compiles,
      Path directory,
      List<String> arguments,
      Toolchain.Exit exit,
      long ended,
      long millis) {
    /** The file that was compiled, as it was named. */
    String source() {
      return arguments.stream().filter(a -> a.endsWith(".v")).reduce("", (first, last) -> last);
    }

    /** A copy of that file, as the compiler saw it. */
    Path text() {
      return folder.resolve("source");
    }

    Path dumps() {
      return folder.resolve("own");
    }
  }

  /** In the value of a variable, the folder that belongs to one compilation. */
  static final String FOLDER = "\0";

  private static final String STAND_IN =
      """
      #!/bin/sh
      kind= source=
      case %1$s:$1 in coqc:* | rocq:c | rocq:compile) kind=compile ;; coqdep:* | rocq:dep) kind=dep ;; esac
      for word; do case $word in *.v) source=$word ;; esac; done
      case $kind:$source in :* | compile:) exec %2$s "$@" ;; esac
      job=$(mktemp -d %3$s/$kind.XXXXXX) || exit
      printf '%%s\\000' "$(pwd -P)" %1$s "$@" >"$job/command"
      if [ $kind = compile ]; then
        cat "$source" >"$job/source"
        export %4$s="$source" %5$s="$job/output" %6$s
        set -- "$@" -time %7$s
      fi
      %2$s "$@" >"$job/output" 2>"$job/errors"
      status=$?
      echo $status >"$job/ending" && mv "$job/ending" "$job/status"
      [ $kind = compile ] || cat "$job/output"
      exit $status
      """;

  private final Path entries;
  private final Path programs;
  private final Set<Path> read = new HashSet<>();

  Journal(Path work) throws IOException {
    entries = Files.createDirectory(work.resolve("journal"));
    programs = Files.createDirectory(work.resolve("bin"));
  }

  /** The folder of the stand-ins, which goes first on the {@code PATH}. */
  Path programs() {
    return programs;
  }

  /** From now on, the compiler gets these options and environment variables too. */
  void standIn(Map<String, String> real, List<String> options, Map<String, String> variables)
      throws IOException {
    String exports =
        variables.entrySet().stream()
            .map(v -> v.getKey() + "=" + quoted(v.getValue()).replace(FOLDER, "'\"$job/own\"'"))
            .collect(Collectors.joining(" "));
    for (Map.Entry<String, String> program : real.entrySet()) {
      Path script = programs.resolve(program.getKey());
      Files.writeString(
          script,
          STAND_IN.formatted(
              program.getKey(),
              quoted(program.getValue()),
              quoted(entries.toString()),
              RunningSentence.SOURCE,
              RunningSentence.OUTPUT,
              exports,
              options.stream().map(Journal::quoted).collect(Collectors.joining(" "))));
      script.toFile().setExecutable(true);
    }
  }

  private static String quoted(String word) {
    return "'" + word.replace("'", "'\\''") + "'";
  }

  /** The runs that have ended since the last call, in that order. */
  List<Entry> news() throws IOException {
    List<Entry> news = new ArrayList<>();
    try (Stream<Path> folders = Files.list(entries)) {
      for (Path folder : folders.toList()) {
        if (!read.contains(folder) && Files.exists(folder.resolve("status"))) {
          read.add(folder);
          news.add(entry(folder));
        }
      }
    }
    news.sort(Comparator.comparingLong(Entry::ended));
    return news;
  }

  private static Entry entry(Path folder) throws IOException {
    List<String> words = List.of(text(folder, "command").split("\0", -1));
    long ended = Files.getLastModifiedTime(folder.resolve("status")).toMillis();
    return new Entry(
        folder,
        Files.exists(folder.resolve("source")),
        Path.of(words.get(0)),
        words.subList(words.get(1).equals("rocq") ? 3 : 2, words.size() - 1),
        new Toolchain.Exit(
            Integer.parseInt(text(folder, "status").strip()),
            text(folder, "output"),
            text(folder, "errors")),
        ended,
        ended - Files.getLastModifiedTime(folder.resolve("command")).toMillis());
  }

  private static String text(Path folder, String name) throws IOException {
    return new String(Files.readAllBytes(folder.resolve(name)), UTF_8);
  }
}
