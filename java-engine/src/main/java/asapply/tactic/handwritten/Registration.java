package asapply.tactic.handwritten;

import asapply.rocq.kernel.Kernel;
import asapply.rocq.kernel.Local;
import asapply.rocq.kernel.Node;
import asapply.rocq.kernel.Symbol;
import asapply.rocq.syntax.RegisteredSource;
import asapply.rocq.syntax.Syntax;
import asapply.rocq.syntax.TypeKinds;
import asapply.tactic.call.Doc;
import asapply.tactic.call.Result;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The check of {@code AsApply Register Syntax}, once the globals are registered. */
public final class Registration {
  private final TypeKinds kinds;
  private final Kernel kernel;
  private final Set<String> objections = new LinkedHashSet<>();

  public Registration(TypeKinds kinds) {
    this.kinds = kinds;
    this.kernel = kinds.kernel();
  }

  /**
   * A failure if none of them can be of use, and else a message on what is not, which may be empty.
   */
  public Result check(List<Node> globals) {
    boolean useful = false;
    for (Node global : globals) {
      useful |= kinds.traversals().lemmas().contains(global) || check(global);
    }
    kinds.doubts().forEach(doubt -> objections.add(doubt + "."));
    Doc text = new Doc();
    for (String objection : objections) {
      text =
          text.pieces().isEmpty()
              ? text.text("AsApply Register Syntax: " + objection)
              : text.line(objection);
    }
    return useful ? new Result.Message(text) : new Result.Failure(text);
  }

  /** Whether it is of use, or may become so when more is registered. */
  private boolean check(Node global) {
    List<Local> variables = kernel.typer().telescope(kernel.typeOf(global));
    Node result = kernel.reducer().whnf(kernel.typeOf(global.apply(variables)));
    boolean equation = result.isStandard("eq");
    Symbol sort = (equation ? kernel.reducer().whnf(result.args().get(0)) : result).symbol();
    if (sort == null || sort.kind() != Symbol.Nature.INDUCTIVE || sort.isStandard(sort.label())) {
      objections.add(
          global
              + " is neither a function on the terms of a syntax nor an equation between terms.");
      return false;
    }
    RegisteredSource source = new RegisteredSource(kinds, sort);
    Syntax syntax = kinds.syntax(sort);
    if (!equation && !source.isAction(global)) {
      objections.add(
          global
              + " does not take one function on indices for each sort of variables, and then the term. For other styles, use AsApply Derive Syntax "
              + global
              + ".");
      return false;
    }
    if (!source.exists()) {
      objections.add(
          global + " is not used, since no substitution function is registered for " + sort + ".");
      return true;
    }
    if (syntax != null && equation && !source.isLaw(syntax, global)) {
      objections.add(
          global
              + " is not used, since it is no law of identity, extensionality or composition, nor one that writes a renaming as a substitution.");
      return false;
    }
    return true;
  }
}
