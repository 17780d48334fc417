package asapply.bridge;

import asapply.tactic.call.Result;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Replays a recorded conversation in the background, so that the client's calls meet code that is
 * loaded and compiled. It shares nothing with the server that answers the client.
 */
public final class WarmUp implements Runnable, Recorder {
  private static final int ROUNDS = 4;
  private static final long CALL_NANOS = 30_000_000;
  private static final long LONGEST_PAUSE_MILLIS = 128;

  private final Path conversation;
  private final BooleanSupplier mayRun;
  private final Thread thread = new Thread(this, "warm-up");
  private volatile long resumes = System.nanoTime();

  /** It asks {@code mayRun} before each call, and waits for as long as the answer is no. */
  public WarmUp(Path conversation, BooleanSupplier mayRun) {
    this.conversation = conversation;
    this.mayRun = mayRun;
  }

  /** Does nothing the second time. */
  void start() {
    if (thread.getState() == Thread.State.NEW) {
      thread.setDaemon(true);
      thread.start();
    }
  }

  /** Leaves the cores to a call that has arrived, and to the next if it follows at once. */
  void giveWay() {
    resumes = System.nanoTime() + CALL_NANOS;
  }

  private boolean isWelcome() {
    return System.nanoTime() - resumes >= 0 && mayRun.getAsBoolean();
  }

  @Override
  public void run() {
    try {
      byte[] requests = Files.readAllBytes(conversation);
      for (int round = 0; round < ROUNDS; round++) {
        Server server =
            new Server(
                new ByteArrayInputStream(requests),
                OutputStream.nullOutputStream(),
                "",
                this,
                null);
        do {
          for (long pause = 1; !isWelcome(); pause = Math.min(2 * pause, LONGEST_PAUSE_MILLIS)) {
            Thread.sleep(pause);
          }
        } while (server.answer());
      }
    } catch (IOException | OutOfMemoryError e) {
      // The engine works without a warm-up, only more slowly at first.
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  @Override
  public @Nullable String result(String folder, Exchange exchange, Result result) {
    return null;
  }

  @Override
  public void fault(String folder, Exchange exchange, String reason) {}

  @Override
  public void outcome(String word) {}
}
