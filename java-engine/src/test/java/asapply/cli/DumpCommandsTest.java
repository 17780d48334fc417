package asapply.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import asapply.bridge.Text;
import asapply.offline.dump.Samples;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine.Help.Ansi;

/** {@code replay} and {@code analyze} on dumps. tests/replay runs them with Rocq. */
final class DumpCommandsTest {
  private record Run(int status, String out, String err) {
    JsonObject json() {
      return JsonParser.parseString(out).getAsJsonObject();
    }

    List<String> column(String key) {
      return json().getAsJsonArray("calls").asList().stream()
          .map(call -> call.getAsJsonObject().get(key).getAsString())
          .toList();
    }
  }

  @TempDir Path folder;

  private static Run run(Ansi colour, String... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int status = AsApplyCommand.run(new PrintWriter(out), new PrintWriter(err), colour, arguments);
    return new Run(status, out.toString(), err.toString());
  }

  private static Run run(String... arguments) {
    return run(Ansi.OFF, arguments);
  }

  private String dump(String text) throws IOException {
    return Files.writeString(folder.resolve("my calls.dump"), text).toString();
  }

  private String record(String... afterwards) throws IOException {
    return Samples.record(folder, "(place A.v 7 3)", afterwards);
  }

  @Test
  void listsOneRowForEachUseInADumpOfVersion1() {
    Run run = run("analyze", "--json", Samples.VERSION_1.toString());
    assertEquals(new Run(0, run.out, ""), run);
    assertEquals(List.of("12", "13", "19", "31", "32", "39", "40", "41", "46"), run.column("line"));
    assertEquals(
        "[failed, solved, solved, shown, solved, simplified, already normal, solved, searched]",
        run.column("result").toString());
    assertEquals("4", run.column("engineCalls").get(2));
    assertEquals("step (app (lam s) t)[σ] s[t .: ids][σ]", run.column("goal").get(1));
    assertEquals(9, run.json().getAsJsonObject("totals").get("calls").getAsInt());
  }

  @Test
  void repeatsADumpThatLacksTheTypesOfSpecialCases() {
    Run run = run("replay", Samples.VERSION_1_STUDIES.toString());
    assertEquals(0, run.status, run.out);
    assertTrue(run.out.endsWith("No answer changed.\n"), run.out);
  }

  @Test
  void repeatsACall() throws IOException {
    Run run = run("replay", dump(record()));
    assertEquals(0, run.status);
    assertTrue(
        run.out.matches("(?s).*A.v:7:3 +as_apply H +solved +1 .*No answer changed.\n"), run.out);
    assertTrue(run(Ansi.ON, "replay", dump(record())).out.contains("\033[32msolved"));
  }

  @Test
  void reportsAChangedAnswer() throws IOException {
    String other = record().replace("(solution)", "(solution (goal 0))");
    Run run = run("replay", dump(record() + other));
    assertEquals(3, run.status);
    assertTrue(run.out.contains("  Recorded: goal P\n  Now: no new goal\n"), run.out);
    assertEquals(
        List.of("false", "true"),
        run("replay", "--json", dump(record() + other)).column("changed"));
  }

  @Test
  void namesTheQuestionsThatADumpLacks() throws IOException {
    Run run = run("replay", dump(record().replace("(told (type ", "(told (kind ")));
    assertEquals(3, run.status);
    assertTrue(run.out.matches("(?s).*Not in the dump: [^\n]*type (Top.P|Coq.Init).*"), run.out);
  }

  @Test
  void okFollowsWhatRocqDid() throws IOException {
    String file = dump(record("(outcome 1 rejected)") + record("(outcome 1 native)"));
    Run run = run("replay", "--json", file);
    assertEquals(List.of("rejected", "solved by Rocq"), run.column("result"));
    assertEquals(List.of("false", "true"), run.column("ok"));
  }

  @Test
  void goesOnPastDamage() throws IOException {
    String file = dump(record() + "junk\n" + record() + record().substring(0, 50));
    for (String command : List.of("replay", "analyze")) {
      Run run = run(command, "--json", file);
      assertEquals(1, run.status);
      assertEquals(2, run.column("ok").size());
      assertEquals(
          List.of(
              "as-apply: warning: " + file + ":2: damaged record: the line is not a record",
              "as-apply: warning: " + file + ":4: the record is cut short, and is left out"),
          run.err.lines().toList());
    }
    assertEquals(0, run("analyze", dump(record() + record().substring(0, 50))).status);
  }

  @Test
  void namesStayText() throws IOException {
    String name = "</script><!--<b>&amp;\"'\033[2J@DATA@%s.v";
    String file = dump(Samples.record(folder, "(place " + Text.encode(name) + " 1 1)"));
    assertEquals(List.of(name), run("analyze", "--json", file).column("file"));
    assertFalse(run("analyze", file).out.contains("\033"));
    String page = run("analyze", "--html", file).out;
    String data = page.substring(page.indexOf("{\"calls\""), page.indexOf("</script>"));
    assertFalse(data.contains("<"));
    assertEquals(List.of(name), new Run(0, data, "").column("file"));
  }

  @Test
  void explainsWrongUse() throws IOException {
    assertTrue(run("analyze", folder.toString()).err.contains("holds no .dump file"));
    assertEquals(
        new Run(1, "", "as-apply: cannot read none: no such file or directory\n"),
        run("replay", "--json", "none"));
    assertEquals(2, run("analyze", "--json", "--html", dump("")).status);
    assertEquals(2, run("replay", "-j", "0", dump("")).status);
    assertEquals(2, run("replay", "--dump", "x", dump("")).status);
    assertEquals(new Run(0, "0 calls in 0.0 ms.\n", ""), run("analyze", dump("")));
  }
}
