package asapply.tactic.auto;

import asapply.rocq.kernel.App;
import asapply.rocq.kernel.Bind;
import asapply.rocq.kernel.Kernel;
import asapply.rocq.kernel.Leaf;
import asapply.rocq.kernel.Local;
import asapply.rocq.kernel.Meta;
import asapply.rocq.kernel.Node;
import asapply.rocq.kernel.Symbol;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds the subject of a judgement: the argument by which its rules differ most, as the term does
 * in typing. A rule that says nothing about the subject fits any goal, and a goal whose subject is
 * unknown fits any rule.
 */
final class Subjects {
  private final Kernel kernel;
  private final Map<Symbol, List<Integer>> positions = new HashMap<>();

  Subjects(Kernel kernel) {
    this.kernel = kernel;
  }

  /** Whether it assumes something that is not known yet. */
  boolean assumesUnknown(Node statement) {
    for (Node rest = kernel.reducer().whnf(statement);
        rest instanceof Bind bind;
        rest = bind.body()) {
      if (bind.domain().hasMetas()) {
        return true;
      }
    }
    return false;
  }

  /** Whether the statement leaves its subject open. */
  boolean isOpen(Node statement) {
    return known(statement) == 0;
  }

  /**
   * A bit for each subject of the statement that is not flexible. Where the judgement has no
   * subject, any argument is one.
   */
  long known(Node statement) {
    Node judgement = kernel.reducer().core(statement);
    Node unfolded = kernel.reducer().whnf(judgement);
    if (unfolded.head() instanceof Meta) {
      return 0;
    }
    if (unfolded.hasHead(Symbol.Nature.INDUCTIVE)) {
      judgement = unfolded;
    }
    List<Node> args = judgement.args();
    List<Integer> subject = positions(judgement);
    if (args.isEmpty() || isLogical(judgement)) {
      return -1;
    }
    long known = 0;
    for (int i = 0; i < args.size(); i++) {
      if ((subject.isEmpty() ? !isType(args.get(i)) : subject.contains(i))
          && !isFlexible(args.get(i))) {
        known |= subject.isEmpty() ? -1 : 1L << i;
      }
    }
    return known;
  }

  /**
   * Whether the premise has a subject of the conclusion as an argument, for which the fact has a
   * term that the goal may hold.
   */
  boolean leadsTo(Node premise, Node fact, Node conclusion, Node goal) {
    Node concluded = kernel.reducer().core(conclusion);
    List<Node> wanted = kernel.reducer().core(goal).args();
    List<Node> given = kernel.reducer().core(premise).args();
    if (concluded.args().size() != wanted.size() || given.size() != fact.args().size()) {
      return false;
    }
    List<Integer> subject = positions(concluded);
    boolean shared = false;
    for (int i = 0; i < wanted.size(); i++) {
      int at =
          subject.isEmpty() || subject.contains(i)
              ? given.indexOf(core(concluded.args().get(i)))
              : -1;
      if (at >= 0 && !wanted.get(i).hasMetas() && !mayHold(wanted.get(i), fact.args().get(at))) {
        return false;
      }
      shared |= at >= 0;
    }
    return shared;
  }

  /** Whether the whole mentions each variable of the part. */
  static boolean mayHold(Node whole, Node part) {
    return !part.contains(each -> each instanceof Local && !whole.contains(each::equals));
  }

  /** Whether it is a conjunction, an existential or the like, which is always taken apart. */
  boolean isLogical(Node statement) {
    Symbol head = statement.symbol();
    return head != null && head.isStandard(head.label()) && kernel.typer().isConnective(statement);
  }

  /** The constructor at the head of each argument of an inductive judgement, where it has one. */
  List<@Nullable Symbol> outline(Node statement) {
    Node judgement = kernel.reducer().whnf(statement);
    List<@Nullable Symbol> outline = new ArrayList<>();
    if (judgement.hasHead(Symbol.Nature.INDUCTIVE)) {
      for (Node argument : judgement.args()) {
        Node value = kernel.reducer().whnf(argument);
        outline.add(value.hasHead(Symbol.Nature.CONSTRUCTOR) ? value.symbol() : null);
      }
    }
    return outline;
  }

  /** Whether the two have one constructor at one of these subjects. */
  static boolean agree(List<@Nullable Symbol> left, List<@Nullable Symbol> right, long subjects) {
    for (int i = 0; i < Math.min(left.size(), right.size()); i++) {
      if (left.get(i) != null && left.get(i) == right.get(i) && (subjects >> i & 1) != 0) {
        return true;
      }
    }
    return false;
  }

  /** Whether no substitution can make two statements with these outlines equal. */
  static boolean clash(List<@Nullable Symbol> left, List<@Nullable Symbol> right) {
    for (int i = 0; i < Math.min(left.size(), right.size()); i++) {
      if (left.get(i) != null && right.get(i) != null && left.get(i) != right.get(i)) {
        return true;
      }
    }
    return false;
  }

  /**
   * A meta, or a function that is stuck on one, as a substitution is on the term that it acts on.
   */
  private boolean isFlexible(Node term) {
    return core(term).head() instanceof Meta;
  }

  private boolean isType(Node term) {
    return kernel.reducer().whnf(kernel.typeOf(term)) instanceof Leaf.Universe sort
        && !sort.isProp();
  }

  private Node core(Node term) {
    Node value = kernel.reducer().whnf(term);
    return value instanceof App app && value.hasHead(Symbol.Nature.CONSTANT)
        ? core(app.last())
        : value;
  }

  private List<Integer> positions(Node judgement) {
    Symbol head = judgement.symbol();
    if (head == null || head.kind() != Symbol.Nature.INDUCTIVE) {
      return List.of();
    }
    List<Integer> known = positions.get(head);
    if (known == null) {
      known = mostVaried(head, judgement.args().size());
      positions.put(head, known);
    }
    return known;
  }

  private List<Integer> mostVaried(Symbol inductive, int arity) {
    List<List<@Nullable Symbol>> outlines = new ArrayList<>();
    for (Node rule : kernel.environment().constructors(inductive)) {
      outlines.add(outline(kernel.open(kernel.typeOf(rule), new ArrayList<>())));
    }
    List<Integer> best = new ArrayList<>();
    int most = 1;
    for (int i = 0; i < arity; i++) {
      Set<@Nullable Symbol> heads = new HashSet<>();
      for (List<@Nullable Symbol> outline : outlines) {
        heads.add(i < outline.size() ? outline.get(i) : null);
      }
      heads.remove(null);
      if (heads.size() > most) {
        most = heads.size();
        best.clear();
      }
      if (heads.size() == most) {
        best.add(i);
      }
    }
    return best;
  }
}
