package asapply.cli;

import asapply.bridge.ClientWatch;
import asapply.bridge.Server;
import asapply.bridge.SpareCore;
import asapply.bridge.WarmUp;
import asapply.offline.dump.DumpWriter;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The entry point of the {@code as-apply} command. */
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    // Loading picocli would double the wait for the plugin's first call.
    if (args.length == 1 && args[0].equals("serve")) {
      serve();
    } else {
      System.exit(AsApplyCommand.run(args));
    }
  }

  static void serve() {
    ClientWatch.start();
    String conversation = System.getProperty("asapply.warm-up");
    SpareCore spare =
        new SpareCore(Path.of("/proc/loadavg"), Runtime.getRuntime().availableProcessors());
    Server.serve(
        new FileInputStream(FileDescriptor.in),
        new FileOutputStream(FileDescriptor.out),
        release(),
        new DumpWriter(release(), System.getenv(DumpWriter.OVERRIDE)),
        conversation == null ? null : new WarmUp(Path.of(conversation), spare));
  }

  /** The folder of the engine's jar, if it has one. */
  static @Nullable Path engineFolder() {
    try {
      return Path.of(Main.class.getProtectionDomain().getCodeSource().getLocation().toURI())
          .getParent();
    } catch (URISyntaxException e) {
      return null;
    }
  }

  /** The version is in the jar's manifest. */
  static String release() {
    return Objects.requireNonNullElse(
        Main.class.getPackage().getImplementationVersion(), "(not packaged)");
  }
}
