package asapply.rocq.kernel;

import java.util.ArrayList;
import java.util.List;

/** Prints terms where Rocq is not at hand, with no notations and all arguments. */
final class NodePrinter {
  private final StringBuilder out = new StringBuilder();
  private final List<String> names = new ArrayList<>();

  private NodePrinter() {}

  static String print(Node term) {
    NodePrinter printer = new NodePrinter();
    printer.print(term, false);
    return printer.out.toString();
  }

  private void print(Node term, boolean nested) {
    if (term.children.length == 0) {
      out.append(leaf(term));
      return;
    }
    out.append(nested ? "(" : "");
    if (term instanceof Bind bind) {
      out.append(bind.product() ? "forall " : "fun ").append(named(bind.name())).append(" : ");
      print(bind.domain(), bind.domain() instanceof Bind);
      out.append(bind.product() ? ", " : " => ");
      names.add(named(bind.name()));
      print(bind.body(), false);
      names.remove(names.size() - 1);
    } else if (term instanceof Let let) {
      print(let.expand(), false);
    } else if (term instanceof Fix fix) {
      out.append("fix ").append(fix.header().name());
    } else {
      List<Node> parts = term.children();
      if (term instanceof Match) {
        out.append("match ");
        parts = parts.subList(1, parts.size());
      }
      for (int i = 0; i < parts.size(); i++) {
        out.append(i == 0 ? "" : " ");
        print(parts.get(i), true);
      }
    }
    out.append(nested ? ")" : "");
  }

  private String leaf(Node term) {
    if (term instanceof Leaf.Rel) {
      return term.loose() <= names.size() ? names.get(names.size() - term.loose()) : "_";
    }
    if (term instanceof Leaf.Global global) {
      return global.name().label();
    }
    if (term instanceof Leaf.Universe universe) {
      return switch (universe.family()) {
        case "prop" -> "Prop";
        case "sprop" -> "SProp";
        case "set" -> "Set";
        default -> "Type";
      };
    }
    if (term instanceof Meta meta) {
      return "?" + named(meta.name());
    }
    return term instanceof Local local ? named(local.name()) : "_";
  }

  private static String named(String name) {
    return name.isEmpty() ? "_" : name;
  }
}
