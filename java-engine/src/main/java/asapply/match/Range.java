package asapply.match;

import asapply.calculus.Blocks;
import asapply.calculus.Count;
import asapply.calculus.Expr;
import asapply.calculus.Lifted;
import asapply.calculus.Sigma;
import asapply.calculus.Sort;
import asapply.calculus.Splices;
import asapply.calculus.Subst;
import asapply.calculus.Sums;
import asapply.calculus.Term;
import asapply.calculus.Unknown;
import asapply.calculus.Vec;
import asapply.match.Clash.Reason;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a vector sends the variables of one sort to: some entries, and some tails. */
final class Range {
  /** The vector sends the variable {@code address} to {@code value}. */
  record Image(Term address, Term value) {}

  /** The vector sends the renaming {@code address} to {@code value}. */
  record Leaf(Subst address, Subst.Tail value) {
    /** Whether it starts with an unknown. Solutions may then be infinitely many. */
    boolean open() {
      return value.headAtom() instanceof Unknown;
    }

    /** Whether it ends in a shift beyond this variable, as it does under the variable's binder. */
    boolean skips(Term.First variable) {
      return variable.tail() instanceof Subst.Shift index
          && !index.start().symbolic()
          && value instanceof Subst.Through through
          && through.vec().get(through.headAtom().sort()) instanceof Subst.Shift shift
          && index.offset() < shift.offset();
    }

    /** Whether it is the front of a block, and so stands for a few entries and not for a rest. */
    boolean front() {
      return Blocks.partOf(address) == Blocks.Part.FRONT;
    }
  }

  /** The entries of a splice, and the index of the first. */
  private record Front(Count start, Subst value) {}

  private final Sort sort;
  private final int bound;
  private final List<Image> entries = new ArrayList<>();
  private final List<Leaf> leaves = new ArrayList<>();
  private @Nullable Subst blocker;

  private final Lifted vec;
  private final Theory theory;
  private final List<Front> fronts = new ArrayList<>();
  private boolean spliced;
  private boolean lawful;

  Range(Sort sort, Lifted vec, Theory theory) {
    this.vec = vec;
    this.theory = theory;
    this.sort = sort;
    this.bound = vec.bound(sort);
    if (sort.hasVariables()) {
      collect(new Subst.Shift(sort, bound), vec.from(sort, bound));
    }
  }

  private void collect(Subst address, Subst subst) {
    if (subst instanceof Subst.Cons cons) {
      entries.add(new Image(Sigma.first(address), cons.head()));
      lawful |= theory.rewritesWithin(cons.head());
      collect(Sigma.drop(1, address), cons.rest());
    } else if (subst instanceof Subst.Splice splice) {
      spliced = true;
      leaves.add(new Leaf(address, ((Term.First) Sigma.first(splice)).tail()));
      fronts.add(new Front(address.count(), splice.front()));
      collect(Sigma.drop(splice.size(), address), splice.rest());
    } else if (subst instanceof Subst.Block block) {
      if (block.size().ground()) {
        // A numeral does not reduce against a block, so it finds the block as a whole.
        leaves.add(new Leaf(address, ((Term.First) Sigma.first(block)).tail()));
        collect(Blocks.front(block.size(), address), block.front());
      } else if (blocker == null) {
        blocker = block;
      }
      collect(Blocks.rest(block.size(), address), block.rest());
    } else {
      blocker = blocker == null && BlockMoves.blocked(subst) ? subst : blocker;
      leaves.add(new Leaf(address, (Subst.Tail) subst));
      if (Sums.isUndecided(subst)) {
        spliced = true;
        if (subst.parts().get(0) instanceof Subst.Cons
            && Splices.prefix((Subst) subst.parts().get(0)) == null) {
          entries.add(new Image(Sigma.first(address), Sigma.first(subst)));
          collect(Sigma.drop(1, address), Sigma.drop(1, subst));
        }
      }
    }
  }

  Sort sort() {
    return sort;
  }

  /** Whether it has a block, and no variable that it is known to send to this numeral. */
  boolean missesNumeral(Expr target) {
    return leaves.size() > 1
        && Shapes.tailOf(target) instanceof Subst.Shift
        && projections(target).isEmpty();
  }

  /** Whether it lists a symbolic number of entries, for which it may miss preimages. */
  boolean spliced() {
    return spliced;
  }

  /**
   * The shift that it sends to a substitution with these first entries, if they lie in a splice.
   */
  @Nullable Subst frontOf(Count size, Subst front) {
    for (Front own : fronts) {
      List<Count> starts =
          new ArrayList<>(List.of(own.start().plus(front.count().minus(own.value().count()))));
      for (int i = own.start().numeral(); i >= 0; i--) {
        starts.add(own.start().withNumeral(i));
      }
      for (Count start : starts) {
        if (Splices.take(size, Sigma.drop(start, vec.from(sort, 0))).equals(front)) {
          return new Subst.Shift(sort, start);
        }
      }
    }
    return null;
  }

  /** Whether the projection is known to give the target, and does not just have a chance to. */
  boolean isExact(Expr projection, Expr target) {
    return target.ground()
        && ((!lawful && !theory.rewritesWithin(target))
            || Sigma.act(projection, vec.vec()).equals(target));
  }

  int entryCount() {
    return entries.size();
  }

  List<Leaf> openLeaves() {
    List<Leaf> open = new ArrayList<>();
    for (Leaf leaf : leaves) {
      if (leaf.open()) {
        open.add(leaf);
      }
    }
    return open;
  }

  /** The first part that may take another shape, once the unknowns of a block have values. */
  @Nullable Subst blocker() {
    return blocker;
  }

  /** The variables whose entries are headed by an unknown, and so could be anything. */
  List<Expr> wildcards() {
    List<Expr> found = new ArrayList<>();
    for (Image entry : entries) {
      if (Flex.flexible(entry.value())) {
        found.add(entry.address());
      }
    }
    return found;
  }

  /** The other variables, or the renamings, that it may send to the term or tail. */
  List<Expr> projections(Expr target) {
    Subst.Tail tail = Shapes.tailOf(target);
    if (tail instanceof Subst.Shift && tail.offset() < bound) {
      return Sums.isNumbered(target) ? List.of(target) : List.of();
    }
    List<Expr> found = new ArrayList<>();
    for (Image entry : target instanceof Term ? entries : List.<Image>of()) {
      Term value = entry.value();
      if (value.equals(target)
          || mayRewrite(value, target)
          || (Shapes.mayEqual(value, target) && !Flex.flexible(value) && !Flex.flexible(target))) {
        found.add(entry.address());
      }
    }
    for (Leaf leaf : leaves) {
      Subst address =
          leaf.value().start().symbolic() && target instanceof Term term
              ? locateSum(leaf, term)
              : tail == null ? null : locate(leaf.value(), leaf.address(), tail);
      if (address != null) {
        found.add(target instanceof Term ? Sigma.first(address) : address);
      }
    }
    return found;
  }

  private static @Nullable Subst locateSum(Leaf leaf, Term target) {
    for (Subst.Tail tail : Sums.tailsAt(target)) {
      Subst address = locate(leaf.value(), leaf.address(), tail);
      if (address != null) {
        return address;
      }
    }
    return null;
  }

  private boolean mayRewrite(Term entry, Expr target) {
    return !Flex.flexible(entry)
        && (theory.rewrites(entry)
            || theory.rewrites(target)
            || (Shapes.sameHead(entry, target)
                && (theory.rewritesWithin(entry) || theory.rewritesWithin(target))));
  }

  /**
   * How to cut a substitution whose parts may have different sources: it lists them, or it is a
   * tail of which the range holds a proper part. Null for a tail that is of one piece.
   */
  @Nullable Cut cut(Subst target) {
    if (!(target instanceof Subst.Tail tail)) {
      return Cut.after(target);
    }
    if (tail instanceof Subst.Shift && tail.offset() < bound) {
      return Cut.AfterFirst.ENTRY;
    }
    Subst whole = Sigma.identity(Sort.INDEX);
    for (Image entry : entries) {
      Subst path =
          entry.value() instanceof Term.First first && !first.tail().start().symbolic()
              ? locate(tail, whole, first.tail())
              : null;
      if (path != null) {
        return Cut.along(path);
      }
    }
    for (Leaf leaf : leaves) {
      Subst path = locate(tail, whole, leaf.value());
      if (path != null && !path.equals(whole)) {
        return Cut.along(path);
      }
    }
    return null;
  }

  /** The address of {@code part}, if it may lie within {@code whole}, which has this address. */
  private static @Nullable Subst locate(Subst.Tail whole, Subst address, Subst.Tail part) {
    if (whole.start().within(part.start()) && Shapes.mayOverlap(whole, part)) {
      return Sigma.drop(part.start().minus(whole.start()), address);
    }
    if (part instanceof Subst.Through through && Shapes.selected(part) instanceof Subst.Tail from) {
      Subst inner = locate(whole, address, from);
      return inner == null
          ? null
          : Sigma.through(part.start(), through.headAtom(), Vec.of(Sort.INDEX, inner));
    }
    return null;
  }

  /** Why it sends no value of the unknown to the target. */
  Reason whyNot(Unknown unknown, Expr target) {
    if (leaves.isEmpty() || !(leaves.get(leaves.size() - 1).value() instanceof Subst.Shift)) {
      return Reason.OUT_OF_RANGE;
    }
    if (Shapes.tailOf(target) instanceof Subst.Shift) {
      return Reason.UNDER_SHIFT;
    }
    if (sort != Sort.INDEX) {
      return Reason.OUT_OF_RANGE;
    }
    if (target.sort() != Sort.INDEX
        && (unknown.function() || unknown.position() != Unknown.WHOLE)) {
      return Reason.NOT_A_RENAMING;
    }
    return target instanceof Term.Con ? Reason.CONSTRUCTORS : Reason.HEADS;
  }
}
