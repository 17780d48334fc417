package asapply.offline.project;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import asapply.offline.project.Project.LoadPath;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

final class ProjectTest {
  private Path root;

  @BeforeEach
  void locate(@TempDir Path folder) throws IOException {
    root = folder.toRealPath();
  }

  private Project read(String text) throws IOException, ProjectException {
    return Project.read(Files.writeString(root.resolve("_CoqProject"), text));
  }

  @Test
  void readsWhatCoqMakefileReads() throws IOException, ProjectException {
    Files.createDirectory(root.resolve("more"));
    Files.writeString(root.resolve("more/list"), "C.v -f ../_CoqProject");
    Project project =
        read(
            """
            \uFEFF# as-apply gen --scoped "my lambda.sig" -o Syntax.v\r
            -Q "my theories" Mine # B.v\r
            -R ../lib "" -I src -docroot x
            --rocq-package mine -package other --no-rocq-package-warning --legacy-support
            COQEXTRAFLAGS = "-w all"
            -arg -w -arg "-all -set 'Default Goal Selector=!'"
            A.v "my theories/#B.v" more -f more/list src/plugin.mlg
            """);
    assertEquals(
        List.of(
            new LoadPath("-Q", root.resolve("my theories"), "Mine"),
            new LoadPath("-R", root.resolveSibling("lib"), ""),
            new LoadPath("-I", root.resolve("src"), null)),
        project.loadPaths());
    assertEquals(
        List.of("-w", "all", "-w", "-all", "-set", "Default Goal Selector=!"), project.arguments());
    assertEquals(
        List.of("A.v", "my theories/#B.v", "more", "more/C.v"),
        project.listed().stream().map(path -> root.relativize(path).toString()).toList());
    assertEquals(
        List.of(
            new Project.Generation(root, List.of("--scoped", "my lambda.sig", "-o", "Syntax.v"))),
        project.generated());
    assertEquals(1, project.warnings().size());
  }

  @Test
  void readsTheTheoriesAndRulesOfDune() throws IOException, ProjectException {
    Path folder = root.resolve("theories");
    Files.createDirectories(folder.resolve("deep"));
    for (String source : List.of("A.v", "Left.v", "deep/B.v")) {
      Files.writeString(folder.resolve(source), "");
    }
    Files.writeString(root.resolve("dune-project"), "(lang dune 3.8)");
    Files.writeString(
        folder.resolve("dune"),
        """
        (include_subdirs qualified) ; and a comment )
        (rule (targets S.v) (deps (:in "my.sig"))
          (action (chdir . (run %{bin:as-apply} gen %{in} -o %{targets}))))
        (coq.theory (name My.Work) (modules :standard \\ Left) (flags :standard -w "-all"))
        """);
    Project project = DuneReader.read(read("-R _build/default/theories My.Work"));
    assertEquals(List.of(new LoadPath("-R", folder, "My.Work")), project.loadPaths());
    assertEquals(List.of("-w", "-all"), project.arguments());
    assertEquals(
        Stream.of("A.v", "S.v", "deep/B.v").map(folder::resolve).toList(), project.listed());
    assertEquals(
        List.of(new Project.Generation(folder, List.of("my.sig", "-o", "S.v"))),
        project.generated());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "(coq.theory (name A)|:1: a parenthesis is not closed",
        "(dirs a)|: only dune itself can read (dirs …); install one that accepts this project",
        "(coq.theory (name A) (flags (:include f)))|: only dune itself can read :include among the flags; install one that accepts this project",
        "(coq.theory)|: a theory needs one name",
        "(rule (target S.v) (action (run other)))|: a rule generates S.v; run `dune build` once, to make it"
      })
  void namesAMistakeInADuneFile(String text, String message) throws IOException {
    Path file = Files.writeString(root.resolve("dune"), text);
    assertEquals(
        file + message,
        assertThrows(ProjectException.class, () -> DuneReader.read(Project.read(file)))
            .getMessage());
  }

  @Test
  void anErrorComesBeforeTheWarnings() {
    String warning = "File \"A.v\", line 1:\nWarning: old";
    String error = "File \"A.v\", line 2:\nError:\nwrong";
    assertEquals(error + "\n" + warning, Build.errorFirst(warning + "\n" + error + "\n"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "-Q theories|-Q lacks an argument",
        "\"A.v|the quotation mark is never closed",
        "-w all|unknown option -w; write -arg before an option for Rocq"
      })
  void namesTheLineOfAMistake(String line, String message) {
    assertEquals(
        root.resolve("_CoqProject") + ":2: " + message,
        assertThrows(ProjectException.class, () -> read("A.v\n" + line)).getMessage());
  }
}
