package asapply.calculus;

import asapply.calculus.Subst.Shift;
import asapply.calculus.Subst.Tail;
import asapply.calculus.Subst.Through;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Gives a substitution at a sum of indices one normal form. At a single summand it is a closure of
 * that summand's atom. At several it is the first entry of a tail that starts at their sum.
 */
public final class Sums {
  /** A function at an index, where the function does not start with an opaque renaming. */
  public record Lookup(Count index, Subst function) {}

  private Sums() {}

  /** Null if the term is not a substitution at an index. */
  public static @Nullable Lookup lookup(Term term) {
    if (term instanceof Term.First first) {
      return along(Count.ZERO, first.tail());
    }
    return term instanceof Term.Closure closure && closure.headAtom().sort() == Sort.INDEX
        ? along(Count.summand(closure.headAtom().term()), closure.vec().get(Sort.INDEX))
        : null;
  }

  private static Lookup along(Count before, Subst function) {
    if (!(function instanceof Tail tail)) {
      return new Lookup(before, function);
    }
    Count index = before.plus(tail.start());
    if (tail instanceof Through through && through.headAtom().sort() == Sort.INDEX) {
      boolean whole = Blocks.partOf(tail) == Blocks.Part.WHOLE;
      return along(whole ? index : image(index, through), through.vec().get(Sort.INDEX));
    }
    return new Lookup(index, tail.at(Count.ZERO));
  }

  /** The value of the renaming that a tail starts with, as one summand. */
  private static Count image(Count index, Through through) {
    return Count.summand(plain(new Through(index, through.headAtom(), Sort.INDEX.identity())));
  }

  /** Whether a lookup in it may have to add to the index, or to cancel against it. */
  static boolean counts(Subst subst) {
    if (!(subst instanceof Tail tail)) {
      return Splices.prefix(subst) != null;
    }
    return tail.start().symbolic()
        || (tail instanceof Through through
            && through.headAtom().sort() == Sort.INDEX
            && counts(through.vec().get(Sort.INDEX)));
  }

  /** The first entry of a tail that {@link #counts}. */
  static Term entry(Tail tail) {
    Count start = tail.start();
    for (Term summand : start.summands()) {
      if (isCaseAnalysis(summand)) {
        Tail others = tail.at(start.minus(Count.summand(summand)));
        return Sigma.lookup(Blocks.fromTail(others), summand);
      }
    }
    if (tail instanceof Through through
        && through.headAtom().sort() == Sort.INDEX
        && Blocks.partOf(tail) != Blocks.Part.WHOLE
        && counts(through.vec().get(Sort.INDEX))) {
      return Sigma.first(Sigma.drop(image(start, through), through.vec().get(Sort.INDEX)));
    }
    return plain(tail);
  }

  /** What follows such a summand goes into its cases. */
  private static boolean isCaseAnalysis(Term summand) {
    Lookup lookup = lookup(summand);
    return lookup != null && !(lookup.function() instanceof Tail);
  }

  private static Term plain(Tail tail) {
    List<Term> summands = tail.start().summands();
    if (summands.size() != 1) {
      return new Term.First(tail);
    }
    Vec rest = Vec.of(Sort.INDEX, Blocks.fromTail(tail.at(Count.of(tail.offset()))));
    if (summands.get(0) instanceof Term.Closure closure) {
      Subst function = Sigma.compose(closure.vec().get(Sort.INDEX), rest);
      return new Term.Closure(closure.headAtom(), Vec.of(Sort.INDEX, function));
    }
    return new Term.First((Tail) Sigma.compose(((Term.First) summands.get(0)).tail(), rest));
  }

  /** The substitution {@code head .: rest}, if that is some {@code ↑^k >> σ} at a symbolic k. */
  static @Nullable Subst contract(Term head, Tail rest) {
    if (rest.offset() > 0) {
      Subst longer =
          Sigma.drop(rest.start().minus(Count.ONE), Blocks.fromTail(rest.at(Count.ZERO)));
      if (Sigma.first(longer).equals(head)) {
        return longer;
      }
    }
    Lookup lookup = lookup(head);
    if (lookup == null || !(lookup.function() instanceof Subst.Cons)) {
      return null;
    }
    Subst longer = Sigma.drop(lookup.index(), lookup.function());
    return longer instanceof Tail && Sigma.drop(1, longer).equals(rest) ? longer : null;
  }

  /** The tail of which the term is the first entry, even if that is not how it is written. */
  public static @Nullable Tail tailAt(Term term) {
    Lookup lookup = lookup(term);
    return lookup != null && lookup.function() instanceof Tail tail
        ? tail.at(lookup.index())
        : null;
  }

  /** The same for each function that the term applies on the way, the innermost first. */
  public static List<Tail> tailsAt(Term term) {
    List<Tail> tails = new ArrayList<>();
    Count index = Count.ZERO;
    Expr function = term instanceof Term.First first ? first.tail() : term;
    if (term instanceof Term.Closure closure && closure.headAtom().sort() == Sort.INDEX) {
      index = Count.summand(closure.headAtom().term());
      function = closure.vec().get(Sort.INDEX);
    }
    while (function instanceof Tail tail) {
      tails.add(tail.at(index.plus(tail.start())));
      if (!(tail instanceof Through through)
          || through.headAtom().sort() != Sort.INDEX
          || Blocks.partOf(tail) != null) {
        break;
      }
      index = image(index.plus(tail.start()), through);
      function = through.vec().get(Sort.INDEX);
    }
    return tails;
  }

  /** Whether it lists entries of which a symbolic count may or may not drop or select some. */
  public static boolean isUndecided(Expr expr) {
    if (expr instanceof Term.Closure closure && closure.headAtom().sort() == Sort.INDEX) {
      return Splices.prefix(closure.vec().get(Sort.INDEX)) != null;
    }
    return expr instanceof Subst subst
        && Blocks.partOf(subst) == Blocks.Part.WHOLE
        && !(expr.parts().get(0) instanceof Subst.Block);
  }

  /** Whether it is a variable with a numeral for its index. */
  public static boolean isNumbered(Expr expr) {
    return expr instanceof Term.First first
        && first.tail() instanceof Shift shift
        && !shift.start().symbolic();
  }
}
