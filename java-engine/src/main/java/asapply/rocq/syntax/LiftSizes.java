package asapply.rocq.syntax;

import asapply.rocq.kernel.App;
import asapply.rocq.kernel.Bind;
import asapply.rocq.kernel.Kernel;
import asapply.rocq.kernel.Leaf;
import asapply.rocq.kernel.Local;
import asapply.rocq.kernel.Match;
import asapply.rocq.kernel.Metas;
import asapply.rocq.kernel.Node;
import asapply.rocq.kernel.Symbol;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Finds the atoms in the symbolic counts by which some statements lift, or that they compare. */
final class LiftSizes {
  private final TypeKinds kinds;
  private final Kernel kernel;
  private final Set<Node> visited = new HashSet<>();
  private final Set<Node> atoms = new HashSet<>();

  LiftSizes(TypeKinds kinds) {
    this.kinds = kinds;
    this.kernel = kinds.kernel();
  }

  Set<Node> in(List<Node> statements) {
    statements.forEach(statement -> scan(Metas.resolve(statement)));
    return atoms;
  }

  private void scan(Node term) {
    if (term.children().isEmpty() || !visited.add(term)) {
      return;
    }
    if (term instanceof Bind bind) {
      scan(bind.domain());
      scan(bind.open(bind.variable()));
    } else if (term instanceof Match match && Comparisons.isComparison(match.inductive())) {
      if (Numerals.hasLemmas(kernel) && !kinds.ofTerm(match).isOther()) {
        atoms.addAll(Comparisons.indices(kernel, match.scrutinee()));
      }
      match.branches().forEach(this::scan);
    } else if (term instanceof App) {
      if (takesCount(term) && Numerals.hasLemmas(kernel)) {
        follow(term);
      }
      term.args().forEach(this::scan);
    }
  }

  /** Whether a definition is given a number that is no numeral, no scope and no final index. */
  private boolean takesCount(Node term) {
    if (!term.hasHead(Symbol.Nature.CONSTANT)
        || !kernel.knowsTypeOf(term)
        || Numerals.isArithmetic(term)) {
      return false;
    }
    Node type = kernel.typeOf(term.head());
    for (int i = 0; i < term.args().size() && type instanceof Bind bind; i++, type = bind.body()) {
      Node argument = term.args().get(i);
      if (bind.domain() instanceof Leaf.Global
          && !Numerals.isLiteral(argument)
          && kernel.reducer().whnf(bind.domain()).isStandard("nat")) {
        Local count = bind.variable();
        if (!count.occursIn(bind.open(count))) {
          return true;
        }
      }
    }
    return false;
  }

  /** Goes along the functions that the term applies, one after the other. */
  private void follow(Node start) {
    Node term = start.apply(kernel.typer().telescope(kernel.typeOf(start)));
    if (kinds.ofTerm(term).isOther()) {
      return;
    }
    Shape shape = new Evaluator(kinds, Evaluator.Depth.ALL).view(term);
    if (shape instanceof Shape.Rewritten rewritten) {
      follow(rewritten.result());
    } else if (shape instanceof Shape.Step step) {
      if (step.frame() instanceof Shape.Act act) {
        act.functions().forEach(this::follow);
        return;
      }
      if (step.frame() instanceof Shape.Splice splice) {
        atoms.addAll(Linear.of(Balance.sum(kinds, splice.size()).right()).atoms());
        follow(splice.rest());
      }
      follow(step.argument());
    }
  }
}
