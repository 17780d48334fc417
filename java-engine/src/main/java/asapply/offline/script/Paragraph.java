package asapply.offline.script;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * A statement with its proof, or one sentence outside all proofs.
 *
 * @param inSection whether the proof decides which section variables the statement takes
 */
public record Paragraph(List<Sentence> sentences, boolean inSection) {
  static final Set<String> THEOREMS =
      Set.of("Lemma", "Theorem", "Fact", "Remark", "Corollary", "Proposition", "Property");

  private static final int SHORT = 12;

  public int start() {
    return sentences.get(0).start();
  }

  public int end() {
    return sentences.get(last()).end();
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
        && sentences.subList(1, last()).stream()
            .allMatch(s -> !s.isCommand() || Set.of("Proof", "Unshelve").contains(s.keyword()));
  }

  /** Whether it may be a helper, whose proof term then says which rule it restates. */
  public boolean isShortWithEquation() {
    return sentences.size() <= SHORT && statesEquation();
  }

  /** Whether there is an equation anywhere in its statement. */
  public boolean statesEquation() {
    return sentences.get(0).whole.has("=", "eq");
  }

  /** Whether a command in the proof goes back, so that its sentences are no sequence of goals. */
  public boolean backtracks() {
    return sentences.stream().anyMatch(s -> s.command().is(0, "Restart", "Undo", "Back", "Reset"));
  }

  /** The functions that it defines by recursion, if they might count binders. */
  public List<String> traversals() {
    Passage command = sentences.get(0).command();
    boolean counts =
        command.has("S", "+") || command.names().stream().anyMatch(n -> n.startsWith("up"));
    if (isProof() || !command.is(0, "Fixpoint") || !counts) {
      return List.of();
    }
    return command.from(1).split("with").stream().map(part -> part.word(0)).toList();
  }

  /** The position of the last sentence. */
  public int last() {
    return sentences.size() - 1;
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

  /** The names that a version of it mentions, without their modules. */
  public Set<String> mentions(Version version) {
    return sentences.stream()
        .flatMap(sentence -> Lexeme.names(version.text(sentence)).stream())
        .map(Lexeme::label)
        .collect(Collectors.toSet());
  }

  /**
   * The last position of the block that a bullet or a brace opens, and else the position itself.
   */
  public int endOfBlock(int opener) {
    Sentence sentence = sentences.get(opener);
    if (!sentence.isBullet() && !sentence.opensBrace()) {
      return opener;
    }
    int end = opener;
    while (end + 1 < last() && focus(end + 1).contains(opener)) {
      end++;
    }
    return sentence.isBullet() ? end : Math.min(end + 1, last() - 1);
  }

  /** The number of bullets that a version has in a list, from the one at a position on. */
  public int bulletsFrom(int position, Version version) {
    int count = 0;
    List<String> mark = sentences.get(position).whole.words();
    for (int i = position;
        sentences.get(i).isBullet() && sentences.get(i).whole.words().equals(mark);
        i = endOfBlock(i) + 1) {
      count += version.dropped().contains(sentences.get(i)) ? 0 : 1;
    }
    return count;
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
