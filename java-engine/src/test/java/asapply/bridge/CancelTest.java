package asapply.bridge;

import static asapply.bridge.Example.CALL;
import static asapply.bridge.Example.HELLO;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

final class CancelTest {
  private static final List<String> CONVERSATION = Example.conversation(HELLO, CALL);

  private static List<String> feed(String input) {
    return Example.feed(input.getBytes(US_ASCII));
  }

  private static String lines(List<String> lines) {
    return String.join("\n", lines) + "\n";
  }

  /** A client may be interrupted after any byte that it sends. */
  @Test
  void whereverTheClientBreaksOffTheNextCallIsServed() {
    String call = lines(CONVERSATION.subList(1, CONVERSATION.size()));
    for (int sent = 0; sent <= call.length(); sent++) {
      List<String> replies =
          feed(HELLO + "\n" + call.substring(0, sent) + "\n(cancel 7)\n(reset)\n" + call);
      int cancelled = replies.indexOf("(cancelled 7)");
      assertTrue(cancelled > 0, replies::toString);
      assertEquals(CONVERSATION.size() - 1, replies.size() - cancelled - 1, replies::toString);
      assertTrue(replies.get(replies.size() - 1).contains("(steps (refine"), replies::toString);
    }
  }

  @Test
  void answersThatWereToldOutliveTheCall() {
    List<String> said = new ArrayList<>(CONVERSATION.subList(0, 3));
    said.addAll(List.of("(cancel 1)", CALL));
    List<String> replies = feed(lines(said));
    assertEquals(
        List.of("(cancelled 1)", replies.get(2)), replies.subList(3, 5), replies::toString);
  }
}
