package asapply.rocq.prove;

import asapply.calculus.Term;
import asapply.rocq.kernel.App;
import asapply.rocq.kernel.Bind;
import asapply.rocq.kernel.Binders;
import asapply.rocq.kernel.Kernel;
import asapply.rocq.kernel.Local;
import asapply.rocq.kernel.Meta;
import asapply.rocq.kernel.Metas;
import asapply.rocq.kernel.Node;
import asapply.rocq.syntax.Evaluator;
import asapply.rocq.syntax.FunctionLaw;
import asapply.rocq.syntax.Shape;
import asapply.rocq.syntax.TypeKinds;
import asapply.rocq.translate.NormalFormReader;
import asapply.rocq.translate.NormalFormWriter;
import asapply.rocq.translate.Operation;
import asapply.rocq.translate.Translation;
import asapply.rocq.translate.UserStyle;
import java.util.List;

/** Moves an action into the arguments of an operation, by its law. */
final class OperationLaws {
  private final TypeKinds kinds;
  private final Kernel kernel;
  private final Prover prover;
  private final Translation translation;

  OperationLaws(TypeKinds kinds, Prover prover) {
    this.kinds = kinds;
    this.kernel = kinds.kernel();
    this.prover = prover;
    this.translation = Translation.of(kinds);
  }

  /** For a step that applies an action to this subject. */
  Attempt<LawInstantiator.Instance> push(Shape.Step step, Node subject) {
    Node head = subject.head();
    if (kinds.laws().about(head).isEmpty()
        && (!(subject instanceof App) || kinds.laws().naturality(head) == null)) {
      return Attempt.unequal();
    }
    Operation operation =
        translation.reader().operations().of(subject, kinds.ofTerm(subject).sort());
    if (operation == null) {
      return Attempt.unequal();
    }
    FunctionLaw.Instance law = operation.law().open(kernel);
    Node closure = operation.closureOnLeft() ? law.left() : law.right();
    boolean natural = operation.law().use() == FunctionLaw.Use.NATURALITY;
    Local hole = Local.fresh("s", kernel.typeOf(subject));
    Node general;
    LawOracle.Use use;
    try (var trial = kernel.metas().trial()) {
      if (!kernel.unify(natural ? ((App) closure).last() : subjectOf(closure), subject)
          || !instantiate(operation, law, step, hole)
          || Metas.anyOpen(law.variables())
          || trial.assigned().stream().anyMatch(Meta::isEvar)) {
        return Attempt.unequal();
      }
      general =
          Metas.resolve(natural ? ((App) closure).function().apply(hole) : around(closure, hole));
      Node left = Metas.resolve(law.left());
      Node right = Metas.resolve(law.right());
      Node proof = Metas.resolve(law.proof());
      use =
          operation.closureOnLeft()
              ? new LawOracle.Use(left, right, proof)
              : new LawOracle.Use(right, left, prover.equalities().sym(left, right, proof));
    }
    Node from = Binders.beta(step.function(), subject);
    return prover
        .equal(Binders.beta(step.function(), hole), general)
        .map(
            same ->
                same.term() == null ? same : new Proof(Binders.replace(same.term(), hole, subject)))
        .map(
            same ->
                prover
                    .equalities()
                    .trans(from, use.left(), use.right(), same, new Proof(use.proof())))
        .map(proof -> new LawInstantiator.Instance(use.right(), proof, false));
  }

  /** Gives the law the function on elements, or the substitutions, that the step applies. */
  private boolean instantiate(
      Operation operation, FunctionLaw.Instance law, Shape.Step step, Local hole) {
    if (operation.law().use() == FunctionLaw.Use.NATURALITY) {
      Node element =
          law.left().head() instanceof Meta
              ? step.function()
              : ((Shape.Act) step.frame()).functions().get(0);
      for (Meta variable : law.variables()) {
        if (variable.isOpen() && variable.type() instanceof Bind) {
          return kernel.unify(variable, element);
        }
      }
      return false;
    }
    NormalFormReader reader = translation.reader();
    if (!(reader.read(Binders.beta(step.function(), hole)) instanceof Term.Closure acted
        && acted.headAtom().equals(reader.read(hole).headAtom()))) {
      return false;
    }
    NormalFormWriter writer =
        new NormalFormWriter(
            reader, new UserStyle(reader, translation.notations(), List.of(step.function())));
    for (int i = 0; i < operation.substitutions().size(); i++) {
      Meta variable = law.variables().get(operation.substitutions().get(i));
      Node value = writer.write(acted.vec().substs().get(i), variable.type());
      if (value == null || !kernel.unify(variable, value)) {
        return false;
      }
    }
    return kernel.unify(kernel.typeOf(law.left()), kernel.typeOf(step.term()));
  }

  /** An action takes its subject last. */
  private boolean acts(Node term) {
    Shape shape = new Evaluator(kinds, Evaluator.Depth.PRIMITIVES).view(term);
    return shape instanceof Shape.Rewritten
        || (shape instanceof Shape.Step step && step.frame() instanceof Shape.Act);
  }

  private Node subjectOf(Node closure) {
    return closure instanceof App app && acts(app) ? subjectOf(app.last()) : closure;
  }

  private Node around(Node closure, Node hole) {
    return closure instanceof App app && acts(app)
        ? app.function().apply(around(app.last(), hole))
        : hole;
  }
}
