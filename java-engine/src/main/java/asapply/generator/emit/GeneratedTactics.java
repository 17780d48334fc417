package asapply.generator.emit;

import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;

/** Writes {@code asimpl} and the tactics around it. */
final class GeneratedTactics {
  private final List<String> sorts;
  private final boolean dropIn;

  GeneratedTactics(List<String> sorts, boolean dropIn) {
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
    if (dropIn) {
      out.gap();
      out.verbatim("(* as_simpl may have done this step already. *)");
      out.verbatim("Ltac unfold_funcomp ::= try match goal with");
      out.verbatim("  |- context [core.funcomp ?g ?f ?x] =>");
      out.verbatim("    change (core.funcomp g f x) with (g (f x)) end.");
    }
  }

  void writeExtensional(Script out) {
    write("_fext", out);
  }

  private void write(String suffix, Script out) {
    String asimpl = "asimpl" + suffix;
    String in = "Tactic Notation \"" + asimpl + "\" \"in\" ";
    out.gap();
    if (dropIn) {
      out.line("Ltac %s' := as_simpl.".formatted(asimpl));
      out.line(
          "Ltac %s := check_no_evars; auto_unfold in *; %s'; %s."
              .formatted(asimpl, asimpl, suffix.isEmpty() ? "minimize" : "repeat unfold_funcomp"));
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
