package asapply.rocq.prove;

import asapply.rocq.kernel.Bind;
import asapply.rocq.kernel.Binders;
import asapply.rocq.kernel.Kernel;
import asapply.rocq.kernel.Leaf;
import asapply.rocq.kernel.Local;
import asapply.rocq.kernel.Meta;
import asapply.rocq.kernel.Metas;
import asapply.rocq.kernel.Node;
import asapply.rocq.kernel.Symbol;
import asapply.rocq.syntax.Syntax;
import asapply.rocq.syntax.TypeKinds;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Takes a proof of one statement to a proof of a σ-equal one. For functions it tries conversion,
 * then a {@code Proper} instance, and last functional extensionality where that is allowed.
 */
public final class Transport {
  /** Two functions on indices, and a proof that they are equal at each. */
  public record Agreement(Node left, Node right, Node proof) {}

  private final TypeKinds kinds;
  private final Kernel kernel;
  private final boolean extensional;
  private final LawOracle oracle;
  private @Nullable Agreement agreement;
  private Prover prover;

  /**
   * Extensionality is allowed if the user asked for it, or if Autosubst 1 or a syntax in use rests
   * on it.
   */
  public Transport(TypeKinds kinds, boolean extensional, LawOracle oracle) {
    this.oracle = oracle;
    this.kinds = kinds;
    this.kernel = kinds.kernel();
    this.extensional = extensional;
    this.prover = new Prover(kinds, null, oracle);
  }

  /** Lets later transports exchange the two functions. */
  public Transport assuming(Agreement assumed) {
    agreement = assumed;
    return this;
  }

  /** Gives the very same proof if the statements are convertible. */
  public Attempt<Node> move(Node proof, Node from, Node to) {
    Node source = Metas.resolve(from);
    Node target = Metas.resolve(to);
    for (Node large : List.copyOf(kinds.usage().folded())) {
      if (canGeneralise(large, source) && canGeneralise(large, target)) {
        return generalising(large, proof, source, target).or(() -> directly(proof, source, target));
      }
    }
    return directly(proof, source, target);
  }

  /** Whether the statement holds the term, and no name whose type does. */
  private boolean canGeneralise(Node term, Node statement) {
    return statement.contains(term::equals)
        && !statement.contains(
            part ->
                (part instanceof Local || part instanceof Meta || part instanceof Leaf.Global)
                    && Metas.resolve(kernel.typeOf(part)).contains(term::equals));
  }

  /** Puts a variable for a large term, which Rocq might otherwise evaluate to check the proof. */
  private Attempt<Node> generalising(Node large, Node proof, Node from, Node to) {
    Local variable = Local.fresh("s", kernel.typeOf(large));
    Local given = Local.fresh("H", from.replace(large, variable));
    Node target = to.replace(large, variable);
    return move(given, given.type(), target)
        .map(
            moved ->
                moved.equals(given)
                    ? proof
                    : Bind.fun(List.of(variable, given), kernel.law("named").apply(target, moved))
                        .apply(large, proof));
  }

  private Attempt<Node> directly(Node proof, Node source, Node target) {
    prover = new Prover(kinds, null, oracle).assuming(agreement);
    Attempt<Node> result = transport(proof, source, target);
    Node axiom = result.needsExtensionality() ? axiom() : null;
    if (axiom == null) {
      return result;
    }
    prover = new Prover(kinds, axiom, oracle).assuming(agreement);
    return transport(proof, source, target);
  }

  private @Nullable Node axiom() {
    boolean allowed = extensional;
    for (Syntax syntax : kinds.seen()) {
      allowed |= syntax.extensional();
    }
    allowed = allowed || kinds.hasAutosubst1();
    return allowed
        ? kernel
            .environment()
            .lookup("Coq.Logic.FunctionalExtensionality.functional_extensionality")
        : null;
  }

  private Attempt<Node> transport(Node proof, Node source, Node target) {
    if (source.equals(target)) {
      return Attempt.of(proof);
    }
    Node from = kernel.reducer().core(source);
    Node to = kernel.reducer().core(target);
    if (from instanceof Bind x && to instanceof Bind y) {
      return x.dependent()
          ? product(proof, x, y).or(() -> rewrite(proof, from, to))
          : product(proof, x, y);
    }
    return arguments(proof, from, to)
        .or(() -> new Equivalences(kinds, this::arguments).along(proof, from, to))
        .or(() -> inside(proof, from, to));
  }

  private Attempt<Node> arguments(Node proof, Node from, Node to) {
    Attempt<Node> result = rewrite(proof, from, to);
    return result.needsExtensionality()
        ? result.or(() -> new Morphisms(prover).implies(from, to).map(step -> step.apply(proof)))
        : result;
  }

  private Attempt<Node> inside(Node proof, Node from, Node to) {
    if (from.head().equals(to.head()) && from.hasHead(Symbol.Nature.INDUCTIVE)) {
      return kernel.typer().isConnective(from)
          ? connective(proof, from, to)
          : new Predicates(kernel, this::transport).along(proof, from, to);
    }
    List<Node> unfolded = kernel.reducer().unfoldEither(from, to);
    return unfolded == null
        ? Attempt.unequal()
        : transport(proof, unfolded.get(0), unfolded.get(1));
  }

  private Attempt<Node> rewrite(Node proof, Node from, Node to) {
    Diff diff = new Diff(prover);
    return diff.template(from, to).map(template -> rewrite(proof, template, diff.differences()));
  }

  private Node rewrite(Node proof, Node template, List<Difference> differences) {
    if (differences.isEmpty()) {
      return proof;
    }
    Difference next = differences.get(0);
    List<Difference> later = differences.subList(1, differences.size());
    Node result = prover.equalities().rewrite(Difference.fill(template, later, false), next, proof);
    return rewrite(result, Binders.replace(template, next.hole(), next.right()), later);
  }

  private Attempt<Node> product(Node proof, Bind from, Bind to) {
    Local variable = Local.fresh(to.name().isEmpty() ? "H" : to.name(), to.domain());
    Node unchanged = proof.apply(variable);
    return transport(variable, to.domain(), from.domain())
        .filter(argument -> argument.equals(variable) || !from.dependent())
        .then(argument -> transport(proof.apply(argument), from.open(argument), to.open(variable)))
        .map(body -> body.equals(unchanged) ? proof : Bind.fun(variable, body));
  }

  /** Takes the proof apart and puts it together again, so that it may go under {@code exists}. */
  private Attempt<Node> connective(Node proof, Node from, Node to) {
    List<Node> before = kernel.constructors(from);
    List<Node> after = kernel.constructors(to);
    List<Node> branches = new ArrayList<>();
    for (int i = 0; i < before.size(); i++) {
      List<Local> fields = kernel.typer().telescope(kernel.typeOf(before.get(i)));
      Node built = after.get(i);
      for (Local field : fields) {
        Attempt<Node> moved =
            transport(field, field.type(), kernel.typer().product(kernel.typeOf(built)).domain());
        if (!(moved instanceof Attempt.Done<Node> done)) {
          return moved;
        }
        built = built.apply(done.value());
      }
      branches.add(Bind.fun(fields, built));
    }
    return Attempt.of(kernel.cases(proof, Local.fresh("", from), to, branches));
  }
}
