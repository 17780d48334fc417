package asapply.tactic.handwritten;

import asapply.rocq.kernel.Kernel;
import asapply.rocq.kernel.Node;
import asapply.rocq.kernel.Refusal;
import asapply.rocq.syntax.TypeKinds;
import asapply.tactic.call.Declaration;
import asapply.tactic.call.Result;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * Answers in rounds, since each needs Rocq to have declared the one before: first the parallel
 * functions and their laws, then the lemma of each walk after those of the walks that it uses, and
 * last those of the definitions that wrap a walk. What is registered tells how far it has got.
 */
public final class DeriveSyntax {
  private final TypeKinds kinds;
  private final Kernel kernel;
  private final Survey survey;
  private final RoundDeclarations definitions;

  public DeriveSyntax(TypeKinds kinds, List<Node> functions) {
    this.kinds = kinds;
    this.kernel = kinds.kernel();
    this.survey = new Survey(kinds, functions);
    this.definitions = new RoundDeclarations(kernel, survey.shared);
  }

  public Result run() {
    WalkLaws laws = new WalkLaws(kinds, survey, definitions);
    List<Node> made = sorts();
    made = made.isEmpty() ? walks(laws) : made;
    boolean last = made.isEmpty();
    if (last) {
      made =
          survey.named.stream()
              .filter(each -> !isDone(each.call()))
              .flatMap(each -> laws.prove(each).stream())
              .toList();
    }
    if (!made.isEmpty()) {
      definitions.register(made);
    }
    List<Declaration> all = new ArrayList<>(definitions.all());
    if (!last) {
      all.add(new Declaration.Again());
    }
    return Declaration.result(all);
  }

  private List<Node> sorts() {
    List<Node> made = new ArrayList<>();
    List<List<UserSort>> groups =
        new ArrayList<>(Graphs.groups(survey.sorts.all(), sort -> sort.parts));
    groups.removeIf(group -> group.get(0).known != null);
    if (groups.isEmpty()) {
      return made;
    }
    Parallel parallel =
        new Parallel(kinds, survey.sorts, new FieldBinders(kinds, survey), definitions);
    ParallelLaws laws = new ParallelLaws(kernel, survey.sorts, parallel, definitions);
    for (List<UserSort> group : groups) {
      for (Parallel.Mode mode : Parallel.Mode.values()) {
        made.addAll(parallel.define(group, mode));
      }
      for (ParallelLaws.Law law : ParallelLaws.Law.values()) {
        made.addAll(laws.prove(group, law));
      }
    }
    return made;
  }

  private List<Node> walks(WalkLaws laws) {
    List<Node> made = new ArrayList<>();
    List<Walk> waiting = survey.walks().stream().filter(walk -> !isDone(walk.call)).toList();
    for (List<Walk> group : Graphs.groups(waiting, Walk::callees)) {
      boolean ready =
          group.stream()
              .flatMap(walk -> Stream.concat(walk.callees().stream(), walk.helpers.stream()))
              .allMatch(other -> group.contains(other) || !waiting.contains(other));
      made.addAll(ready ? laws.prove(group) : List.of());
    }
    if (made.isEmpty() && !waiting.isEmpty()) {
      throw new Refusal(
          waiting.get(0).name
              + " and the functions that it calls at a variable depend on each other");
    }
    return made;
  }

  private boolean isDone(Node call) {
    return kinds.traversals().rewrite(call) != null;
  }
}
