package asapply.offline.script;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The ways to adapt one sentence to goals that an earlier change has altered. */
public final class Repairs {
  private static final Pattern NUMBER = Pattern.compile("\\d+");

  private final Paragraph proof;
  private final Version version;
  private final int position;
  private final Sentence sentence;

  public Repairs(Paragraph proof, Version version, int position) {
    this.proof = proof;
    this.version = version;
    this.position = position;
    this.sentence = proof.sentences().get(position);
  }

  /** With an {@code as_} tactic for an atom that starts after an offset, and then for all. */
  public List<Version> generalised(int offset) {
    List<Version> versions = new ArrayList<>();
    Version all = version;
    for (ScriptStep atom : version.atoms(sentence)) {
      if (atom.start() > offset && !atom.isAside() && version.keeps(sentence, atom)) {
        List<String> tactics = Counterparts.of(atom);
        tactics.forEach(tactic -> versions.add(version.with(atom, tactic)));
        all = tactics.size() == 1 ? all.with(atom, tactics.get(0)) : all;
      }
    }
    return Stream.concat(versions.stream(), Stream.of(all).filter(v -> !v.equals(version)))
        .toList();
  }

  /** Whether the first atom after an offset that has a counterpart applies a rule. */
  public boolean appliesFirst(int offset) {
    return version.atoms(sentence).stream()
        .filter(atom -> atom.start() > offset && !Counterparts.of(atom).isEmpty())
        .limit(1)
        .anyMatch(atom -> Habit.of(atom) == Habit.APPLIES);
  }

  /** Without the steps after an offset that proved equations: all of them, and then each. */
  public List<Version> withoutEquations(int offset) {
    List<Version> versions = new ArrayList<>();
    Version all = version;
    for (ScriptStep atom : version.atoms(sentence)) {
      if (atom.start() > offset && !atom.isAside() && provesEquation(atom)) {
        ScriptStep side =
            atom.outwards()
                .takeWhile(step -> step.form != ScriptStep.Form.BRANCHES && step.start() > offset)
                .takeWhile(step -> step.atoms().stream().allMatch(this::provesEquation))
                .reduce(atom, (inner, outer) -> outer);
        versions.add(version.with(side, Version.VANISHED));
        all = all.with(side, Version.VANISHED);
      }
    }
    return versions.isEmpty()
        ? versions
        : Stream.concat(Stream.of(all), versions.stream()).toList();
  }

  private boolean provesEquation(ScriptStep atom) {
    String text = version.text(atom);
    return text.isEmpty()
        || text.matches("(as_)?reflexivity|as_simpl|f_equal|subst.*")
        || (version.keeps(sentence, atom) && Habit.of(atom) == Habit.CONVERTS)
        || Habit.of(atom) == Habit.SIMPLIFIES;
  }

  /** Whether the sentence, or its block, does nothing but prove an equation or convert a goal. */
  public boolean isSideProof() {
    return block().stream()
        .allMatch(s -> version.atoms(s).stream().allMatch(a -> a.isAside() || provesEquation(a)));
  }

  private List<Sentence> block() {
    return proof.sentences().subList(position, proof.endOfBlock(position) + 1);
  }

  /** Without the sentence, or without the block that it opens. */
  public List<Version> dropped() {
    boolean droppable = sentence.isTactic() || sentence.isBullet() || sentence.opensBrace();
    return droppable ? List.of(version.without(block())) : List.of();
  }

  /** With its selector moved to earlier goals, since some of them have gone. */
  public List<Version> renumbered(int missing) {
    String selector = version.selectors().getOrDefault(sentence, sentence.selector.text());
    List<Version> versions = new ArrayList<>();
    for (int by = missing; by > 0; by--) {
      int shift = by;
      String moved =
          NUMBER
              .matcher(selector)
              .replaceAll(number -> "" + Math.max(1, Integer.parseInt(number.group()) - shift));
      if (!moved.equals(selector)) {
        versions.add(version.selecting(sentence, moved));
      }
    }
    return versions;
  }

  /** The atoms that might be needless after a call that is not in an older version, last first. */
  public List<ScriptStep> followers(Version older) {
    List<ScriptStep> atoms =
        new ArrayList<>(
            version.atoms(sentence).stream()
                .dropWhile(atom -> version.text(atom).equals(older.text(atom)))
                .filter(atom -> !atom.isAside())
                .toList());
    if (atoms.isEmpty() || version.text(atoms.get(0)).startsWith("as_simpl")) {
      return List.of();
    }
    Collections.reverse(atoms);
    return atoms.subList(0, atoms.size() - 1);
  }

  /** Without the bullet, the braces or the selector, where there is only one goal to choose. */
  public Version unfocused() {
    List<Sentence> block = block();
    if (sentence.isBullet()) {
      return version.without(List.of(sentence));
    }
    if (sentence.opensBrace() && block.stream().noneMatch(Sentence::isBullet)) {
      return version.without(List.of(sentence, block.get(block.size() - 1)));
    }
    boolean numbered = NUMBER.matcher(sentence.selector.text()).find();
    return numbered ? version.selecting(sentence, "") : version;
  }

  /** The whole proof as one tactic, if it has more. */
  public static Optional<Version> whole(Paragraph proof, String tactic) {
    List<Sentence> steps =
        proof.sentences().stream().filter(s -> s.isTactic() || s.isFocusing()).toList();
    if (steps.stream().mapToInt(sentence -> sentence.atoms().size()).sum() < 3) {
      return Optional.empty();
    }
    return steps
        .get(0)
        .tactic
        .map(first -> Version.ORIGINAL.with(first, tactic).without(steps.subList(1, steps.size())));
  }
}
