package asapply.offline.script;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** A command, a tactic, a bullet or a brace, as Rocq has delimited it. */
public final class Sentence {
  private static final Set<String> MODIFIERS =
      Set.of("Local", "Global", "Program", "Polymorphic", "Monomorphic", "Time", "Succeed");
  private static final Pattern SELECTOR = Pattern.compile("(all|par|!|\\d+(( [-,] )\\d+)*) :");

  final Passage whole;

  /** Such as {@code 2:}, or empty. */
  final Passage selector;

  /** What it runs, or what it defines a tactic to be. */
  final Optional<ScriptStep> tactic;

  private final long millis;

  Sentence(Passage whole, long millis) {
    this.whole = whole;
    this.millis = millis;
    int colon = whole.find(":") + 1;
    boolean selects =
        colon < whole.size()
            && SELECTOR.matcher(String.join(" ", whole.slice(0, colon).words())).matches();
    selector = whole.slice(0, selects ? colon : 0);
    Passage command = command();
    Passage rest =
        definesTactic()
            ? command.from(command.find(command.is(0, "Hint") ? "=>" : ":=", "::=") + 1)
            : body().from(isFocusing() || isCommand() ? body().size() : selector.size());
    tactic = rest.size() == 0 ? Optional.empty() : Optional.of(ScriptStep.parse(rest));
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

  boolean isCommand() {
    return keyword().matches("\\p{Lu}\\p{Ll}.*");
  }

  private boolean definesTactic() {
    return command().is(0, "Ltac", "Tactic") || command().is(1, "Extern", "Tactic");
  }

  /** Whether it is run on goals. */
  public boolean isTactic() {
    return tactic.isPresent() && !definesTactic();
  }

  /** Without the full stop. */
  Passage body() {
    return isFocusing() ? whole : whole.slice(0, whole.size() - 1);
  }

  /** Its simple tactics, in the order of the text. */
  public List<ScriptStep> atoms() {
    return tactic.map(ScriptStep::atoms).orElse(List.of());
  }

  /** The tactics between its semicolons. */
  List<ScriptStep> links() {
    return tactic
        .map(t -> t.form == ScriptStep.Form.CHAIN ? t.parts : List.of(t))
        .orElse(List.of());
  }

  /** Without attributes, and words such as {@code Local} and {@code Timeout 5}. */
  Passage command() {
    Passage rest = body();
    while (rest.is(0, "#", "Timeout", "Redirect") || MODIFIERS.contains(rest.word(0))) {
      int words = MODIFIERS.contains(rest.word(0)) ? 1 : 2;
      rest = rest.from(rest.is(0, "#") ? rest.inside(1).size() + 3 : words);
    }
    return rest;
  }

  public String keyword() {
    return command().word(0);
  }
}
