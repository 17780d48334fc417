package asapply.offline.project;

import asapply.offline.project.Project.LoadPath;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * A project that is ready to compile, in a mirror, with its syntax generated.
 *
 * @param loadPaths with their folders as Rocq is to be given them
 * @param paths the sources
 * @param unlisted the arguments that tell {@code coq_makefile} of those that the project omits
 * @param isRelocated whether the project's own words would not lead to the same files from the copy
 * @param isDune whether a load path gives short names only to its own sources
 */
record Copy(
    Path folder,
    List<LoadPath> loadPaths,
    List<String> arguments,
    List<Path> paths,
    List<String> unlisted,
    boolean isRelocated,
    boolean isDune) {
  static Copy of(Project project, Mirror mirror, Build.Generator generator)
      throws IOException, ProjectException {
    Path folder = mirror.copy(project.root());
    List<LoadPath> loadPaths = new ArrayList<>(project.loadPaths());
    if (loadPaths.stream().allMatch(path -> path.name() == null)) {
      loadPaths.add(new LoadPath("-R", project.root(), "Top"));
    }
    for (Path listed : project.listed()) {
      mirror.copy(listed);
    }
    for (Map.Entry<Path, Path> entry : project.borrowed().entrySet()) {
      Files.copy(entry.getValue(), mirror.of(entry.getKey()));
    }
    Set<Path> sources = new LinkedHashSet<>(generate(project, mirror, generator));
    List<Path> listed = new ArrayList<>(project.listed());
    if (listed.isEmpty()) {
      loadPaths.stream()
          .filter(path -> path.name() != null && path.folder().startsWith(project.root()))
          .map(LoadPath::folder)
          .filter(path -> Files.exists(mirror.of(path)))
          .forEach(listed::add);
    }
    if (listed.isEmpty()) {
      listed.add(project.root());
    }
    List<LoadPath> placed = new ArrayList<>();
    for (LoadPath path : loadPaths) {
      // A library that the project only uses is read where it is.
      boolean copied =
          path.name() != null
              && (listed.stream().anyMatch(source -> source.startsWith(path.folder()))
                  || (path.folder().startsWith(project.root())
                      && Files.exists(mirror.of(path.folder()))));
      Path place = copied ? mirror.copy(path.folder()) : path.folder();
      placed.add(new LoadPath(path.flag(), place, path.name()));
    }
    // This is the order of coq_makefile, and of two bindings the later one counts.
    placed.sort(Comparator.comparing(LoadPath::flag));
    for (Path path : listed) {
      Path copy = mirror.of(path);
      if (Files.isDirectory(copy)) {
        mirror.walk(copy).stream().filter(Copy::isSource).forEach(sources::add);
      } else if (path.toString().endsWith(".v")) {
        sources.add(copy);
      }
    }
    if (sources.isEmpty()) {
      throw new ProjectException(project.root() + ": the project has no .v file");
    }
    for (Path source : sources) {
      Files.deleteIfExists(Path.of(source + "o"));
    }
    boolean relocated = project.absolute().stream().anyMatch(p -> Files.exists(mirror.of(p)));
    // In this order a library comes before its own folders.
    for (Path library : placed.stream().map(LoadPath::folder).sorted().toList()) {
      if (!mirror.holds(library) && !library.startsWith(project.root())) {
        relocated |= !mirror.link(library);
      }
    }
    List<String> unlisted =
        sources.stream()
            .filter(s -> project.listed().stream().map(mirror::of).noneMatch(s::equals))
            .map(source -> argument(folder.relativize(source)))
            .toList();
    return new Copy(
        folder,
        placed,
        project.arguments(),
        List.copyOf(sources),
        unlisted,
        relocated,
        project.isDune());
  }

  String name(Path source) {
    return argument(folder.relativize(source));
  }

  List<String> sources() {
    return paths.stream().map(this::name).toList();
  }

  /** The load paths, for Rocq's tools on one source. */
  List<String> flags(Path source) {
    List<String> flags = new ArrayList<>();
    for (LoadPath path : loadPaths) {
      flags.add(isDune && !source.startsWith(path.folder()) ? "-Q" : path.flag());
      flags.add(name(path.folder()));
      flags.addAll(path.name() == null ? List.of() : List.of(path.name()));
    }
    return flags;
  }

  static boolean isSource(Path path) {
    String name = String.valueOf(path.getFileName());
    return name.endsWith(".v") && !name.startsWith(".") && Files.isRegularFile(path);
  }

  private static String argument(Path path) {
    String text = path.toString();
    return text.isEmpty() ? "." : text.startsWith("-") ? "./" + text : text;
  }

  private static List<Path> generate(Project project, Mirror mirror, Build.Generator generator)
      throws IOException, ProjectException {
    List<Project.Generation> commands = new ArrayList<>(project.generated());
    Path syntax = project.root().resolve("Syntax.v");
    if (commands.isEmpty() && project.listed().contains(syntax) && !Files.exists(syntax)) {
      List<Path> signatures =
          mirror.walk(project.root()).stream().filter(p -> p.toString().endsWith(".sig")).toList();
      if (signatures.size() == 1) {
        commands.add(
            new Project.Generation(
                project.root(),
                List.of("--scoped", signatures.get(0).toString(), "-o", "Syntax.v")));
      }
    }
    List<Path> outputs = new ArrayList<>();
    for (Project.Generation command : commands) {
      List<String> arguments = command.arguments();
      try {
        outputs.add(
            generator.run(
                arguments, name -> mirror.copy(command.folder().resolve(name).normalize())));
      } catch (ProjectException e) {
        throw new ProjectException(
            "as-apply gen "
                + String.join(" ", arguments)
                + " failed:\n"
                + mirror.restore(String.valueOf(e.getMessage())));
      }
    }
    return outputs.stream().filter(Copy::isSource).toList();
  }
}
