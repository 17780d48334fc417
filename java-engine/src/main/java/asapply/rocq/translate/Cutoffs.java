package asapply.rocq.translate;

import asapply.calculus.Count;
import asapply.calculus.Rigid;
import asapply.calculus.Sigma;
import asapply.calculus.Sort;
import asapply.calculus.Splices;
import asapply.calculus.Subst;
import asapply.calculus.Sums;
import asapply.calculus.Term;
import asapply.rocq.kernel.Node;
import asapply.rocq.syntax.Numerals;
import java.util.ArrayList;
import java.util.List;

/** The substitutions that a {@code lift} and a {@code subst} on single indices perform. */
final class Cutoffs {
  /** A term, or a list of so many terms. */
  record Entry(Term value, Count size, boolean isList) {}

  private Cutoffs() {}

  /** Adds the amount to the variables from the cutoff on. */
  static Subst lift(Sort sort, Count cutoff, Count amount) {
    return Splices.join(cutoff, Sigma.identity(sort), new Subst.Shift(sort, cutoff.plus(amount)));
  }

  /** Undoes that lift. */
  static Subst lower(Sort sort, Count cutoff, Count amount) {
    return Splices.join(cutoff.plus(amount), Sigma.identity(sort), new Subst.Shift(sort, cutoff));
  }

  /**
   * Keeps what a substitution does up to the end of these entries, and lowers the other variables.
   */
  static Subst put(Subst subst, Count cutoff, List<Entry> entries) {
    return Splices.join(cutoff.plus(size(entries)), subst, new Subst.Shift(subst.sort(), cutoff));
  }

  static Count size(List<Entry> entries) {
    return entries.stream().map(Entry::size).reduce(Count.ZERO, Count::plus);
  }

  /** How many variables, from 0 on, the entries of a substitution leave alone. */
  static Count spared(Subst subst) {
    Count count = Count.ZERO;
    for (Subst rest = subst; ; rest = (Subst) rest.parts().get(1)) {
      Subst variables = new Subst.Shift(subst.sort(), count);
      if (rest instanceof Subst.Cons cons && cons.head().equals(Sigma.first(variables))) {
        count = count.plus(Count.ONE);
      } else if (rest instanceof Subst.Splice splice && splice.front().equals(variables)) {
        count = count.plus(splice.size());
      } else {
        return count;
      }
    }
  }

  /** Where the tail after its entries starts. */
  static Count end(Subst subst) {
    return subst instanceof Subst.Cons || subst instanceof Subst.Splice
        ? end((Subst) subst.parts().get(1))
        : subst.count();
  }

  /** The first entry. With {@code several}, also those that follow it, up to a variable. */
  static List<Entry> entries(Subst subst, boolean several) {
    List<Entry> entries = new ArrayList<>();
    for (Subst rest = subst; entries.isEmpty() || several; rest = (Subst) rest.parts().get(1)) {
      if (rest instanceof Subst.Cons cons
          && (entries.isEmpty() || !(Sums.tailAt(cons.head()) instanceof Subst.Shift))) {
        entries.add(new Entry(cons.head(), Count.ONE, false));
      } else if (several
          && rest instanceof Subst.Splice splice
          && splice.front() instanceof Subst.Through through
          && through.start().isZero()
          && through.headAtom() instanceof Rigid item
          && item.key() instanceof Node head
          && Numerals.isLemma(head, "item")) {
        entries.add(
            new Entry(Sigma.apply((Term) item.args().get(2), through.vec()), splice.size(), true));
      } else {
        break;
      }
    }
    return entries;
  }
}
