package asapply.offline.script;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The lemmas that only restate a rule with an equality premise. Such a lemma equates a variable of
 * its conclusion with a term, and its proof does nothing but substitute and apply the rule.
 */
final class Restatements {
  /** {@code equations} counts the equality premises. */
  record Restatement(Paragraph lemma, String rule, int equations) {}

  private static final String[] ARROWS = {"->", "→"};
  private static final int LONGEST_PROOF = 10;
  private static final String[] REASONING = {
    "induction", "elim", "inversion", "inv", "destruct", "case", "assert", "have", "replace"
  };

  private final Map<String, Passage> lemmas = new HashMap<>();
  private final Map<String, Passage> constructors = new LinkedHashMap<>();
  private final Map<String, Restatement> restatements = new HashMap<>();

  /** Learns what a paragraph defines. It hides what earlier ones defined under the same name. */
  void read(Paragraph paragraph) {
    Passage command = paragraph.sentences().get(0).command();
    if (command.is(0, "Inductive", "CoInductive", "Variant")) {
      for (int i = 0; i + 1 < command.size(); i++) {
        Passage rest = command.from(i + 1);
        if (command.is(i, "|", ":=") && Lexeme.isName(rest.word(0))) {
          constructors.put(rest.word(0), rest.slice(0, rest.find("|")));
        }
      }
    } else if (paragraph.isProof() || command.is(0, "Hypothesis", "Axiom")) {
      restatements.remove(paragraph.name());
      int equations = paragraph.isProof() ? equations(command.from(2)) : 0;
      String rule = equations == 0 ? null : rule(paragraph, command);
      if (rule != null && premises(command).size() - equations >= arrows(rule)) {
        restatements.put(paragraph.name(), new Restatement(paragraph, rule, equations));
      }
      lemmas.put(paragraph.name(), command);
    }
  }

  @Nullable Restatement named(String name) {
    return restatements.get(Lexeme.label(name));
  }

  /** A lemma that has fewer premises than a rule does more than restate it. */
  private int arrows(String rule) {
    Passage statement =
        lemmas.getOrDefault(Lexeme.label(rule), constructors.get(Lexeme.label(rule)));
    return statement == null ? 0 : statement.split(ARROWS).size() - 1;
  }

  private static int equations(Passage statement) {
    List<Passage> parts = statement.from(statement.find(":") + 1).split(ARROWS);
    Passage conclusion = parts.get(parts.size() - 1);
    return (int) premises(statement).stream().filter(p -> namesTerm(p, conclusion)).count();
  }

  /** What stands before an arrow, and the types of binders that might be statements. */
  private static List<Passage> premises(Passage statement) {
    List<Passage> premises = new ArrayList<>(statement.from(statement.find(":") + 1).split(ARROWS));
    premises.remove(premises.size() - 1);
    premises.replaceAll(Restatements::afterQuantifiers);
    for (int i = 0; i < statement.size(); i++) {
      if (statement.is(i, "(") && statement.is(i + 2, ":") && statement.inside(i).size() > 3) {
        premises.add(statement.inside(i).from(2));
      }
    }
    return premises;
  }

  private static Passage afterQuantifiers(Passage premise) {
    return premise.is(0, "forall", "∀")
        ? afterQuantifiers(premise.from(premise.find(",") + 1))
        : premise;
  }

  private static boolean namesTerm(Passage premise, Passage conclusion) {
    List<Passage> sides = premise.split("=");
    return sides.size() == 2
        && sides.stream().anyMatch(side -> side.size() == 1 && conclusion.has(side.word(0)));
  }

  private @Nullable String rule(Paragraph lemma, Passage statement) {
    List<Sentence> proof = lemma.sentences().subList(1, lemma.sentences().size());
    if (proof.size() > LONGEST_PROOF || proof.stream().anyMatch(s -> s.whole.has(REASONING))) {
      return null;
    }
    List<String> used =
        proof.stream()
            .flatMap(sentence -> sentence.whole.words().stream())
            .filter(word -> !statement.has(word))
            .filter(
                w ->
                    lemmas.containsKey(Lexeme.label(w))
                        || constructors.containsKey(Lexeme.label(w)))
            .distinct()
            .toList();
    if (!used.isEmpty()) {
      return used.size() == 1 ? used.get(0) : null;
    }
    return closestConstructor(statement);
  }

  /** Where automation found the rule, it is the constructor whose text is most like the lemma's. */
  private @Nullable String closestConstructor(Passage statement) {
    Set<String> pairs = pairs(statement);
    String closest = null;
    double best = 0.3;
    for (Map.Entry<String, Passage> constructor : constructors.entrySet()) {
      Set<String> own = pairs(constructor.getValue());
      long shared = own.stream().filter(pairs::contains).count();
      double likeness = (double) shared / (own.size() + pairs.size() - shared);
      if (likeness >= best) {
        best = likeness;
        closest = constructor.getKey();
      }
    }
    return closest;
  }

  /** The words, and the pairs of neighbours. */
  private static Set<String> pairs(Passage passage) {
    Set<String> pairs = new HashSet<>(passage.words());
    for (int i = 1; i < passage.size(); i++) {
      pairs.add(passage.word(i - 1) + " " + passage.word(i));
    }
    return pairs;
  }
}
