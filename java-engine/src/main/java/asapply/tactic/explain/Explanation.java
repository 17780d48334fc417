package asapply.tactic.explain;

import asapply.calculus.Expr;
import asapply.match.Clash;
import asapply.match.Outcome;
import asapply.rocq.kernel.Node;
import asapply.rocq.prove.Obstacle;
import asapply.rocq.syntax.LibraryNames;
import asapply.rocq.syntax.TypeKinds;
import asapply.rocq.translate.NormalFormReader;
import asapply.rocq.translate.NormalFormWriter;
import asapply.rocq.translate.Notations;
import asapply.rocq.translate.UserStyle;
import asapply.tactic.align.Aligner;
import asapply.tactic.align.Aligner.Pair;
import asapply.tactic.call.Call;
import asapply.tactic.call.Doc;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Words all failures, and keeps the one that got furthest. */
public final class Explanation {
  /** How far an attempt got. */
  private enum Progress {
    NOTHING,
    HEAD,
    BINDING,
    ARGUMENT,
    EQUATIONS,
    SCOPES,
    UNDETERMINED,
    BUDGET,
    PROOF
  }

  private final Call call;
  private final TypeKinds kinds;
  private Progress progress = Progress.NOTHING;
  private Doc reason = Doc.of("nothing matches.");

  public Explanation(Call call, TypeKinds kinds) {
    this.call = call;
    this.kinds = kinds;
  }

  public Doc doc() {
    return withDoubts(Doc.of(call.source() + ": ").append(reason));
  }

  /** For a tactic that tries many terms, of which no single one is to blame. */
  public Doc summary(Doc what) {
    return progress.compareTo(Progress.UNDETERMINED) >= 0
        ? doc()
        : withDoubts(Doc.of(call.source() + ": ").append(what));
  }

  private Doc withDoubts(Doc doc) {
    kinds.doubts().forEach(doubt -> doc.line("Unknown syntax: " + doubt + "."));
    return doc;
  }

  private void note(Progress reached, Supplier<Doc> doc) {
    if (reached.compareTo(progress) > 0) {
      progress = reached;
      int mark = kinds.kernel().metas().mark();
      reason = doc.get();
      kinds.kernel().metas().undo(mark);
    }
  }

  public void binding(Supplier<Doc> doc) {
    note(Progress.BINDING, doc);
  }

  public void unaligned(Pair statement, @Nullable Pair clash) {
    if (clash == null || clash.place() == null) {
      note(Progress.HEAD, () -> sides(Doc.of("the statements have different forms."), statement));
      return;
    }
    note(
        Progress.ARGUMENT,
        () -> {
          Doc doc = argument(clash);
          clashing(doc, clash.pattern(), clash.target());
          return unknownSyntax(doc.line("Reason: no substitution law relates them."), clash);
        });
  }

  public void unsolved(
      List<Pair> pairs, Outcome outcome, NormalFormReader reader, Notations notations) {
    Clash clash = outcome.clash();
    if (outcome.end() == Outcome.End.OUT_OF_BUDGET) {
      note(
          Progress.BUDGET,
          () ->
              Doc.of("the search was cut off after " + call.budget() + " steps, with no solution.")
                  .line(
                      "Raise the limit with Set AsApply Budget, or give a variable with \"with\"."));
    } else if (call.has(Call.Flag.PAPER)) {
      note(
          Progress.EQUATIONS,
          () ->
              Doc.of("the paper's strategy finds no solution.")
                  .line("The full search is chosen by Set AsApply Strategy \"search\"."));
    } else if (clash != null && clash.equation().source() >= 0) {
      note(
          Progress.EQUATIONS,
          () -> {
            Pair pair = pairs.get(clash.equation().source());
            Doc doc = argument(pair);
            List<Node> sources = List.of(pair.target(), pair.pattern());
            NormalFormWriter writer =
                new NormalFormWriter(reader, new UserStyle(reader, notations, sources));
            write(doc.line("The smallest clash is between "), writer, clash.equation().pattern());
            write(doc.text(" and "), writer, clash.equation().target());
            doc.text(".").line("Reason: " + clash.reason().text() + ".");
            LawWording.missingLaw(
                doc,
                kinds,
                clash.equation(),
                List.of(reader.read(pair.target()), reader.read(pair.pattern())));
            if (outcome.end() == Outcome.End.INCOMPLETE) {
              doc.line(
                  "The search is not complete for this problem. Try giving a variable with \"with\".");
            }
            return unknownSyntax(doc, pair);
          });
    } else {
      note(Progress.EQUATIONS, () -> Doc.of("the search found no solution."));
    }
  }

  public void illScoped() {
    note(Progress.SCOPES, () -> Doc.of("the equations have solutions, but none fits the scopes."));
  }

  public void undetermined(String variable) {
    String which = variable.isEmpty() ? "a variable" : "the variable " + variable;
    note(
        Progress.UNDETERMINED,
        () ->
            Doc.of("the statements match, but " + which + " gets no value.")
                .line(
                    "Give it one with \"with\", or let as_apply or as_constructor make an evar."));
  }

  public void unproved(Node from, Node to, @Nullable Obstacle obstacle) {
    note(
        Progress.PROOF,
        () -> {
          if (obstacle instanceof Obstacle.Dependent dependent) {
            return dependent(dependent.function(), dependent.position(), dependent.argument());
          }
          if (obstacle instanceof Obstacle.Pointwise pointwise) {
            return Doc.of("two functions are equal at every argument, but are not convertible.")
                .line("  One:   ")
                .term(pointwise.left())
                .line("  Other: ")
                .term(pointwise.right())
                .line("Declare a Proper instance for the function that takes them, or require")
                .line("FunctionalExtensionality and Set AsApply Extensionality.");
          }
          return Doc.of("the laws of the syntax do not take the one statement to the other.")
              .line("  From: ")
              .term(from)
              .line("  To:   ")
              .term(to);
        });
  }

  public void inTheWay(Node argument) {
    note(
        Progress.PROOF,
        () ->
            Doc.of("the argument ")
                .term(argument)
                .text(" is in the way.")
                .line("Its type must be rewritten, which the laws of the syntax cannot do."));
  }

  private static Doc dependent(Node function, int position, Node argument) {
    return Doc.of("argument " + position + " of ")
        .term(function)
        .text(" is in the way: ")
        .term(argument)
        .line("Its type depends on an earlier argument that must be rewritten.");
  }

  private Doc argument(Pair pair) {
    Aligner.Place place = pair.place();
    if (place == null) {
      return sides(Doc.of("two terms do not match."), pair);
    }
    List<Node> sides = place.target().args();
    if (call.tactic() == Call.Tactic.REFLEXIVITY && sides.size() >= 2) {
      return Doc.of("the two sides differ.")
          .line("  Left:  ")
          .term(sides.get(sides.size() - 2))
          .line("  Right: ")
          .term(sides.get(sides.size() - 1));
    }
    int at = place.position() - 1;
    Doc doc = Doc.of("argument " + place.position() + " of ").term(place.target().head());
    Pair whole = new Pair(place.pattern().args().get(at), place.target().args().get(at), null);
    return sides(doc.text(" does not match."), whole);
  }

  private Doc sides(Doc doc, Pair pair) {
    boolean forward = !call.targets().isEmpty();
    String left = "In the lemma:";
    String right = forward ? "In " + call.targets().get(0).name() + ":" : "In the goal:";
    int width = Math.max(left.length(), right.length()) + 1;
    return doc.line("  " + left + " ".repeat(width - left.length()))
        .term(pair.pattern())
        .line("  " + right + " ".repeat(width - right.length()))
        .term(pair.target());
  }

  private static void clashing(Doc doc, Node left, Node right) {
    if (left.newest() == 0 && right.newest() == 0) {
      doc.line("The smallest clash is between ").term(left).text(" and ").term(right).text(".");
    }
  }

  private static void write(Doc doc, NormalFormWriter writer, Expr expr) {
    Node term = writer.write(expr);
    if (term == null || term.newest() > 0) {
      doc.text(expr.toString());
    } else {
      doc.term(term);
    }
  }

  private Doc unknownSyntax(Doc doc, Pair pair) {
    Node function = LibraryNames.unknownAction(kinds, pair.target());
    function = function != null ? function : LibraryNames.unknownAction(kinds, pair.pattern());
    return function == null || !kinds.doubts().isEmpty()
        ? doc
        : doc.line("Unknown syntax: ")
            .term(function)
            .text(" looks like a substitution, but its laws were not found.")
            .line("Name them with AsApply Register Syntax.");
  }
}
