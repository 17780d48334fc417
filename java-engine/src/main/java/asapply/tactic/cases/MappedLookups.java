package asapply.tactic.cases;

import asapply.rocq.kernel.App;
import asapply.rocq.kernel.Bind;
import asapply.rocq.kernel.Kernel;
import asapply.rocq.kernel.Local;
import asapply.rocq.kernel.Node;
import asapply.rocq.kernel.Symbol;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Moves a lookup into a mapped list. It knows both functions by what they compute. */
record MappedLookups(Kernel kernel, StandardLemmas library) {
  /** A proof that an exposed term equals an analysis of the lookup in the list itself. */
  Optional<Node> law(Node term) {
    if (!term.hasHead(Symbol.Nature.CONSTANT) || !type(term).isStandard("option")) {
      return Optional.empty();
    }
    int list = position(term, "list");
    int index = position(term, "nat");
    if (list < 0
        || index < 0
        || !(term.args().get(list) instanceof App mapped)
        || !mapped.hasHead(Symbol.Nature.CONSTANT)
        || !type(mapped.last()).isStandard("list")) {
      return Optional.empty();
    }
    Node from = type(mapped.last()).args().get(0);
    Node to = type(mapped).args().get(0);
    Local entry = Local.fresh("a", from);
    Local rest = Local.fresh("l", type(mapped.last()));
    Node cons = kernel.constructors(rest.type()).get(1);
    Node longer = kernel.reducer().whnf(mapped.function().apply(cons.apply(entry, rest)));
    if (!longer.isStandard("cons")
        || rest.occursIn(longer.args().get(1))
        || !kernel.convertible(to, type(term).args().get(0))) {
      return Optional.empty();
    }
    Node proof =
        library
            .lemma("lookup_map")
            .apply(from, to, lookup(term, list, index, rest.type(), to, from))
            .apply(lookup(term, list, index, type(mapped), to, to))
            .apply(Bind.fun(entry, longer.args().get(1)), mapped.function())
            .apply(mapped.last(), term.args().get(index));
    while (kernel.typeOf(proof) instanceof Bind premise) {
      List<Node> sides = premise.domain().args();
      if (!kernel.convertible(sides.get(1), sides.get(2))) {
        return Optional.empty();
      }
      proof = proof.apply(library.refl(sides.get(1)));
    }
    return Optional.of(proof);
  }

  /** The term as a function of its list and its index, at another type of entries. */
  private Node lookup(Node term, int list, int index, Node listType, Node entry, Node other) {
    List<Local> variables =
        List.of(Local.fresh("l", listType), Local.fresh("x", type(term.args().get(index))));
    List<Node> args = new ArrayList<>();
    for (Node argument : term.args()) {
      int at = args.size();
      args.add(
          at == list || at == index
              ? variables.get(at == list ? 0 : 1)
              : argument.equals(entry) || !argument.children().isEmpty()
                  ? Terms.replace(argument, entry, other)
                  : argument);
    }
    return Bind.fun(variables, term.head().apply(args));
  }

  private int position(Node term, String type) {
    for (int i = term.args().size() - 1; i >= 0; i--) {
      if (type(term.args().get(i)).isStandard(type)) {
        return i;
      }
    }
    return -1;
  }

  private Node type(Node term) {
    return kernel.reducer().whnf(kernel.typeOf(term));
  }
}
