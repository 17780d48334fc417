package asapply.tactic.handwritten;

import asapply.rocq.kernel.Bind;
import asapply.rocq.kernel.Binders;
import asapply.rocq.kernel.Local;
import asapply.rocq.kernel.Node;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One recursion of the user's over one sort, such as their {@code lift}. */
final class Walk {
  /** A walk at some arguments. */
  record Use(Walk walk, List<Node> args) {
    static Use generic(Walk walk) {
      return new Use(walk, List.copyOf(walk.parameters));
    }

    Node subject() {
      return args.get(walk.subject);
    }

    /** A term in the walk's parameters, at these arguments. */
    Node instantiate(Node term) {
      return Binders.beta(Bind.fun(walk.parameters, term), args);
    }

    /** A use whose arguments mention this walk's parameters, at these arguments. */
    Use instantiate(Use inner) {
      return new Use(inner.walk, inner.args.stream().map(this::instantiate).toList());
    }

    Node on(Node term) {
      List<Node> all = new ArrayList<>(args);
      all.set(walk.subject, term);
      return new Use(walk, all).instantiate(walk.call);
    }
  }

  /**
   * What a walk does with a subterm in one field of a constructor.
   *
   * @param locals the fields, and those of the containers around the subterm
   */
  record Descent(Node constructor, List<Local> fields, int position, List<Local> locals, Use use) {}

  /** How the user's definitions and the messages name it. */
  final String name;

  final List<Local> parameters;

  /** The function at its parameters. */
  final Node call;

  /** The position of the term among them. */
  final int subject;

  final UserSort sort;
  final List<Descent> descents = new ArrayList<>();

  /** The walks that its definition mentions, as a substitution mentions the lift. */
  final Set<Walk> helpers = new LinkedHashSet<>();

  /** Whether it does anything with a variable of its sort. */
  boolean movesVariables;

  Walk(String name, List<Local> parameters, Node call, int subject, UserSort sort) {
    this.name = name;
    this.parameters = parameters;
    this.call = call;
    this.subject = subject;
    this.sort = sort;
  }

  List<Walk> callees() {
    return descents.stream().map(descent -> descent.use().walk()).distinct().toList();
  }

  /**
   * The use that acts on the variables of a sort when this walk runs under no binder. Null if it
   * leaves them alone.
   */
  @Nullable Use actingOn(UserSort variables) {
    Deque<Use> waiting = new ArrayDeque<>(List.of(Use.generic(this)));
    Set<Walk> seen = new HashSet<>(List.of(this));
    while (!waiting.isEmpty()) {
      Use use = waiting.remove();
      Walk walk = use.walk();
      if (walk.sort == variables) {
        return walk.movesVariables ? use : null;
      }
      List<Descent> plainFirst = new ArrayList<>(walk.descents);
      plainFirst.sort(Comparator.comparing(each -> !walk.outside(each.use()).equals(each.use())));
      for (Descent descent : plainFirst) {
        if (seen.add(descent.use().walk())) {
          waiting.add(use.instantiate(walk.outside(descent.use())));
        }
      }
    }
    return null;
  }

  /** The use without what a binder has added: k for {@code S k}, and u for {@code lift u}. */
  private Use outside(Use use) {
    List<Node> args = new ArrayList<>(use.args());
    for (int i = 0; i < args.size(); i++) {
      Node argument = args.get(i);
      Node type = use.walk().parameters.get(i).type();
      for (Local parameter : parameters) {
        if (parameter.occursIn(argument) && parameter.type().equals(type)) {
          args.set(i, parameter);
        }
      }
    }
    return new Use(use.walk(), args);
  }
}
