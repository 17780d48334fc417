package asapply.rocq.kernel;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;

/** Moves between de Bruijn indices and the variables of opened binders. */
public final class Binders {
  private Binders() {}

  /** Puts values for the nearest loose indices. The last value stands for the index 1. */
  public static Node open(Node body, List<? extends Node> values) {
    return open(body, values, 0);
  }

  private static Node open(Node term, List<? extends Node> values, int depth) {
    if (term.loose() <= depth) {
      return term;
    }
    if (term instanceof Leaf.Rel) {
      int position = values.size() - (term.loose() - depth);
      return position < 0
          ? new Leaf.Rel(term.loose() - values.size())
          : lift(values.get(position), depth, 0);
    }
    Node[] parts = term.children;
    for (int i = 0; i < parts.length; i++) {
      parts = term.replace(parts, i, open(parts[i], values, depth + term.bindersOver(i)));
    }
    return term.with(parts);
  }

  private static Node lift(Node term, int by, int depth) {
    if (by == 0 || term.loose() <= depth) {
      return term;
    }
    if (term instanceof Leaf.Rel) {
      return new Leaf.Rel(term.loose() + by);
    }
    Node[] parts = term.children;
    for (int i = 0; i < parts.length; i++) {
      parts = term.replace(parts, i, lift(parts[i], by, depth + term.bindersOver(i)));
    }
    return term.with(parts);
  }

  /** Turns a variable into the loose index 1. */
  static Node close(Node term, Local variable) {
    return close(Metas.resolve(term), variable, 1, new ArrayList<>());
  }

  /** Keeps sharing, with one table for each depth. */
  private static Node close(Node term, Local variable, int index, List<Map<Node, Node>> done) {
    if (term.newest() < variable.newest()) {
      return term;
    }
    if (term instanceof Local) {
      return term.equals(variable) ? new Leaf.Rel(index) : term;
    }
    while (done.size() < index) {
      done.add(new IdentityHashMap<>(4));
    }
    Node result = done.get(index - 1).get(term);
    if (result == null) {
      Node[] parts = term.children;
      for (int i = 0; i < parts.length; i++) {
        Node part = close(parts[i], variable, index + term.bindersOver(i), done);
        parts = term.replace(parts, i, part);
      }
      result = parts == term.children ? term : term.with(parts);
      done.get(index - 1).put(term, result);
    }
    return result;
  }

  /** Puts a value for the variable of an opened binder. */
  public static Node replace(Node term, Local variable, Node value) {
    return open(close(term, variable), List.of(value));
  }

  /** Applies a function, and reduces its outermost {@code fun}s. */
  public static Node beta(Node function, List<? extends Node> args) {
    Node body = function;
    int used = 0;
    while (used < args.size() && body instanceof Bind bind && !bind.product()) {
      body = bind.body();
      used++;
    }
    return open(body, args.subList(0, used)).apply(args.subList(used, args.size()));
  }

  public static Node beta(Node function, Node argument) {
    return beta(function, List.of(argument));
  }

  /** {@code f} for a closed {@code fun x => f x}. */
  public static Node eta(Node term) {
    return term instanceof Bind bind
            && !bind.product()
            && bind.body() instanceof App app
            && app.last() instanceof Leaf.Rel
            && app.function().loose() == 0
        ? app.function()
        : term;
  }

  /** How many products a type starts with, as it is written. */
  public static int arity(Node type) {
    int count = 0;
    for (Node rest = type; rest instanceof Bind bind && bind.product(); rest = bind.body()) {
      count++;
    }
    return count;
  }

  /** What follows those products. It may have loose indices. */
  public static Node conclusion(Node type) {
    return type instanceof Bind bind && bind.product() ? conclusion(bind.body()) : type;
  }
}
