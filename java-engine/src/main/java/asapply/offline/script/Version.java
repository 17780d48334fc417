package asapply.offline.script;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * A script with some changes.
 *
 * @param steps the text that stands for a step, which is empty if the step goes
 * @param words changes inside atoms
 * @param selectors the text that stands for the selector of a sentence
 */
public record Version(
    Map<ScriptStep, String> steps,
    Set<Edit> words,
    Map<Sentence, String> selectors,
    Set<Sentence> dropped) {
  public static final Version ORIGINAL = new Version(Map.of(), Set.of(), Map.of(), Set.of());

  /** A step goes with the goal that it was for. Among branches, its place goes too. */
  static final String VANISHED = " ";

  private static final Pattern CLOSER = Pattern.compile("as_(reflexivity|assumption|exact [^;]*)");

  public Version with(ScriptStep step, String text) {
    return new Version(extended(steps, step, text), words, selectors, dropped);
  }

  public Version with(Edit word) {
    return new Version(steps, extended(words, List.of(word)), selectors, dropped);
  }

  Version selecting(Sentence sentence, String selector) {
    return new Version(steps, words, extended(selectors, sentence, selector), dropped);
  }

  Version without(List<Sentence> sentences) {
    return new Version(steps, words, selectors, extended(dropped, sentences));
  }

  private static <K> Map<K, String> extended(Map<K, String> map, K key, String value) {
    Map<K, String> copy = new HashMap<>(map);
    copy.put(key, value);
    return copy;
  }

  private static <T> Set<T> extended(Set<T> set, List<T> more) {
    Set<T> copy = new HashSet<>(set);
    copy.addAll(more);
    return copy;
  }

  /** The atoms of a sentence that are still run, as they were or replaced. */
  List<ScriptStep> atoms(Sentence sentence) {
    return dropped.contains(sentence)
        ? List.of()
        : sentence.atoms().stream()
            .filter(atom -> atom.outwards().skip(1).noneMatch(steps::containsKey))
            .filter(atom -> !text(atom).isEmpty())
            .toList();
  }

  /** Whether an atom of the sentence is run, and has not been replaced. */
  public boolean keeps(Sentence sentence, ScriptStep atom) {
    return !steps.containsKey(atom) && atoms(sentence).contains(atom);
  }

  /** Empty if nothing is left to run. A comment in a step that has gone is not in it. */
  public String text(Sentence sentence) {
    String tactic = sentence.tactic.map(this::text).orElse("-");
    if (dropped.contains(sentence) || tactic.isEmpty()) {
      return "";
    }
    List<Edit> edits = new ArrayList<>(words);
    sentence.tactic.ifPresent(step -> edits.add(new Edit(step.start(), step.text.end(), tactic)));
    String selector = selectors.get(sentence);
    if (selector != null) {
      int next = sentence.whole.from(sentence.selector.size()).start();
      edits.add(
          new Edit(
              sentence.start(), selector.isEmpty() ? next : sentence.selector.end(), selector));
    }
    return apply(sentence.whole, edits);
  }

  public String text(ScriptStep step) {
    String replacement = steps.get(step);
    if (replacement != null) {
      return replacement.strip();
    }
    return switch (step.form) {
      case CHAIN -> joined(step, step.parts.stream().filter(p -> !text(p).isEmpty()).toList());
      case BRANCHES -> branches(step);
      case GUARDED -> {
        String inner = text(step.parts.get(0));
        boolean spare = step.text.is(0, "now", "(") && CLOSER.matcher(inner).matches();
        yield inner.isEmpty() || spare ? inner : around(step, inner);
      }
      case ATOM ->
          step.parts.isEmpty() ? apply(step.text, words) : around(step, text(step.parts.get(0)));
    };
  }

  private String around(ScriptStep step, String inner) {
    Passage part = step.parts.get(0).text;
    List<Edit> edits = new ArrayList<>(words);
    edits.removeIf(word -> word.start() >= part.start());
    edits.add(new Edit(part.start(), part.end(), inner));
    return apply(step.text, edits);
  }

  /** Each part but the first keeps the separator that was before it. */
  private String joined(ScriptStep step, List<ScriptStep> kept) {
    StringBuilder text = new StringBuilder();
    for (ScriptStep part : kept) {
      if (!text.isEmpty()) {
        int previous = step.parts.get(step.parts.indexOf(part) - 1).text.end();
        text.append(step.text.source(), previous, part.start());
      }
      text.append(text(part).isEmpty() ? "idtac" : text(part));
    }
    return text.toString();
  }

  private String branches(ScriptStep step) {
    List<ScriptStep> kept =
        step.parts.stream().filter(p -> !VANISHED.equals(steps.get(p))).toList();
    if (kept.isEmpty()) {
      return step.parts.isEmpty() ? step.text.text() : "";
    }
    String inner = joined(step, kept);
    boolean full = step.text.inside(0).split("|").size() == step.parts.size();
    if (kept.size() == 1 && step.parts.size() > 1 && full) {
      return inner.equals("idtac") ? "" : inner;
    }
    int end = step.parts.get(step.parts.size() - 1).text.end();
    return apply(step.text, List.of(new Edit(step.parts.get(0).start(), end, inner)));
  }

  private static String apply(Passage passage, Collection<Edit> edits) {
    List<Edit> inside = new ArrayList<>(edits);
    inside.removeIf(edit -> edit.start() < passage.start() || edit.end() > passage.end());
    // Of a word and a step that is that word, the step has the change already.
    Collections.reverse(inside);
    return Edit.apply(passage.source(), passage.start(), passage.end(), Edit.disjoint(inside));
  }
}
