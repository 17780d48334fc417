package asapply.calculus;

import asapply.calculus.Subst.Block;
import asapply.calculus.Subst.Cons;
import asapply.calculus.Subst.Shift;
import asapply.calculus.Subst.Tail;
import asapply.calculus.Subst.Through;
import asapply.calculus.Term.Closure;
import asapply.calculus.Term.Con;
import asapply.calculus.Term.First;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** The operations of the σ-calculus. Each takes normal forms to a normal form. */
public final class Sigma {
  private Sigma() {}

  public static Subst identity(Sort sort) {
    return new Shift(sort, 0);
  }

  public static Term variable(Sort sort, int index) {
    return new First(new Shift(sort, index));
  }

  /** {@code head .: rest}, with {@code σ 0 .: ↑ >> σ = σ}. */
  public static Subst cons(Term head, Subst rest) {
    if (rest instanceof Tail tail && Sums.counts(tail)) {
      Subst contracted = Sums.contract(head, tail);
      return contracted != null ? contracted : new Cons(head, rest);
    }
    if (head instanceof First first
        && rest instanceof Tail tail
        && tail.offset() == first.tail().offset() + 1
        && !first.tail().start().symbolic()
        && first.tail().at(tail.start()).equals(tail)) {
      return Blocks.fromTail(first.tail());
    }
    Subst regrouped = Splices.regroup(head, rest);
    return regrouped != null ? regrouped : new Cons(head, rest);
  }

  /** {@code σ 0}. */
  public static Term first(Subst subst) {
    if (subst instanceof Cons cons) {
      return cons.head();
    }
    Tail tail = Blocks.asTail(subst);
    return Sums.counts(tail) ? Sums.entry(tail) : new First(tail);
  }

  /** {@code ↑^count >> σ}. */
  public static Subst drop(int count, Subst subst) {
    return drop(Count.of(count), subst);
  }

  /** {@code ↑^count >> σ}. */
  public static Subst drop(Count count, Subst subst) {
    Subst rest = subst;
    int numeral = count.numeral();
    for (; numeral > 0 && rest instanceof Cons cons; numeral--) {
      rest = cons.rest();
    }
    Count left = count.withNumeral(numeral);
    if (left.isZero()) {
      return rest;
    }
    if (rest instanceof Tail tail) {
      return Blocks.partOf(tail) == Blocks.Part.WHOLE
          ? drop(tail.start().plus(left), (Subst) tail.parts().get(0))
          : tail.at(tail.start().plus(left));
    }
    Subst cancelled = Splices.drop(left, rest);
    return cancelled != null ? cancelled : Blocks.asTail(rest).at(left);
  }

  /** {@code atom >> [vec]}. */
  public static Subst through(Atom atom, Vec vec) {
    return through(Count.ZERO, atom, vec);
  }

  /** {@code ↑^start >> atom >> [vec]}. */
  public static Subst through(Count start, Atom atom, Vec vec) {
    return atom instanceof Rigid rigid && rigid.key() instanceof Blocks.Part part
        ? drop(start, Blocks.select(part, rigid, vec.get(Sort.INDEX)))
        : new Through(start, atom, vec);
  }

  /** {@code atom[vec]}. */
  public static Term closure(Atom atom, Vec vec) {
    return atom.sort() == Sort.INDEX && Sums.counts(vec.get(Sort.INDEX))
        ? first(drop(Count.summand(atom.term()), vec.get(Sort.INDEX)))
        : new Closure(atom, vec);
  }

  /** {@code σ index}. */
  public static Term lookup(Subst subst, Term index) {
    return apply(index, Vec.of(Sort.INDEX, subst));
  }

  /** {@code ξ >> σ}. */
  public static Subst reindex(Subst renaming, Subst subst) {
    return compose(renaming, Vec.of(Sort.INDEX, subst));
  }

  /** Applies the vector to a term, or to each entry of a substitution. */
  public static Expr act(Expr expr, Vec vec) {
    return expr instanceof Term term ? apply(term, vec) : compose((Subst) expr, vec);
  }

  /** A closure or a composition with this value in place of its atom. */
  public static Expr replaceHead(Expr value, Count start, Vec vec) {
    return act(value instanceof Subst subst ? drop(start, subst) : value, vec);
  }

  /** {@code term[vec]}. */
  public static Term apply(Term term, Vec vec) {
    return vec.affects(term.sort()) ? apply(term, new Lifted(vec)) : term;
  }

  private static Term apply(Term term, Lifted vec) {
    if (!vec.affects(term.sort())) {
      return term;
    }
    if (term instanceof Closure closure) {
      return closure(closure.headAtom(), compose(closure.vec(), vec));
    }
    if (term instanceof First first) {
      return Sums.isNumbered(term)
          ? vec.entry(term.sort(), first.tail().offset())
          : first(compose(first.tail(), vec));
    }
    Con con = (Con) term;
    List<Expr> args = new ArrayList<>(con.parts().size());
    for (Expr arg : con.parts()) {
      Lifted inner = vec.affects(arg.sort()) ? vec.under(con, args.size()) : vec;
      args.add(arg instanceof Term field ? apply(field, inner) : compose((Subst) arg, inner));
    }
    return new Con(con.constructor(), args);
  }

  /** {@code σ >> [vec]}. */
  public static Subst compose(Subst subst, Vec vec) {
    return vec.affects(subst.sort()) ? compose(subst, new Lifted(vec)) : subst;
  }

  private static Subst compose(Subst subst, Lifted vec) {
    if (!vec.affects(subst.sort())) {
      return subst;
    }
    if (subst instanceof Cons cons) {
      return cons(apply(cons.head(), vec), compose(cons.rest(), vec));
    }
    if (subst instanceof Block block) {
      return Blocks.join(block.size(), compose(block.front(), vec), compose(block.rest(), vec));
    }
    if (subst instanceof Subst.Splice splice) {
      return Splices.join(splice.size(), compose(splice.front(), vec), compose(splice.rest(), vec));
    }
    if (subst instanceof Through through) {
      return through(through.start(), through.headAtom(), compose(through.vec(), vec));
    }
    Count start = subst.count();
    return drop(start.withNumeral(0), vec.from(subst.sort(), start.numeral()));
  }

  private static Vec compose(Vec inner, Lifted outer) {
    List<Subst> substs = new ArrayList<>(inner.substs().size());
    for (Subst subst : inner.substs()) {
      substs.add(compose(subst, outer));
    }
    return new Vec(inner.sorts(), substs);
  }

  /** Returns the very same list if no element changes. */
  static <T> List<T> map(List<T> list, UnaryOperator<T> change) {
    List<T> result = list;
    for (int i = 0; i < list.size(); i++) {
      T changed = change.apply(list.get(i));
      if (changed != list.get(i)) {
        result = result == list ? new ArrayList<>(list) : result;
        result.set(i, changed);
      }
    }
    return result;
  }
}
