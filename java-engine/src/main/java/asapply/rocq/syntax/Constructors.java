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
    Node act = constructor;
    if (syntax != null) {
      Node head = syntax.substitution().head();
      App generic = (App) head.apply(kernel.typer().telescope(kernel.typeOf(head)));
      act = generic.function();
      Node type = kernel.reducer().whnf(kernel.typeOf(generic.last()));
      constructor = term.head().apply(Reducer.parameters(type));
    }
    List<Local> variables = kernel.typer().telescope(kernel.typeOf(constructor));
    List<Node> images = new ArrayList<>(variables);
    if (syntax != null) {
      Node image = kernel.reducer().whnf(act.apply(constructor.apply(variables)));
      if (!image.head().equals(term.head())) {
        throw new Refusal(
            "unknown syntax: " + act.head() + " does not keep the constructor " + term.head());
      }
      images = Reducer.fields(image);
    }
    List<Constructor.Field> fields = new ArrayList<>();
    for (int i = 0; i < variables.size(); i++) {
      TypeKind kind = kinds.of(variables.get(i).type());
      Map<Sort, List<Binder>> bySort = new LinkedHashMap<>();
      if (kind.holdsVariables()) {
        collect(images.get(i), variables, bySort);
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
          bySort.putIfAbsent(sort, lifts(carried, sort, fields));
        }
      }
      collect(step.argument(), fields, bySort);
    }
  }

  /** Each lift shows as one cons or one block, on the way from the index to the substitution. */
  private List<Binder> lifts(Node substitution, Sort sort, List<Local> fields) {
    Evaluator evaluator = new Evaluator(kinds, Evaluator.Depth.ALL);
    Node term = substitution.apply(kernel.typer().product(kernel.typeOf(substitution)).variable());
    while (evaluator.view(term) instanceof Shape.Step step) {
      Node rest;
      int size = Binder.ONE;
      if (step.frame() instanceof Shape.Cons cons) {
        rest = cons.rest();
      } else if (step.frame() instanceof Shape.Join join) {
        rest = join.rest();
        size = fields.indexOf(join.size());
        if (size < 0) {
          throw new Refusal("unknown syntax: a binder's size " + join.size() + " is no field");
        }
      } else if (step.frame() instanceof Shape.Act) {
        term = step.argument();
        continue;
      } else {
        break;
      }
      List<Binder> binders = lifts(rest, sort, fields);
      binders.add(new Binder(sort, size));
      return binders;
    }
    return new ArrayList<>();
  }
}
