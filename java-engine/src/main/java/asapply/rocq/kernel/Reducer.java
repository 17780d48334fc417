package asapply.rocq.kernel;

import asapply.limits.Limits;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Weak head reduction. Like {@code cbn}, it writes a recursive call by the function's name. */
public final class Reducer {

  /** How many definitions may lie between a function and the recursion that defines it. */
  private static final int MAX_WRAPPERS = 6;

  private final Environment environment;
  private final Map<Node, Node> names = new HashMap<>();
  final Arithmetic arithmetic;
  private final Set<Fix> asked = new HashSet<>();
  private Function<Fix, Optional<Node>> recogniser = fix -> Optional.empty();
  private int steps;
  private int allowance = Integer.MAX_VALUE;

  /** The steps that {@link #isSmall} allows are used up. */
  private static final class TooLong extends RuntimeException {
    TooLong() {
      super(null, null, false, false);
    }
  }

  Reducer(Environment environment) {
    this.environment = environment;
    this.arithmetic = new Arithmetic(environment, this);
  }

  /** Reduces at the head, but does not unfold a definition that stands there. */
  public Node core(Node start) {
    Node term = start;
    while (true) {
      Node head = term.head();
      Node next = null;
      if (head instanceof Meta meta && meta.value != null) {
        next = meta.value.apply(term.args());
      } else if (head instanceof Bind bind && !bind.product() && term instanceof App) {
        next = Binders.beta(head, term.args());
      } else if (head instanceof Let let) {
        next = let.expand().apply(term.args());
      } else if (head instanceof Match match) {
        next = select(match, term.args());
      } else if (head instanceof Fix fix) {
        Node name = nameOf(fix);
        next = name != null ? name.apply(term.args()) : recur(fix, term.args());
      }
      if (next == null) {
        return term;
      }
      spend();
      term = next;
    }
  }

  public Node whnf(Node start) {
    Node term = core(start);
    for (Node next = step(term); next != null; next = step(term)) {
      term = next;
    }
    return term;
  }

  /**
   * Unfolds the definition at the head of a {@link #core} form, and returns the core form of that.
   * A recursive function unfolds only at a constructor. One by well-founded recursion stays folded,
   * since its body holds proofs about its arguments, under which nothing can be rewritten.
   */
  public @Nullable Node unfold(Node term) {
    return isWellFounded(term.head()) ? null : step(term);
  }

  /** Whether a number shows within so many steps that it has fewer successors than the bound. */
  public boolean isSmall(Node number, int bound, int fuel) {
    allowance = steps + fuel;
    try {
      Node rest = whnf(number);
      for (int count = 1; rest.isStandard("S") && rest instanceof App app; count++) {
        if (count >= bound) {
          return false;
        }
        rest = whnf(app.last());
      }
      return true;
    } catch (TooLong tooLong) {
      return false;
    } finally {
      allowance = Integer.MAX_VALUE;
    }
  }

  private boolean isWellFounded(Node head) {
    Node inner = head;
    for (int depth = 0; depth < MAX_WRAPPERS && inner.hasHead(Symbol.Nature.CONSTANT); depth++) {
      inner = environment.body(Objects.requireNonNull(inner.symbol()));
      while (inner instanceof Bind || inner instanceof Let) {
        inner = inner.children[inner.children.length - 1];
      }
      if (inner == null) {
        return false;
      }
    }
    if (!(inner.head() instanceof Fix fix)) {
      return false;
    }
    Node type = fix.type();
    for (int i = 0; i < fix.header().decreasing() && type instanceof Bind bind; i++) {
      type = bind.body();
    }
    return type instanceof Bind bind && bind.domain().isStandard("Acc");
  }

  /** The body of a constant or of a local definition. */
  @Nullable Node definition(Node name) {
    Symbol symbol = name.symbol();
    if (symbol != null && symbol.kind() == Symbol.Nature.CONSTANT) {
      return environment.body(symbol);
    }
    return name instanceof Local local ? local.body() : null;
  }

  private @Nullable Node step(Node term) {
    Node head = term.head();
    List<Node> args = term.args();
    Symbol symbol = term.symbol();
    if (symbol != null && symbol.kind() == Symbol.Nature.PROJECTION) {
      return project(symbol, args);
    }
    Node body = definition(head);
    if (body == null) {
      return null;
    }
    spend();
    Node number = arithmetic.successorForm(term);
    if (number != null) {
      return number;
    }
    int lambdas = 0;
    Node inner = body;
    for (; inner instanceof Bind bind && !bind.product(); inner = bind.body()) {
      lambdas++;
    }
    if (!(inner instanceof Fix)) {
      return core(Binders.beta(body, args));
    }
    if (args.size() < lambdas) {
      return null;
    }
    List<Node> parameters = args.subList(0, lambdas);
    Fix fix = (Fix) Binders.open(inner, parameters);
    if (names.put(fix, head.apply(parameters)) == null && symbol != null) {
      nameSiblings(fix, symbol, parameters);
    }
    Node result = recur(fix, args.subList(lambdas, args.size()));
    return result == null ? null : core(result);
  }

  /** Unfolds one of two core forms, or both, so that their heads may meet. Null if neither can. */
  public @Nullable List<Node> unfoldEither(Node left, Node right) {
    Node a = step(left);
    Node b = step(right);
    if (a == null || b == null) {
      return a == null && b == null ? null : List.of(a == null ? left : a, b == null ? right : b);
    }
    if (left.head().equals(right.head())) {
      return List.of(a, b);
    }
    for (Node term = b; term != null; term = step(term)) {
      if (term.head().equals(left.head())) {
        return List.of(left, term);
      }
    }
    return List.of(a, right);
  }

  private void nameSiblings(Fix fix, Symbol symbol, List<Node> parameters) {
    for (int i = 0; i < fix.headers().size(); i++) {
      if (i != fix.index()) {
        name(fix.select(i), environment.sibling(symbol, fix.headers().get(i).name()), parameters);
      }
    }
  }

  /** Writes the recursive functions that Rocq has unfolded by their names again. */
  public Node refold(Node term) {
    Node name = term instanceof Fix fix && fix.loose() == 0 ? nameOf(fix) : null;
    return name != null ? name : term.map(this::refold);
  }

  /** Sets what finds the constant for a bare {@code fix} that calls itself by another name. */
  public void recognise(Function<Fix, Optional<Node>> constant) {
    recogniser = constant;
  }

  /**
   * A goal shows a bare {@code fix} after {@code simpl} on mutual functions, or after unification.
   */
  private @Nullable Node nameOf(Fix fix) {
    if (!names.containsKey(fix) && !fix.header().name().isEmpty()) {
      name(fix, environment.lookup(fix.header().name()), List.of());
    }
    if (!names.containsKey(fix) && Binders.arity(fix.type()) > 1 && asked.add(fix)) {
      recogniser.apply(fix).ifPresent(name -> names.put(fix, name));
    }
    return names.get(fix);
  }

  private void name(Fix fix, @Nullable Node candidate, List<Node> parameters) {
    if (candidate instanceof Leaf.Global global && global.hasHead(Symbol.Nature.CONSTANT)) {
      Node body = environment.body(global.name());
      if (body != null && Binders.beta(body, parameters).equals(fix)) {
        names.put(fix, candidate.apply(parameters));
      }
    }
  }

  private @Nullable Node recur(Fix fix, List<Node> args) {
    int decreasing = fix.header().decreasing();
    Node value = decreasing < args.size() ? whnf(args.get(decreasing)) : null;
    if (value == null || !value.hasHead(Symbol.Nature.CONSTRUCTOR)) {
      return null;
    }
    List<Node> functions = new ArrayList<>();
    for (int i = 0; i < fix.headers().size(); i++) {
      functions.add(names.getOrDefault(fix.select(i), fix.select(i)));
    }
    List<Node> evaluated = new ArrayList<>(args);
    evaluated.set(decreasing, value);
    return fix.open(functions).apply(evaluated);
  }

  private @Nullable Node select(Match match, List<Node> args) {
    Node value = whnf(match.scrutinee());
    Symbol constructor = value.symbol();
    if (constructor == null || constructor.kind() != Symbol.Nature.CONSTRUCTOR) {
      return null;
    }
    return match.branches().get(constructor.position()).apply(fields(value)).apply(args);
  }

  private @Nullable Node project(Symbol projection, List<Node> args) {
    int at = projection.parameters();
    Node value = at < args.size() ? whnf(args.get(at)) : null;
    if (value == null || !value.hasHead(Symbol.Nature.CONSTRUCTOR)) {
      return null;
    }
    return core(fields(value).get(projection.position()).apply(args.subList(at + 1, args.size())));
  }

  /** The arguments of a constructor or an inductive type that follow its parameters. */
  public static List<Node> fields(Node term) {
    List<Node> args = term.args();
    return args.subList(parameters(term).size(), args.size());
  }

  public static List<Node> parameters(Node term) {
    Symbol symbol = term.symbol();
    List<Node> args = term.args();
    return args.subList(0, symbol == null ? 0 : Math.min(symbol.parameters(), args.size()));
  }

  private void spend() {
    if (steps >= allowance) {
      throw new TooLong();
    }
    if (++steps > Limits.REDUCTION_STEPS) {
      throw new Refusal("evaluating the terms took more than " + Limits.REDUCTION_STEPS + " steps");
    }
  }
}
