package asapply.offline.adopt;

import asapply.offline.adopt.Rehearsal.Outcome;
import asapply.offline.script.Counterparts;
import asapply.offline.script.Habit;
import asapply.offline.script.Lexeme;
import asapply.offline.script.Paragraph;
import asapply.offline.script.ScriptStep;
import asapply.offline.script.Sentence;
import asapply.offline.script.Site;
import asapply.offline.script.Site.Kind;
import asapply.offline.script.Version;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Finds the sites of a file's proofs by asking Rocq what each step does to its goals. */
final class SiteFinder {
  /**
   * A proof as it is.
   *
   * @param goals after each sentence but the last
   */
  record Trace(List<Goals> goals, List<Site> sites) {}

  /**
   * Each {@code as_adopt_} tactic runs a step, and prints what it did to each goal. A law is an
   * equation that holds modulo σ, but not by conversion. A statement without a redex, in which
   * as_simpl finds nothing to do, is not about substitutions.
   */
  static final List<String> TACTICS =
      List.of(
          """
          Ltac as_adopt_redex A := assert_succeeds (cut A; [ shelve | progress as_simpl ]).
          Ltac as_adopt_law :=
            lazymatch goal with |- @eq ?T ?a ?b =>
              first [ reflexivity; gfail 1 | as_adopt_redex (@eq T a b); as_reflexivity ]
            end.
          Ltac as_adopt_compare k A B :=
            tryif constr_eq A B then idtac "@adopt" k "same"
            else tryif assert_succeeds (unify A B) then idtac "@adopt" k "converted"
            else tryif first [ as_adopt_redex A | as_adopt_redex B ];
              assert_succeeds (cut (forall _ : A, B); [ shelve | let h := fresh in intro h; as_exact h ])
            then idtac "@adopt" k "reshaped"
            else idtac "@adopt" k "other".
          Ltac as_adopt_fact k :=
            try lazymatch goal with H : ?T |- _ =>
              assert_succeeds (cut T; [ shelve | clear H; as_adopt_law ]); idtac "@adopt" k "reshaped"
            end.
          Ltac as_adopt_start k :=
            lazymatch goal with |- _ =>
              tryif assert_succeeds as_adopt_law then idtac "@adopt" k "law" else idtac "@adopt" k "ran"
            end.
          Ltac as_adopt_goal k t :=
            lazymatch goal with |- ?A =>
              as_adopt_start k; t I; lazymatch goal with |- ?B => as_adopt_compare k A B end
            end.
          Ltac as_adopt_hypothesis k H t :=
            lazymatch goal with |- _ =>
              let A := type of H in
              as_adopt_start k; t I;
              try lazymatch goal with |- _ => let B := type of H in as_adopt_compare k A B end
            end.
          Ltac as_adopt_solved lemma t :=
            let T := type of lemma in
            cut T; [ shelve | intros; progress subst;
              lazymatch goal with |- @eq _ _ _ => fail | _ => t I end ].
          """
              .strip()
              .split("(?<=\\.)\n(?=Ltac)"));

  private static final Pattern VERDICT = Pattern.compile("@adopt (\\d+) (\\w+)");
  private static final Set<String> SIMPLIFYING =
      Set.of("ran", "law", "same", "converted", "reshaped");
  private static final Set<String> CONVERTERS = Set.of("substify", "renamify");
  private static final int MOST_RULES = 60;

  private final Rehearsal rocq;

  /** Those of Autosubst, and the project's own that have been seen to act as they do. */
  private final Set<String> simplifiers;

  /** For each lemma that has been asked about, its rule if it is a helper. */
  private final Map<String, Optional<String>> rules = new HashMap<>();

  SiteFinder(Rehearsal rocq, Set<String> simplifiers) {
    this.rocq = rocq;
    this.simplifiers = simplifiers;
  }

  /** A name may mean another lemma after this paragraph. */
  void pass(Paragraph paragraph) {
    boolean scopes =
        Set.of("End", "Import", "Export").contains(paragraph.sentences().get(0).keyword());
    rules.keySet().removeIf(name -> scopes || name.equals(paragraph.name()));
  }

  /** Whether the proof has a step that might be a site. Rocq must stand before the proof. */
  boolean isPromising(Paragraph proof) throws IOException {
    boolean promising = false;
    for (Sentence sentence : proof.sentences()) {
      for (ScriptStep atom : sentence.isTactic() ? sentence.atoms() : List.<ScriptStep>of()) {
        promising |=
            Habit.mayReshape(atom) || !Site.ofCalls(0, atom, simplifiers::contains).isEmpty();
        for (String lemma : Counterparts.lemmas(atom)) {
          if (!rules.containsKey(lemma)) {
            rules.put(lemma, rule(lemma));
          }
          promising |= rules.getOrDefault(lemma, Optional.empty()).isPresent();
        }
      }
    }
    return promising;
  }

  /**
   * A helper's statement, once its equations are solved, is trivial or is that of a rule. Its proof
   * term names that rule, however it was found.
   */
  private Optional<String> rule(String lemma) throws IOException {
    String solved = "as_adopt_solved (@" + lemma + ") ltac:(fun _ => %s).";
    if (!rocq.probe("Goal True.", solved.formatted("idtac")).accepted()) {
      return Optional.empty();
    }
    if (rocq.probe("Goal True.", solved.formatted("assumption")).accepted()) {
      return Optional.of("");
    }
    List<String> names = Lexeme.names(rocq.probe("Goal True.", "Print " + lemma + ".").output());
    for (String name : names.stream().skip(1).limit(MOST_RULES).toList()) {
      String fits =
          "let r := constr:(@" + name + ") in " + solved.formatted("solve [eapply r; eassumption]");
      if (!Lexeme.label(name).equals(Lexeme.label(lemma))
          && rocq.probe("Goal True.", fits).accepted()) {
        return Optional.of(name);
      }
    }
    return Optional.empty();
  }

  /** Runs the proof as it is. Empty if the toplevel refuses it. */
  Optional<Trace> trace(Paragraph proof) throws IOException {
    List<Goals> goals = new ArrayList<>();
    List<Map<ScriptStep, Set<String>>> seen = new ArrayList<>();
    for (int i = 0; i < proof.last(); i++) {
      Sentence sentence = proof.sentences().get(i);
      List<ScriptStep> atoms = sentence.isTactic() ? sentence.atoms() : List.of();
      String watched = watched(atoms).text(sentence);
      Outcome outcome = watched.contains("as_adopt_") ? rocq.runAs(sentence, i, watched) : null;
      if (outcome == null || !outcome.accepted()) {
        outcome = rocq.run(proof, Version.ORIGINAL, i);
      }
      if (!outcome.accepted()) {
        return Optional.empty();
      }
      Map<ScriptStep, Set<String>> verdicts = new LinkedHashMap<>();
      atoms.forEach(atom -> verdicts.put(atom, new HashSet<>()));
      for (MatchResult verdict : VERDICT.matcher(outcome.output()).results().toList()) {
        ScriptStep atom = atoms.get(Integer.parseInt(verdict.group(1)));
        verdicts.computeIfAbsent(atom, unused -> new HashSet<>()).add(verdict.group(2));
      }
      verdicts.forEach(this::learn);
      goals.add(outcome.goals());
      seen.add(verdicts);
    }
    List<Site> sites = new ArrayList<>();
    for (int i = 0; i < seen.size(); i++) {
      for (Map.Entry<ScriptStep, Set<String>> atom : seen.get(i).entrySet()) {
        sites.addAll(sites(i, atom.getKey(), atom.getValue()));
      }
    }
    return Optional.of(new Trace(goals, sites));
  }

  private static Version watched(List<ScriptStep> atoms) {
    Version version = Version.ORIGINAL;
    for (int k = atoms.size() - 1; k >= 0; k--) {
      ScriptStep atom = atoms.get(k);
      String step = version.text(atom);
      if (Habit.mayReshape(atom)) {
        String fact = Habit.of(atom) == Habit.STATES ? "; as_adopt_fact " + k : "";
        String watcher =
            atom.hypothesis().isEmpty()
                ? "goal " + k
                : "hypothesis " + k + " " + atom.hypothesis().get();
        version =
            version.with(atom, "as_adopt_%s ltac:(fun _ => (%s)%s)".formatted(watcher, step, fact));
      } else if (Habit.of(atom) == Habit.APPLIES) {
        version = version.with(atom, "(as_adopt_start %d; (%s))".formatted(k, step));
      }
    }
    return version;
  }

  private void learn(ScriptStep atom, Set<String> verdicts) {
    if (Habit.of(atom) == Habit.OWN
        && !CONVERTERS.contains(atom.head())
        && verdicts.contains("reshaped")
        && SIMPLIFYING.containsAll(verdicts)) {
      simplifiers.add(atom.head());
    }
  }

  private List<Site> sites(int sentence, ScriptStep atom, Set<String> verdicts) {
    boolean closes = verdicts.contains("law") && !verdicts.contains("ran");
    List<Site> sites = new ArrayList<>(Site.ofCalls(sentence, atom, simplifiers::contains));
    for (String lemma : Counterparts.lemmas(atom)) {
      rules
          .getOrDefault(lemma, Optional.empty())
          .ifPresent(rule -> sites.add(Site.ofHelper(sentence, atom, lemma, rule)));
    }
    if (atom.isBare() && simplifiers.contains(atom.head())) {
      boolean idle = verdicts.contains("same") && Set.of("ran", "same").containsAll(verdicts);
      return List.of(Site.of(idle ? Kind.IDLE : Kind.SIMPLIFIER, sentence, atom, closes));
    } else if (!sites.isEmpty()) {
      return sites;
    } else if (verdicts.contains("reshaped")) {
      return List.of(Site.of(Kind.RESHAPING, sentence, atom, closes));
    } else if (closes) {
      return List.of(Site.of(Kind.EQUATION, sentence, atom, true));
    }
    boolean converts =
        Habit.of(atom) == Habit.CONVERTS
            || (verdicts.contains("converted") && !verdicts.contains("other"))
            || CONVERTERS.contains(atom.head());
    return converts ? List.of(Site.of(Kind.CONVERSION, sentence, atom, false)) : List.of();
  }
}
