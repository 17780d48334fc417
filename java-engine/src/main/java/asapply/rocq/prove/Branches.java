package asapply.rocq.prove;

import asapply.rocq.kernel.Bind;
import asapply.rocq.kernel.Binders;
import asapply.rocq.kernel.Kernel;
import asapply.rocq.kernel.Local;
import asapply.rocq.kernel.Match;
import asapply.rocq.kernel.Node;
import asapply.rocq.translate.CaseAnalyses;
import java.util.ArrayList;
import java.util.List;

/** Proves equations about a case analysis on data, by the same cases. */
final class Branches {
  private final Kernel kernel;
  private final Prover prover;

  Branches(Prover prover) {
    this.kernel = prover.kinds().kernel();
    this.prover = prover;
  }

  /** Moves a function on the result into the branches. */
  LawInstantiator.Instance push(Node function, Match match) {
    Node type = kernel.typeOf(Binders.beta(function, match));
    List<Node> branches = new ArrayList<>();
    List<Node> proofs = new ArrayList<>();
    for (List<Local> variables : CaseAnalyses.variables(kernel, match.scrutinee())) {
      Node body =
          Binders.beta(function, Binders.beta(match.branches().get(branches.size()), variables));
      branches.add(Bind.fun(variables, body));
      proofs.add(Bind.fun(variables, prover.equalities().term(Proof.CONVERSION, body)));
    }
    Local y = Local.fresh("y", kernel.typeOf(match.scrutinee()));
    Match pushed = (Match) kernel.cases(match.scrutinee(), y, type, branches);
    Node statement =
        prover.equalities().statement(Binders.beta(function, on(match, y)), on(pushed, y));
    return new LawInstantiator.Instance(
        pushed, new Proof(kernel.cases(match.scrutinee(), y, statement, proofs)), false);
  }

  /** Two analyses are equal if their scrutinees are, and their branches at all their variables. */
  Attempt<Proof> equal(Match left, Match right) {
    if (!left.sameLabel(right) || !CaseAnalyses.isPlain(left) || !CaseAnalyses.isPlain(right)) {
      return Attempt.unequal();
    }
    Attempt<Proof> scrutinees = prover.equal(left.scrutinee(), right.scrutinee());
    if (!(scrutinees instanceof Attempt.Done<Proof> same)) {
      return scrutinees;
    }
    Equalities equalities = prover.equalities();
    List<Node> proofs = new ArrayList<>();
    for (List<Local> variables : CaseAnalyses.variables(kernel, left.scrutinee())) {
      Node body = Binders.beta(left.branches().get(proofs.size()), variables);
      Attempt<Proof> proof =
          prover.equal(body, Binders.beta(right.branches().get(proofs.size()), variables));
      if (!(proof instanceof Attempt.Done<Proof> done)) {
        return proof;
      }
      proofs.add(Bind.fun(variables, equalities.term(done.value(), body)));
    }
    Local y = Local.fresh("y", kernel.typeOf(left.scrutinee()));
    Node inside =
        kernel.cases(left.scrutinee(), y, equalities.statement(on(left, y), on(right, y)), proofs);
    Proof outside =
        equalities.congr(
            Bind.fun(y, on(right, y)), left.scrutinee(), right.scrutinee(), same.value());
    return Attempt.of(
        equalities.trans(left, on(right, left.scrutinee()), right, new Proof(inside), outside));
  }

  private static Node on(Match match, Node scrutinee) {
    return Match.of(match.inductive(), match.predicate(), scrutinee, match.branches());
  }
}
