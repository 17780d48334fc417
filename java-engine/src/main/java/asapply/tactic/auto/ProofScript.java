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
    Move move = derivation.move;
    if (move == null) {
      Derivation body = derivation;
      doc.text("intros");
      while (body.move == null) {
        body = body.premises.get(0);
        doc.text(" " + body.scope.newest().name());
      }
      doc.text("; ");
      write(body, indent, known);
    } else if (move.rule().source() == SearchRule.Source.TACTIC) {
      searchAgain(derivation.height());
    } else {
      step(derivation, move, known);
      premises(derivation.premises, indent);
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
    SearchRule rule = move.rule();
    Node goal = Metas.resolve(derivation.statement);
    if (known && rule.source() == SearchRule.Source.CONSTRUCTOR && goal.isStandard("eq")) {
      doc.text("as_reflexivity");
      return;
    }
    boolean whole = rule.clause().proof().equals(rule.term()) && rule.term() instanceof Local;
    argument(doc.text(whole ? "as_exact " : "as_apply "), rule.term());
    List<Meta> variables = rule.clause().variables();
    List<Boolean> determined = determined(rule, goal, known);
    String separator = " with (";
    for (int i = 0; i < variables.size(); i++) {
      Node value = Metas.resolve(move.variables().get(i));
      if (!determined.get(i) && !(value instanceof Meta)) {
        doc.text(separator + variables.get(i).name() + " := ").term(value).text(")");
        separator = " (";
      }
    }
  }

  /** For each variable, whether matching the conclusion leaves it no choice. */
  private List<Boolean> determined(SearchRule rule, Node goal, boolean known) {
    RuleMatcher.Matches matches =
        known ? matcher.match(rule, goal, MetaRenaming.openIn(List.of(goal)), 2) : null;
    Move only =
        matches == null || matches.more() || matches.moves().size() != 1
            ? null
            : matches.moves().get(0);
    List<Boolean> determined = new ArrayList<>();
    List<Meta> variables = rule.clause().variables();
    for (int i = 0; i < variables.size(); i++) {
      determined.add(
          only != null
              ? !only.variables().get(i).hasMetas()
              : known && isBare(variables.get(i), rule.clause().conclusion()));
    }
    return determined;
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
