package asapply.rocq.prove;

import static org.junit.jupiter.api.Assertions.assertEquals;

import asapply.rocq.prove.EqualPairs.Pair;
import asapply.rocq.prove.EqualPairs.Scope;
import asapply.rocq.prove.EqualPairs.Vectors;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Has the real Rocq check the engine's proofs of random σ-equations, with no axiom. */
@Tag("rocq")
class RandomProofsTest {
  private static final int PAIRS = Integer.getInteger("pairs", 60);
  private static final long SEED = Long.getLong("seed", 1);

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void rocqAcceptsTheProofs(boolean scoped, @TempDir Path folder) throws Exception {
    Files.writeString(
        folder.resolve("test.sig"), EqualPairs.SIGNATURE + (scoped ? EqualPairs.VARIADIC : ""));
    run(
        folder,
        "as-apply",
        "gen",
        scoped ? "--scoped" : "--unscoped",
        "test.sig",
        "-o",
        "Syntax.v");
    run(folder, "coqc", "-q", "-noglob", "Syntax.v");
    StringBuilder file = new StringBuilder("Require Import Syntax.\n");
    StringBuilder all = new StringBuilder("tt");
    Random random = new Random(SEED);
    for (int i = 0; i < PAIRS; i++) {
      file.append(equation(new EqualPairs(random, scoped), i));
      file.append(inversion(new EqualPairs(random, scoped), i));
      all.append(", proved" + i + ", simplified" + i + ", inverted" + i);
    }
    file.append("Definition everything := (" + all + ").\nPrint Assumptions everything.\n");
    Files.writeString(folder.resolve("Pairs.v"), file);
    assertEquals(
        "Closed under the global context\n", run(folder, "coqc", "-q", "-noglob", "Pairs.v"));
  }

  private static String equation(EqualPairs pairs, int i) {
    Pair pair = pairs.term(i % 4 == 0 ? "ty" : "tm", pairs.scope(), 1 + i % 3);
    String statement = i + " " + pairs.binders() + " : " + pair.left() + " = " + pair.right() + ".";
    return "Lemma proved"
        + statement
        + "\nProof. as_reflexivity. Qed.\n"
        + ("Lemma simplified" + statement + "\nProof. as_simpl; reflexivity. Qed.\n");
  }

  /** The goal is {@code s[σ >> τ]}, the lemma knows τ, and a hypothesis says which s was meant. */
  private static String inversion(EqualPairs pairs, int i) {
    Scope from = pairs.scope();
    Scope middle = pairs.scope();
    Scope to = pairs.scope();
    Pair s = pairs.term("tm", from, i % 2);
    Vectors inner = pairs.vectors(from, middle, i % 2);
    Vectors outer = pairs.vectors(middle, to, 1);
    return "Lemma inverted%d %s (P : %s -> Prop) (Q : %s -> Prop) (L : forall u, P u -> Q %s) (H : P %s) : Q %s.\nProof. as_apply L. exact H. Qed.\n"
        .formatted(
            i,
            pairs.binders(),
            pairs.type("tm", middle),
            pairs.type("tm", to),
            outer.left().on("tm", "u"),
            inner.left().on("tm", s.left()),
            EqualPairs.fuse(inner.right(), outer.right()).on("tm", s.right()));
  }

  private static String run(Path folder, String... command)
      throws IOException, InterruptedException {
    Process process =
        new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertEquals(0, process.waitFor(), output);
    return output;
  }
}
