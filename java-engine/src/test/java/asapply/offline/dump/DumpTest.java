package asapply.offline.dump;

import static asapply.bridge.Example.HELLO;
import static asapply.bridge.Example.callWith;
import static asapply.bridge.Example.dumpTo;
import static asapply.bridge.Example.talk;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

final class DumpTest {
  @TempDir Path folder;

  private final List<DumpRecord> entries = new ArrayList<>();
  private final List<String> complaints = new ArrayList<>();

  private void read(String dump) throws IOException {
    read(dump.getBytes(UTF_8));
  }

  private void read(byte[] dump) throws IOException {
    entries.clear();
    complaints.clear();
    new DumpReader()
        .read(
            new ByteArrayInputStream(dump),
            new DumpReader.Sink() {
              @Override
              public void entry(long line, DumpRecord entry) {
                entries.add(entry);
              }

              @Override
              public void damaged(long line, String reason) {
                complaints.add(line + ": " + reason);
              }

              @Override
              public void cutShort(long line) {
                complaints.add(line + ": cut short");
              }
            });
  }

  @Test
  void readsADumpOfVersion1Whole() throws IOException {
    read(Files.readAllBytes(Samples.VERSION_1));
    assertEquals(List.of(), complaints);
    assertEquals(Samples.version1().size(), entries.size());
    assertEquals(Answer.Ending.FAILURE, entries.get(0).answer().kind());
    DumpRecord beta = entries.get(1);
    assertEquals(new DumpRecord.Place("Calls.v", 13, 3), beta.place());
    assertEquals("as_apply", beta.call().source());
    assertEquals("beta ?_", beta.call().lemmas().get(0).term().toString());
    assertEquals("?_ := n", beta.answer().show(Object::toString));
    assertEquals(34833, beta.micros());
    assertSame(entries.get(0).facts(), beta.facts());
    assertEquals(1, entries.stream().filter(DumpRecord::backtracks).count());
  }

  @Test
  void eachRecordStandsAlone() throws IOException {
    for (String line : Samples.version1()) {
      read(line);
      assertEquals(List.of(), complaints);
      assertEquals(1, entries.size());
    }
  }

  @Test
  void aDamagedLineCostsOneRecord() throws IOException {
    List<String> lines = new ArrayList<>(Samples.version1());
    lines.set(0, lines.get(0).replace("(environment (terms", "(environment (terms (global 999)"));
    lines.set(2, lines.get(2).replace("(goal ", "(goal 9999"));
    lines.set(3, "\0\0\0");
    lines.set(4, lines.get(4).replace("(as-apply-dump 1", "(as-apply-dump 2"));
    lines.set(5, lines.get(5).replace("(environment", "(environment (terms (app"));
    read(String.join("\n", lines));
    assertEquals(
        List.of("1", "3", "4", "5", "6"), complaints.stream().map(c -> c.substring(0, 1)).toList());
    assertTrue(complaints.get(3).contains("version 2, which needs a newer"), complaints.get(3));
    assertEquals(lines.size() - 5, entries.size());
  }

  @Test
  void aFileCutAnywhereGivesUpItsCompleteRecords() throws IOException {
    String record = Samples.record(folder, "");
    for (int length = 1; length < record.length() - 1; length++) {
      read(record + record.substring(0, length));
      assertEquals(List.of("2: cut short"), complaints);
      assertEquals(1, entries.size());
      read(record.substring(0, length) + record);
      assertEquals(List.of("1: cut short"), complaints);
      assertEquals(1, entries.size());
    }
  }

  @Test
  void aCompressedFileMayBeCutToo() throws IOException {
    byte[] whole = Files.readAllBytes(Samples.VERSION_1);
    read(Arrays.copyOf(whole, whole.length - 200));
    assertEquals(List.of(entries.size() + 1 + ": cut short"), complaints);
    assertFalse(entries.isEmpty());
  }

  @Test
  void toleratesWhatEditorsDoAndUnknownFields() throws IOException {
    String record = Samples.record(folder, "").strip().replace("(micros", "(later 1) (micros");
    read("\uFEFF" + record + " \r\n\r\n" + record);
    assertEquals(List.of(), complaints);
    assertEquals(2, entries.size());
  }

  @Test
  void givesUpOnAFileThatIsNoDump() throws IOException {
    read("text\n".repeat(1000));
    assertEquals(11, complaints.size());
  }

  @Test
  void recordsAnOutcomeAndAFault() throws IOException {
    String untyped =
        "(call 2 (terms (symbol 7 Q constant) (global 7) (app 0 0 0)) reflexivity (goal 1) ";
    read(Samples.record(folder, "", "(outcome 1 rejected)", "(outcome 1 native)"));
    assertEquals(DumpRecord.Outcome.REJECTED, entries.get(0).outcome());
    talk(HELLO, untyped + dumpTo(folder) + ")");
    read(Files.readAllBytes(folder.resolve("calls-1.dump")));
    assertEquals(
        Answer.worded(Answer.Ending.ERROR, "no type was given for Q"), entries.get(0).answer());
  }

  @Test
  void eachProcessWritesItsOwnFile() throws IOException {
    String call = callWith("(place ..%2Fa%20b.v 1 1) " + dumpTo(folder));
    talk(HELLO, call, "(reset)", call);
    talk(HELLO, call);
    assertEquals(2, Files.readAllLines(folder.resolve("a_b-1.dump")).size());
    assertEquals(1, Files.readAllLines(folder.resolve("a_b-2.dump")).size());
  }

  @Test
  void aFolderThatCannotBeWrittenGivesOneWarning() throws IOException {
    String call = callWith(dumpTo(Files.createFile(folder.resolve("file"))));
    List<String> replies = talk(HELLO, call, call);
    assertTrue(replies.get(1).matches(".*\\(refine .*\\(warning .*is%20not%20a%20folder.*"));
    assertTrue(replies.get(2).contains("(refine ") && !replies.get(2).contains("(warning"));
  }
}
