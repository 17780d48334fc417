package asapply.tactic.show;

import asapply.rocq.kernel.Bind;
import asapply.rocq.kernel.Leaf;
import asapply.rocq.kernel.Node;
import asapply.rocq.kernel.NodePrinter;
import asapply.rocq.kernel.Symbol;
import asapply.rocq.syntax.TypeKind;
import asapply.rocq.translate.NormalFormReader;
import java.util.ArrayList;
import java.util.List;

/** Prints what the calculus cannot see into, such as {@code f s}, and names the terms within it. */
final class AtomPrinter extends NodePrinter {
  private final NormalFormReader reader;
  private final NamedPrinter inner;
  private final Node atom;

  AtomPrinter(NormalFormReader reader, NamedPrinter inner, Node atom) {
    this.reader = reader;
    this.inner = inner;
    this.atom = atom;
  }

  String text() {
    return text(atom);
  }

  @Override
  protected boolean spell(Node term, Level context) {
    if (term.equals(atom) || (term.args().isEmpty() && !term.hasHead(Symbol.Nature.CONSTRUCTOR))) {
      return false;
    }
    TypeKind kind = reader.kinds().ofTerm(term);
    if (kind.function() || !(kind.holdsVariables() || kind.isIndex())) {
      return false;
    }
    String text = inner.text(reader.read(term));
    out.append(context == Level.ATOM ? NamedPrinter.argument(text) : text);
    return true;
  }

  /** Types, and the numbers that a type mentions, which are scopes. */
  @Override
  protected List<Boolean> parameters(Symbol symbol) {
    List<Boolean> hidden = new ArrayList<>();
    Node type = reader.kinds().kernel().environment().type(symbol);
    while (type instanceof Bind bind) {
      Node domain = bind.domain();
      hidden.add(bind.dependent() && (domain instanceof Leaf.Universe || domain.isStandard("nat")));
      type = bind.open(bind.variable());
    }
    return hidden;
  }
}
