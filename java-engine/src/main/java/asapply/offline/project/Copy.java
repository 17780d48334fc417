package asapply.offline.project;

import asapply.offline.project.Project.LoadPath;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * A project that is ready to compile, in a mirror, with its syntax generated.
 *
 * @param flags the load paths, for Rocq's tools
 * @param sources relative to the folder
 */
record Copy(Path folder, List<String> flags, List<String> sources) {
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
    List<String> flags = new ArrayList<>();
    for (LoadPath path : loadPaths) {
      // A library that the project only uses is read where it is.
      boolean copied =
          path.name() != null
              && (listed.stream().anyMatch(source -> source.startsWith(path.folder()))
                  || (path.folder().startsWith(project.root())
                      && Files.exists(mirror.of(path.folder()))));
      Path place = copied ? folder.relativize(mirror.copy(path.folder())) : path.folder();
      flags.addAll(List.of(path.flag(), argument(place)));
      flags.addAll(path.name() == null ? List.of() : List.of(path.name()));
    }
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
    return new Copy(
        folder, flags, sources.stream().map(path -> argument(folder.relativize(path))).toList());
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
