package asapply.offline.project;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The way to bring the copy of a project up to date.
 *
 * @param name the tool, for messages
 * @param sources those that are known before the first build, in the copy
 * @param tree the folder of the copy that the tool mirrors in {@code output}, and compiles there
 */
record Builder(String name, List<Path> sources, Path tree, Path output, Action action) {
  /** Runs the tool, which goes on past a file that fails. */
  interface Action {
    Toolchain.Exit run(int jobs) throws IOException;
  }

  /** What {@code make} can have in the name of a file. */
  private static final Pattern PLAIN = Pattern.compile("[^\\s:;#%$\"'\\\\()*?\\[\\]&|<>=]*");

  /** The project's own tool, or else Rocq alone, with a warning that says why. */
  static Builder of(
      Project project,
      Mirror mirror,
      Build.Generator generator,
      Toolchain tools,
      List<String> warnings)
      throws IOException, ProjectException {
    if (project.isDune()) {
      Path base = Dune.base(project.root());
      Path tree = mirror.copy(base);
      String obstacle = duneObstacle(tree, tools);
      if (obstacle.isEmpty()) {
        return dune(tree, tree.resolve(base.relativize(project.root())), tools);
      }
      warnings.add(obstacle + ", so the dune files are read and built without it");
      return direct(Copy.of(DuneReader.read(project), mirror, generator), tools);
    }
    Copy copy = Copy.of(project, mirror, generator);
    if (!tools.has("make")) {
      warnings.add("make is not installed, so the project is built without it");
    } else if (copy.isRelocated() || !copy.sources().stream().allMatch(PLAIN.asMatchPredicate())) {
      warnings.add("make cannot build a copy with these paths, so it is built without make");
    } else {
      return make(project, copy, tools);
    }
    return direct(copy, tools);
  }

  private static String duneObstacle(Path tree, Toolchain tools) throws IOException {
    if (!tools.has("dune")) {
      return "dune is not installed";
    }
    Toolchain.Exit exit = tools.run(List.of("dune", "printenv", "--root", "."), tree);
    boolean refused =
        !Files.exists(tree.resolve("dune-project"))
            || (exit.status() != 0 && exit.errors().contains("File \"dune-project\""));
    return refused ? "there is no dune-project file that this dune accepts" : "";
  }

  private static Builder dune(Path tree, Path folder, Toolchain tools) {
    String target = "./" + tree.relativize(folder);
    return new Builder(
        "dune",
        List.of(),
        tree,
        tree.resolve("_build/default"),
        jobs -> tools.run(List.of("dune", "build", "--root", ".", "-j", "" + jobs, target), tree));
  }

  private static Builder make(Project project, Copy copy, Toolchain tools)
      throws IOException, ProjectException {
    Path folder = copy.folder();
    String makefile = makefile(folder);
    for (String stale : List.of(makefile, makefile + ".conf", "." + makefile + ".d")) {
      Files.deleteIfExists(folder.resolve(stale));
    }
    String file = String.valueOf(project.file().getFileName());
    Files.writeString(folder.resolve(file), ProjectReader.forMake(project.file()));
    List<String> command = new ArrayList<>(tools.command("coq_makefile", "makefile"));
    command.addAll(List.of("-f", file, "-o", makefile));
    command.addAll(copy.unlisted());
    Toolchain.Exit exit = tools.run(command, folder);
    if (exit.status() != 0) {
      throw new ProjectException(project.file() + ": " + exit.errors().strip());
    }
    return new Builder(
        "make",
        copy.paths(),
        folder,
        folder,
        jobs -> tools.run(List.of("make", "-s", "-k", "-j", "" + jobs, "-f", makefile), folder));
  }

  /** A generated Makefile reads the files that are named after it, so it must have their name. */
  private static String makefile(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .map(file -> Objects.toString(file.getFileName()))
          .filter(name -> name.matches("(?i).*make.*\\.local(-late)?"))
          .map(name -> name.substring(0, name.lastIndexOf('.')))
          .sorted()
          .findFirst()
          .orElse("RocqMakefile");
    }
  }

  private static Builder direct(Copy copy, Toolchain tools) {
    return new Builder(
        "Rocq", copy.paths(), copy.folder(), copy.folder(), new DirectBuild(copy, tools)::run);
  }

  /** The source in the copy for a file that the tool has handed to Rocq. */
  Path source(Path compiled) {
    return compiled.startsWith(output) ? tree.resolve(output.relativize(compiled)) : compiled;
  }
}
