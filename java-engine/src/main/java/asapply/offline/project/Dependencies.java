package asapply.offline.project;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** Reads what {@code coqdep} prints. */
final class Dependencies {
  /** A name in a Makefile rule, in which a backslash escapes the next character. */
  private static final Pattern NAME = Pattern.compile("(?:\\\\.|[^\\s\\\\])++");

  private Dependencies() {}

  /** For each source, those that it requires. The rules name files from {@code directory}. */
  static Map<Path, Set<Path>> in(String rules, Path directory) {
    Map<Path, Set<Path>> required = new LinkedHashMap<>();
    for (String line : rules.lines().toList()) {
      List<String> names =
          NAME.matcher(line)
              .results()
              .map(name -> name.group().replaceAll("\\\\(.)", "$1").replace("$$", "$"))
              .toList();
      if (!names.isEmpty() && names.get(0).endsWith(".vo")) {
        List<Path> sources =
            names.stream()
                .filter(name -> name.endsWith(".vo"))
                .map(name -> directory.resolve(name.substring(0, name.length() - 1)).normalize())
                .toList();
        required.put(sources.get(0), new LinkedHashSet<>(sources.subList(1, sources.size())));
      }
    }
    return required;
  }
}
