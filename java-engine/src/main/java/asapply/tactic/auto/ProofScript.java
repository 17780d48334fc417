package asapply.tactic.auto;

import asapply.rocq.kernel.Kernel;
import asapply.rocq.kernel.Local;
import asapply.rocq.kernel.Meta;
import asapply.rocq.kernel.Metas;
import asapply.rocq.kernel.Node;
import asapply.rocq.kernel.Symbol;
import asapply.tactic.align.Aligner;
import asapply.tactic.call.Call;
import asapply.tactic.call.Doc;
import asapply.tactic.cases.Inference;
import asapply.tactic.cases.Terms;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Collectors;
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

  /** Those of the goal that is being written. */
  private ScriptNames names;

  private ProofScript(Call call, Kernel kernel, RuleMatcher matcher, ScriptNames names) {
    this.names = names;
    this.call = call;
    this.kernel = kernel;
    this.matcher = matcher;
  }

  static Doc of(Call call, Kernel kernel, RuleMatcher matcher, Derivation root) {
    ProofScript script = new ProofScript(call, kernel, matcher, new ScriptNames(root.scope));
    script.write(root, script.names, "", !call.goal().hasMetas());
    return script.doc.text(".");
  }

  /** The goal is {@code known} if it is as the derivation has it when the tactic runs. */
  private void write(Derivation derivation, ScriptNames outer, String indent, boolean known) {
    names = outer;
    Move move = derivation.move();
    List<Derivation> premises = derivation.premises();
    List<ScriptNames> inner =
        premises.stream().map(each -> new ScriptNames(outer, derivation, each)).toList();
    Inference.Tactic tactic = move.option().tactic;
    switch (move.option().source) {
      case INTRODUCTION -> doc.text("intros " + String.join(" ", inner.get(0).added));
      case TACTIC -> {
        searchAgain(derivation);
        return;
      }
      case INFERENCE, INSTANCE -> {
        if (tactic.equals(Inference.Tactic.REFINE)) {
          refine(move, Metas.resolve(derivation.statement));
        } else {
          fill(tactic, derivation, inner);
        }
        if (tactic.text().endsWith("!")) {
          return;
        }
      }
      default -> step(derivation, move, known);
    }
    doc.text(premises.isEmpty() ? "" : premises.size() == 1 ? "; " : ";");
    for (int i = 0; i < premises.size(); i++) {
      if (premises.size() > 1) {
        doc.line(indent + (i == 0 ? "  [ " : "  | "));
      }
      write(premises.get(i), inner.get(i), premises.size() > 1 ? indent + "  " : indent, true);
    }
    doc.text(premises.size() > 1 ? " ]" : "");
  }

  /** For a step that no tactic names, such as that of an {@code Extern} hint. */
  private void searchAgain(Derivation derivation) {
    doc.text(call.has(Call.Flag.CASES) ? "as_solve" : "as_auto " + derivation.height());
    for (int i = 0; i < call.lemmas().size(); i++) {
      doc.text(i == 0 ? " using " : ", ");
      argument(call.lemmas().get(i).term());
    }
    doc.text(call.reach().databases().isEmpty() ? "" : " with " + call.reach().databases());
  }

  private void refine(Move move, Node goal) {
    Node proof = Metas.resolve(move.proof());
    change(goal, Terms.reduced(kernel.typeOf(proof)));
    for (Node premise : move.premises()) {
      proof = Terms.replace(proof, premise, Local.inContext("_", kernel.typeOf(premise), null));
    }
    doc.text("refine ");
    argument(proof);
  }

  private void change(Node goal, Node computed) {
    if (!computed.hasMetas() && !computed.equals(goal)) {
      doc.text("change ");
      argument(computed);
      doc.text("; ");
    }
  }

  private void fill(Inference.Tactic tactic, Derivation derivation, List<ScriptNames> cases) {
    Iterator<Node> terms = tactic.terms().iterator();
    int spared = tactic.text().contains("@") ? 1 : 0;
    List<String> first = cases.isEmpty() ? List.of() : cases.get(0).added;
    Iterator<String> fresh = first.iterator();
    for (String piece : tactic.text().split("(?=[%$#@!])|(?<=[%$#@!])", -1)) {
      switch (piece) {
        case "%" -> argument(terms.next());
        case "$" -> doc.text(fresh.next());
        case "@" -> doc.text(first.get(first.size() - 1));
        case "!" -> searchAgain(derivation);
        case "#" ->
            doc.text(
                cases.stream()
                    .map(
                        each -> String.join(" ", each.added.subList(0, each.added.size() - spared)))
                    .collect(Collectors.joining(" | ", "[", "]")));
        default -> doc.text(piece);
      }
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
    Aligner.Pair matched = rule.equations.get(0);
    if (rule.source != Option.Source.CONSTRUCTOR) {
      change(goal, matched.target());
    }
    doc.text(whole ? "as_exact " : "as_apply ");
    boolean computed = whole && !matched.pattern().equals(rule.clause.conclusion());
    if (computed) {
      doc.text("(")
          .term(names.of(rule.term))
          .text(" : ")
          .term(names.of(matched.pattern()))
          .text(")");
    } else {
      argument(rule.term);
    }
    List<Meta> variables = rule.clause.variables();
    List<Node> values = move.variables().stream().map(Metas::resolve).toList();
    String separator = " with (";
    for (int i : needed(rule, values, known ? goal : null)) {
      doc.text(separator + variables.get(i).name() + " := ")
          .term(names.of(values.get(i)))
          .text(")");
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
                : !term.hasHead(Symbol.Nature.CONSTANT))
            && term.args().stream().anyMatch(argument -> isBare(variable, argument)));
  }

  private void argument(Node term) {
    boolean atomic = term.children().isEmpty();
    doc.text(atomic ? "" : "(").term(names.of(term)).text(atomic ? "" : ")");
  }
}
