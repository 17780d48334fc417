package asapply.offline.adopt;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import asapply.offline.project.Compiled;
import asapply.offline.script.Scripts;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

final class AdoptTest {
  private static final String OPEN =
      "2 focused goals (shelved: 1) (ID %d)\n  H : P\n  ============================\n  Q %s\n\ngoal 2 (ID 9) is:\n R";

  private static FileDraft draft(String text) {
    Compiled file = new Compiled("A.v", Compiled.Status.BUILT, "", 0, Path.of("none"));
    return new FileDraft(file, text, Scripts.timing(text));
  }

  @Test
  void goalsAreComparedWithoutTheirNumbersAndTheNamesOfEvars() {
    Goals open = Goals.in(OPEN.formatted(3, "?x"));
    assertEquals(open, Goals.in(OPEN.formatted(7, "?Goal2")));
    Goals closed = Goals.in("This subproof is complete.\n3 goals\n\ngoal 1 (ID 2) is:\n R");
    assertTrue(closed.isClosed() && closed.missing(open) > 0 && open.missing(closed) < 0);
    assertEquals(3, Goals.in("No more goals.").missing(closed));
  }

  @Test
  void aDefinitionChangesOnlyWhereAProofIsSureToRunIt() {
    String text =
        """
        From AsApply Require Import AsApply.
        Ltac inner := asimpl.
        Ltac inner := intros; %s.
        Ltac outer := inner; first [ auto | asimpl ]; try (fail; asimpl); autosubst.
        Ltac idle := asimpl.
        Ltac abandoned := asimpl.
        Hint Extern 1 => asimpl : core.
        Goal True. outer. Qed.
        Goal True. abandoned. Abort.
        """;
    FileDraft draft = draft(text.formatted("asimpl"));
    Definitions.change(List.of(draft), List.of(draft));
    assertEquals(text.formatted("as_simpl"), draft.revision(Path.of("/")).after());
    assertEquals(7, draft.changes().stream().flatMap(Change::left).count());
  }

  @Test
  void aDeletedLemmaTakesItsCommentAlong() {
    FileDraft draft =
        draft("Check 0.\n\n(* Why. *)\nLemma h : P.\nProof. a. Qed.\n\n(* Next. *)\nCheck 1.\n");
    draft.deleted.add(draft.script.paragraphs().get(1));
    assertEquals("Check 0.\n\n(* Next. *)\nCheck 1.\n", draft.revision(Path.of("/")).after());
  }
}
