package asapply.tactic.show;

import asapply.rocq.kernel.Leaf;
import asapply.rocq.kernel.Local;
import asapply.rocq.kernel.Meta;
import asapply.rocq.kernel.Node;
import asapply.tactic.call.Doc;
import java.util.ArrayList;
import java.util.List;

/** Stand-ins for text within terms that Rocq prints, as bridge-protocol.md describes them. */
final class Gaps {
  private static final Node UNTYPED = new Leaf.Universe("set");

  private final List<String> fillers = new ArrayList<>();
  private final Meta end = Meta.hole("as_gap_end", UNTYPED);

  /** The gap mentions the variables that its text does, so that Rocq prints their binders. */
  Node of(String text, List<Local> variables) {
    Meta start = Meta.hole("as_gap_" + fillers.size() + "_", UNTYPED);
    fillers.add(text);
    fillers.add(NamedPrinter.argument(text));
    return start.apply(variables).apply(end);
  }

  /** The lines that precede the terms. */
  Doc fillers() {
    Doc doc = Doc.of(Integer.toString(fillers.size()));
    fillers.forEach(doc::line);
    return doc;
  }
}
