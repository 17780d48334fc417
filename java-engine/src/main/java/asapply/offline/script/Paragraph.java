package asapply.offline.script;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * A statement with its proof, or one sentence outside all proofs.
 *
 * @param inSection whether the proof decides which section variables the statement takes
 */
public record Paragraph(List<Sentence> sentences, boolean inSection) {
  static final Set<String> THEOREMS =
      Set.of("Lemma", "Theorem", "Fact", "Remark", "Corollary", "Proposition", "Property");

  public int start() {
    return sentences.get(0).start();
  }

  public boolean isProof() {
    return sentences.size() > 1;
  }

  /** Whether nothing after the proof can look into it. */
  public boolean isOpaque() {
    return isProof() && closer().equals("Qed");
  }

  /** Whether Rocq never checks the proof to its end. */
  public boolean isUnfinished() {
    return isProof() && !isOpaque() && !closer().equals("Defined");
  }

  /** Whether {@code Admitted} in the place of the proof makes no difference to what follows. */
  public boolean isAdmissible() {
    return isOpaque()
        && !inSection
        && THEOREMS.contains(sentences.get(0).keyword())
        && sentences.subList(1, sentences.size() - 1).stream()
            .map(Sentence::keyword)
            .noneMatch(word -> !word.equals("Proof") && word.matches("\\p{Lu}.*"));
  }

  private String closer() {
    return sentences.get(sentences.size() - 1).keyword();
  }

  /** What it defines, or else its first word. */
  public String name() {
    Passage command = sentences.get(0).command();
    if (command.is(0, "Tactic")) {
      return command.words().stream()
          .filter(word -> word.startsWith("\""))
          .findFirst()
          .orElse("")
          .replace("\"", "");
    }
    boolean named = Lexeme.isName(command.word(1)) && !command.is(0, "Goal", "Next", "Hint");
    return command.word(named ? 1 : 0);
  }

  /** The names that it mentions after some disjoint edits, without their modules. */
  public Set<String> mentions(List<Edit> edits) {
    Set<String> names = new HashSet<>();
    for (Sentence sentence : sentences) {
      String text = sentence.text(edits);
      Lexeme.all(text, 0, text.length()).forEach(word -> names.add(Lexeme.label(word.text())));
    }
    return names;
  }

  public long millis() {
    return sentences.stream().mapToLong(Sentence::millis).sum();
  }

  /** The positions of the bullets and braces that are open at a sentence, outermost first. */
  public List<Integer> focus(int position) {
    List<Integer> open = new ArrayList<>();
    for (int i = 0; i <= position; i++) {
      Sentence sentence = sentences.get(i);
      if (!sentence.isFocusing()) {
        continue;
      }
      for (int depth = open.size() - 1; depth >= 0 && !sentence.opensBrace(); depth--) {
        Sentence outer = sentences.get(open.get(depth));
        if (sentence.isBullet()
            ? outer.whole.words().equals(sentence.whole.words())
            : outer.opensBrace()) {
          open.subList(depth, open.size()).clear();
          break;
        }
        if (outer.opensBrace()) {
          break;
        }
      }
      if (sentence.isBullet() || sentence.opensBrace()) {
        open.add(i);
      }
    }
    return open;
  }
}
