package asapply.offline.script;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * A place in a proof where an {@code as_} tactic might serve.
 *
 * @param sentence its position in the paragraph
 * @param word the tactic, or the helper lemma
 * @param closes whether each goal that it ran on was an equation that holds modulo σ
 * @param rule what the helper restates, which is empty if it only transports a fact
 */
public record Site(
    Kind kind, int sentence, ScriptStep atom, Lexeme word, boolean closes, String rule) {
  /** What the goals have shown the step to be. */
  public enum Kind {
    /** A call of {@code asimpl}, or of a tactic that does the same. */
    SIMPLIFIER,
    /** A call of a simplifier that changed nothing, so that it worked around nothing. */
    IDLE,
    /** Any other step that leaves a goal equal modulo σ, or states an equation that holds so. */
    RESHAPING,
    /** A use of a lemma that restates another with equations. */
    HELPER,
    /** A step of the proof of an equation that holds modulo σ. */
    EQUATION,
    /**
     * A step that leaves a convertible goal. It is in the way only before an {@code as_} tactic.
     */
    CONVERSION;

    public boolean isCall() {
      return this == SIMPLIFIER || this == IDLE;
    }
  }

  private static final Pattern SSREFLECT = Pattern.compile("\\bmove ?(=>|:|/)");

  public static Site of(Kind kind, int sentence, ScriptStep atom, boolean closes) {
    return new Site(kind, sentence, atom, atom.text.lexemes().get(0), closes, "");
  }

  public static Site ofHelper(int sentence, ScriptStep atom, String helper, String rule) {
    Lexeme word = atom.text.lexemes().get(atom.text.words().indexOf(helper));
    return new Site(Kind.HELPER, sentence, atom, word, false, rule);
  }

  /** The calls of these simplifiers in an atom, such as its first word, or an argument's. */
  public static List<Site> ofCalls(int sentence, ScriptStep atom, Predicate<String> simplifiers) {
    Passage text =
        atom.text.slice(0, atom.parts.isEmpty() ? atom.text.size() : atom.text.find("by"));
    return IntStream.range(0, text.size())
        .filter(i -> simplifiers.test(text.word(i)) && !namesDatabase(text, i))
        .mapToObj(i -> new Site(Kind.SIMPLIFIER, sentence, atom, text.lexemes().get(i), false, ""))
        .toList();
  }

  private static boolean namesDatabase(Passage text, int position) {
    int before = position - 1;
    while (Lexeme.isName(text.word(before)) && !text.is(before, "with", "hints", "old_hints")) {
      before--;
    }
    return text.is(before, "with", "hints", "old_hints")
        || (text.is(before, ":") && !text.is(before - 1, "simp", "solve", "+", "ltac"));
  }

  /** Whether the version still has it. */
  public boolean remains(Paragraph paragraph, Version version) {
    return version.keeps(paragraph.sentences().get(sentence), atom)
        && version.words().stream().noneMatch(edit -> edit.start() == word.start());
  }

  /** The versions in which a call of a simplifier has become an {@code as_} tactic. */
  public List<Version> renamed(Version version) {
    Passage text = atom.text;
    int at = text.lexemes().indexOf(word);
    int end = at + (text.is(at + 1, "in") && at + 2 < text.size() ? 3 : 1);
    ScriptStep holder = atom.parent;
    boolean free =
        at == 0
            && (holder == null
                || holder.form == ScriptStep.Form.CHAIN
                || holder.text.is(0, "by", "now"));
    String closer = SSREFLECT.matcher(text.source()).find() ? "by " : "now ";
    List<Version> versions = new ArrayList<>();
    for (String tactic :
        Counterparts.ofSimplifier(word.text(), text.slice(at, end).after(1), closer)) {
      if (at > 0 && tactic.contains(";")) {
        // As an argument it may have to fail, which a longer tactic could do for a wrong reason.
        continue;
      }
      boolean loose = tactic.contains(";") || tactic.startsWith(closer);
      String written = loose && !free ? "(" + tactic + ")" : tactic;
      versions.add(
          atom.isBare()
              ? version.with(atom, written)
              : version.with(new Edit(word.start(), text.slice(at, end).end(), written)));
    }
    return versions;
  }
}
