package asapply.rocq.translate;

import asapply.calculus.Atom;
import asapply.calculus.Blocks;
import asapply.calculus.Count;
import asapply.calculus.Expr;
import asapply.calculus.Factors;
import asapply.calculus.Rigid;
import asapply.calculus.Sigma;
import asapply.calculus.Sort;
import asapply.calculus.Subst;
import asapply.calculus.Term;
import asapply.calculus.Vec;
import asapply.rocq.kernel.Kernel;
import asapply.rocq.kernel.Node;
import asapply.rocq.kernel.Symbol;
import asapply.rocq.syntax.Constructors;
import asapply.rocq.syntax.Role;
import asapply.rocq.syntax.Syntax;
import asapply.rocq.syntax.TypeKinds;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Writes normal forms as terms. */
public final class NormalFormWriter {
  private final TypeKinds kinds;
  private final Kernel kernel;
  private final Operations operations;
  private final CaseAnalyses analyses;
  private final Style style;
  private final TermBuilder builder;
  private final PrimitiveWriter words;
  private final ActionWriter actions;
  private final AtomWriter atoms;
  private final IterationWriter iterations;
  final WordWriter own;

  public NormalFormWriter(NormalFormReader reader, Style style) {
    this.kinds = reader.kinds();
    this.kernel = kinds.kernel();
    this.operations = reader.operations();
    this.analyses = reader.analyses();
    this.style = style;
    this.builder = new TermBuilder(kernel);
    this.words = new PrimitiveWriter(kinds, builder);
    this.actions = new ActionWriter(this, kinds, builder, words, style);
    this.atoms = new AtomWriter(this, reader, style, builder, words);
    this.iterations = new IterationWriter(kinds, builder);
    this.own = new WordWriter(this, kinds, kinds.traversals(), builder, style);
  }

  /** Has the reader take the holes written so far for the unknowns that they stand for. */
  public void shareHoles() {
    atoms.shareHoles();
  }

  /** Null if it cannot have the type. Otherwise metas in the type may have got values. */
  public @Nullable Node write(Expr expr, Node type) {
    try (var trial = kernel.metas().trial()) {
      Node term = part(expr).at(type);
      trial.keep();
      return term;
    } catch (IllTyped illTyped) {
      return null;
    }
  }

  /** Writes it at whatever type it has. */
  public @Nullable Node write(Expr expr) {
    return write(expr, TermBuilder.unknownType());
  }

  /** Gives a closure that evaluation made the notation of the term that it came from. */
  public Node notate(Node term) {
    return actions.notate(term);
  }

  Draft part(Expr expr) {
    return type -> {
      for (Node spelling : style.spellings(expr)) {
        if (kernel.unify(kernel.typeOf(spelling), type)) {
          return spelling;
        }
      }
      return words
          .within(expr.sort(), expr instanceof Term t ? term(t) : subst((Subst) expr))
          .at(type);
    };
  }

  List<Draft> parts(List<? extends Expr> exprs) {
    List<Draft> parts = new ArrayList<>();
    exprs.forEach(expr -> parts.add(part(expr)));
    return parts;
  }

  private Draft term(Term term) {
    if (term instanceof Term.Con con && con.constructor().isOperation()) {
      return analyses
          .form(con.constructor())
          .map(form -> atoms.analysis(form, parts(con.parts())))
          .orElseGet(() -> operation(con));
    }
    if (term instanceof Term.Con con) {
      Node head = new Constructors(kinds).head(con.constructor());
      Symbol symbol = Objects.requireNonNull(head.symbol());
      return builder.call(head, symbol.parameters(), parts(con.parts()));
    }
    if (term instanceof Term.Closure closure) {
      return after(term, closure.headAtom(), closure.vec(), atoms.write(closure.headAtom()));
    }
    Subst.Tail tail = ((Term.First) term).tail();
    if (!tail.start().symbolic()) {
      return at(tail, words.zero());
    }
    return tail instanceof Subst.Shift && tail.sort() == Sort.INDEX
        ? sum(tail.start())
        : at(tail.at(Count.ZERO), count(tail.start()));
  }

  private Draft count(Count count) {
    return part(count.term());
  }

  private Draft sum(Count count) {
    Draft sum = part(count.summands().get(0));
    for (Term summand : count.summands().subList(1, count.summands().size())) {
      sum = words.sum(sum, part(summand));
    }
    for (int i = 0; i < count.numeral(); i++) {
      sum = words.successor(sum);
    }
    return folded(sum);
  }

  private Draft folded(Draft sum) {
    return type -> kinds.bounds().fold(sum.at(type));
  }

  private Draft operation(Term.Con con) {
    Operation operation = operations.of(con.constructor());
    for (Expr field : style.isNormal() && operation.pullsOut() ? con.parts() : List.<Expr>of()) {
      Vec vec = outermostVector(field);
      if (vec != null && Factors.strip(con, vec) instanceof Term inner) {
        return actions.act(con, con.sort(), vec, part(inner));
      }
    }
    return builder.implicit(operation.template(), parts(con.parts()));
  }

  /** That of the first closure, outside binders, that has one. */
  private static @Nullable Vec outermostVector(Expr expr) {
    if (expr instanceof Term.Con con) {
      for (int i = 0; i < con.parts().size(); i++) {
        Vec vec =
            con.constructor().fields().get(i).binders().isEmpty()
                ? outermostVector(con.parts().get(i))
                : null;
        if (vec != null) {
          return vec;
        }
      }
    }
    return expr instanceof Term.Closure closure
            && closure.headAtom().sort() != Sort.INDEX
            && !closure.vec().isIdentity()
        ? closure.vec()
        : null;
  }

  /** What a vector makes of a term that has this atom at its head. */
  private Draft after(Expr whole, Atom atom, Vec vec, Draft term) {
    return atom.sort() == Sort.INDEX
        ? at(vec.get(Sort.INDEX), term)
        : actions.act(whole, atom.sort(), vec, term);
  }

  /** A substitution at an index, with its compositions applied. */
  private Draft at(Subst subst, Draft start) {
    if (!(subst instanceof Subst.Tail tail)) {
      Draft written = own.at(subst, start);
      return written != null ? written : builder.lookUp(part(subst), start);
    }
    Draft index =
        tail.start().symbolic() ? words.sum(count(tail.start().withNumeral(0)), start) : start;
    for (int i = 0; i < tail.offset(); i++) {
      index = words.successor(index);
    }
    index = folded(index);
    if (tail instanceof Subst.Through through) {
      boolean whole = Blocks.partOf(tail) == Blocks.Part.WHOLE;
      Draft value = whole ? index : builder.lookUp(atoms.write(through.headAtom()), index);
      return after(through, through.headAtom(), through.vec(), value);
    }
    return tail.sort() == Sort.INDEX ? index : builder.implicit(variable(tail.sort()), index);
  }

  private Node variable(Sort sort) {
    Syntax syntax = kinds.syntax(sort);
    Node variable = syntax == null ? null : syntax.variable();
    if (variable == null) {
      throw new IllTyped();
    }
    return variable;
  }

  private Draft subst(Subst subst) {
    if (subst.headAtom() instanceof Rigid rigid
        && EmptyScope.isNull(kinds, rigid)
        && rigid.args().isEmpty()) {
      return builder.implicit((Node) rigid.key());
    }
    Node ren =
        subst.equals(Sigma.identity(subst.sort())) ? null : word(subst.sort(), Role.EMBEDDING);
    Subst renaming = ren == null ? null : Factors.renaming(subst);
    if (ren != null
        && renaming != null
        && (subst instanceof Subst.Tail || (style.isNormal() && liftsOpaque(subst)))) {
      return builder.implicit(ren, part(renaming));
    }
    if (subst instanceof Subst.Tail tail) {
      return words.compose(chain(tail));
    }
    Draft iterated = iterated(subst);
    if (iterated != null) {
      return iterated;
    }
    Draft lifted = lifted(subst);
    if (lifted != null) {
      return lifted;
    }
    if (subst instanceof Subst.Cons cons) {
      return words.cons(part(cons.head()), part(cons.rest()));
    }
    if (subst instanceof Subst.Splice splice) {
      return type -> {
        if (style.isNormal()) {
          throw new IllTyped();
        }
        return builder
            .implicit(
                kernel.law("splice"),
                count(splice.size()),
                part(splice.front()),
                part(splice.rest()))
            .at(type);
      };
    }
    Subst.Block block = (Subst.Block) subst;
    return words.variadic(
        Role.JOIN, 1, part(block.size()), List.of(part(block.front()), part(block.rest())));
  }

  /** Whether it is {@code ⇑(ren ξ)} for some opaque ξ, which {@code asimpl} writes with upren. */
  private static boolean liftsOpaque(Subst subst) {
    Subst inner = unlifted(subst);
    return inner != null && (inner instanceof Subst.Through || liftsOpaque(inner));
  }

  private static @Nullable Subst unlifted(Subst subst) {
    Subst variables = Sigma.identity(subst.sort());
    return subst instanceof Subst.Cons cons
            && subst.sort().hasVariables()
            && cons.head().equals(Sigma.first(variables))
        ? (Subst) Factors.strip(cons.rest(), Vec.of(subst.sort(), Sigma.drop(1, variables)))
        : null;
  }

  /** {@code upn k σ}, perhaps with a substitution after it. Autosubst 1 has it for numerals too. */
  private @Nullable Draft iterated(Subst subst) {
    Sort sort = subst.sort();
    Sort variables = sort == Sort.INDEX ? words.variables() : sort;
    Syntax syntax = variables == null ? null : kinds.syntax(variables);
    Factors.Iterated iterated = Factors.iterated(subst);
    if (iterated == null) {
      int lifts = 0;
      Subst inner = subst;
      boolean folds = style.isNormal() && word(sort, Role.ITERATION) != null;
      for (Subst next = folds ? unlifted(inner) : null; next != null; next = unlifted(inner)) {
        inner = next;
        lifts++;
      }
      return lifts < 2 ? null : iterations.write(sort, syntax, count(Count.of(lifts)), part(inner));
    }
    Draft lifted = iterations.write(sort, syntax, count(iterated.count()), part(iterated.inner()));
    if (iterated.then().equals(Sigma.identity(sort))) {
      return lifted;
    }
    return words.compose(
        sort == Sort.INDEX
            ? List.of(lifted, part(iterated.then()))
            : actions.after(List.of(lifted), subst, sort, Vec.of(sort, iterated.then())));
  }

  private @Nullable Draft lifted(Subst subst) {
    boolean renaming = subst.sort() == Sort.INDEX;
    Sort sort = renaming ? words.variables() : subst.sort();
    Syntax syntax = sort == null ? null : kinds.syntax(sort);
    if (sort == null || syntax == null || !sort.hasVariables()) {
      return null;
    }
    Subst variables = renaming ? Sigma.reindex(subst, Sigma.identity(sort)) : subst;
    List<Draft> parts = actions.lifted(syntax, Vec.of(sort, variables), renaming);
    return parts == null ? null : parts.get(0);
  }

  /** The functions that a tail composes, in the order in which they apply. */
  private List<Draft> chain(Subst.Tail tail) {
    List<Draft> chain = new ArrayList<>(words.shifts(tail.start(), this::count));
    if (!(tail instanceof Subst.Through through)) {
      if (tail.sort() != Sort.INDEX) {
        Node ids = word(tail.sort(), Role.VARIABLES);
        chain.add(builder.implicit(ids != null ? ids : variable(tail.sort())));
      }
      return chain;
    }
    Atom atom = through.headAtom();
    if (Blocks.partOf(tail) != Blocks.Part.WHOLE) {
      chain.add(atoms.write(atom));
    }
    if (through.vec().isIdentity()) {
      return chain;
    }
    if (atom.sort() != Sort.INDEX) {
      return actions.after(chain, through, atom.sort(), through.vec());
    }
    chain.add(part(through.vec().get(Sort.INDEX)));
    return chain;
  }

  private @Nullable Node word(Sort sort, Role role) {
    Syntax syntax = kinds.syntax(sort);
    return syntax == null ? null : syntax.words().get(role);
  }
}
