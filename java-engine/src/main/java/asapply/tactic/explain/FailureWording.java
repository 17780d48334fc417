package asapply.tactic.explain;

import asapply.calculus.Expr;
import asapply.match.Clash;
import asapply.rocq.kernel.Metas;
import asapply.rocq.kernel.Node;
import asapply.rocq.prove.Obstacle;
import asapply.rocq.syntax.TypeKinds;
import asapply.rocq.translate.NormalFormReader;
import asapply.rocq.translate.NormalFormWriter;
import asapply.rocq.translate.Translation;
import asapply.rocq.translate.UserStyle;
import asapply.tactic.align.Aligner.Pair;
import asapply.tactic.align.Aligner.Place;
import asapply.tactic.call.Call;
import asapply.tactic.call.Doc;
import asapply.tactic.explain.TacticFailure.Plain;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Words every {@link TacticFailure}. */
public final class FailureWording {
  private final Translation translation;
  private final TypeKinds kinds;
  private final String source;
  private final String subject;
  private final boolean reflexivity;
  private final List<Node> statements = new ArrayList<>();

  public FailureWording(Call call, Translation translation) {
    this.translation = translation;
    this.kinds = translation.kinds();
    this.source = call.source();
    this.subject = call.targets().isEmpty() ? "the goal" : call.targets().get(0).name();
    this.reflexivity = call.tactic() == Call.Tactic.REFLEXIVITY;
    statements.add(call.goal());
    call.targets().forEach(target -> statements.add(target.type()));
    call.lemmas().forEach(lemma -> statements.add(lemma.type()));
  }

  public Doc of(DeadEnd end) {
    Metas metas = kinds.kernel().metas();
    try (var trial = metas.trial()) {
      metas.restore(end.state());
      Doc doc = Doc.of(source + ": ").append(reason(end.failure()));
      kinds.doubts().forEach(doubt -> doc.line("Unknown syntax: " + doubt + "."));
      return kinds.doubts().isEmpty()
          ? doc.append(new UnknownSyntax(kinds, statements).advice())
          : doc;
    }
  }

  private Doc reason(TacticFailure failure) {
    if (failure instanceof TacticFailure.NoSuchVariable f) {
      String hint = f.names().isEmpty() ? "" : " It has " + String.join(", ", f.names()) + ".";
      return Doc.of("the lemma has no variable " + f.name() + "." + hint);
    }
    if (failure instanceof TacticFailure.NoSuchPremise f) {
      return Doc.of("the lemma has no premise " + f.number() + ".");
    }
    if (failure instanceof TacticFailure.IllTypedValue f) {
      Doc doc = Doc.of("the value ").term(f.value());
      return doc.text(" does not fit " + f.hole().name() + " : ").term(f.hole().type()).text(".");
    }
    if (failure instanceof TacticFailure.Unaligned f) {
      return unaligned(f.statement(), f.clash());
    }
    if (failure instanceof TacticFailure.Unsolved f) {
      return unsolved(f.pair(), f.clash(), f.complete());
    }
    if (failure instanceof TacticFailure.NoOccurrence f) {
      return Doc.of("no subterm of " + subject + " matches ").term(f.pattern()).text(".");
    }
    if (failure instanceof TacticFailure.Undetermined f) {
      String name = f.variable().name();
      String which = name.isEmpty() ? "a variable" : "the variable " + name;
      return Doc.of("the statements match, but " + which + " gets no value.")
          .line("Give it one with \"with\", or let as_apply or as_constructor make an evar.");
    }
    if (failure instanceof TacticFailure.OutOfBudget f) {
      return Doc.of("the search was cut off after " + f.steps() + " steps, with no solution.")
          .line("Raise the limit with Set AsApply Budget, or give a variable with \"with\".");
    }
    if (failure instanceof TacticFailure.Unproved f) {
      return unproved(f.from(), f.to(), f.cause());
    }
    if (failure instanceof TacticFailure.InTheWay f) {
      return Doc.of("the argument ")
          .term(f.argument())
          .text(" is in the way.")
          .line("Its type must be rewritten, which the laws of the syntax cannot do.");
    }
    return plain((Plain) failure);
  }

  private static Doc plain(Plain failure) {
    return switch (failure) {
      case NOTHING -> Doc.of("nothing matches.");
      case TOO_MANY_VALUES ->
          Doc.of("there are more values than variables outside the conclusion. Write (x := t).");
      case GIVEN_TWICE -> Doc.of("a premise is given twice.");
      case NO_PREMISE -> Doc.of("the lemma has no premise.");
      case NO_PAPER_SOLUTION ->
          Doc.of("the paper's strategy finds no solution.")
              .line("The full search is chosen by Set AsApply Strategy \"search\".");
      case NO_SOLUTION -> Doc.of("the search found no solution.");
      case ILL_SCOPED -> Doc.of("the equations have solutions, but none fits the scopes.");
      case NO_HYPOTHESIS -> Doc.of("no hypothesis matches the goal.");
      case NO_CONSTRUCTOR -> Doc.of("no constructor matches the goal.");
      case NOT_REFLEXIVE -> Doc.of("the goal is not a reflexive relation.");
      case NOT_A_RULE -> Doc.of("the lemma does not end in an equation or a relation.");
      case VARIABLE_SIDE ->
          Doc.of("the side to be replaced is a variable, which matches every term.");
      case NO_SYNTAX -> Doc.of("there is no syntax to rewrite.");
    };
  }

  private Doc unaligned(Pair statement, @Nullable Pair clash) {
    if (clash == null || clash.place() == null) {
      return sides(Doc.of("the statements have different forms."), statement);
    }
    Doc doc = argument(clash);
    clashing(doc, clash.pattern(), clash.target());
    return doc.line("Reason: no substitution law relates them.");
  }

  private Doc unsolved(Pair pair, Clash clash, boolean complete) {
    NormalFormReader reader = translation.reader();
    Doc doc = argument(pair);
    List<Node> sources = List.of(pair.target(), pair.pattern());
    NormalFormWriter writer =
        new NormalFormWriter(reader, new UserStyle(reader, translation.notations(), sources));
    if (!CountWording.isForeign(kinds, writer, clash.equation())) {
      write(doc.line("The smallest clash is between "), writer, clash.equation().pattern());
      write(doc.text(" and "), writer, clash.equation().target());
      doc.text(".");
    }
    doc.line("Reason: " + clash.reason().text() + ".");
    LawWording.missingLaw(
        doc, kinds, clash.equation(), sources.stream().map(reader::read).toList());
    CountWording.undecided(
            reader, writer, pair.place() == null ? sources : pair.place().target().args())
        .ifPresent(doc::append);
    if (!complete) {
      doc.line("The search is not complete for this problem. Try giving a variable with \"with\".");
    }
    return doc;
  }

  private static Doc unproved(Node from, Node to, Obstacle cause) {
    if (cause instanceof Obstacle.Dependent dependent) {
      return Doc.of("argument " + dependent.position() + " of ")
          .term(dependent.function())
          .text(" is in the way: ")
          .term(dependent.argument())
          .line("Its type depends on an earlier argument that must be rewritten.");
    }
    if (cause instanceof Obstacle.Pointwise pointwise) {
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
  }

  private Doc argument(Pair pair) {
    Place place = pair.place();
    if (place == null) {
      return sides(Doc.of("two terms do not match."), pair);
    }
    List<Node> sides = place.target().args();
    if (reflexivity && sides.size() >= 2) {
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
    String left = "In the lemma:";
    String right = "In " + subject + ":";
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
}
