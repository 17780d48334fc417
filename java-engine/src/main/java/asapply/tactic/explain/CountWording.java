package asapply.tactic.explain;

import asapply.calculus.Blocks;
import asapply.calculus.Count;
import asapply.calculus.Expr;
import asapply.calculus.Splices;
import asapply.calculus.Subst;
import asapply.calculus.Sums;
import asapply.calculus.Term;
import asapply.match.Equation;
import asapply.rocq.kernel.Leaf;
import asapply.rocq.kernel.Node;
import asapply.rocq.syntax.Role;
import asapply.rocq.syntax.Syntax;
import asapply.rocq.syntax.TypeKinds;
import asapply.rocq.translate.NormalFormReader;
import asapply.rocq.translate.NormalFormWriter;
import asapply.tactic.call.Doc;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What a failure says of counts, and keeps from those who write their substitution by hand. */
final class CountWording {
  private CountWording() {}

  /** Whether a side can be written only with parallel functions that the user has never seen. */
  static boolean isForeign(TypeKinds kinds, NormalFormWriter writer, Equation clash) {
    for (Syntax syntax : List.copyOf(kinds.seen())) {
      for (Expr side :
          kinds.traversals().functions(syntax).isEmpty()
              ? List.<Expr>of()
              : List.of(clash.pattern(), clash.target())) {
        Node written = writer.write(side);
        if (written == null || written.contains(part -> isDerived(kinds, syntax, part))) {
          return true;
        }
      }
    }
    return false;
  }

  private static boolean isDerived(TypeKinds kinds, Syntax syntax, Node part) {
    return part instanceof Leaf.Global
        && (kinds.roles().of(part) != Role.NONE
            || syntax.actions().stream().anyMatch(action -> action.head().equals(part)));
  }

  /** The two simplest counts that a lookup or a composition in these terms waits to compare. */
  static Optional<Doc> undecided(
      NormalFormReader reader, NormalFormWriter writer, List<Node> terms) {
    List<List<Count>> pairs = new ArrayList<>();
    for (Node term : terms) {
      if (reader.kinds().kernel().knowsTypeOf(term)
          && reader.kinds().ofTerm(term).holdsVariables()) {
        collect(reader.read(term), pairs);
      }
    }
    pairs.sort(Comparator.comparing(pair -> pair.get(0).plus(pair.get(1)).summands().size()));
    for (List<Count> pair : pairs) {
      Node first = writer.write(pair.get(0).term());
      Node second = writer.write(pair.get(1).term());
      if (first != null && second != null) {
        return Optional.of(
            new Doc()
                .line("No hypothesis says how ")
                .term(first)
                .text(" compares with ")
                .term(second)
                .text("."));
      }
    }
    return Optional.empty();
  }

  private static void collect(Expr expr, List<List<Count>> pairs) {
    Sums.Lookup lookup = expr instanceof Term term ? Sums.lookup(term) : null;
    Count count = lookup == null ? expr.count() : lookup.index();
    Splices.Prefix entries = lookup == null ? waitedFor(expr) : Splices.prefix(lookup.function());
    if (entries != null && count.ground() && entries.size().ground()) {
      pairs.add(List.of(count, entries.size()));
    }
    expr.parts().forEach(part -> collect(part, pairs));
  }

  private static Splices.@Nullable Prefix waitedFor(Expr expr) {
    if (expr instanceof Subst.Splice splice) {
      return Splices.prefix(splice.front());
    }
    return expr instanceof Subst subst && Blocks.partOf(subst) == Blocks.Part.WHOLE
        ? Splices.prefix((Subst) subst.parts().get(0))
        : null;
  }
}
