package asapply.bridge;

import asapply.rocq.kernel.App;
import asapply.rocq.kernel.Bind;
import asapply.rocq.kernel.Fix;
import asapply.rocq.kernel.Leaf;
import asapply.rocq.kernel.Let;
import asapply.rocq.kernel.Local;
import asapply.rocq.kernel.Match;
import asapply.rocq.kernel.Meta;
import asapply.rocq.kernel.Node;
import asapply.rocq.kernel.Symbol;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Writes the nodes that the client has not yet seen, each once. Metas count as having no value. */
public final class Encoder {
  private final Table table;
  private final Map<String, Integer> sent = new HashMap<>();
  private final StringBuilder pending = new StringBuilder();
  private final boolean standalone;

  Encoder(Table table) {
    this(table, false);
  }

  private Encoder(Table table, boolean standalone) {
    this.table = table;
    this.standalone = standalone;
  }

  /** Writes for a reader that knows nothing of the goal, so variables and evars come in full. */
  public static Encoder standalone() {
    return new Encoder(new Table(), true);
  }

  /** Adds a symbol to the next table. */
  public void declare(Symbol symbol) {
    pending.append(' ').append(declaration(symbol));
  }

  static String declaration(Symbol symbol) {
    String kind =
        switch (symbol.kind()) {
          case CONSTANT -> "constant";
          case INDUCTIVE -> "inductive " + symbol.parameters();
          case CONSTRUCTOR -> "constructor " + symbol.inductive().id() + " " + symbol.position();
          case PROJECTION -> "projection " + symbol.parameters() + " " + symbol.position();
        };
    return "(symbol " + symbol.id() + " " + Text.encode(symbol.name()) + " " + kind + ")";
  }

  /** The table of the next message, as far as it goes. */
  String pending() {
    return "(terms" + pending + ")";
  }

  /** The table for the next message. */
  public String flush() {
    String terms = pending();
    pending.setLength(0);
    return terms;
  }

  /** The numbers, each after a space. */
  public String numbers(List<? extends Node> nodes) {
    StringBuilder out = new StringBuilder();
    for (Node node : nodes) {
      out.append(' ').append(number(node));
    }
    return out.toString();
  }

  public int number(Node node) {
    Integer number = table.numberOf(node);
    if (number != null) {
      return number;
    }
    String item = describe(node);
    number = isUnique(node) ? null : sent.get(item);
    if (number == null) {
      number = table.send(node);
      sent.put(item, number);
      pending.append(" (").append(item).append(')');
    } else {
      table.alias(node, number);
    }
    return number;
  }

  /** Whether its text leaves something out, such as a level, so that no other node may share it. */
  private boolean isUnique(Node node) {
    boolean levelled =
        (node instanceof Leaf.Universe sort && sort.family().equals("type"))
            || (node instanceof Leaf.Global global && global.polymorphic());
    return node instanceof Meta || node instanceof Leaf.Opaque || (levelled && !standalone);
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
      return "var " + Text.encode(local.name()) + (standalone ? definition(local) : "");
    }
    if (node instanceof Local local) {
      // Only a message shows the variable of an opened binder.
      return "hole " + Text.encode(local.name()) + " " + number(local.type());
    }
    if (node instanceof Meta meta) {
      String tag = standalone && meta.isEvar() ? "evar " : "hole ";
      return tag + Text.encode(meta.name()) + " " + number(meta.type());
    }
    if (standalone && node instanceof Leaf.Opaque opaque) {
      return "opaque " + number(opaque.type());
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

  private String definition(Local local) {
    Node body = local.body();
    return numbers(body == null ? List.of(local.type()) : List.of(local.type(), body));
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
