package asapply.calculus;

import asapply.calculus.Model.Fn;
import asapply.calculus.Model.Value;
import asapply.offline.notation.Language;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;

/**
 * Draws random σ-expressions over a language. It builds each twice: as a normal form with {@link
 * Sigma}, and as a value of the {@link Model}.
 */
public final class Generator {
  record Drawn(Term term, Value value) {}

  record DrawnSubst(Subst subst, Fn function) {}

  private record DrawnVec(Vec vec, Map<Sort, Fn> functions) {}

  private final Language language;
  private final Random random;
  private final Model model;
  private final boolean blocks;
  private final Map<Sort, List<Constructor>> operations = new HashMap<>();
  private boolean counts;

  /** With {@code blocks} it also draws the operations of variadic binders, in any scope. */
  public Generator(Language language, long seed, boolean blocks) {
    this.language = language;
    this.random = new Random(seed);
    this.model = new Model(seed);
    this.blocks = blocks;
  }

  /** From now on it also draws symbolic counts, and operations, some of which bind. */
  public Generator withCounts() {
    counts = true;
    return this;
  }

  /** Those of the language, and then any operations. */
  public List<Constructor> constructors(Sort sort) {
    List<Constructor> all = new ArrayList<>(language.constructors(sort));
    if (counts && !sort.vector().isEmpty() && sort != Sort.INDEX) {
      all.addAll(operations.computeIfAbsent(sort, Generator::operations));
    }
    return all;
  }

  private static List<Constructor> operations(Sort sort) {
    Constructor.Field plain = new Constructor.Field(sort, false, List.of());
    Constructor.Field count = new Constructor.Field(Sort.INDEX, false, List.of());
    Constructor.Field body =
        new Constructor.Field(
            sort, false, List.of(new Constructor.Binder(sort.vector().get(0), 0, false)));
    return List.of(
        Constructor.operation("join", sort, List.of(plain, plain)),
        Constructor.operation("binds", sort, List.of(count, body)));
  }

  /** A sum of up to three atoms and numerals. */
  Drawn drawCount() {
    Count sum = Count.ZERO;
    int value = 0;
    for (int left = 1 + below(3); left > 0; left--) {
      Drawn summand = draw(Sort.INDEX, 0);
      sum = sum.plus(Count.of(summand.term()));
      value += Model.number(summand.value());
    }
    return new Drawn(sum.term(), new Model.Var(Sort.INDEX, value));
  }

  public Count count() {
    return Count.of(drawCount().term());
  }

  private DrawnSubst drawCounted(Sort sort, int depth, boolean lift) {
    Drawn size = drawCount();
    Count count = Count.of(size.term());
    int value = Model.number(size.value());
    DrawnSubst inner = drawSubst(sort, depth);
    if (!lift || !sort.hasVariables()) {
      return new DrawnSubst(
          Sigma.drop(count, inner.subst()), i -> inner.function().apply(i + value));
    }
    Sort bound = pick(sort.vector());
    return new DrawnSubst(
        Vec.of(sort, inner.subst()).lift(bound, count).get(sort),
        Model.lift(Map.of(sort, inner.function()), bound, value).get(sort));
  }

  Model model() {
    return model;
  }

  public int below(int bound) {
    return random.nextInt(bound);
  }

  /** A sort that substitutions act on. */
  public Sort sort() {
    return pick(language.sorts().stream().filter(sort -> !sort.vector().isEmpty()).toList());
  }

  public Term term(Sort sort, int depth) {
    return draw(sort, depth).term();
  }

  public Subst subst(Sort sort, int depth) {
    return drawSubst(sort, depth).subst();
  }

  public Vec vec(Sort sort, int depth) {
    return drawVec(sort, depth).vec();
  }

  private <T> T pick(List<T> list) {
    return list.get(below(list.size()));
  }

  /** Names tell their sort, and a renaming is called ξ. */
  private Rigid atom(Sort sort, boolean function) {
    String letter = sort == Sort.INDEX ? (function ? "ξ" : "i") : function ? "σ" : "s";
    return new Rigid(letter + "ab".charAt(below(2)) + (language.sorts().indexOf(sort) + 1), sort);
  }

  Drawn draw(Sort sort, int depth) {
    List<Constructor> constructors = constructors(sort);
    int kind = below(depth <= 0 ? 2 : 8);
    if (kind == 0 && sort.hasVariables()) {
      int index = below(3);
      return new Drawn(Sigma.variable(sort, index), new Model.Var(sort, index));
    }
    if (kind == 2 || kind == 3) {
      Drawn body = draw(sort, depth - 1);
      DrawnVec vec = drawVec(sort, depth - 1);
      return new Drawn(
          Sigma.apply(body.term(), vec.vec()), Model.instantiate(body.value(), vec.functions()));
    }
    if (kind == 4) {
      DrawnSubst function = drawSubst(sort, depth - 1);
      Drawn index = counts ? drawCount() : draw(Sort.INDEX, 0);
      return new Drawn(
          Sigma.lookup(function.subst(), index.term()),
          function.function().apply(Model.number(index.value())));
    }
    if (kind > 4 && !constructors.isEmpty()) {
      return construct(pick(constructors), depth - 1);
    }
    Rigid atom = atom(sort, false);
    return new Drawn(atom.term(), model.atom(atom.name(), sort, 0));
  }

  private Drawn construct(Constructor constructor, int depth) {
    List<Expr> args = new ArrayList<>();
    List<Value> values = new ArrayList<>();
    for (Constructor.Field field : constructor.fields()) {
      if (field.function()) {
        DrawnSubst function = drawSubst(field.sort(), depth);
        args.add(function.subst());
        values.add(Model.sample(function.function(), Model.SAMPLES));
      } else {
        Drawn arg = draw(field.sort(), field.sort() == Sort.INDEX ? 0 : depth);
        args.add(arg.term());
        values.add(arg.value());
      }
    }
    return new Drawn(new Term.Con(constructor, args), new Model.Node(constructor, values));
  }

  DrawnSubst drawSubst(Sort sort, int depth) {
    int kind = below(depth <= 0 ? 3 : blocks || counts ? 11 : 9);
    if (kind < 2 && sort.hasVariables()) {
      int by = kind * (1 + below(2));
      return new DrawnSubst(new Subst.Shift(sort, by), Model.shift(sort, by));
    }
    if (kind == 3 || kind == 4) {
      Drawn head = draw(sort, depth - 1);
      DrawnSubst rest = drawSubst(sort, depth - 1);
      return new DrawnSubst(
          Sigma.cons(head.term(), rest.subst()),
          Model.block(1, i -> head.value(), rest.function()));
    }
    if (kind == 5) {
      DrawnSubst first = drawSubst(sort, depth - 1);
      DrawnVec then = drawVec(sort, depth - 1);
      return new DrawnSubst(
          Sigma.compose(first.subst(), then.vec()),
          i -> Model.instantiate(first.function().apply(i), then.functions()));
    }
    if (kind == 6 || kind == 7) {
      DrawnSubst renaming = drawSubst(Sort.INDEX, depth - 1);
      DrawnSubst then = drawSubst(sort, kind == 6 ? 0 : depth - 1);
      return new DrawnSubst(
          Sigma.reindex(renaming.subst(), then.subst()),
          i -> then.function().apply(Model.number(renaming.function().apply(i))));
    }
    if (kind == 8 && sort.hasVariables()) {
      DrawnSubst inner = drawSubst(sort, depth - 1);
      Sort bound = pick(sort.vector());
      return new DrawnSubst(
          Vec.of(sort, inner.subst()).lift(bound).get(sort),
          Model.lift(Map.of(sort, inner.function()), bound, 1).get(sort));
    }
    if (kind > 8) {
      return counts
          ? drawCounted(sort, depth - 1, kind == 9)
          : drawBlock(sort, depth - 1, kind == 9);
    }
    Rigid atom = atom(sort, true);
    return new DrawnSubst(atom.subst(), i -> model.atom(atom.name(), sort, i));
  }

  private DrawnSubst drawBlock(Sort sort, int depth, boolean join) {
    Drawn size = draw(Sort.INDEX, 0);
    int count = Model.number(size.value());
    DrawnSubst rest = drawSubst(sort, depth);
    if (!join) {
      return new DrawnSubst(
          Blocks.rest(size.term(), rest.subst()), i -> rest.function().apply(i + count));
    }
    DrawnSubst front = drawSubst(sort, depth);
    return new DrawnSubst(
        Blocks.join(size.term(), Blocks.front(size.term(), front.subst()), rest.subst()),
        Model.block(count, front.function(), rest.function()));
  }

  private DrawnVec drawVec(Sort sort, int depth) {
    List<Subst> substs = new ArrayList<>();
    Map<Sort, Fn> functions = new HashMap<>();
    for (Sort own : sort.vector()) {
      DrawnSubst drawn = drawSubst(own, depth);
      substs.add(drawn.subst());
      functions.put(own, drawn.function());
    }
    return new DrawnVec(new Vec(sort.vector(), substs), functions);
  }
}
