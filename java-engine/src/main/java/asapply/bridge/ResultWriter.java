package asapply.bridge;

import asapply.rocq.kernel.Node;
import asapply.tactic.call.Call;
import asapply.tactic.call.Declaration;
import asapply.tactic.call.Doc;
import asapply.tactic.call.Result;
import asapply.tactic.call.Step;
import java.util.List;

/** Writes results, steps and messages. */
final class ResultWriter {
  private final Encoder encoder;

  ResultWriter(Encoder encoder) {
    this.encoder = encoder;
  }

  String result(Call call, Result result) {
    if (result instanceof Result.Failure failure) {
      return "(failure " + doc(failure.reason()) + ")";
    }
    if (result instanceof Result.Message message) {
      return "(message " + doc(message.text()) + ")";
    }
    Result.Solutions found = (Result.Solutions) result;
    StringBuilder out = new StringBuilder("(solutions ").append(found.more() ? "more" : "done");
    for (List<Step> steps : found.solutions()) {
      out.append(" (steps");
      steps.forEach(step -> out.append(' ').append(step(step)));
      out.append(')');
    }
    return out.append(OldClients.isNativeFirst(call, found) ? ") (native-first)" : ")").toString();
  }

  private String step(Step step) {
    if (step instanceof Step.Assign assign) {
      return "(assign" + nodes(assign.evar(), assign.value()) + ")";
    }
    if (step instanceof Step.Refine refine) {
      return "(refine" + nodes(refine.proof()) + holes(refine.goals(), refine.shelved()) + ")";
    }
    if (step instanceof Step.Replace replace) {
      return "(replace"
          + nodes(replace.hypothesis(), replace.type(), replace.proof())
          + holes(replace.goals(), replace.shelved())
          + ")";
    }
    if (step instanceof Step.Rewrite rewrite) {
      Node hypothesis = rewrite.hypothesis();
      return step(rewrite.first())
          + (rewrite.backward() ? " (rewrite backward" : " (rewrite forward")
          + nodes(rewrite.proof())
          + (hypothesis == null ? "" : nodes(hypothesis))
          + ")";
    }
    if (step instanceof Step.Change change) {
      return "(change" + nodes(change.type()) + ")";
    }
    if (step instanceof Step.ChangeIn change) {
      return "(change-in" + nodes(change.hypothesis(), change.type()) + ")";
    }
    if (step instanceof Step.Declare declare) {
      return declaration(declare.declaration());
    }
    if (step instanceof Step.Native) {
      return "(native)";
    }
    if (step instanceof Step.Eliminate eliminate) {
      return "(" + eliminate.tactic() + nodes(eliminate.term()) + ")";
    }
    return "(try " + step(((Step.Try) step).step()) + ")";
  }

  private String declaration(Declaration declaration) {
    if (declaration instanceof Declaration.Command command) {
      return "(command " + doc(command.source()) + ")";
    }
    if (declaration instanceof Declaration.Constant constant) {
      String kind = constant.opaque() ? "(opaque " : "(transparent ";
      return kind + Text.encode(constant.name()) + nodes(constant.type(), constant.body()) + ")";
    }
    if (declaration instanceof Declaration.Again) {
      return "(again)";
    }
    if (declaration instanceof Declaration.Note note) {
      return "(note " + doc(note.text()) + ")";
    }
    if (declaration instanceof Declaration.Either either) {
      return "(either " + declarations(either.first()) + " " + declarations(either.second()) + ")";
    }
    Declaration.Lemma lemma = (Declaration.Lemma) declaration;
    StringBuilder out = new StringBuilder("(lemma ").append(Text.encode(lemma.name()));
    out.append(' ').append(doc(lemma.statement()));
    for (Declaration.Tactic tactic : lemma.proof()) {
      out.append(" (tactic ").append(doc(tactic.source()));
      tactic.cases().forEach(label -> out.append(' ').append(doc(label)));
      out.append(')');
    }
    return out.append(')').toString();
  }

  private String declarations(List<Declaration> all) {
    return "(" + String.join(" ", all.stream().map(this::declaration).toList()) + ")";
  }

  private String holes(List<Node> goals, List<Node> shelved) {
    return " (goals" + encoder.numbers(goals) + ") (shelved" + encoder.numbers(shelved) + ")";
  }

  private String nodes(Node... nodes) {
    return encoder.numbers(List.of(nodes));
  }

  String doc(Doc doc) {
    StringBuilder out = new StringBuilder("(doc");
    for (Doc.Piece piece : doc.pieces()) {
      if (piece instanceof Doc.Text text) {
        out.append(" (text ").append(Text.encode(text.text())).append(')');
      } else if (piece instanceof Doc.Term term) {
        out.append(" (term").append(nodes(term.term())).append(')');
      } else {
        out.append(" (line)");
      }
    }
    return out.append(')').toString();
  }
}
