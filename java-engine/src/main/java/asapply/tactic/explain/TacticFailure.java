package asapply.tactic.explain;

import asapply.match.Clash;
import asapply.rocq.kernel.Meta;
import asapply.rocq.kernel.Node;
import asapply.rocq.prove.Attempt;
import asapply.rocq.prove.Obstacle;
import asapply.tactic.align.Aligner.Pair;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Why a tactic's attempt has no solution. {@link FailureWording} words each kind. */
public sealed interface TacticFailure extends Obstacle {
  /** How far an attempt got. Of several failures, the user is told the one that got furthest. */
  enum Progress {
    NOTHING,
    HEAD,
    BINDING,
    ARGUMENT,
    EQUATIONS,
    SCOPES,
    /** A tactic has tried many terms, of which no single one is to blame. */
    ALL_TRIED,
    UNDETERMINED,
    BUDGET,
    PROOF
  }

  /** The failures that have no details. */
  enum Plain implements TacticFailure {
    NOTHING(Progress.NOTHING),
    TOO_MANY_VALUES(Progress.BINDING),
    GIVEN_TWICE(Progress.BINDING),
    NO_PREMISE(Progress.BINDING),
    NO_PAPER_SOLUTION(Progress.EQUATIONS),
    NO_SOLUTION(Progress.EQUATIONS),
    ILL_SCOPED(Progress.SCOPES),
    NO_HYPOTHESIS(Progress.ALL_TRIED),
    NO_CONSTRUCTOR(Progress.ALL_TRIED),
    NOT_REFLEXIVE(Progress.ALL_TRIED),
    NOT_A_RULE(Progress.ALL_TRIED),
    VARIABLE_SIDE(Progress.ALL_TRIED),
    NO_SYNTAX(Progress.ALL_TRIED);

    private final Progress progress;

    Plain(Progress progress) {
      this.progress = progress;
    }
  }

  record NoSuchVariable(String name, List<String> names) implements TacticFailure {}

  record NoSuchPremise(int number) implements TacticFailure {}

  record IllTypedValue(Meta hole, Node value) implements TacticFailure {}

  /** The statements differ outside their terms. */
  record Unaligned(Pair statement, @Nullable Pair clash) implements TacticFailure {}

  /** The terms of this pair do not match. */
  record Unsolved(Pair pair, Clash clash, boolean complete) implements TacticFailure {}

  record NoOccurrence(Node pattern) implements TacticFailure {}

  record Undetermined(Meta variable) implements TacticFailure {}

  record OutOfBudget(int steps) implements TacticFailure {}

  record Unproved(Node from, Node to, Obstacle cause) implements TacticFailure {}

  /** The type of this argument cannot be rewritten. */
  record InTheWay(Node argument) implements TacticFailure {}

  default <T> Attempt<T> attempt() {
    return new Attempt.Blocked<>(this);
  }

  default Progress progress() {
    if (this instanceof Plain plain) {
      return plain.progress;
    }
    if (this instanceof Unaligned unaligned) {
      Pair clash = unaligned.clash();
      return clash == null || clash.place() == null ? Progress.HEAD : Progress.ARGUMENT;
    }
    return this instanceof Unsolved
        ? Progress.EQUATIONS
        : this instanceof NoOccurrence
            ? Progress.ALL_TRIED
            : this instanceof Undetermined
                ? Progress.UNDETERMINED
                : this instanceof OutOfBudget
                    ? Progress.BUDGET
                    : this instanceof Unproved || this instanceof InTheWay
                        ? Progress.PROOF
                        : Progress.BINDING;
  }
}
