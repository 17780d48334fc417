package asapply.rocq.prove;

import static org.junit.jupiter.api.Assertions.assertEquals;

import asapply.rocq.prove.EqualPairs.Pair;
import asapply.rocq.prove.EqualPairs.Scope;
import asapply.rocq.prove.EqualPairs.Vectors;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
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

  @Test
  void rocqAcceptsTheProofsWithCountsOperationsAndLists(@TempDir Path folder) throws Exception {
    Random random = new Random(SEED);
    List<String> laws = ExtendedPairs.LAWS.subList(0, ExtendedPairs.NEEDED);
    ExtendedPairs pairs = new ExtendedPairs(random, Set.copyOf(laws));
    check(folder, section(laws, "all", goals(pairs, random, 2 * PAIRS), true));
  }

  /**
   * Each goal needs some of the equations, and is proved whichever others are added in whatever
   * order.
   */
  @Test
  void registeringTrueEquationsInAnyOrderLosesNoSolution(@TempDir Path folder) throws Exception {
    Random random = new Random(SEED);
    StringBuilder file = new StringBuilder();
    for (int round = 0; round < 4; round++) {
      List<String> laws = new ArrayList<>(ExtendedPairs.LAWS);
      Collections.shuffle(laws, random);
      List<String> needed = List.copyOf(laws.subList(0, round));
      List<String> goals = goals(new ExtendedPairs(random, Set.copyOf(needed)), random, PAIRS / 3);
      for (int count : List.of(round, 6, laws.size())) {
        List<String> registered = new ArrayList<>(laws.subList(0, count));
        Collections.shuffle(registered, random);
        file.append(section(registered, round + "_" + count, goals, false));
      }
    }
    check(folder, file.toString());
  }

  /** Equations, and inversions of a renaming or a substitution that a hypothesis supports. */
  private static List<String> goals(ExtendedPairs pairs, Random random, int count) {
    List<String> goals = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      Pair term = pairs.term(1 + i % 2);
      if (random.nextBoolean()) {
        goals.add(": " + term.left() + " = " + term.right() + ".\nProof. as_reflexivity. Qed.");
      } else {
        Pair outer =
            random.nextBoolean()
                ? pairs.renaming(1).map(r -> "ren_tm " + r)
                : pairs.subst(1).map(r -> "subst_tm " + r);
        goals.add(
            "(P Q : tm -> Prop) (L : forall u, P u -> Q (%s u)) (H : P %s) : Q (%s %s).\nProof. as_apply L; as_exact H. Qed."
                .formatted(outer.left(), term.left(), outer.right(), term.right()));
      }
    }
    return goals;
  }

  private static String section(
      List<String> laws, String name, List<String> goals, boolean audited) {
    StringBuilder text = new StringBuilder("Section S" + name + ".\n" + ExtendedPairs.CONTEXT);
    laws.forEach(law -> text.append("Local AsApply Register Equation " + law + ".\n"));
    StringBuilder all = new StringBuilder("tt");
    for (int i = 0; i < goals.size(); i++) {
      text.append("Lemma goal" + name + "_" + i + " " + goals.get(i) + "\n");
      all.append(", goal" + name + "_" + i);
    }
    text.append("Definition every" + name + " := (" + all + ").\nEnd S" + name + ".\n");
    return text + (audited ? "Print Assumptions every" + name + ".\n" : "");
  }

  private static void check(Path folder, String sections) throws Exception {
    Files.writeString(
        folder.resolve("test.sig"),
        "tm : Type\napp : tm -> tm -> tm\nlam : (bind tm in tm) -> tm\n");
    run(folder, "as-apply", "gen", "test.sig", "-o", "Syntax.v");
    run(folder, "coqc", "-q", "-noglob", "Syntax.v");
    Files.writeString(
        folder.resolve("Pairs.v"),
        "From Coq Require Import List.\nRequire Import Syntax.\n" + sections);

    String output =
        run(
            folder,
            "coqc",
            "-q",
            "-noglob",
            "-w",
            "-deprecated-from-Coq,-unknown-warning",
            "Pairs.v");
    assertEquals(
        sections.contains("Print Assumptions") ? "Closed under the global context\n" : "", output);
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
