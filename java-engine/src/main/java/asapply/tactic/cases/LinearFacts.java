package asapply.tactic.cases;

import asapply.limits.Limits;
import asapply.rocq.kernel.Bind;
import asapply.rocq.kernel.Kernel;
import asapply.rocq.kernel.Local;
import asapply.rocq.kernel.Node;
import asapply.rocq.syntax.TypeKinds;
import asapply.tactic.cases.Inference.Tactic;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Proves comparisons of numbers from those among the hypotheses, by the lemmas of Linear.v. */
public final class LinearFacts {

  /** The functions that are linear in each of two cases. */
  private static final List<String> PIECEWISE = List.of("sub", "pred", "max", "min");

  /** A term as a value of {@code Laws.sum}, with its constant and then its count of each atom. */
  private record Sum(Node term, Node reified, List<Integer> counts) {
    int count(int position) {
      return position < counts.size() ? counts.get(position) : 0;
    }
  }

  /** A proof that one sum is at most the other. */
  private record Bound(Sum low, Sum high, Node proof) {}

  private final Kernel kernel;
  private final StandardLemmas library;
  private final Blockers blockers;
  private final Map<Node, Optional<Comparison>> comparisons = new HashMap<>();
  private final Map<List<Local>, Optional<Node>> refutations = new HashMap<>();
  private final List<Node> atoms = new ArrayList<>();

  /** Proofs of {@code False} from a premise for each case. */
  private final List<Node> splits = new ArrayList<>();

  public LinearFacts(TypeKinds kinds) {
    this.kernel = kinds.kernel();
    this.library = new StandardLemmas(kernel);
    this.blockers = new Blockers(kinds);
  }

  public boolean isComparison(Node statement) {
    return comparison(statement).isPresent();
  }

  /** Closes a goal that follows from the comparisons, as any does if they contradict each other. */
  public Optional<Inference> prove(Sequent sequent) {
    List<Local> facts =
        sequent.hypotheses().stream()
            .filter(each -> !each.type().hasMetas() && isComparison(each.type()))
            .toList();
    Node goal = sequent.goal();
    Optional<Node> proof =
        refutations
            .computeIfAbsent(facts, key -> contradiction(facts, List.of(), List.of()))
            .map(never -> kernel.cases(never, Local.fresh("", library.falsity()), goal, List.of()));
    Optional<Comparison> wanted =
        goal.hasMetas() || proof.isPresent() ? Optional.empty() : comparison(goal);
    if (wanted.isPresent()) {
      Comparison claim = wanted.get();
      Node deny = lemma("deny").apply(relation(claim), claim.left(), claim.right());
      Local denial =
          kernel.typer().product(kernel.typer().product(kernel.typeOf(deny)).domain()).variable();
      Comparison opposite =
          new Comparison(
              "", List.of(), Comparison.others(claim.outcomes()), claim.left(), claim.right());
      proof =
          contradiction(facts, List.of(opposite), List.of(denial))
              .map(never -> deny.apply(Bind.fun(denial, never)));
    }
    return proof.map(term -> new Inference(term, List.of(), List.of(), Tactic.of("!")));
  }

  private Optional<Comparison> comparison(Node statement) {
    return comparisons.computeIfAbsent(statement, key -> Comparison.of(kernel, key));
  }

  /** The further comparisons come with proofs in the form {@code within}. */
  private Optional<Node> contradiction(
      List<Local> facts, List<Comparison> further, List<Node> proofs) {
    atoms.clear();
    splits.clear();
    List<Bound> bounds = new ArrayList<>();
    for (int i = 0; i < further.size(); i++) {
      assume(further.get(i), proofs.get(i), bounds);
    }
    for (Local fact : facts) {
      Comparison each = comparison(fact.type()).orElseThrow();
      assume(each, lemma("assume").apply(relation(each), each.left(), each.right(), fact), bounds);
    }
    return bounds.isEmpty() && splits.isEmpty() ? Optional.empty() : refute(bounds, 0);
  }

  private void assume(Comparison fact, Node within, List<Bound> bounds) {
    Sum left = read(fact.left());
    Sum right = read(fact.right());
    boolean less = fact.outcomes().contains("<");
    boolean equal = fact.outcomes().contains("=");
    boolean greater = fact.outcomes().contains(">");
    List<Node> rest = List.of(fact.left(), fact.right(), within);
    if (!greater) {
      bounds.add(
          new Bound(
              equal ? left : successor(left),
              right,
              lemma("upper").apply(truth(less), truth(equal)).apply(rest)));
    }
    if (!less) {
      bounds.add(
          new Bound(
              equal ? right : successor(right),
              left,
              lemma("lower").apply(truth(equal), truth(greater)).apply(rest)));
    }
    if (less && greater) {
      splits.add(lemma("apart_cases").apply(rest));
    }
  }

  private Optional<Node> refute(List<Bound> bounds, int done) {
    List<int[]> rows = new ArrayList<>();
    for (Bound bound : bounds) {
      int[] row = new int[atoms.size() + 1];
      Arrays.setAll(row, i -> bound.high().count(i) - bound.low().count(i));
      rows.add(row);
    }
    Optional<int[]> uses = Farkas.refute(rows, atoms.size() + 1);
    if (uses.isPresent() || done >= Math.min(splits.size(), Limits.ARITHMETIC_SPLITS)) {
      return uses.map(each -> total(bounds, each));
    }
    Node proof = splits.get(done);
    while (kernel.typeOf(proof) instanceof Bind premise) {
      List<Local> assumed = kernel.typer().telescope(premise.domain());
      List<Bound> more = new ArrayList<>(bounds);
      for (Local each : assumed) {
        more.add(new Bound(read(each.type().args().get(0)), read(each.type().args().get(1)), each));
      }
      Optional<Node> branch = refute(more, done + 1);
      if (branch.isEmpty()) {
        return branch;
      }
      proof = proof.apply(Bind.fun(assumed, branch.get()));
    }
    return Optional.of(proof);
  }

  /** Adds the bounds up. The lower sum is then the higher one, and more. */
  private Node total(List<Bound> bounds, int[] uses) {
    List<Bound> taken = new ArrayList<>();
    for (int i = 0; i < uses.length; i++) {
      taken.addAll(Collections.nCopies(uses[i], bounds.get(i)));
    }
    Bound all = taken.stream().reduce(this::plus).orElseThrow();
    Sum rest = zero();
    for (int i = 0; i <= atoms.size(); i++) {
      for (int n = all.low().count(i) - all.high().count(i) - (i == 0 ? 1 : 0); n > 0; n--) {
        rest = i == 0 ? successor(rest) : plus(atom(atoms.get(i - 1)), rest);
      }
    }
    Node nat = kernel.typeOf(zero().term());
    Node list = library.global("Coq.Init.Datatypes.nil").apply(nat);
    Node counted = kernel.law("coefficients").apply(all.low().reified(), list);
    for (int i = atoms.size() - 1; i >= 0; i--) {
      list = library.global("Coq.Init.Datatypes.cons").apply(nat, atoms.get(i), list);
    }
    Node larger = successor(plus(all.high(), rest)).reified();
    Node same =
        kernel.law("sum_eq").apply(list, all.low().reified(), larger, library.refl(counted));
    return lemma("refute")
        .apply(all.low().term(), all.high().term(), rest.term(), all.proof(), same);
  }

  private Sum read(Node term) {
    if (!kernel.reducer().isSmall(term, Limits.UNARY_NUMBER, Limits.UNARY_NUMBER * 10)) {
      return atom(term);
    }
    for (Node value = kernel.reducer().core(term);
        value != null;
        value = kernel.reducer().unfold(value)) {
      List<Node> args = value.args();
      if (value.isStandard("O")) {
        return zero();
      }
      if (value.isStandard("S")) {
        return successor(read(args.get(0)));
      }
      if (value.isStandard("add")) {
        return plus(read(args.get(0)), read(args.get(1)));
      }
      for (String name : PIECEWISE) {
        if (value.isStandard(name)) {
          if (!atoms.contains(value)) {
            splits.add(lemma(name + "_cases").apply(args));
          }
          return atom(value);
        }
      }
    }
    return atom(blockers.expose(term));
  }

  private Sum atom(Node term) {
    int position = 0;
    while (position < atoms.size() && !kernel.convertible(atoms.get(position), term)) {
      position++;
    }
    if (position == atoms.size()) {
      atoms.add(term);
    }
    Sum number = zero();
    List<Integer> counts = new ArrayList<>(List.of(0, 1));
    for (int i = 0; i < position; i++) {
      number = successor(number);
      counts.add(0, 0);
    }
    return new Sum(term, kernel.law("Atom").apply(number.term()), counts);
  }

  private Sum zero() {
    return new Sum(library.global("Coq.Init.Datatypes.O"), kernel.law("Zero"), List.of());
  }

  private Sum successor(Sum sum) {
    Node term = library.global("Coq.Init.Datatypes.S").apply(sum.term());
    return new Sum(
        term, kernel.law("Succ").apply(sum.reified()), add(sum, new Sum(term, term, List.of(1))));
  }

  private Sum plus(Sum a, Sum b) {
    Node term = library.global("Coq.Init.Nat.add").apply(a.term(), b.term());
    return new Sum(term, kernel.law("Plus").apply(a.reified(), b.reified()), add(a, b));
  }

  private Bound plus(Bound a, Bound b) {
    Node proof =
        lemma("add_le")
            .apply(
                a.low().term(),
                a.high().term(),
                b.low().term(),
                b.high().term(),
                a.proof(),
                b.proof());
    return new Bound(plus(a.low(), b.low()), plus(a.high(), b.high()), proof);
  }

  private static List<Integer> add(Sum a, Sum b) {
    List<Integer> counts = new ArrayList<>();
    while (counts.size() < Math.max(a.counts().size(), b.counts().size())) {
      counts.add(a.count(counts.size()) + b.count(counts.size()));
    }
    return counts;
  }

  private Node relation(Comparison comparison) {
    return lemma(comparison.relation()).apply(comparison.values());
  }

  private Node truth(boolean value) {
    return library.global("Coq.Init.Datatypes." + value);
  }

  private Node lemma(String label) {
    return library.global("AsApply.Linear." + label);
  }
}
