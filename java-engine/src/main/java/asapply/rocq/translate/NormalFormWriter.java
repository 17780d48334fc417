package asapply.rocq.translate;

import asapply.calculus.Atom;
import asapply.calculus.Blocks;
import asapply.calculus.Expr;
import asapply.calculus.Factors;
import asapply.calculus.Rigid;
import asapply.calculus.Sigma;
import asapply.calculus.Sort;
import asapply.calculus.Subst;
import asapply.calculus.Term;
import asapply.calculus.Unknown;
import asapply.calculus.Vec;
import asapply.rocq.kernel.Bind;
import asapply.rocq.kernel.Kernel;
import asapply.rocq.kernel.Local;
import asapply.rocq.kernel.Match;
import asapply.rocq.kernel.Meta;
import asapply.rocq.kernel.Node;
import asapply.rocq.kernel.Symbol;
import asapply.rocq.syntax.Constructors;
import asapply.rocq.syntax.Syntax;
import asapply.rocq.syntax.TypeKinds;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Writes normal forms as terms. One writer gives an unknown of the search one hole. */
public final class NormalFormWriter {
  private final TypeKinds kinds;
  private final Kernel kernel;
  private final Unknowns unknowns;
  private final Style style;
  private final TermBuilder builder;
  private final PrimitiveWriter words;
  private final ActionWriter actions;
  private final Map<Unknown, Meta> holes = new HashMap<>();
  private final Map<Integer, Local> bound = new HashMap<>();

  public NormalFormWriter(NormalFormReader reader, Style style) {
    this.kinds = reader.kinds();
    this.kernel = kinds.kernel();
    this.unknowns = reader.unknowns();
    this.style = style;
    this.builder = new TermBuilder(kernel);
    this.words = new PrimitiveWriter(kinds, builder);
    this.actions = new ActionWriter(this, kinds, builder, words, style);
  }

  /** Null if it cannot have the type. Otherwise metas in the type may have got values. */
  public @Nullable Node write(Expr expr, Node type) {
    int mark = kernel.metas().mark();
    try {
      return part(expr).at(type);
    } catch (IllTyped illTyped) {
      kernel.metas().undo(mark);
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

  private List<Draft> parts(List<? extends Expr> exprs) {
    List<Draft> parts = new ArrayList<>();
    exprs.forEach(expr -> parts.add(part(expr)));
    return parts;
  }

  private Draft term(Term term) {
    if (term instanceof Term.Con con) {
      Node head = new Constructors(kinds).head(con.constructor());
      Symbol symbol = Objects.requireNonNull(head.symbol());
      return builder.call(head, symbol.parameters(), parts(con.parts()));
    }
    if (term instanceof Term.Closure closure) {
      return after(term, closure.headAtom(), closure.vec(), atom(closure.headAtom()));
    }
    return at(((Term.First) term).tail(), words.zero());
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
      return builder.lookUp(part(subst), start);
    }
    Draft index = start;
    for (int i = 0; i < tail.offset(); i++) {
      index = words.successor(index);
    }
    if (tail instanceof Subst.Through through) {
      boolean whole = Blocks.partOf(tail) == Blocks.Part.WHOLE;
      Draft value = whole ? index : builder.lookUp(atom(through.headAtom()), index);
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
        && Extras.isEmpty(rigid.key())
        && rigid.args().isEmpty()) {
      return builder.implicit((Node) rigid.key());
    }
    if (subst instanceof Subst.Tail tail) {
      Node ren = tail.equals(Sigma.identity(tail.sort())) ? null : word(tail.sort(), "ren");
      Subst renaming = ren == null ? null : Factors.renaming(tail);
      return ren != null && renaming != null
          ? builder.implicit(ren, part(renaming))
          : words.compose(chain(tail));
    }
    Draft lifted = lifted(subst);
    if (lifted != null) {
      return lifted;
    }
    if (subst instanceof Subst.Cons cons) {
      return words.cons(part(cons.head()), part(cons.rest()));
    }
    Subst.Block block = (Subst.Block) subst;
    return words.variadic(
        "scons_p", 1, part(block.size()), List.of(part(block.front()), part(block.rest())));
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
    List<Draft> chain = new ArrayList<>(words.shifts(tail.offset()));
    if (!(tail instanceof Subst.Through through)) {
      if (tail.sort() != Sort.INDEX) {
        Node ids = word(tail.sort(), "ids");
        chain.add(builder.implicit(ids != null ? ids : variable(tail.sort())));
      }
      return chain;
    }
    Atom atom = through.headAtom();
    if (Blocks.partOf(tail) != Blocks.Part.WHOLE) {
      chain.add(atom(atom));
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

  private @Nullable Node word(Sort sort, String label) {
    Syntax syntax = kinds.syntax(sort);
    return syntax == null ? null : syntax.words().get(label);
  }

  private Draft atom(Atom atom) {
    if (atom instanceof Unknown unknown) {
      return type -> {
        Meta meta = unknowns.meta(unknown);
        if (meta == null) {
          meta = holes.computeIfAbsent(unknown, u -> Meta.hole(u.name().substring(1), type));
        }
        return builder.term(meta).at(type);
      };
    }
    Rigid rigid = (Rigid) atom;
    if (rigid.origin() instanceof AtomKeys.Origin origin
        && origin.args().equals(rigid.args())
        && style.keeps(origin.term())) {
      return builder.term(origin.term());
    }
    return rebuild(rigid.key(), parts(rigid.args()), rigid);
  }

  private Draft rebuild(Object key, List<Draft> args, Rigid rigid) {
    if (key instanceof Blocks.Part part) {
      return words.variadic(part.toString(), 0, args.get(0), List.of());
    }
    if (key instanceof AtomKeys.Abstraction abstraction) {
      return builder.fun("x", variable -> under(abstraction.level(), variable, args.get(0)));
    }
    if (key instanceof AtomKeys.Binder binder) {
      String name =
          rigid.origin() instanceof AtomKeys.Origin origin && origin.term() instanceof Bind bind
              ? bind.name()
              : "x";
      return type -> {
        Local variable = Local.fresh(name, args.get(0).at(TermBuilder.unknownType()));
        Node body = under(binder.level(), variable, args.get(1)).at(TermBuilder.unknownType());
        return builder.term(Bind.close(binder.product(), variable, body)).at(type);
      };
    }
    if (key instanceof AtomKeys.Cases cases) {
      return type -> {
        Node[] parts = new Node[args.size()];
        for (int i = 0; i < parts.length; i++) {
          parts[i] = args.get(i).at(TermBuilder.unknownType());
        }
        return builder.term(new Match(cases.inductive(), parts)).at(type);
      };
    }
    if (key instanceof AtomKeys.Application) {
      return builder.apply(args.get(0), args.subList(1, args.size()));
    }
    return type -> {
      Node head = key instanceof AtomKeys.Bound variable ? bound.get(variable.level()) : (Node) key;
      if (head == null) {
        throw new IllTyped();
      }
      return builder.apply(unused -> head, args).at(type);
    };
  }

  private Draft under(int level, Local variable, Draft body) {
    return type -> {
      Local outer = bound.put(level, variable);
      try {
        return body.at(type);
      } finally {
        bound.compute(level, (unused, inner) -> outer);
      }
    };
  }
}
