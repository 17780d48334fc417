package asapply.bridge;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.util.concurrent.TimeUnit.MINUTES;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.commons.io.FileUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

final class WarmUpTest {
  private static final List<String> CONVERSATION =
      Example.conversation(Example.HELLO, Example.CALL);

  @TempDir Path folder;

  private Path recorded(List<String> lines) throws IOException {
    return Files.write(folder.resolve("warm-up.txt"), lines);
  }

  private static String replies(String hello, WarmUp warmUp) {
    String input = String.join("\n", CONVERSATION).replace(Example.HELLO, hello) + "\n";
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Server.serve(new ByteArrayInputStream(input.getBytes(US_ASCII)), out, "0.1.0", warmUp, warmUp);
    return out.toString(US_ASCII).replaceAll("\\(micros .*", "");
  }

  @Test
  void startsWhenTheClientAsksAndChangesNoReply() throws Exception {
    CountDownLatch started = new CountDownLatch(1);
    WarmUp warmUp =
        new WarmUp(
            recorded(CONVERSATION),
            () -> {
              started.countDown();
              return true;
            });
    String plain = replies("(hello 1 (unknown field))", warmUp);
    assertTrue(plain.contains("(solutions done (steps"), plain);
    assertEquals(1, started.getCount());
    assertEquals(plain, replies("(hello 1 (warm-up) (warm-up))", warmUp));
    assertTrue(started.await(2, MINUTES));
  }

  @Test
  void asksAgainForAsLongAsNoCoreIsSpare() throws IOException {
    Path conversation = recorded(CONVERSATION);
    AtomicInteger allowed = new AtomicInteger();
    new WarmUp(conversation, () -> allowed.incrementAndGet() > 0).run();
    AtomicInteger refused = new AtomicInteger();
    new WarmUp(conversation, () -> refused.incrementAndGet() > 3).run();
    assertEquals(allowed.get() + 3, refused.get());
  }

  @Test
  void recordsNothing() throws IOException {
    Path dumps = folder.resolve("dumps");
    List<String> conversation =
        Example.conversation(Example.HELLO, Example.callWith(Example.dumpTo(dumps)));
    assertTrue(Files.exists(dumps));
    FileUtils.deleteDirectory(dumps.toFile());
    new WarmUp(recorded(conversation), () -> true).run();
    assertFalse(Files.exists(dumps));
  }

  @Test
  void doesNothingWithoutItsConversation() {
    AtomicInteger asked = new AtomicInteger();
    new WarmUp(folder.resolve("absent"), () -> asked.incrementAndGet() > 0).run();
    assertEquals(0, asked.get());
  }
}
