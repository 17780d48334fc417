package asapply.rocq.prove;

import asapply.rocq.kernel.Bind;
import asapply.rocq.kernel.Binders;
import asapply.rocq.kernel.Kernel;
import asapply.rocq.kernel.Local;
import asapply.rocq.kernel.Metas;
import asapply.rocq.kernel.Node;
import asapply.rocq.kernel.Symbol;
import asapply.rocq.syntax.Syntax;
import asapply.rocq.syntax.TypeKinds;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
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

  /** Why the last transport failed, if it was for no lack of σ-equality. */
  public @Nullable Obstacle obstacle() {
    return prover.obstacle();
  }

  /** Gives the very same proof if the statements are convertible. */
  public Attempt<Node> move(Node proof, Node from, Node to) {
    Node moved = along(proof, from, to);
    return moved != null
        ? Attempt.of(moved)
        : new Attempt.Blocked<>(Objects.requireNonNullElse(obstacle(), Obstacle.UNEQUAL));
  }

  /** The very same proof if the statements are convertible, and null if it cannot be done. */
  public @Nullable Node along(Node proof, Node from, Node to) {
    Node source = Metas.resolve(from);
    Node target = Metas.resolve(to);
    prover = new Prover(kinds, null, oracle).assuming(agreement);
    Node result = transport(proof, source, target);
    Node axiom = result == null && obstacle() instanceof Obstacle.Pointwise ? axiom() : null;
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

  private @Nullable Node transport(Node proof, Node source, Node target) {
    if (source.equals(target)) {
      return proof;
    }
    Node from = kernel.reducer().core(source);
    Node to = kernel.reducer().core(target);
    if (from instanceof Bind x && to instanceof Bind y) {
      Node result = product(proof, x, y);
      return result != null || !x.dependent() ? result : rewrite(proof, from, to);
    }
    Node result = rewrite(proof, from, to);
    if (result == null && obstacle() instanceof Obstacle.Pointwise) {
      Node implication = new Morphisms(prover).implies(from, to);
      result = implication == null ? null : implication.apply(proof);
    }
    if (result != null) {
      return result;
    }
    if (from.head().equals(to.head()) && kernel.typer().isConnective(from)) {
      return connective(proof, from, to);
    }
    if (from.head().equals(to.head()) && from.hasHead(Symbol.Kind.INDUCTIVE)) {
      return new Predicates(kernel, this::transport).along(proof, from, to);
    }
    List<Node> unfolded = kernel.reducer().unfoldEither(from, to);
    return unfolded == null ? null : transport(proof, unfolded.get(0), unfolded.get(1));
  }

  private @Nullable Node rewrite(Node proof, Node from, Node to) {
    Diff diff = new Diff(prover);
    Node template = diff.template(from, to);
    if (template == null) {
      return null;
    }
    Node result = proof;
    List<Difference> differences = diff.differences();
    for (int i = 0; i < differences.size(); i++) {
      Difference next = differences.get(i);
      List<Difference> later = differences.subList(i + 1, differences.size());
      result = prover.equalities().rewrite(Difference.fill(template, later, false), next, result);
      template = Binders.replace(template, next.hole(), next.right());
    }
    return result;
  }

  private @Nullable Node product(Node proof, Bind from, Bind to) {
    Local variable = Local.fresh(to.name().isEmpty() ? "H" : to.name(), to.domain());
    Node argument = transport(variable, to.domain(), from.domain());
    if (argument == null || (!argument.equals(variable) && from.dependent())) {
      return null;
    }
    Node applied = proof.apply(argument);
    Node body = transport(applied, from.open(argument), to.open(variable));
    if (body == null) {
      return null;
    }
    return body.equals(applied) && argument.equals(variable) ? proof : Bind.fun(variable, body);
  }

  /** Takes the proof apart and puts it together again, so that it may go under {@code exists}. */
  private @Nullable Node connective(Node proof, Node from, Node to) {
    List<Node> before = kernel.constructors(from);
    List<Node> after = kernel.constructors(to);
    List<Node> branches = new ArrayList<>();
    for (int i = 0; i < before.size(); i++) {
      List<Local> fields = kernel.typer().telescope(kernel.typeOf(before.get(i)));
      Node built = after.get(i);
      for (Local field : fields) {
        Node moved =
            transport(field, field.type(), kernel.typer().product(kernel.typeOf(built)).domain());
        if (moved == null) {
          return null;
        }
        built = built.apply(moved);
      }
      branches.add(Bind.fun(fields, built));
    }
    return kernel.cases(proof, Local.fresh("", from), to, branches);
  }
}
