package asapply.match;

import asapply.calculus.Constructor;
import asapply.calculus.Count;
import asapply.calculus.Expr;
import asapply.calculus.Rigid;
import asapply.calculus.Sigma;
import asapply.calculus.Sort;
import asapply.calculus.Subst;
import asapply.calculus.Term;
import asapply.calculus.Vec;
import asapply.offline.notation.Language;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/**
 * Lists every normal form up to a size, over the first variables and one term and one function atom
 * for each sort.
 */
final class BruteForce {
  /** Variables and shifts stay below it. */
  static final int INDICES = 5;

  private record Key(Sort sort, boolean function, int size) {}

  private final Language language;
  private final Map<Key, List<Expr>> lists = new HashMap<>();

  private final List<Count> counts;
  private final Map<Sort, Constructor> operations = new HashMap<>();

  BruteForce(Language language) {
    this(language, List.of());
  }

  /**
   * With counts, it also lists the variables and shifts at those, and one operation for each sort.
   */
  BruteForce(Language language, List<Count> counts) {
    this.language = language;
    this.counts = counts;
  }

  private List<Constructor> constructors(Sort sort) {
    List<Constructor> all = new ArrayList<>(language.constructors(sort));
    if (!counts.isEmpty() && !sort.vector().isEmpty()) {
      all.add(
          operations.computeIfAbsent(
              sort,
              own ->
                  Constructor.operation(
                      "mark", own, List.of(new Constructor.Field(own, false, List.of())))));
    }
    return all;
  }

  Set<Expr> upTo(Sort sort, boolean function, int size) {
    Set<Expr> all = new LinkedHashSet<>();
    for (int i = 1; i <= size; i++) {
      all.addAll(exactly(new Key(sort, function, i)));
    }
    return all;
  }

  private List<Expr> exactly(Key key) {
    if (!lists.containsKey(key)) {
      List<Expr> found = new ArrayList<>();
      lists.put(key, found);
      list(key.sort(), key.function(), key.size(), found);
    }
    return lists.get(key);
  }

  private void list(Sort sort, boolean function, int size, List<Expr> into) {
    for (int i = 0; size == 1 && sort.hasVariables() && i < INDICES; i++) {
      into.add(function ? new Subst.Shift(sort, i) : Sigma.variable(sort, i));
    }
    for (Count count : size == 1 && sort.hasVariables() ? counts : List.<Count>of()) {
      into.add(function ? new Subst.Shift(sort, count) : Sigma.first(new Subst.Shift(sort, count)));
    }
    if (sort == Sort.INDEX) {
      return;
    }
    List<Key> vector = sort.vector().stream().map(own -> new Key(own, true, 0)).toList();
    Rigid atom = new Rigid((function ? "σ_" : "s_") + sort, sort);
    tuples(
        vector,
        size - 1,
        new ArrayList<>(),
        parts -> {
          Vec vec = new Vec(sort.vector(), parts.stream().map(Subst.class::cast).toList());
          into.add(Sigma.act(function ? atom.subst() : atom.term(), vec));
        });
    if (function) {
      List<Key> cons = List.of(new Key(sort, false, 0), new Key(sort, true, 0));
      tuples(
          cons,
          size,
          new ArrayList<>(),
          p -> into.add(Sigma.cons((Term) p.get(0), (Subst) p.get(1))));
      return;
    }
    for (Constructor constructor : constructors(sort)) {
      List<Key> fields =
          constructor.fields().stream().map(f -> new Key(f.sort(), f.function(), 0)).toList();
      tuples(
          fields, size - 1, new ArrayList<>(), args -> into.add(new Term.Con(constructor, args)));
    }
  }

  /** The tuples of these types whose sizes add up to {@code size}. */
  private void tuples(List<Key> types, int size, List<Expr> chosen, Consumer<List<Expr>> action) {
    int left = types.size() - chosen.size();
    if (left == 0) {
      if (size == 0) {
        action.accept(List.copyOf(chosen));
      }
      return;
    }
    Key type = types.get(chosen.size());
    for (int own = left == 1 ? Math.max(size, 1) : 1; own <= size - left + 1; own++) {
      for (Expr expr : exactly(new Key(type.sort(), type.function(), own))) {
        chosen.add(expr);
        tuples(types, size - own, chosen, action);
        chosen.remove(chosen.size() - 1);
      }
    }
  }
}
