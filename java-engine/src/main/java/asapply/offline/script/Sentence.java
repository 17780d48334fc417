package asapply.offline.script;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** A command, a tactic, a bullet or a brace, as Rocq has delimited it. */
public final class Sentence {
  private static final Set<String> MODIFIERS =
      Set.of("Local", "Global", "Program", "Polymorphic", "Monomorphic", "Time");

  final Passage whole;
  private final long millis;

  Sentence(Passage whole, long millis) {
    this.whole = whole;
    this.millis = millis;
  }

  public int start() {
    return whole.start();
  }

  public int end() {
    return whole.end();
  }

  /** What it took in the project's own build. */
  public long millis() {
    return millis;
  }

  /** With some disjoint edits. Empty if they leave nothing to run. */
  public String text(List<Edit> edits) {
    String text = Edit.apply(whole.source(), start(), end(), edits);
    return Lexeme.all(text, 0, text.length()).isEmpty() ? "" : text;
  }

  /** Whether it is a bullet or a brace. */
  public boolean isFocusing() {
    return !whole.word(whole.size() - 1).startsWith(".");
  }

  boolean isBullet() {
    return isFocusing() && whole.is(0, "-", "+", "*");
  }

  boolean opensBrace() {
    return whole.is(whole.size() - 1, "{");
  }

  /** Without the full stop. */
  Passage body() {
    return isFocusing() ? whole : whole.slice(0, whole.size() - 1);
  }

  /** The tactics between its semicolons. */
  List<Passage> steps() {
    return isFocusing() ? List.of() : body().split(";").stream().filter(s -> s.size() > 0).toList();
  }

  /** Without attributes, and words such as {@code Local}. */
  Passage command() {
    Passage rest = body();
    while (rest.is(0, "#") || MODIFIERS.contains(rest.word(0))) {
      rest = rest.from(rest.is(0, "#") ? rest.inside(1).size() + 3 : 1);
    }
    return rest;
  }

  String keyword() {
    return command().word(0);
  }

  /** Removes some of its steps, or the whole sentence if they are all that it has. */
  List<Edit> without(List<Passage> removed) {
    List<Passage> steps = steps();
    if (removed.containsAll(steps)) {
      return List.of(whole.replace(""));
    }
    List<Edit> edits = new ArrayList<>();
    boolean leading = true;
    for (Passage step : steps) {
      leading &= removed.contains(step);
      if (leading) {
        int at = whole.lexemes().indexOf(step.lexemes().get(0));
        edits.add(whole.slice(at, at + step.size() + 1).replace(""));
      } else if (removed.contains(step)) {
        edits.add(whole.without(step));
      }
    }
    return edits;
  }
}
