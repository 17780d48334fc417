package asapply.tactic.apply;

import asapply.rocq.kernel.Kernel;
import asapply.rocq.kernel.Meta;
import asapply.rocq.kernel.Node;
import asapply.rocq.syntax.TypeKinds;
import asapply.tactic.align.Aligner;

/** Inserts the coercion that Rocq would insert, were the statements equal without the laws. */
final class Coercions {
  private Coercions() {}

  /** The proof itself, unless its statement has another form and Rocq can coerce it to this one. */
  static Node towards(TypeKinds kinds, Node proof, Node statement) {
    Kernel kernel = kinds.kernel();
    Node wanted = kernel.reducer().core(statement);
    try (var trial = kernel.metas().trial()) {
      if (wanted.args().isEmpty() || new Aligner(kinds).unify(wanted, kernel.typeOf(proof))) {
        return proof;
      }
      Node form = wanted.head();
      for (int i = 0; i < wanted.args().size(); i++) {
        form = form.apply(Meta.hole("", kernel.typer().product(kernel.typeOf(form)).domain()));
      }
      Node coerced = kernel.delegation().coerce(proof, form);
      return coerced == null ? proof : coerced;
    }
  }
}
