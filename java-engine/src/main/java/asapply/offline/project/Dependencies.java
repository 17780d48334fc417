package asapply.offline.project;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** Which sources of a project require which, by {@code coqdep}. */
final class Dependencies {
  /** A name in a Makefile rule, in which a backslash escapes the next character. */
  private static final Pattern NAME = Pattern.compile("(?:\\\\.|[^\\s\\\\])++");

  private final Map<String, Set<String>> required = new HashMap<>();
  private final Map<String, String> unreadable = new HashMap<>();
  private final Map<Path, String> byObject = new HashMap<>();
  private final Copy copy;
  private final Toolchain tools;
  private final Path work;

  Dependencies(Copy copy, Toolchain tools, Path work) throws IOException {
    this.work = work;
    this.copy = copy;
    this.tools = tools;
    List<String> present = new ArrayList<>();
    for (String source : copy.sources()) {
      byObject.put(path(source + "o"), source);
      required.put(source, new LinkedHashSet<>());
      if (Files.isRegularFile(path(source))) {
        present.add(source);
      } else {
        unreadable.put(source, "The project lists " + source + ", which cannot be read.");
      }
    }
    scan(present);
  }

  Set<String> of(String source) {
    return required.getOrDefault(source, Set.of());
  }

  /** Why nothing is known about a source, or the empty text. */
  String obstacle(String source) {
    return unreadable.getOrDefault(source, "");
  }

  private Path path(String name) {
    return copy.folder().resolve(name).normalize();
  }

  /** One file that coqdep cannot read makes it give up on all, so the halves are tried apart. */
  private void scan(List<String> sources) throws IOException {
    if (sources.isEmpty()) {
      return;
    }
    List<String> command = new ArrayList<>(tools.dependencies);
    command.addAll(copy.flags());
    command.addAll(sources);
    Toolchain.Exit exit = tools.run(command, copy.folder(), Map.of(), work);
    if (exit.status() == 0) {
      exit.output().lines().forEach(this::rule);
    } else if (sources.size() == 1) {
      unreadable.put(sources.get(0), exit.errors().strip());
    } else {
      scan(sources.subList(0, sources.size() / 2));
      scan(sources.subList(sources.size() / 2, sources.size()));
    }
  }

  private void rule(String line) {
    List<String> names =
        NAME.matcher(line)
            .results()
            .map(name -> name.group().replaceAll("\\\\(.)", "$1").replace("$$", "$"))
            .toList();
    String source = names.isEmpty() ? null : byObject.get(path(names.get(0)));
    if (source == null) {
      return;
    }
    for (String name : names.subList(1, names.size())) {
      String other = byObject.get(path(name));
      if (other != null) {
        of(source).add(other);
      }
    }
  }
}
