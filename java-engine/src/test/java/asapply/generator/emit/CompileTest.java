package asapply.generator.emit;

import static org.junit.jupiter.api.Assertions.assertEquals;

import asapply.generator.signature.Signature;
import asapply.generator.signature.SortInfo;
import asapply.generator.signature.SourceText;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Generated code compiles, and Rocq has nothing to say about it. */
@Tag("rocq")
class CompileTest {
  private static final Options UNSCOPED = new Options(false, false, "");

  @TempDir Path folder;

  /** -Dsignatures=N tries more. */
  static LongStream seeds() {
    return LongStream.range(0, Long.getLong("signatures", 8));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void randomSignaturesCompileWithoutAxioms(long seed) throws Exception {
    boolean scoped = seed % 2 == 0;
    RandomSignature random = new RandomSignature(seed, scoped);
    StringBuilder checks = new StringBuilder();
    StringBuilder expected = new StringBuilder();
    for (SortInfo sort : Signature.parse(new SourceText("random.sig", random.text())).sorts()) {
      for (String law : List.of("substSubst_", "rinstId'_")) {
        if (!sort.vector().isEmpty() && !random.usesCod()) {
          checks.append("Print Assumptions ").append(law).append(sort.name()).append(".\n");
          expected.append("Closed under the global context\n");
        }
      }
    }
    Options options = new Options(scoped, seed % 3 == 0, "");
    assertEquals(
        expected.toString(),
        Rocq.compile(folder, random.text(), options, checks.toString()),
        random.text());
  }

  /** Odd seeds are unscoped, with {@code -allfv}. */
  @ParameterizedTest
  @MethodSource("seeds")
  void randomSignaturesCompileAsDropIns(long seed) throws Exception {
    boolean scoped = seed % 2 == 0;
    String signature = new RandomSignature(seed + 100, scoped).text();
    Options options = new Options(scoped, seed % 3 == 0, !scoped, Options.Layout.DROP_IN, "");
    assertEquals("", Rocq.compile(folder, signature, options, ""), signature);
  }

  @Test
  void allfvSkipsEveryVariableOfABinder() throws Exception {
    String signature = "ty : Type\ntm : Type\nlet2 : ty -> (bind tm, ty, tm in tm) -> tm";
    String checks =
        """
        Goal forall p q, allfv_tm p q (let2 (var_ty 0) (var_tm 1)) = (p 0 /\\ True /\\ True).
        Proof. reflexivity. Qed.
        Goal forall p q, allfv_tm p q (let2 (var_ty 0) (var_tm 2)) = (p 0 /\\ q 0 /\\ True).
        Proof. reflexivity. Qed.
        """;
    Options options = new Options(false, false, true, Options.Layout.STANDARD, "");
    assertEquals("", Rocq.compile(folder, signature, options, checks));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void outsideNamesSurviveBeingHidden(boolean scoped) throws Exception {
    String signature =
        """
        tm : Type
        id : Type
        nat : tm
        bool (b : bool) (n : nat) (i : fin n) : id -> tm
        lam : (tm -> tm) -> tm
        """;
    String preamble = "Inductive id := Name.\nSet Implicit Arguments.";
    String check = "Definition check := ap (subst_tm shift_) (eq_refl (bool true 1 None Name)).";
    assertEquals(
        "",
        Rocq.compile(
            folder,
            signature,
            new Options(scoped, false, preamble),
            check.replace("shift_", scoped ? "(@var_tm 0)" : "var_tm")));
  }

  @Test
  void aFunctorComesFromThePreamble() throws Exception {
    String preamble =
        """
        Inductive box A := Box (a : A).
        Definition box_map {A B} (f : A -> B) b := match b with Box _ a => Box _ (f a) end.
        Definition box_id {A} {f : A -> A} (H : forall x, f x = x) b : box_map f b = b :=
          match b with Box _ a => f_equal _ (H a) end.
        Definition box_ext {A B} {f g : A -> B} (H : forall x, f x = g x) b :
          box_map f b = box_map g b := match b with Box _ a => f_equal _ (H a) end.
        Definition box_comp {A B C} {f : A -> B} {g : B -> C} {h} (H : forall x, g (f x) = h x) b :
          box_map g (box_map f b) = box_map h b := match b with Box _ a => f_equal _ (H a) end.
        """;
    String signature = "tm : Type\nbox : Functor\nlam : (tm -> box (tm)) -> tm";
    String check = "Goal (lam (Box _ (var_tm 1)))⟨↑⟩ = lam (Box _ (var_tm 2)). reflexivity. Qed.";
    assertEquals("", Rocq.compile(folder, signature, new Options(false, false, preamble), check));
  }

  @Test
  void aSignatureNeedsNoBinder() throws Exception {
    String signature = "one : Type\nty : Type\nonly : one\nbase : one -> ty\narr : ty -> ty -> ty";
    String check =
        "Goal only = only. auto_unfold. substify. reflexivity. Qed. Fail Check (one : Prop).";
    assertEquals("", Rocq.compile(folder, signature, UNSCOPED, check));
  }

  @Test
  void aVectorMayBeLongerThanTheClasses() throws Exception {
    StringBuilder signature = new StringBuilder("tm : Type\n");
    for (char sort = 'a'; sort <= 'f'; sort++) {
      signature.append(
          "%c : Type\nbind_%c : %c -> (%c -> tm) -> tm\n".formatted(sort, sort, sort, sort));
    }
    String check = "Definition check : tm -> tm := ren_tm id id id id id shift.";
    assertEquals("", Rocq.compile(folder, signature.toString(), UNSCOPED, check));
  }

  @Test
  void fextRewritesWhereThereIsNoProperInstance() throws Exception {
    String check =
        """
        Goal forall (P : (tm -> tm) -> Prop) xi, P (subst_tm (xi >> var_tm)) -> P (ren_tm xi).
        Proof. intros P xi H. substify_fext. exact H. Qed.
        Goal forall (P : (tm -> tm) -> Prop) xi, P (ren_tm xi) -> P (subst_tm (xi >> var_tm)).
        Proof. intros P xi H. renamify_fext. exact H. Qed.
        Definition check : subst_tm var_tm = id := instId_tm.
        """;
    String signature = "tm : Type\nlam : (tm -> tm) -> tm";
    assertEquals("", Rocq.compile(folder, signature, new Options(false, true, ""), check));
  }

  @Test
  void listNotationsStillWork() throws Exception {
    String signature = "tm : Type\nlam : (tm -> tm) -> tm";
    String check = "Import List.ListNotations. Definition check (s : tm) := [s[ids]; s]%list.";
    assertEquals("", Rocq.compile(folder, signature, UNSCOPED, check));
  }
}
