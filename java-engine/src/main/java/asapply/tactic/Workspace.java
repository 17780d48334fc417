package asapply.tactic;

import asapply.kernel.Bind;
import asapply.kernel.Environment;
import asapply.kernel.Kernel;
import asapply.kernel.Leaf;
import asapply.kernel.Local;
import asapply.kernel.Meta;
import asapply.kernel.Metas;
import asapply.kernel.Node;
import asapply.prove.Obstacle;
import asapply.prove.Transport;
import asapply.syntax.Catalogue;
import asapply.syntax.Evaluator;
import asapply.syntax.Kinds;
import asapply.translate.Extras;
import asapply.translate.Notations;
import asapply.translate.Reader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What the parts of one call share. */
final class Workspace {
  final Call call;
  final Observer observer;
  final Kernel kernel;
  final Kinds kinds;
  final Notations notations = new Notations();
  final Evaluator evaluator;
  final Reader reader;
  final Explanation explanation;
  private final Transport transport;
  private final Map<List<Node>, List<Local>> hypotheses = new HashMap<>();

  /** Set while {@link Stages} runs. Aligning a stage may split it again, and so without end. */
  boolean staging;

  Workspace(Call call, Environment environment, Catalogue catalogue, Observer observer) {
    this.call = call;
    this.observer = observer;
    this.kernel = new Kernel(environment);
    this.kinds = new Kinds(kernel, catalogue);
    this.evaluator = new Evaluator(kinds, Evaluator.Depth.ALL);
    this.reader = new Reader(evaluator, Extras.NONE, notations);
    this.explanation = new Explanation(call, kinds);
    this.transport = new Transport(kinds, call.has(Call.Flag.EXTENSIONALITY));
    for (Call.Lemma lemma : call.lemmas()) {
      Metas.forEachOpen(lemma.term(), this::markIfArgument);
      lemma.bindings().forEach(binding -> Metas.forEachOpen(binding.value(), this::markIfArgument));
    }
  }

  private void markIfArgument(Meta evar) {
    boolean shared = Metas.occurs(evar, call.goal());
    for (Local target : call.targets()) {
      shared |= Metas.occurs(evar, target.type());
    }
    if (!shared) {
      evar.markArgument();
    }
  }

  void trace(Supplier<Doc> line) {
    if (call.has(Call.Flag.TRACE)) {
      observer.trace(line.get());
    }
  }

  /** Transports a proof, or notes why it cannot. */
  @Nullable Node transport(Node proof, Node from, Node to) {
    observer.enter(Observer.Stage.PROVE);
    Node result = transport.along(proof, from, to);
    if (result == null) {
      Obstacle obstacle = transport.obstacle();
      explanation.unproved(from, to, obstacle);
    }
    trace(
        () ->
            Doc.of("prove: ")
                .term(from)
                .text(
                    result == null
                        ? " cannot be taken to "
                        : result.equals(proof) ? " converts to " : " is rewritten to ")
                .term(to));
    return result;
  }

  /** The entries of the context that may prove a statement, or end in its conclusion. */
  List<Local> hypotheses(Node statement) {
    List<Node> heads = new ArrayList<>();
    Node type = kernel.reducer().core(statement);
    for (Node next = type; next != null; next = kernel.reducer().unfold(type)) {
      type = next;
      while (type instanceof Bind bind && bind.product()) {
        type = kernel.reducer().core(bind.open(bind.variable()));
      }
      Node head = type.head();
      if (head instanceof Leaf.Global || (head instanceof Local && head.newest() == 0)) {
        heads.add(head);
      }
    }
    return hypotheses.computeIfAbsent(heads, kernel.environment()::hypotheses);
  }

  /** The steps that give the goal's evars the values that they have now. */
  List<Step> assignments(Snapshot snapshot) {
    List<Step> steps = new ArrayList<>();
    for (Meta meta : kernel.metas().since(0)) {
      if (meta.isEvar()) {
        steps.add(new Step.Assign(meta, snapshot.of(meta)));
      }
    }
    return steps;
  }
}
