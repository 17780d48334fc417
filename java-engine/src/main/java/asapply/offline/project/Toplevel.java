package asapply.offline.project;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Rocq's toplevel, driven as Proof General drives it. Its prompt numbers the state, which changes
 * exactly if the sentence was accepted.
 */
public final class Toplevel implements AutoCloseable {
  /** What became of a sentence, and what Rocq printed for it. */
  public record Reply(boolean accepted, String output) {}

  private static final String PROMPT_END = "</prompt>";
  private static final Pattern PROMPT =
      Pattern.compile("<prompt>\\S+ < (\\d+) \\|.*\\| \\d+ < " + PROMPT_END);
  private static final int STARTING_SECONDS = 300;

  /**
   * The options that only the compiler knows, with the number of their arguments. {@code -boot}
   * would hide the installed libraries that dune has not been told of.
   */
  private static final Map<String, Integer> LEFT_OUT =
      Map.of(
          "-o", 1,
          "-dump-glob", 1,
          "-time-file", 1,
          "-noglob", 0,
          "-no-glob", 0,
          "-verbose", 0,
          "-time", 0,
          "-output-context", 0,
          "-boot", 0);

  private final Toolchain tools;
  private final Process process;
  private final Reader answers;
  private int state;

  Toplevel(Toolchain tools, Journal.Entry compilation) throws IOException {
    this.tools = tools;
    List<String> command = new ArrayList<>(tools.command("coqtop", "repl"));
    List<String> given = compilation.arguments();
    for (int i = 0; i < given.size(); i += 1 + LEFT_OUT.getOrDefault(given.get(i), 0)) {
      if (!LEFT_OUT.containsKey(given.get(i)) && !given.get(i).equals(compilation.source())) {
        command.add(given.get(i));
      }
    }
    command.addAll(List.of("-q", "-emacs", "-topfile", compilation.source()));
    process =
        tools.start(tools.builder(command, compilation.directory()).redirectErrorStream(true));
    answers = new InputStreamReader(process.getInputStream(), UTF_8);
    await(STARTING_SECONDS);
  }

  public int state() {
    return state;
  }

  /**
   * Runs one sentence.
   *
   * @throws IOException if Rocq has ended, which it is made to when the time is up
   */
  public Reply send(String sentence, long seconds) throws IOException {
    int before = state;
    process.getOutputStream().write((sentence + "\n").getBytes(UTF_8));
    process.getOutputStream().flush();
    String output = await(seconds);
    return new Reply(state != before, output);
  }

  public void backTo(int earlier) throws IOException {
    if (state != earlier) {
      Reply reply = send("BackTo " + earlier + ".", STARTING_SECONDS);
      if (state != earlier) {
        throw new IOException("Rocq cannot step back: " + reply.output().strip());
      }
    }
  }

  private String await(long seconds) throws IOException {
    CompletableFuture<Void> watch =
        CompletableFuture.runAsync(
            this::close, CompletableFuture.delayedExecutor(seconds, TimeUnit.SECONDS));
    try {
      StringBuilder text = new StringBuilder();
      char[] buffer = new char[8192];
      for (int count = answers.read(buffer); count >= 0; count = answers.read(buffer)) {
        text.append(buffer, 0, count);
        int start = text.lastIndexOf("<prompt>");
        Matcher prompt = PROMPT.matcher(start < 0 ? "" : text.substring(start));
        if (prompt.lookingAt()) {
          state = Integer.parseInt(prompt.group(1));
          return text.substring(0, start);
        }
      }
      throw new IOException("Rocq's toplevel has ended. " + text.toString().strip());
    } finally {
      watch.cancel(false);
    }
  }

  @Override
  public void close() {
    tools.end(process);
  }
}
