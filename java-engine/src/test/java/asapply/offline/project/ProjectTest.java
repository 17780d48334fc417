package asapply.offline.project;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import asapply.offline.project.Project.LoadPath;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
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
    assertEquals(List.of("-w", "-all", "-set", "Default Goal Selector=!"), project.arguments());
    assertEquals(
        List.of("A.v", "my theories/#B.v", "more", "more/C.v"),
        project.listed().stream().map(path -> root.relativize(path).toString()).toList());
    assertEquals(
        List.of(List.of("--scoped", "my lambda.sig", "-o", "Syntax.v")), project.generated());
    assertEquals(1, project.warnings().size());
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
