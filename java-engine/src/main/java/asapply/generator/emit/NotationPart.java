package asapply.generator.emit;

import static asapply.generator.emit.Gallina.app;
import static asapply.generator.emit.Gallina.words;

import java.util.ArrayList;
import java.util.List;

/**
 * Writes the notations. The classes parse {@code s[σ]}, and these print the unfolded forms in the
 * same way. Nothing is printed in a way that Rocq does not read.
 */
record NotationPart(GallinaTerms v, Script out, Options.Layout layout) {
  void write(List<String> sorts) {
    out.heading("*", "Notations");
    out.verbatim("(* These have the levels that Autosubst gives them, which Rocq 9 frowns on. *)");
    out.verbatim("Local Set Warnings \"-parsing\".");
    for (String sort : sorts) {
      out.gap();
      if (v.vector(sort).size() <= Automation.LONGEST_VECTOR) {
        action(sort, GeneratedAction.SUBSTITUTIONS, "[", "]");
        action(sort, GeneratedAction.RENAMINGS, "⟨", "⟩");
      }
      if (v.signature.sort(sort).hasVariables()) {
        variable(sort);
      }
    }
  }

  private void variable(String sort) {
    String x = v.local("x");
    String variable = app(v.signature.sort(sort).variableConstructor(), x);
    out.verbatim(
        "Notation \"%s '%s'\" := (%s) (at level 5, only parsing) : subst_scope."
            .formatted(x, v.declare("__" + sort, sort), variable));
  }

  private void action(String sort, Maps maps, String open, String close) {
    List<String> holes = new ArrayList<>();
    v.vector(sort).forEach(y -> holes.add(v.local(maps.name() + (holes.size() + 1))));
    String brackets = words(open, String.join(" ; ", holes), close);
    String function = app(maps.kind().action + "_" + sort, holes);
    if (maps.kind() == MapKind.RENAMING && holes.size() <= 2) {
      // Anywhere but after >>, the brackets would be read as acting on the word before them.
      String f = v.local("f");
      out.verbatim(
          "Notation \"%s >> %s\" := (%s)\n  (at level 50, only printing, format \"%s  >>  %s\") : fscope."
              .formatted(f, brackets, v.lib("funcomp", function, f), f, brackets));
    }
    // A notation that only prints needs its level, unless the file has imported it.
    String level = layout == Options.Layout.DROP_IN ? "at level 7, left associativity, " : "";
    String s = v.local("s");
    out.verbatim(
        "Notation \"%s %s\" := (%s) (%sonly printing) : subst_scope."
            .formatted(s, brackets, app(function, s), level));
  }
}
