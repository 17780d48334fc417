package asapply.rocq.translate;

import asapply.calculus.Blocks;
import asapply.calculus.Constructor;
import asapply.calculus.Count;
import asapply.calculus.Expr;
import asapply.calculus.Factors;
import asapply.calculus.Sigma;
import asapply.calculus.Sort;
import asapply.calculus.Splices;
import asapply.calculus.Subst;
import asapply.calculus.Term;
import asapply.calculus.Vec;
import asapply.limits.Limits;
import asapply.rocq.kernel.App;
import asapply.rocq.kernel.Bind;
import asapply.rocq.kernel.Binders;
import asapply.rocq.kernel.Kernel;
import asapply.rocq.kernel.Local;
import asapply.rocq.kernel.Node;
import asapply.rocq.kernel.Reducer;
import asapply.rocq.syntax.Constructors;
import asapply.rocq.syntax.Syntax;
import asapply.rocq.syntax.Traversals;
import asapply.rocq.syntax.TypeKinds;
import asapply.rocq.syntax.Word;
import asapply.rocq.syntax.Word.Form;
import asapply.rocq.syntax.Word.Role;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Writes a closure with the user's own functions. It takes them off the vector from the outside,
 * and checks each by composing it again. On single indices the lowest cutoff comes outermost, and a
 * lift before a substitution.
 */
final class WordWriter {

  /**
   * A function with all its arguments but the term, what it performs, and what is left to do before
   * it.
   */
  private record Peeled(Word word, Count cutoff, List<Draft> operands, Vec performed, Vec rest) {}

  private final NormalFormWriter writer;
  private final TypeKinds kinds;
  private final Kernel kernel;
  private final Traversals traversals;
  private final Style style;
  private final TermBuilder builder;

  WordWriter(
      NormalFormWriter writer,
      TypeKinds kinds,
      Traversals traversals,
      TermBuilder builder,
      Style style) {
    this.traversals = traversals;
    this.style = style;
    this.writer = writer;
    this.kinds = kinds;
    this.kernel = kinds.kernel();
    this.builder = builder;
  }

  /** Those with fewer arguments first, since they abbreviate the others. */
  private List<Word> words(Sort sort) {
    Syntax syntax = kinds.syntax(sort);
    return syntax == null
        ? List.of()
        : traversals.words(syntax, lemma -> WordReader.read(kinds, lemma));
  }

  /**
   * Null if the functions cannot express the vector. With no subject, the function that applies it.
   */
  @Nullable Draft act(Expr closure, Sort sort, Vec vec, @Nullable Draft subject) {
    List<Word> words = new ArrayList<>(words(sort));
    words.removeIf(word -> word.form() == Form.RENAMING && !style.renames(closure));
    Draft written = act(words, vec.restrict(sort), subject);
    if (written == null
        && !words.isEmpty()
        && style.isNormal()
        && vec.substs().stream().noneMatch(WordWriter::isParallel)) {
      // What the user wrote with single indices stays, rather than show the parallel functions.
      return type -> {
        throw new IllTyped();
      };
    }
    return written;
  }

  /** Whether it goes through a function that is not made of entries and shifts. */
  private static boolean isParallel(Expr expr) {
    return (expr instanceof Subst.Through through && Blocks.partOf(through) == null)
        || expr.parts().stream().anyMatch(WordWriter::isParallel);
  }

  /** {@code subst index}, as the functions on single indices at a variable. */
  @Nullable Draft at(Subst subst, Draft index) {
    Sort sort = subst.sort();
    List<Word> words = new ArrayList<>(words(sort));
    words.removeIf(word -> word.form() == Form.RENAMING || word.form() == Form.SUBSTITUTION);
    Node variable = words.isEmpty() ? null : Objects.requireNonNull(kinds.syntax(sort)).variable();
    return variable == null
        ? null
        : act(words, Vec.of(sort, subst).restrict(sort), builder.implicit(variable, index));
  }

  private @Nullable Draft act(List<Word> words, Vec vec, @Nullable Draft subject) {
    List<Peeled> outermostFirst = new ArrayList<>();
    if (words.isEmpty() || !factor(words, vec, outermostFirst)) {
      return null;
    }
    if (subject != null) {
      return write(outermostFirst, subject);
    }
    return type ->
        Binders.eta(builder.fun("t", term -> write(outermostFirst, builder.term(term))).at(type));
  }

  private Draft write(List<Peeled> outermostFirst, Draft subject) {
    if (outermostFirst.isEmpty()) {
      return subject;
    }
    Peeled outer = outermostFirst.get(0);
    Iterator<Draft> operands = outer.operands().iterator();
    List<Draft> parts = new ArrayList<>();
    for (Role role : outer.word().roles()) {
      parts.add(
          switch (role) {
            case SUBJECT -> write(outermostFirst.subList(1, outermostFirst.size()), subject);
            case CUTOFF -> writer.part(outer.cutoff().term());
            case OPERAND -> operands.next();
          });
    }
    return applied(outer.word().template(), parts);
  }

  private Draft applied(Node template, List<Draft> parts) {
    return type -> {
      Node term = builder.implicit(template, parts).at(type);
      return Binders.beta(term.head(), term.args());
    };
  }

  /** Adds the functions to the list, or leaves it as it was. */
  private boolean factor(List<Word> words, Vec vec, List<Peeled> found) {
    // What is put for terms may hold types, so the action on terms comes outermost.
    Optional<Sort> outermost =
        vec.sorts().stream()
            .filter(sort -> !vec.get(sort).equals(Sigma.identity(sort)))
            .max(Comparator.comparing(sort -> sort.vector().size()));
    if (outermost.isEmpty() || found.size() == Limits.WORDS) {
      return outermost.isEmpty();
    }
    Sort sort = outermost.get();
    List<Word> own = words.stream().filter(word -> word.variables().contains(sort)).toList();
    int before = found.size();
    Peeled single = single(own, vec, sort);
    if (single != null && found.add(single) && factor(words, single.rest(), found)) {
      return true;
    }
    found.subList(before, found.size()).clear();
    if (undecided(words, vec, sort, found)) {
      return true;
    }
    found.subList(before, found.size()).clear();
    Peeled parallel = parallel(own, vec);
    if (parallel != null && found.add(parallel) && factor(words, parallel.rest(), found)) {
      return true;
    }
    found.subList(before, found.size()).clear();
    return false;
  }

  /** Two functions whose cutoffs cannot be compared stay in their order. */
  private boolean undecided(List<Word> words, Vec vec, Sort sort, List<Peeled> found) {
    Subst subst = vec.get(sort);
    Factors.Iterated split = Factors.iterated(subst);
    Count cutoff = Cutoffs.spared(subst);
    Subst first;
    Subst second;
    if (Sigma.drop(cutoff, subst) instanceof Subst.Tail tail
        && Blocks.partOf(tail) == Blocks.Part.WHOLE) {
      first = Cutoffs.lift(sort, cutoff, tail.start());
      second = Splices.join(cutoff, subst, (Subst) tail.parts().get(0));
    } else if (split != null && !split.then().equals(Sigma.identity(sort))) {
      first = Vec.of(sort, split.inner()).lift(sort, split.count()).get(sort);
      second = split.then();
    } else {
      return false;
    }
    Vec outer = only(vec, List.of(sort), unused -> second);
    Vec inner = Vec.tabulate(vec.sorts(), each -> each == sort ? first : vec.get(each));
    return !outer.equals(vec)
        && !inner.equals(vec)
        && then(inner, outer).equals(vec)
        && factor(words, outer, found)
        && factor(words, inner, found);
  }

  private @Nullable Peeled single(List<Word> words, Vec vec, Sort sort) {
    for (Count cutoff : Cutoffs.spared(vec.get(sort)).parts(Limits.WORD_CANDIDATES)) {
      List<Word> able =
          words.stream()
              .filter(word -> cutoff.isZero() || word.roles().contains(Role.CUTOFF))
              .toList();
      for (Count amount : Cutoffs.end(vec.get(sort)).minus(cutoff).parts(Limits.WORD_CANDIDATES)) {
        for (Word word : able) {
          boolean fits =
              word.roles().contains(Role.OPERAND) ? !amount.isZero() : amount.equals(Count.ONE);
          Peeled peeled = word.form() == Form.LIFT && fits ? lift(word, vec, cutoff, amount) : null;
          if (peeled != null) {
            return peeled;
          }
        }
      }
      for (Form form : List.of(Form.TERM, Form.LIST)) {
        for (Word word : able) {
          Peeled peeled = word.form() == form ? put(word, vec, sort, cutoff) : null;
          if (peeled != null) {
            return peeled;
          }
        }
      }
    }
    return null;
  }

  private @Nullable Peeled lift(Word word, Vec vec, Count cutoff, Count amount) {
    Vec performed = only(vec, word.variables(), sort -> Cutoffs.lift(sort, cutoff, amount));
    Vec rest = then(vec, only(vec, word.variables(), sort -> Cutoffs.lower(sort, cutoff, amount)));
    return checked(
        new Peeled(word, cutoff, List.of(writer.part(amount.term())), performed, rest), vec);
  }

  private @Nullable Peeled put(Word word, Vec vec, Sort sort, Count cutoff) {
    Subst subst = vec.get(sort);
    List<Cutoffs.Entry> entries =
        Cutoffs.entries(Sigma.drop(cutoff, subst), word.form() == Form.LIST);
    Count amount = word.lifts() ? cutoff : Count.ZERO;
    List<Draft> values = new ArrayList<>();
    for (Cutoffs.Entry entry : entries) {
      Term value =
          Sigma.apply(entry.value(), Vec.of(sort, Cutoffs.lower(sort, Count.ZERO, amount)));
      if (!Sigma.apply(value, Vec.of(sort, Cutoffs.lift(sort, Count.ZERO, amount)))
          .equals(entry.value())) {
        return null;
      }
      values.add(writer.part(value));
    }
    if (entries.isEmpty()) {
      return null;
    }
    Count size = Cutoffs.size(entries);
    Vec room = then(vec, only(vec, List.of(sort), unused -> Cutoffs.lift(sort, cutoff, size)));
    Subst left =
        Splices.join(
            cutoff.plus(size), Sigma.identity(sort), Sigma.drop(cutoff.plus(size), room.get(sort)));
    Vec rest = Vec.tabulate(vec.sorts(), each -> each == sort ? left : room.get(each));
    Vec performed = only(vec, List.of(sort), unused -> Cutoffs.put(subst, cutoff, entries));
    Draft operand = word.form() == Form.LIST ? list(entries, values) : values.get(0);
    return checked(new Peeled(word, cutoff, List.of(operand), performed, rest), vec);
  }

  private Draft list(List<Cutoffs.Entry> entries, List<Draft> values) {
    Draft list = null;
    for (int i = entries.size() - 1; i >= 0; i--) {
      if (entries.get(i).isList()) {
        list = list == null ? values.get(i) : standard("app", values.get(i), list);
      } else {
        list = standard("cons", values.get(i), list == null ? standard("nil") : list);
      }
    }
    return Objects.requireNonNull(list);
  }

  private Draft standard(String label, Draft... parts) {
    return builder.implicit(
        Objects.requireNonNull(kernel.environment().lookup("Coq.Init.Datatypes." + label)), parts);
  }

  private @Nullable Peeled parallel(List<Word> words, Vec vec) {
    for (Form form : List.of(Form.RENAMING, Form.SUBSTITUTION)) {
      for (Word word : words) {
        Vec performed = only(vec, word.variables(), vec::get);
        if (word.form() == form
            && (form == Form.SUBSTITUTION || ActionWriter.isRenaming(performed))) {
          Vec rest =
              Vec.tabulate(
                  vec.sorts(),
                  sort -> word.variables().contains(sort) ? Sigma.identity(sort) : vec.get(sort));
          List<Draft> functions =
              word.variables().stream().map(sort -> function(word, vec.get(sort))).toList();
          Peeled peeled = checked(new Peeled(word, Count.ZERO, functions, performed, rest), vec);
          if (peeled != null) {
            return peeled;
          }
        }
      }
    }
    return null;
  }

  /** An argument of a parallel function, with the lift that the function itself uses. */
  private Draft function(Word word, Subst subst) {
    Sort sort = subst.sort();
    Node lift = word.variables().size() == 1 ? ownLift(word, sort) : null;
    if (lift != null
        && subst instanceof Subst.Cons cons
        && cons.head().equals(Sigma.variable(sort, 0))) {
      Vec weaken = Vec.of(sort, new Subst.Shift(sort, 1));
      if (Factors.strip(cons.rest(), weaken) instanceof Subst inner) {
        return applied(lift, List.of(function(word, inner)));
      }
    }
    return writer.part(
        word.form() == Form.RENAMING ? Objects.requireNonNull(Factors.renaming(subst)) : subst);
  }

  /** What the function makes of its argument in a field that binds one variable. */
  private @Nullable Node ownLift(Word word, Sort sort) {
    List<Local> variables = kernel.typer().telescope(kernel.typeOf(word.template()));
    List<Local> types = variables.subList(0, variables.size() - word.roles().size());
    Local subject = variables.get(types.size() + word.roles().indexOf(Role.SUBJECT));
    Local function = variables.get(types.size() + word.roles().indexOf(Role.OPERAND));
    Node call = Binders.beta(word.template(), variables);
    int position = call.args().indexOf(function);
    for (Node constructor : kernel.constructors(subject.type())) {
      List<Local> fields = kernel.typer().telescope(kernel.typeOf(constructor));
      Node image = kernel.reducer().whnf(Binders.replace(call, subject, constructor.apply(fields)));
      for (int i = 0; image.head().equals(constructor.head()) && i < fields.size(); i++) {
        Node inner = Reducer.fields(image).get(i);
        if (inner.head().equals(call.head())
            && new Constructors(kinds)
                .of(constructor, kinds.ofTerm(call).sort())
                .fields()
                .get(i)
                .binders()
                .equals(List.of(new Constructor.Binder(sort, Constructor.Binder.ONE)))
            && inner.args().get(position) instanceof App lifted) {
          return Bind.fun(types, Bind.fun(function, lifted));
        }
      }
    }
    return null;
  }

  private static @Nullable Peeled checked(Peeled peeled, Vec whole) {
    return then(peeled.rest(), peeled.performed()).equals(whole) ? peeled : null;
  }

  private static Vec then(Vec first, Vec second) {
    return first.map(subst -> Sigma.compose(subst, second));
  }

  /** A vector of the same sorts, which is the identity but for some. */
  private static Vec only(Vec shape, List<Sort> sorts, Function<Sort, Subst> component) {
    return Vec.tabulate(
        shape.sorts(), sort -> sorts.contains(sort) ? component.apply(sort) : Sigma.identity(sort));
  }
}
