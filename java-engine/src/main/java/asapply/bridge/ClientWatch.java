package asapply.bridge;

import java.util.Optional;

/** Ends the engine when its client dies during a call, while nothing reads the closed input. */
public final class ClientWatch implements Runnable {
  private static final long PERIOD_MILLIS = 1000;

  private final long client;

  private ClientWatch(long client) {
    this.client = client;
  }

  /** Watches the process that the launcher names. Without the launcher there is none. */
  public static void start() {
    long client = Long.getLong("asapply.client", 0);
    if (client > 0) {
      Thread thread = new Thread(new ClientWatch(client), "client-watch");
      thread.setDaemon(true);
      thread.start();
    }
  }

  @Override
  public void run() {
    try {
      do {
        Thread.sleep(PERIOD_MILLIS);
      } while (isAncestor());
      Runtime.getRuntime().halt(1);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** Orphans are adopted at once, whereas a dead client may keep its number for long. */
  private boolean isAncestor() {
    Optional<ProcessHandle> ancestor = ProcessHandle.current().parent();
    while (ancestor.isPresent() && ancestor.get().pid() != client) {
      ancestor = ancestor.get().parent();
    }
    return ancestor.isPresent();
  }
}
