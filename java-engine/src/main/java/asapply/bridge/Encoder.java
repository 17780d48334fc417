package asapply.bridge;

import asapply.kernel.App;
import asapply.kernel.Bind;
import asapply.kernel.Fix;
import asapply.kernel.Leaf;
import asapply.kernel.Let;
import asapply.kernel.Local;
import asapply.kernel.Match;
import asapply.kernel.Meta;
import asapply.kernel.Node;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Writes the nodes that the client has not yet seen, each once. Metas count as having no value. */
final class Encoder {
  private final Table table;
  private final Map<String, Integer> sent = new HashMap<>();
  private final StringBuilder pending = new StringBuilder();

  Encoder(Table table) {
    this.table = table;
  }

  /** The table for the next message. */
  String flush() {
    String terms = "(terms" + pending + ")";
    pending.setLength(0);
    return terms;
  }

  /** The numbers, each after a space. */
  String numbers(List<? extends Node> nodes) {
    StringBuilder out = new StringBuilder();
    for (Node node : nodes) {
      out.append(' ').append(number(node));
    }
    return out.toString();
  }

  int number(Node node) {
    Integer number = table.numberOf(node);
    if (number != null) {
      return number;
    }
    String item = describe(node);
    number = node instanceof Meta ? null : sent.get(item);
    if (number == null) {
      number = table.send(node);
      sent.put(item, number);
      pending.append(" (").append(item).append(')');
    } else {
      table.alias(node, number);
    }
    return number;
  }

  private String describe(Node node) {
    if (node instanceof App) {
      return "app" + numbers(node.children());
    }
    if (node instanceof Leaf.Global global) {
      return "global " + global.name().id();
    }
    if (node instanceof Leaf.Rel) {
      return "rel " + node.loose();
    }
    if (node instanceof Bind bind) {
      return (bind.product() ? "forall " : "fun ")
          + Text.encode(bind.name())
          + numbers(node.children());
    }
    if (node instanceof Local local && local.newest() == 0) {
      return "var " + Text.encode(local.name());
    }
    if (node instanceof Local local) {
      // Only a message shows the variable of an opened binder.
      return "hole " + Text.encode(local.name()) + " " + number(local.type());
    }
    if (node instanceof Meta hole) {
      return "hole " + Text.encode(hole.name()) + " " + number(hole.type());
    }
    if (node instanceof Leaf.Universe universe) {
      return "sort " + universe.family();
    }
    if (node instanceof Let let) {
      return "let " + Text.encode(let.name()) + numbers(node.children());
    }
    if (node instanceof Match match) {
      return "match " + match.inductive().id() + numbers(node.children());
    }
    if (node instanceof Fix fix) {
      return fix(fix);
    }
    throw new IllegalStateException("an opaque term outlived its call");
  }

  private String fix(Fix fix) {
    StringBuilder out = new StringBuilder("fix ").append(fix.index());
    int count = fix.headers().size();
    for (int i = 0; i < count; i++) {
      Fix.Header header = fix.headers().get(i);
      out.append(" (").append(Text.encode(header.name())).append(' ').append(header.decreasing());
      out.append(numbers(List.of(fix.children().get(i), fix.children().get(count + i))))
          .append(')');
    }
    return out.toString();
  }
}
