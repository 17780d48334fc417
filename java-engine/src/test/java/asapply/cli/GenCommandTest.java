package asapply.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picocli.CommandLine.Help.Ansi;

class GenCommandTest {
  private record Run(int status, String out, String err) {}

  @TempDir Path folder;

  @BeforeEach
  void writeInputs() throws IOException {
    Files.writeString(folder.resolve("good.sig"), "tm : Type\nlam : (tm -> tm) -> tm\n");
    Files.writeString(folder.resolve("bad.sig"), "lam : tm\n");
    Files.writeString(folder.resolve("outside.sig"), "tm : Type\nlabel : Type\nc : label -> tm\n");
    Files.writeString(folder.resolve("old.v"), "Definition label := nat.");
  }

  /** Words with a dot are files in the test's folder. */
  private Run run(String line) {
    String[] args =
        Arrays.stream(line.split(" "))
            .filter(word -> !word.isEmpty())
            .map(word -> word.contains(".") ? folder.resolve(word).toString() : word)
            .toArray(String[]::new);
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int status = AsApplyCommand.run(new PrintWriter(out), new PrintWriter(err), Ansi.OFF, args);
    return new Run(status, out.toString(), err.toString().replace(folder + "/", ""));
  }

  private String read(String file) throws IOException {
    return Files.readString(folder.resolve(file));
  }

  @ParameterizedTest
  @CsvSource({
    "'', Unscoped",
    "--unscoped, Unscoped",
    "--scoped, Scoped",
    "-s coq, Scoped",
    "-s rocq --scoped, Scoped",
    "-s ucoq -no-static -v ge813, Unscoped",
    "-s urocq -fext -f, UnscopedFext"
  })
  void flagsChooseThePrimitives(String flags, String primitives) {
    Run run = run("gen good.sig " + flags);
    assertEquals(new Run(0, run.out(), ""), run);
    assertTrue(run.out().contains("Require Export AsApply " + primitives + "."));
    assertEquals(flags.contains("-fext"), run.out().contains("Lemma instId_tm "));
  }

  @Test
  void anotherGeneratorsStaticFilesAreKeptOrNamed() throws IOException {
    String foreign = "Definition funcomp := tt.";
    Files.writeString(folder.resolve("core.v"), foreign);
    assertTrue(run("gen good.sig -o plain.v").err().contains("beside the output, in core.v,"));
    assertEquals(1, run("gen good.sig --drop-in -o new.v").status());
    assertTrue(Files.notExists(folder.resolve("new.v")));
    assertEquals(new Run(0, "", ""), run("gen good.sig --drop-in -no-static -o new.v"));
    assertEquals(foreign, read("core.v"));
    assertEquals(new Run(0, "", ""), run("gen good.sig --drop-in -f -o new.v"));
    assertEquals(new Run(0, "", ""), run("gen good.sig --drop-in -o second.v"));
    assertEquals(new Run(0, "", ""), run("gen good.sig -f -o plain.v"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          gen good.sig -o old.v              | 1 | as-apply: old.v exists already; pass -f
          gen bad.sig -f -o old.v            | 1 | bad.sig:1:7: error: unknown sort `tm`
          gen none.sig -f -o old.v           | 1 | as-apply: cannot read none.sig: no such file
          gen good.sig -p old.v -f -o old.v  | 1 | as-apply: the output would replace the input
          gen good.sig -o old.v/x.v          | 1 | as-apply: cannot write old.v/x.v:
          gen good.sig -allfv --scoped       | 2 | as-apply gen: -allfv needs unscoped syntax
          gen good.sig --drop-in -o core.v   | 1 | as-apply: core.v is the name of a static file
          gen good.sig --scoped -s ucoq      | 2 | as-apply gen: choose either scoped or unscoped
          gen good.sig -s agda               | 2 | as-apply gen: Invalid value for option '-s'
          gen                                | 2 | as-apply gen: Missing required parameter
          gne good.sig                       | 2 | as-apply: Unmatched argument
          ''                                 | 2 | Usage: as-apply
          """)
  void aFailureSaysWhyAndChangesNothing(String line, int status, String message)
      throws IOException {
    Run run = run(line);
    assertEquals(new Run(status, "", run.err()), run);
    assertTrue(run.err().startsWith(message), run.err());
    assertEquals("Definition label := nat.", read("old.v"));
    try (Stream<Path> files = Files.list(folder)) {
      assertEquals(4, files.count());
    }
  }

  @Test
  void writesNewFoldersAndThroughLinks() throws IOException {
    String expected = run("gen good.sig").out();
    assertEquals(new Run(0, "", ""), run("gen good.sig -o a/b/Syntax.v"));
    assertEquals(expected, read("a/b/Syntax.v"));
    Path link = Files.createSymbolicLink(folder.resolve("link.v"), folder.resolve("old.v"));
    assertEquals(new Run(0, "", ""), run("gen good.sig -f -o link.v"));
    assertEquals(expected, read("old.v"));
    assertTrue(Files.isSymbolicLink(link));
  }

  @Test
  void warnsOfAnOutsideSortUnlessThereIsAPreamble() {
    assertTrue(run("gen outside.sig").err().contains("warning: the output uses `label`"));
    Run run = run("gen outside.sig -p old.v");
    assertEquals("", run.err());
    assertTrue(run.out().contains("Definition label := nat."));
  }

  @Test
  void helpVersionAndCompletion() {
    assertTrue(run("--help").out().contains("Exit codes:"));
    assertFalse(run("gen --help").out().contains("\033"));
    assertTrue(run("gen --version").out().startsWith("as-apply "));
    assertTrue(run("completion").out().contains("--scoped"));
  }
}
