package asapply.offline.dump;

import asapply.rocq.kernel.Meta;
import asapply.rocq.kernel.Node;
import asapply.tactic.call.Result;
import asapply.tactic.call.Step;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Function;

/**
 * What a user can see of a result. Proof terms are left out, since they may change freely.
 *
 * @param solutions what each solution does, best first
 * @param text of a failure, a message or an error
 */
public record Answer(Ending kind, List<List<Effect>> solutions, String text) {
  private static final int LONGEST_TEXT = 10_000;

  /** How the call ended. */
  public enum Ending {
    SOLUTIONS,
    FAILURE,
    MESSAGE,
    ERROR
  }

  /**
   * One of {@code (assign N N)}, {@code (hypothesis N N)}, {@code (goal N)}, {@code (shelved N)}.
   */
  public record Effect(String tag, List<Node> terms) {
    String show(Function<Node, String> printer) {
      List<String> shown = terms.stream().map(printer).toList();
      return switch (tag) {
        case "assign" -> String.join(" := ", shown);
        case "hypothesis" -> String.join(" : ", shown);
        default -> tag + " " + String.join(" ", shown);
      };
    }
  }

  public static Answer of(Result result) {
    if (result instanceof Result.Failure failure) {
      return worded(Ending.FAILURE, failure.reason().toString());
    }
    if (result instanceof Result.Message message) {
      return worded(Ending.MESSAGE, message.text().toString());
    }
    List<List<Effect>> solutions = new ArrayList<>();
    for (List<Step> steps : ((Result.Solutions) result).solutions()) {
      List<Effect> effects = new ArrayList<>();
      steps.forEach(step -> add(step, effects));
      solutions.add(effects);
    }
    return new Answer(Ending.SOLUTIONS, solutions, "");
  }

  public static Answer worded(Ending kind, String text) {
    if (text.codePointCount(0, text.length()) <= LONGEST_TEXT) {
      return new Answer(kind, List.of(), text);
    }
    return new Answer(
        kind, List.of(), text.substring(0, text.offsetByCodePoints(0, LONGEST_TEXT - 1)) + "…");
  }

  private static void add(Step step, List<Effect> effects) {
    if (step instanceof Step.Assign assign) {
      effects.add(new Effect("assign", List.of(assign.evar(), assign.value())));
    } else if (step instanceof Step.Refine refine) {
      addHoles("goal", refine.goals(), effects);
      addHoles("shelved", refine.shelved(), effects);
    } else if (step instanceof Step.Replace replace) {
      effects.add(new Effect("hypothesis", List.of(replace.hypothesis(), replace.type())));
      addHoles("goal", replace.goals(), effects);
      addHoles("shelved", replace.shelved(), effects);
    } else if (step instanceof Step.Rewrite rewrite) {
      add(rewrite.first(), effects);
    } else if (step instanceof Step.Change change) {
      effects.add(new Effect("goal", List.of(change.type())));
    } else if (step instanceof Step.ChangeIn change) {
      effects.add(new Effect("hypothesis", List.of(change.hypothesis(), change.type())));
    } else if (step instanceof Step.Native own) {
      own.goals().forEach(goal -> effects.add(new Effect("goal", List.of(goal))));
    } else if (step instanceof Step.Eliminate eliminate) {
      effects.add(new Effect(eliminate.tactic(), List.of(eliminate.term())));
    } else if (step instanceof Step.Try attempt) {
      add(attempt.step(), effects);
    }
  }

  private static void addHoles(String tag, List<Node> holes, List<Effect> effects) {
    for (Node hole : holes) {
      effects.add(new Effect(tag, List.of(hole instanceof Meta meta ? meta.type() : hole)));
    }
  }

  /** The wording of a failure or an error does not count. */
  public boolean sameAs(Answer other) {
    boolean wordingOnly = kind == Ending.FAILURE || kind == Ending.ERROR;
    return kind == other.kind
        && (wordingOnly || show(Node::toString).equals(other.show(Node::toString)));
  }

  /** One line for each solution, or else the text. */
  public String show(Function<Node, String> printer) {
    StringJoiner lines = new StringJoiner("\n");
    lines.setEmptyValue(kind == Ending.SOLUTIONS ? "no further solution" : text);
    for (List<Effect> effects : solutions) {
      StringJoiner line = new StringJoiner("; ").setEmptyValue("no new goal");
      effects.forEach(effect -> line.add(effect.show(printer)));
      lines.add(line.toString());
    }
    return lines.toString();
  }
}
