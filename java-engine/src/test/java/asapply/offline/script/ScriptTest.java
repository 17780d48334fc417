package asapply.offline.script;

import static asapply.offline.script.Scripts.atom;
import static asapply.offline.script.Scripts.proof;
import static asapply.offline.script.Scripts.site;
import static asapply.offline.script.Scripts.written;
import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

final class ScriptTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "2-3: (a ; b) ; [ | c | | try d; e ].",
        "have -> : a = b by c; d.",
        "replace a with b by (c; d); first by e.",
        "repeat match goal with | H : _ |- _ => a; b end; solve [ c | now d ].",
        "by []."
      })
  void aSentenceIsPutTogetherAsItWas(String text) {
    assertEquals(text, Version.ORIGINAL.text(proof(text).sentences().get(1)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "gone; b; c.#b; c.",
        "a ; gone ; c.#a ; c.",
        "a; try (gone); c.#a; c.",
        "a; [gone | b].#a; [idtac | b].",
        "a; first by gone; b.#a; first by b.",
        "a. gone. b.#a. b.",
        "'a.\n\ngone.\nb.'#'a.\n\nb.'",
        "'- gone.\n  b.'#- b.",
        "'{ gone.\n  b. }'#{ b. }",
        "'{ a.\n  gone. }'#{ a. }",
        "'a.\n  gone. b.'#'a.\n  b.'",
        "'a.\ngone (* why *) x.\nb.'#'a.\n(* why *)\nb.'",
        "'a. (* one *)\ngone.\nb.'#'a. (* one *)\nb.'"
      })
  void aStepGoesWithItsSpaceAndLeavesItsComments(String before, String after) {
    Paragraph proof = proof(before);
    assertEquals(after, written(proof, Version.ORIGINAL.with(atom(proof, "gone"), "")));
  }

  @Test
  void aLoneBulletGoesAndItsLinesMoveLeft() {
    Paragraph proof = proof("- cast.\n  + a.\n    b.\n  + side.\n- c.");
    Version version = Version.ORIGINAL.with(atom(proof, "cast"), "");
    version = new Repairs(proof, version, 6).dropped().get(0);
    assertEquals("- a.\n  b.\n- c.", written(proof, new Repairs(proof, version, 3).unfocused()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "a; first by as_reflexivity.#a.",
        "a; [b | now as_simpl; reflexivity].#a; b.",
        "a; [as_reflexivity | b | c].#a; [b | c]."
      })
  void theProofOfAnEquationGoesWithItsPlace(String before, String after) {
    Paragraph proof = proof(before);
    int start = atom(proof, "a").start();
    assertEquals(
        after,
        written(proof, new Repairs(proof, Version.ORIGINAL, 1).withoutEquations(start).get(0)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "eapply (h a b).#as_apply M.rule.",
        "apply: h H => //.#as_apply: M.rule H => //.",
        "apply h with (x := f y) in H.#as_apply M.rule in H.",
        "exact: h.#by as_apply: M.rule.",
        "eauto using g, h with db.#as_auto using g, M.rule with db.",
        "hauto l:on use: h db: one, two.#as_auto using M.rule with one two."
      })
  void aHelperGivesWayToItsRule(String before, String after) {
    ScriptStep atom = proof(before).sentences().get(1).atoms().get(0);
    assertEquals(after, Counterparts.withRule(atom, "h", "M.rule").get(0) + ".");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "a. now asimpl.#a. as_reflexivity.",
        "a. by asimpl.#a. by as_reflexivity.",
        "a. asimpl. reflexivity.#a. as_simpl. reflexivity.",
        "a. asimpl in H. auto.#a. as_simpl in H. auto.",
        "a. asimpl. apply L.#a. apply L.",
        "a. move/L: H. asimpl. apply=> //.#a. as_apply L=> //."
      })
  void theFirstWayFromACall(String before, String after) {
    Paragraph proof = proof(before);
    Site call = site(proof, Site.Kind.SIMPLIFIER, "asimpl");
    Version first = Departures.of(proof, Version.ORIGINAL, call, call.sentence()).get(0).version();
    assertEquals(after, written(proof, first));
  }

  @ParameterizedTest
  @CsvSource({
    "rewrite_strat (topdown (hints asimpl)).,0",
    "autorewrite with mine asimpl in H.,0",
    "hauto db: asimpl simp+: asimpl.,1",
    "intuition asimpl.,1"
  })
  void aDatabaseIsNoCall(String text, int calls) {
    ScriptStep atom = proof(text).sentences().get(1).atoms().get(0);
    assertEquals(calls, Site.ofCalls(1, atom, "asimpl"::equals).size());
  }
}
