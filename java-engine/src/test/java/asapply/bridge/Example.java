package asapply.bridge;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import asapply.offline.dump.DumpWriter;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

/** The example of bridge-protocol.md, and a client that knows the answers that it gives. */
public final class Example {
  public static final List<String> LINES = read();
  public static final String HELLO = "(hello 1)";

  /** It applies H to P n. */
  public static final String CALL = sent().get(1);

  private Example() {}

  private static List<String> read() {
    try {
      return Files.readAllLines(Path.of("../bridge-protocol.md")).stream()
          .dropWhile(line -> !line.equals("```exchange"))
          .skip(1)
          .takeWhile(line -> !line.equals("```"))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The lines of one side, without questions and answers. */
  static List<String> lines(String side) {
    return LINES.stream()
        .filter(line -> line.startsWith(side) && !line.matches(". \\((ask|tell) .*"))
        .map(line -> line.substring(2))
        .toList();
  }

  public static List<String> sent() {
    return lines(">");
  }

  public static String callWith(String fields) {
    return CALL.substring(0, CALL.length() - 1) + " " + fields + ")";
  }

  public static String dumpTo(Path folder) {
    return "(dump " + Text.encode(folder.toString()) + ")";
  }

  /** The engine's replies, without its questions. Those not in the example get no values. */
  public static List<String> talk(String... messages) {
    return talk(new ArrayList<>(), messages);
  }

  /** All that the client says when it sends these messages, its answers included. */
  static List<String> conversation(String... messages) {
    List<String> said = new ArrayList<>();
    talk(said, messages);
    return said;
  }

  private static List<String> talk(List<String> said, String... messages) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Iterator<String> script = List.of(messages).iterator();
    InputStream client =
        new InputStream() {
          private InputStream line = InputStream.nullInputStream();

          @Override
          public int read() {
            throw new AssertionError("the server reads in blocks");
          }

          @Override
          public int read(byte[] buffer, int offset, int length) throws IOException {
            if (line.available() == 0) {
              String last = out.toString(ISO_8859_1).lines().reduce("", (a, b) -> b);
              boolean asked = last.startsWith("(ask ");
              if (!asked && !script.hasNext()) {
                return -1;
              }
              String next = asked ? answer(Sexp.parse(last)) : script.next();
              said.add(next);
              line = new ByteArrayInputStream((next + "\n").getBytes(ISO_8859_1));
            }
            return line.read(buffer, offset, length);
          }
        };
    Server.serve(client, out, "0.1.0", new DumpWriter("0.1.0", null));
    return out.toString(ISO_8859_1).lines().filter(line -> !line.startsWith("(ask ")).toList();
  }

  private static String answer(Sexp ask) {
    int known = LINES.indexOf("< (ask 1 (terms) " + ask.get(3) + ")");
    String rest = known < 0 ? " (terms))" : LINES.get(known + 1).substring("> (tell 1".length());
    return "(tell " + ask.get(1) + rest;
  }

  /** All that the engine writes for this input, whatever it asks. */
  public static List<String> feed(byte[] input) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Recorder none =
        new Recorder() {
          @Override
          public String result(
              String folder, Exchange exchange, asapply.tactic.call.Result result) {
            return null;
          }

          @Override
          public void fault(String folder, Exchange exchange, String reason) {}

          @Override
          public void outcome(String word) {}
        };
    Server.serve(new ByteArrayInputStream(input), out, "0.1.0", none);
    return out.toString(ISO_8859_1).lines().toList();
  }
}
