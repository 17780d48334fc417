package asapply.rocq.syntax;

import asapply.calculus.Constructor;
import asapply.calculus.Constructor.Binder;
import asapply.calculus.Sort;
import asapply.rocq.kernel.App;
import asapply.rocq.kernel.Bind;
import asapply.rocq.kernel.Kernel;
import asapply.rocq.kernel.Leaf;
import asapply.rocq.kernel.Local;
import asapply.rocq.kernel.Node;
import asapply.rocq.kernel.Reducer;
import asapply.rocq.kernel.Refusal;
import asapply.rocq.kernel.Symbol;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Reads off what a constructor binds, from what substitution does to each of its fields. */
public final class Constructors {
  private final TypeKinds kinds;
  private final Kernel kernel;
  private final Catalogue catalogue;

  public Constructors(TypeKinds kinds) {
    this.kinds = kinds;
    this.kernel = kinds.kernel();
    this.catalogue = kinds.catalogue();
  }

  /** The constructor at the head of a term of this sort. */
  public Constructor of(Node term, Sort sort) {
    Symbol symbol = Objects.requireNonNull(term.symbol());
    Catalogue.ConstructorKey key = new Catalogue.ConstructorKey(symbol, sort);
    Constructor known = catalogue.constructors.get(key);
    if (known == null) {
      known = new Constructor(symbol.label(), sort, fields(term, sort));
      catalogue.constructors.put(key, known);
      catalogue.constructorSymbols.put(known, symbol);
    }
    return known;
  }

  public Node head(Constructor constructor) {
    return new Leaf.Global(Objects.requireNonNull(catalogue.constructorSymbols.get(constructor)));
  }

  private List<Constructor.Field> fields(Node term, Sort sort) {
    Syntax syntax = kinds.syntax(sort);
    Node constructor = term.head().apply(Reducer.parameters(term));
    List<Node> acts = new ArrayList<>();
    for (Action stage : syntax == null ? List.<Action>of() : syntax.stages()) {
      App generic = (App) stage.head().apply(kernel.typer().telescope(kernel.typeOf(stage.head())));
      acts.add(generic.function());
      constructor =
          term.head()
              .apply(Reducer.parameters(kernel.reducer().whnf(kernel.typeOf(generic.last()))));
    }
    List<Local> variables = kernel.typer().telescope(kernel.typeOf(constructor));
    List<List<Node>> images = new ArrayList<>();
    for (Node act : acts) {
      Node image = kernel.reducer().whnf(act.apply(constructor.apply(variables)));
      if (!image.head().equals(term.head())) {
        throw new Refusal(
            "unknown syntax: " + act.head() + " does not keep the constructor " + term.head());
      }
      images.add(Reducer.fields(image));
    }
    List<Constructor.Field> fields = new ArrayList<>();
    for (int i = 0; i < variables.size(); i++) {
      TypeKind kind = kinds.of(variables.get(i).type());
      Map<Sort, List<Binder>> bySort = new LinkedHashMap<>();
      for (List<Node> image : kind.holdsVariables() ? images : List.<List<Node>>of()) {
        collect(image.get(i), variables, bySort);
      }
      List<Binder> binders = new ArrayList<>();
      bySort.values().forEach(binders::addAll);
      fields.add(new Constructor.Field(kind.sort(), kind.function(), binders));
    }
    return fields;
  }

  /** Descends through functors to the lifted substitutions. */
  private void collect(Node image, List<Local> fields, Map<Sort, List<Binder>> bySort) {
    Bind function = kernel.typer().asProduct(kernel.typeOf(image));
    if (function != null) {
      collect(image.apply(function.variable()), fields, bySort);
      return;
    }
    if (kernel.reducer().core(image) instanceof App app) {
      kinds.containers().noteUsedBySyntax(app);
    }
    Shape shape = new Evaluator(kinds, Evaluator.Depth.ALL).view(image);
    if (shape instanceof Shape.Rewritten rewritten) {
      collect(rewritten.result(), fields, bySort);
    } else if (shape instanceof Shape.Step step && step.frame() instanceof Shape.Act act) {
      for (int i = 0; i < act.functions().size(); i++) {
        Node carried = act.functions().get(i);
        if (act.action().isMap()) {
          collect(carried, fields, bySort);
        } else {
          Sort sort = act.action().components().get(i);
          bySort.merge(
              sort,
              lifts(carried, sort, fields),
              (earlier, later) -> earlier.isEmpty() ? later : earlier);
        }
      }
      collect(step.argument(), fields, bySort);
    }
  }

  /**
   * Each lift shows as one cons, block or splice, on the way from the index to the substitution.
   */
  private List<Binder> lifts(Node substitution, Sort sort, List<Local> fields) {
    Evaluator evaluator = new Evaluator(kinds, Evaluator.Depth.ALL);
    Node term = substitution.apply(kernel.typer().product(kernel.typeOf(substitution)).variable());
    while (true) {
      Shape shape = evaluator.view(term);
      if (shape instanceof Shape.Rewritten rewritten) {
        term = rewritten.result();
        continue;
      }
      Shape.Frame frame = shape instanceof Shape.Step step ? step.frame() : null;
      List<Binder> binders = new ArrayList<>();
      if (frame instanceof Shape.Act) {
        term = ((Shape.Step) shape).argument();
        continue;
      } else if (frame instanceof Shape.Cons cons) {
        binders = lifts(cons.rest(), sort, fields);
        binders.add(new Binder(sort, Binder.ONE));
      } else if (frame instanceof Shape.Join join) {
        binders = lifts(join.rest(), sort, fields);
        binders.add(new Binder(sort, field(join.size(), fields), true));
      } else if (frame instanceof Shape.Splice splice) {
        binders = lifts(splice.rest(), sort, fields);
        count(splice.size(), sort, fields, binders);
      }
      return binders;
    }
  }

  /** A count is a sum of numerals and fields. */
  private void count(Node size, Sort sort, List<Local> fields, List<Binder> binders) {
    Node value = kernel.reducer().whnf(size);
    if (value.isStandard("S") || Numerals.isSum(value)) {
      value.args().forEach(part -> count(part, sort, fields, binders));
    }
    if (value.isStandard("S")) {
      binders.add(new Binder(sort, Binder.ONE));
    } else if (!value.isStandard("O") && !Numerals.isSum(value)) {
      binders.add(new Binder(sort, field(value, fields), false));
    }
  }

  private static int field(Node size, List<Local> fields) {
    int position = fields.indexOf(size);
    if (position < 0) {
      throw new Refusal("unknown syntax: a binder's size " + size + " is no field");
    }
    return position;
  }
}
