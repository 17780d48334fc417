package asapply.calculus;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;

/**
 * Plain de Bruijn terms, with substitutions as functions. It gives each atom an arbitrary value,
 * and shares no code with {@link Sigma}.
 */
final class Model {
  sealed interface Value permits Var, Node, Family {}

  /** A variable, or a number if the sort is that of indices. */
  record Var(Sort sort, int index) implements Value {}

  record Node(Constructor constructor, List<Value> args) implements Value {}

  /** The first values of a function field. */
  record Family(List<Value> values) implements Value {}

  /** A substitution. */
  interface Fn extends IntFunction<Value> {}

  static final int SAMPLES = 7;

  private final long seed;

  Model(long seed) {
    this.seed = seed;
  }

  /** The value of a term atom, or of a function atom at an index. It may hold any variable. */
  Value atom(String name, Sort sort, int index) {
    Random random = new Random(seed + 1_000_003L * name.hashCode() + 7919L * index);
    random.nextInt();
    if (sort == Sort.INDEX) {
      return new Var(sort, random.nextInt(4));
    }
    List<Value> leaves = new ArrayList<>();
    leaves.add(new Var(Sort.OTHER, random.nextInt(1000)));
    for (Sort own : sort.vector()) {
      leaves.add(new Var(own, random.nextInt(3)));
      leaves.add(new Var(own, random.nextInt(9)));
    }
    return new Family(leaves);
  }

  static Family sample(Fn function, int count) {
    List<Value> values = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      values.add(function.apply(i));
    }
    return new Family(values);
  }

  static int number(Value value) {
    return ((Var) value).index();
  }

  static Fn shift(Sort sort, int by) {
    return i -> new Var(sort, i + by);
  }

  static Fn block(int size, Fn front, Fn rest) {
    return i -> i < size ? front.apply(i) : rest.apply(i - size);
  }

  static Value instantiate(Value value, Map<Sort, Fn> vec) {
    if (value instanceof Var variable) {
      Fn function = vec.get(variable.sort());
      return function == null ? value : function.apply(variable.index());
    }
    if (value instanceof Family family) {
      return new Family(family.values().stream().map(v -> instantiate(v, vec)).toList());
    }
    Node node = (Node) value;
    List<Value> args = new ArrayList<>();
    for (Constructor.Field field : node.constructor().fields()) {
      Map<Sort, Fn> inner = vec;
      for (Constructor.Binder binder : field.binders()) {
        int size = binder.sizeField() < 0 ? 1 : number(node.args().get(binder.sizeField()));
        inner = lift(inner, binder.sort(), size);
      }
      args.add(instantiate(node.args().get(args.size()), inner));
    }
    return new Node(node.constructor(), args);
  }

  static Map<Sort, Fn> lift(Map<Sort, Fn> vec, Sort bound, int size) {
    Map<Sort, Fn> weaken = Map.of(bound, shift(bound, size));
    Map<Sort, Fn> lifted = new HashMap<>();
    vec.forEach(
        (sort, function) -> {
          Fn shifted = i -> instantiate(function.apply(i), weaken);
          lifted.put(sort, sort == bound ? block(size, shift(sort, 0), shifted) : shifted);
        });
    return lifted;
  }

  /** What a normal form denotes. */
  Value term(Term term) {
    if (term instanceof Term.Con con) {
      List<Value> args = new ArrayList<>();
      for (Expr arg : con.parts()) {
        args.add(arg instanceof Term field ? term(field) : sample(subst((Subst) arg), SAMPLES));
      }
      return new Node(con.constructor(), args);
    }
    if (term instanceof Term.Closure closure) {
      Atom atom = closure.headAtom();
      return instantiate(atom(atom.name(), atom.sort(), 0), vec(closure.vec()));
    }
    return subst(((Term.First) term).tail()).apply(0);
  }

  Fn subst(Subst subst) {
    if (subst instanceof Subst.Cons cons) {
      return block(1, i -> term(cons.head()), subst(cons.rest()));
    }
    if (subst instanceof Subst.Block block) {
      return block(number(term(block.size())), subst(block.front()), subst(block.rest()));
    }
    if (subst instanceof Subst.Shift shift) {
      return shift(shift.sort(), count(shift.start()));
    }
    if (subst instanceof Subst.Splice splice) {
      return block(count(splice.size()), subst(splice.front()), subst(splice.rest()));
    }
    Subst.Through through = (Subst.Through) subst;
    Rigid atom = (Rigid) through.headAtom();
    Fn function =
        atom.key() instanceof Blocks.Part part
            ? shift(
                Sort.INDEX, part == Blocks.Part.REST ? number(term((Term) atom.args().get(0))) : 0)
            : i -> atom(atom.name(), atom.sort(), i);
    return i -> instantiate(function.apply(i + count(through.start())), vec(through.vec()));
  }

  private int count(Count count) {
    return count.numeral()
        + count.summands().stream().mapToInt(summand -> number(term(summand))).sum();
  }

  private Map<Sort, Fn> vec(Vec vec) {
    Map<Sort, Fn> functions = new HashMap<>();
    vec.sorts().forEach(sort -> functions.put(sort, subst(vec.get(sort))));
    return functions;
  }
}
