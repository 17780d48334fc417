package asapply.tactic.auto;

import asapply.rocq.kernel.Kernel;
import asapply.rocq.kernel.Local;
import asapply.rocq.kernel.Meta;
import asapply.rocq.kernel.Metas;
import asapply.rocq.kernel.Node;
import asapply.rocq.kernel.Symbol;
import asapply.tactic.call.Call;
import asapply.tactic.call.Doc;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Writes a derivation as one tactic. Each step gives the variables that its goal does not
 * determine, so no goal depends on another, and their order does not matter.
 */
final class ProofScript {
  private final Call call;
  private final Kernel kernel;
  private final RuleMatcher matcher;
  private final Doc doc = new Doc();

  private ProofScript(Call call, Kernel kernel, RuleMatcher matcher) {
    this.call = call;
    this.kernel = kernel;
    this.matcher = matcher;
  }

  static Doc of(Call call, Kernel kernel, RuleMatcher matcher, Derivation root) {
    ProofScript script = new ProofScript(call, kernel, matcher);
    script.write(root, "", !call.goal().hasMetas());
    return script.doc.text(".");
  }

  /** The goal is {@code known} if it is as the derivation has it when the tactic runs. */
  private void write(Derivation derivation, String indent, boolean known) {
    Move move = derivation.move();
    if (move.option().source == Option.Source.INTRODUCTION) {
      Derivation body = derivation.premises().get(0);
      doc.text("intros");
      body.scope.introducedSince(derivation.scope).forEach(each -> doc.text(" " + each.name()));
      doc.text("; ");
      write(body, indent, known);
    } else if (move.option().source == Option.Source.TACTIC) {
      searchAgain(derivation.height());
    } else {
      step(derivation, move, known);
      premises(derivation.premises(), indent);
    }
  }

  /** The tactic of a hint has no name, so the search has to find it. */
  private void searchAgain(int depth) {
    doc.text("as_auto " + depth);
    for (int i = 0; i < call.lemmas().size(); i++) {
      argument(doc.text(i == 0 ? " using " : ", "), call.lemmas().get(i).term());
    }
    doc.text(call.reach().databases().isEmpty() ? "" : " with " + call.reach().databases());
  }

  private void premises(List<Derivation> premises, String indent) {
    if (premises.size() == 1) {
      doc.text("; ");
      write(premises.get(0), indent, true);
    } else if (!premises.isEmpty()) {
      doc.text(";");
      for (int i = 0; i < premises.size(); i++) {
        doc.line(indent + (i == 0 ? "  [ " : "  | "));
        write(premises.get(i), indent + "  ", true);
      }
      doc.text(" ]");
    }
  }

  private void step(Derivation derivation, Move move, boolean known) {
    Option rule = move.option();
    Node goal = Metas.resolve(derivation.statement);
    if (known && rule.source == Option.Source.CONSTRUCTOR && goal.isStandard("eq")) {
      doc.text("as_reflexivity");
      return;
    }
    boolean whole = rule.clause.proof().equals(rule.term) && rule.term instanceof Local;
    argument(doc.text(whole ? "as_exact " : "as_apply "), rule.term);
    List<Meta> variables = rule.clause.variables();
    List<Node> values = move.variables().stream().map(Metas::resolve).toList();
    String separator = " with (";
    for (int i : needed(rule, values, known ? goal : null)) {
      doc.text(separator + variables.get(i).name() + " := ").term(values.get(i)).text(")");
      separator = " (";
    }
  }

  /**
   * The positions of variables that leave the rule one solution. A later variable is given first,
   * since its type may determine earlier ones. If the goal is not known, all are needed.
   */
  private List<Integer> needed(Option rule, List<Node> values, @Nullable Node goal) {
    List<Meta> variables = rule.clause.variables();
    List<Integer> needed = new ArrayList<>();
    try (var trial = kernel.metas().trial()) {
      for (int i = variables.size() - 1; i >= 0; i--) {
        Meta variable = variables.get(i);
        if (variable.isOpen()
            && !(values.get(i) instanceof Meta)
            && (goal == null || !isDetermined(rule, i, goal))) {
          needed.add(0, i);
          if (!values.get(i).hasMetas()) {
            kernel.unify(variable, values.get(i));
          }
        }
      }
    }
    return needed;
  }

  private boolean isDetermined(Option rule, int position, Node goal) {
    if (isBare(rule.clause.variables().get(position), rule.clause.conclusion())) {
      return true;
    }
    Option alone = Option.applying(rule.source, rule.term, rule.clause, goal, 0);
    RuleMatcher.Matches matches = matcher.match(alone, goal, MetaRenaming.openIn(List.of(goal)), 2);
    return !matches.more()
        && matches.moves().size() == 1
        && !matches.moves().get(0).variables().get(position).hasMetas();
  }

  /** Whether the variable occurs below nothing but the judgement and constructors. */
  private boolean isBare(Meta variable, Node pattern) {
    Node term = kernel.reducer().whnf(pattern);
    return term.equals(variable)
        || ((term.symbol() == null
                ? term.head() instanceof Local
                : !term.hasHead(Symbol.Kind.CONSTANT))
            && term.args().stream().anyMatch(argument -> isBare(variable, argument)));
  }

  private static void argument(Doc doc, Node term) {
    boolean atomic = term.children().isEmpty();
    doc.text(atomic ? "" : "(").term(term).text(atomic ? "" : ")");
  }
}
