package asapply.tactic.apply;

import asapply.rocq.kernel.Bind;
import asapply.rocq.kernel.Binders;
import asapply.rocq.kernel.Fix;
import asapply.rocq.kernel.Kernel;
import asapply.rocq.kernel.Leaf;
import asapply.rocq.kernel.Meta;
import asapply.rocq.kernel.Metas;
import asapply.rocq.kernel.Node;
import asapply.rocq.kernel.Reducer;
import asapply.rocq.kernel.Symbol;
import asapply.rocq.syntax.TypeKinds;
import asapply.tactic.apply.Candidate.Strain;
import asapply.tactic.call.Call;
import asapply.tactic.call.Doc;
import asapply.tactic.call.Step;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What Rocq's own tactic does, and whether that comes before the engine's best solution. */
final class Namesake {
  private final Call call;
  private final TypeKinds kinds;
  private final Kernel kernel;
  private final SupportMeter meter;

  /** Null if the client could not tell it. */
  private final @Nullable Remainder remainder;

  private final boolean madeEvars;

  Namesake(Call call, TypeKinds kinds, SupportMeter meter) {
    this.call = call;
    this.kinds = kinds;
    this.kernel = kinds.kernel();
    this.meter = meter;
    List<Node> functions = kernel.environment().namesake();
    this.remainder = read(functions);
    this.madeEvars =
        !functions.isEmpty() && functions.get(0) instanceof Bind bind && !bind.product();
  }

  /** Each statement is a function of the evars that the tactic made. */
  private @Nullable Remainder read(List<Node> functions) {
    int count = 1 + call.targets().size();
    if (functions.size() < count) {
      return null;
    }
    List<Meta> holes = new ArrayList<>();
    for (Node rest = functions.get(0); rest instanceof Bind bind && !bind.product(); ) {
      holes.add(Meta.hole("", bind.domain()));
      rest = bind.open(holes.get(holes.size() - 1));
    }
    List<Node> all = new ArrayList<>();
    functions.forEach(function -> all.add(Binders.beta(function, holes)));
    return new Remainder(all.subList(0, count), all.subList(count, all.size()));
  }

  /** Whether it comes first whatever the engine finds, as it always does for a plain form. */
  boolean isUnrivalled() {
    if (remainder == null || call.has(Call.Flag.DETERMINED)) {
      return true;
    }
    boolean settled =
        call.tactic() == Call.Tactic.REWRITE
            ? !instantiates(remainder)
            : remainder.goals().isEmpty() && call.targets().isEmpty();
    SyntaxScan scan = new SyntaxScan(kinds);
    return settled || !(scan.finds(call) || scan.finds(remainder.all()));
  }

  boolean isSameAs(Candidate candidate) {
    return remainder != null && remainder.sameAs(candidate.remainder, kernel);
  }

  boolean yieldsTo(Candidate best) {
    if (remainder == null || isUnrivalled() || best.strain == Strain.CAST) {
      return false;
    }
    if (call.tactic() == Call.Tactic.REWRITE) {
      return !instantiates(best.remainder);
    }
    if (isSameAs(best)) {
      return exposesDefinition(remainder, best.remainder);
    }
    Standing literal = meter.literally(remainder.goals());
    if (literal.unsupported() == 0) {
      return false;
    }
    if (call.tactic() == Call.Tactic.CONSTRUCTOR
        ? best.strain != Strain.PADDED && fellThrough(remainder)
        : closesInstead(best)) {
      return true;
    }
    Standing own = meter.moduloLaws(remainder.goals());
    Standing other = best.standing(meter);
    if (best.strain != Strain.NONE && other.unsupported() > 0) {
      return false;
    }
    return isBetter(best, other, own)
        || (!own.beats(other) && isBetter(best, meter.literally(best.remainder.goals()), literal));
  }

  /** Rocq may count as a goal what the engine shelves, so that fewer goals need not be better. */
  private static boolean isBetter(Candidate best, Standing other, Standing own) {
    return other.beats(own) && (other.supported() > own.supported() || !best.shelves());
  }

  /** Whether it proves the goal outright, where plain {@code apply} would refuse Rocq's result. */
  private boolean closesInstead(Candidate best) {
    return madeEvars
        && call.targets().isEmpty()
        && best.remainder.goals().isEmpty()
        && !best.shelves();
  }

  /**
   * Whether Rocq took a rule that fits every goal, such as subsumption. It gets there whenever an
   * earlier constructor needs the laws, which is no choice between the two. A padded constructor
   * fits every goal too, and has no such claim.
   */
  private boolean fellThrough(Remainder own) {
    for (Node constructor : kernel.constructors(call.goal())) {
      Clause rule = Clause.of(kernel, constructor, kernel.typeOf(constructor));
      while (rule.conclusion() instanceof Bind bind) {
        rule = rule.apply(bind);
      }
      int mark = kernel.metas().mark();
      boolean same =
          Reducer.fields(rule.conclusion()).stream().allMatch(Meta.class::isInstance)
              && kernel.unify(rule.conclusion(), call.goal())
              && own.sameAs(Remainder.of(List.of(call.goal()), rule.premises()), kernel);
      kernel.metas().undo(mark);
      if (same) {
        return true;
      }
    }
    return false;
  }

  private Node statement() {
    return call.targets().isEmpty() ? call.goal() : call.targets().get(0).type();
  }

  private boolean instantiates(Remainder result) {
    Set<Node> left = new HashSet<>();
    Metas.forEachOpen(result.statements().get(0), left::add);
    Set<Node> evars = new HashSet<>();
    Metas.forEachOpen(statement(), evars::add);
    return !left.containsAll(evars);
  }

  /** Whether Rocq shows the inside of a definition, such as a notation's, that the engine folds. */
  private boolean exposesDefinition(Remainder own, Remainder other) {
    Set<Node> known = new HashSet<>();
    other.all().forEach(term -> addDefinitions(term, known));
    Set<Node> shown = new HashSet<>();
    own.all().forEach(term -> addDefinitions(term, shown));
    return !known.containsAll(shown);
  }

  private static void addDefinitions(Node term, Set<Node> into) {
    if (term instanceof Fix
        || (term instanceof Leaf.Global && term.hasHead(Symbol.Kind.CONSTANT))) {
      into.add(term);
    } else {
      term.children().forEach(child -> addDefinitions(child, into));
    }
  }

  /** Its entry in the stream, described as the engine's solution that does the same, if any. */
  Candidate candidate(@Nullable Candidate twin) {
    Remainder left = remainder == null ? new Remainder(List.of(), List.of()) : remainder;
    return new Candidate(
        List.of(new Step.Native(left.goals())),
        twin == null ? Doc.of(" what Rocq's own tactic finds") : twin.description,
        left,
        Strain.NONE);
  }
}
