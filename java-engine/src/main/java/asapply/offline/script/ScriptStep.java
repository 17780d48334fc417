package asapply.offline.script;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A tactic, taken apart as far as its tacticals go. What is not understood is one atom, and Rocq
 * judges every text that is made from it.
 */
public final class ScriptStep {
  enum Form {
    /** A simple tactic. Its one part, if it has one, follows its {@code by}. */
    ATOM,
    /** {@code a; b}. */
    CHAIN,
    /** {@code [a | b]}, without the branches that are empty. */
    BRANCHES,
    /** One part after a word such as {@code try}, or in parentheses. */
    GUARDED
  }

  private static final String[] GUARDS = {
    "by", "now", "try", "repeat", "progress", "solve", "first", "last"
  };
  private static final String[] STATEMENTS = {"have", "suff", "suffices", "wlog"};

  final Form form;
  final Passage text;
  final List<ScriptStep> parts;
  @Nullable ScriptStep parent;

  private ScriptStep(Form form, Passage text, List<ScriptStep> parts) {
    this.form = form;
    this.text = text;
    this.parts = parts;
  }

  private static ScriptStep of(Form form, Passage text, List<ScriptStep> parts) {
    ScriptStep step = new ScriptStep(form, text, parts);
    parts.forEach(part -> part.parent = step);
    return step;
  }

  static ScriptStep parse(Passage text) {
    List<ScriptStep> links = new ArrayList<>();
    for (Passage rest = text; rest.size() > 0; ) {
      int end = takesTheRest(rest) ? rest.size() : rest.find(";");
      if (end == 0) {
        return of(Form.ATOM, text, List.of());
      }
      links.add(link(rest.slice(0, end)));
      rest = rest.from(end + 1);
    }
    return links.size() == 1 ? links.get(0) : of(Form.CHAIN, text, links);
  }

  /** Whether the first tactic binds less tightly than a semicolon. */
  private static boolean takesTheRest(Passage text) {
    return text.is(text.is(0, "first", "last", "try") ? 1 : 0, "by", "now", "let")
        || (text.is(0, STATEMENTS) && text.find("by") < text.find(";"));
  }

  private static ScriptStep link(Passage text) {
    if (text.is(0, "(", "[") && text.inside(0).size() == text.size() - 2 && text.size() > 2) {
      Passage inside = text.inside(0);
      return text.is(0, "(")
          ? of(Form.GUARDED, text, List.of(parse(inside)))
          : of(
              Form.BRANCHES,
              text,
              inside.split("|").stream().filter(b -> b.size() > 0).map(ScriptStep::parse).toList());
    }
    if (text.is(0, GUARDS) && text.size() > 1 && !text.is(text.size() - 1, "first", "last")) {
      return of(Form.GUARDED, text, List.of(parse(text.from(1))));
    }
    Passage side = text.from(text.find("by") + 1);
    return of(Form.ATOM, text, side.size() == 0 ? List.of() : List.of(parse(side)));
  }

  List<ScriptStep> atoms() {
    Stream<ScriptStep> inner = parts.stream().flatMap(part -> part.atoms().stream());
    return (form == Form.ATOM ? Stream.concat(Stream.of(this), inner) : inner).toList();
  }

  /** Itself and the steps that hold it, from the inside. */
  Stream<ScriptStep> outwards() {
    return Stream.iterate(this, Objects::nonNull, step -> step.parent);
  }

  /** Whether it proves the side goal of another atom. */
  boolean isAside() {
    return outwards().skip(1).anyMatch(step -> step.form == Form.ATOM);
  }

  /** Whether {@code by} or {@code now} is to close the goal after it. */
  boolean endsClosing(Version version) {
    ScriptStep step = this;
    if (parent != null && parent.form == Form.CHAIN) {
      List<ScriptStep> later =
          parent.parts.subList(parent.parts.indexOf(this) + 1, parent.parts.size());
      step = later.stream().allMatch(part -> version.text(part).isEmpty()) ? parent : this;
    }
    ScriptStep holder = step.parent;
    return holder != null && (holder.form == Form.ATOM || holder.text.is(0, "by", "now"));
  }

  /** Whether it may be passed over when the whole tactic runs. */
  public boolean isAlternative() {
    return outwards()
        .anyMatch(
            step ->
                step.form == Form.BRANCHES
                    || (step.text.is(0, "try", "repeat") && !step.atoms().get(0).equals(this)));
  }

  public String head() {
    return text.word(0);
  }

  public int start() {
    return text.start();
  }

  /** The hypothesis after a final {@code in}. */
  public Optional<String> hypothesis() {
    int last = text.size() - 1;
    return Optional.of(text.word(last)).filter(h -> text.is(last - 1, "in") && Lexeme.isName(h));
  }

  /** Whether it is a name alone, or with one place to act on. */
  public boolean isBare() {
    return Lexeme.isName(head()) && (text.size() == 1 || (text.size() == 3 && text.is(1, "in")));
  }

  @Override
  public String toString() {
    return text.text();
  }
}
