package asapply.offline.script;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** The {@code as_} tactics that may stand for a tactic, best first. */
public final class Counterparts {
  private static final String[] APPLY = {"apply", "eapply", "exact", "eexact", "refine"};

  private Counterparts() {}

  /** Those that do what an atom does, modulo σ. */
  static List<String> of(ScriptStep atom) {
    Passage text = atom.text;
    String rest = text.after(1);
    return switch (atom.head()) {
      case "apply", "eapply" -> rest.isEmpty() ? List.of() : List.of("as_apply" + rest);
      case "exact", "eexact" ->
          !text.is(1, ":", "/")
              ? List.of("as_exact" + rest)
              : List.of(
                  atom.outwards().anyMatch(s -> s.text.is(0, "by"))
                      ? "as_apply" + rest
                      : "by as_apply" + rest);
      case "assumption", "eassumption" -> List.of("as_assumption");
      case "constructor", "econstructor" -> List.of("as_constructor" + rest);
      case "rewrite", "erewrite" -> List.of("as_rewrite" + rest);
      default ->
          Habit.of(atom) == Habit.SEARCHES && !text.has("=>")
              ? List.of("as_assumption", search(text, UnaryOperator.identity()))
              : List.of();
    };
  }

  /** {@code as_auto} with the lemmas and the databases of a call of eauto or of CoqHammer. */
  private static String search(Passage call, UnaryOperator<String> rule) {
    List<String> lemmas = hints(call).stream().map(rule).filter(r -> !r.isEmpty()).toList();
    List<String> databases = new ArrayList<>(option(call, "db"));
    databases.addAll(call.from(call.find("with") + 1).names());
    return "as_auto"
        + (lemmas.isEmpty() ? "" : " using " + String.join(", ", lemmas))
        + (databases.isEmpty() ? "" : " with " + String.join(" ", databases));
  }

  private static List<String> hints(Passage call) {
    List<String> lemmas = new ArrayList<>(option(call, "use"));
    lemmas.addAll(option(call, "ctrs"));
    call.slice(call.find("using") + 1, call.find("with")).split(",").stream()
        .filter(lemma -> lemma.size() > 0)
        .forEach(lemma -> lemmas.add(lemma.text()));
    return lemmas;
  }

  /** The names in each list of the form {@code option: a, b}. */
  private static List<String> option(Passage call, String option) {
    List<String> names = new ArrayList<>();
    for (int i = 0; i < call.size(); i++) {
      if (call.is(i, option) && call.is(i + 1, ":")) {
        do {
          i += 2;
          names.add(call.word(i));
        } while (call.is(i + 1, ","));
      }
    }
    return names.stream().filter(Lexeme::isName).toList();
  }

  /** The position of the lemma that an atom applies. */
  private static int lemma(Passage text) {
    int at = 1;
    while (text.is(at, ":", "/", "(", "@")) {
      at++;
    }
    return at;
  }

  /** The lemmas that an atom applies, or gives to a search. */
  public static List<String> lemmas(ScriptStep atom) {
    List<String> lemmas =
        atom.text.is(0, APPLY)
            ? List.of(atom.text.word(lemma(atom.text)))
            : Habit.of(atom) == Habit.SEARCHES ? hints(atom.text) : List.of();
    return lemmas.stream().filter(Lexeme::isName).toList();
  }

  /**
   * Those that use a rule where an atom uses its helper. A helper that only transports a fact has
   * the empty rule, and the empty text means that the step goes.
   */
  static List<String> withRule(ScriptStep atom, String helper, String rule) {
    Passage text = atom.text;
    if (!text.is(0, APPLY)) {
      return List.of(search(text, name -> name.equals(helper) ? rule : name));
    }
    int end = text.find("in", "=>");
    int with = Math.min(text.find("with"), end);
    int after = text.is(1, "(") ? text.inside(1).size() + 3 : lemma(text) + 1;
    after = text.is(2, "(") && text.is(1, ":") ? text.inside(2).size() + 4 : after;
    List<String> tactics = new ArrayList<>();
    if (rule.isEmpty()) {
      tactics.add(text.is(end, "=>") && !text.is(end + 1, "//") ? "move" + text.after(end) : "");
      text.slice(lemma(text) + 1, end).names().forEach(name -> tactics.add("as_apply " + name));
      return tactics;
    }
    String call =
        (text.is(0, "exact") && text.is(1, ":") ? "by as_apply" : "as_apply")
            + (text.is(1, ":") ? text.slice(0, 2).after(1) + " " : " ")
            + rule
            + text.slice(0, Math.max(after, with)).after(after);
    List<String> bindings = new ArrayList<>();
    for (Passage rest = text.slice(with + 1, end); rest.is(0, "("); ) {
      int size = Math.min(rest.size(), rest.inside(0).size() + 2);
      bindings.add(rest.slice(0, size).text());
      rest = rest.from(size);
    }
    List<List<String>> choices = new ArrayList<>(List.of(List.of()));
    bindings.forEach(kept -> choices.add(List.of(kept)));
    bindings.forEach(gone -> choices.add(bindings.stream().filter(b -> !b.equals(gone)).toList()));
    choices.add(bindings);
    for (List<String> kept : choices) {
      tactics.add(
          call + (kept.isEmpty() ? "" : " with " + String.join(" ", kept)) + text.after(end));
    }
    return tactics.stream().distinct().toList();
  }

  /**
   * Those for a call of a simplifier, with its clause such as {@code in H}. After the plain name
   * come the other things that the dialects' tactics do. {@code closer} is "by " or "now ".
   */
  static List<String> ofSimplifier(String name, String in, String closer) {
    if (name.equals("autosubst")) {
      return List.of(
          "as_reflexivity",
          "as_assumption",
          "intros; as_assumption",
          "intros; as_reflexivity",
          "cbn; as_reflexivity",
          "as_simpl; trivial",
          closer + "as_simpl",
          closer + "intros; cbn; as_simpl",
          "autorewrite with autosubst; cbn; as_reflexivity");
    }
    String withGoal = in.isEmpty() || in.endsWith("*") ? in : in + " |- *";
    return Stream.of(
            "as_simpl" + in,
            "as_simpl" + withGoal,
            "cbn" + in + "; as_simpl" + in,
            "as_simpl" + in + "; cbn" + in,
            "auto_unfold in *; as_simpl" + withGoal,
            "as_simpl" + in + "; fsimpl" + in,
            String.join(in + "; ", "autorewrite with autosubst", "cbn", "as_simpl", "cbn", "fsimpl")
                + in)
        .distinct()
        .toList();
  }
}
