package asapply.generator.emit;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes {@code asimpl} and the tactics around it. */
final class GeneratedTactics {
  private static final List<String> COMPOSITIONS =
      List.of("substSubst", "substRen", "renSubst", "renRen");

  private final GallinaTerms v;
  private final List<Block> blocks;
  private final List<String> sorts;
  private final boolean dropIn;

  GeneratedTactics(
      GallinaTerms vocabulary, List<Block> blocks, List<String> sorts, boolean dropIn) {
    this.v = vocabulary;
    this.blocks = blocks;
    this.sorts = sorts;
    this.dropIn = dropIn;
  }

  /** {@code unfolded} are the classes behind the notations, with their fields and instances. */
  void write(Collection<String> unfolded, Script out) {
    out.heading("*", "Tactics");
    String unfold = "repeat unfold " + String.join(", ", unfolded);
    out.line("Ltac auto_unfold := " + (unfolded.isEmpty() ? "idtac" : unfold) + ".");
    out.line(
        "Tactic Notation \"auto_unfold\" \"in\" \"*\" := "
            + (unfolded.isEmpty() ? "idtac" : unfold + " in *")
            + ".");
    write("", out);
  }

  void writeExtensional(Script out) {
    write("_fext", out);
  }

  private void write(String suffix, Script out) {
    String asimpl = "asimpl" + suffix;
    String in = "Tactic Notation \"" + asimpl + "\" \"in\" ";
    out.gap();
    if (dropIn) {
      out.verbatim("(* For speed, a project may say: Ltac %s' ::= as_simpl. *)".formatted(asimpl));
      out.verbatim("Ltac %s' := repeat first".formatted(asimpl));
      out.verbatim("  [ " + String.join("\n  | ", steps(!suffix.isEmpty())) + " ].");
      out.line(
          suffix.isEmpty()
              ? "Ltac asimpl := check_no_evars; auto_unfold in *; asimpl'; minimize."
              : "Ltac asimpl_fext := check_no_evars; repeat unfold_funcomp; auto_unfold in *; asimpl_fext'; repeat unfold_funcomp.");
      out.line(in + "hyp(H) := revert H; %s; intros H.".formatted(asimpl));
    } else {
      out.line("Ltac %s := auto_unfold in *; as_simpl.".formatted(asimpl));
      out.line(in + "hyp(H) := auto_unfold in *; as_simpl in H.");
      out.line(in + "\"*\" := as_simpl in *.");
    }
    out.line(
        "Tactic Notation \"auto_case%s\" := auto_case (%s; cbn; eauto).".formatted(suffix, asimpl));
    out.gap();
    out.line("Ltac substify" + suffix + " := " + convert("", !suffix.isEmpty()));
    out.line("Ltac renamify" + suffix + " := " + convert("<- ", !suffix.isEmpty()));
  }

  /**
   * Simplifying by rewriting, as autosubst-ocaml does. Scripts depend on where that gets stuck, and
   * {@code as_simpl} goes further.
   */
  private List<String> steps(boolean fext) {
    List<String> laws = new ArrayList<>();
    for (String sort : sorts) {
      for (String law : COMPOSITIONS) {
        if (!fext) {
          laws.add(law + (law.equals("renRen") ? "'_" : "_") + sort + "_pointwise");
        }
        laws.add(law + "_" + sort);
      }
    }
    for (String sort : sorts) {
      boolean variables = v.signature.sort(sort).hasVariables();
      for (String law :
          List.of("varLRen", "varL", "rinstId", "instId").subList(variables ? 0 : 2, 4)) {
        laws.addAll(
            fext
                ? List.of(law + "_" + sort)
                : List.of(law + "'_" + sort + "_pointwise", law + "'_" + sort));
      }
      if (fext) {
        COMPOSITIONS.forEach(law -> laws.add(law + "'_" + sort));
      }
    }
    List<String> steps = new ArrayList<>();
    laws.forEach(
        law -> steps.add((fext ? "progress rewrite ?" : "progress setoid_rewrite ") + law));
    if (!sorts.isEmpty()) {
      Stream<String> lifts =
          blocks.stream()
              .flatMap(block -> block.lifts().stream())
              .map(lift -> lift.name("up") + ", " + lift.name("upRen"));
      steps.add(
          "progress unfold "
              + lifts.collect(Collectors.joining(",\n      "))
              + ", "
              + v.lib("up_ren"));
      steps.add(
          sorts.stream()
              .map(s -> "subst_" + s + " ren_" + s)
              .collect(Collectors.joining(" ", "progress cbn [", "]")));
    }
    steps.add(fext ? "fsimpl_fext" : "progress fsimpl");
    return steps;
  }

  /** Rewrites renamings into substitutions, or back. autosubst-ocaml's make one pass. */
  private String convert(String direction, boolean fext) {
    String rewrite =
        fext
            ? "; rewrite %1$s?rinstInst_%2$s"
            : "; %3$s setoid_rewrite %1$srinstInst'_%2$s_pointwise; %3$s setoid_rewrite %1$srinstInst'_%2$s";
    return sorts.stream()
        .map(s -> rewrite.formatted(direction, s, dropIn ? "try" : "repeat"))
        .collect(Collectors.joining("", "auto_unfold", "."));
  }
}
