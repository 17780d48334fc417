package asapply.tactic.derive;

import asapply.rocq.kernel.Bind;
import asapply.rocq.kernel.Node;
import java.util.ArrayList;
import java.util.List;

/** A rule of a judgement, with a variable for each of its own. */
record Rule(String name, List<Node> premises, Node conclusion) {
  static Rule of(Statements terms, String name, Node type) {
    List<Node> premises = new ArrayList<>();
    Node rest = type;
    while (terms.kernel().reducer().core(rest) instanceof Bind product) {
      if (!product.dependent()) {
        premises.add(product.domain());
      }
      rest = product.open(product.variable());
    }
    return new Rule(name, premises, terms.kernel().reducer().core(rest));
  }

  List<Node> args() {
    return conclusion.args();
  }
}
