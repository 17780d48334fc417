package asapply.bridge;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** A client that was written against a release still gets that release's answers. */
final class ReleasedExchangeTest {
  @Test
  void answersTheCallsOfRelease01() throws IOException {
    RecordedClient client =
        new RecordedClient(Files.readAllLines(Path.of("../tests/release/0.1/exchange.txt")));
    assertEquals(19, client.recordedResults().size());
    assertEquals(String.join("\n", client.recordedResults()), String.join("\n", client.repeat()));
  }
}
