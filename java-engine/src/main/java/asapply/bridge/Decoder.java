package asapply.bridge;

import asapply.rocq.kernel.Bind;
import asapply.rocq.kernel.Fix;
import asapply.rocq.kernel.Leaf;
import asapply.rocq.kernel.Let;
import asapply.rocq.kernel.Local;
import asapply.rocq.kernel.Match;
import asapply.rocq.kernel.Meta;
import asapply.rocq.kernel.Node;
import asapply.rocq.kernel.Symbol;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Reads the symbols and nodes that the client sends. */
public final class Decoder {
  private static final Set<String> SORTS = Set.of("prop", "sprop", "set", "type");

  private final Map<Integer, Symbol> symbols;
  private final Table table;
  private final boolean holes;

  Decoder(Map<Integer, Symbol> symbols, Table table) {
    this(symbols, table, false);
  }

  private Decoder(Map<Integer, Symbol> symbols, Table table, boolean holes) {
    this.symbols = symbols;
    this.table = table;
    this.holes = holes;
  }

  /** Reads what {@link Encoder#standalone} writes. */
  public static Decoder standalone(Map<Integer, Symbol> symbols, Table table) {
    return new Decoder(symbols, table, true);
  }

  public void read(Sexp terms) {
    if (!terms.tag().equals("terms")) {
      throw terms.expected("(terms ...)");
    }
    for (Sexp item : terms.from(1)) {
      if (item.tag().equals("symbol")) {
        Symbol symbol = declare(item);
        Symbol earlier = symbols.putIfAbsent(symbol.id(), symbol);
        if (earlier != null && !Encoder.declaration(earlier).equals(Encoder.declaration(symbol))) {
          throw new ProtocolException("symbol " + symbol.id() + " is already " + earlier.name());
        }
      } else {
        table.receive(node(item));
      }
    }
  }

  private Symbol declare(Sexp item) {
    int id = item.get(1).integer();
    String name = item.get(2).text();
    return switch (item.get(3).atom()) {
      case "constant" -> new Symbol(id, name, Symbol.Nature.CONSTANT, 0, 0, null);
      case "inductive" ->
          new Symbol(id, name, Symbol.Nature.INDUCTIVE, item.get(4).integer(), 0, null);
      case "constructor" -> {
        Symbol type = symbol(item.get(4));
        yield new Symbol(
            id, name, Symbol.Nature.CONSTRUCTOR, type.parameters(), item.get(5).integer(), type);
      }
      case "projection" ->
          new Symbol(
              id,
              name,
              Symbol.Nature.PROJECTION,
              item.get(4).integer(),
              item.get(5).integer(),
              null);
      default -> throw item.expected("a kind of symbol");
    };
  }

  private Symbol symbol(Sexp number) {
    Symbol symbol = symbols.get(number.integer());
    if (symbol == null) {
      throw new ProtocolException("symbol " + number + " is used before it is declared");
    }
    return symbol;
  }

  private Node node(Sexp item) {
    Sexp first = item.get(1);
    return switch (item.tag()) {
      case "app" -> table.get(first).apply(nodes(item, 2, 1));
      case "global", "instance" -> new Leaf.Global(symbol(first), item.tag().equals("instance"));
      case "rel" -> {
        if (first.integer() == 0) {
          throw item.expected("an index from 1");
        }
        yield new Leaf.Rel(first.integer());
      }
      case "var" ->
          Local.inContext(
              first.text(),
              table.closed(item.get(2)),
              item.size() > 3 ? table.closed(item.get(3)) : null);
      case "sort" -> {
        if (!SORTS.contains(first.atom())) {
          throw item.expected("a sort");
        }
        yield new Leaf.Universe(first.atom());
      }
      case "fun", "forall" ->
          new Bind(
              item.tag().equals("forall"),
              first.text(),
              table.get(item.get(2)),
              table.get(item.get(3)));
      case "let" ->
          new Let(
              first.text(), table.get(item.get(2)), table.get(item.get(3)), table.get(item.get(4)));
      case "match" -> new Match(symbol(first), nodes(item, 2, 2).toArray(new Node[0]));
      case "fix" -> fix(item);
      case "evar" -> Meta.evar(first.text(), table.closed(item.get(2)));
      case "opaque" -> new Leaf.Opaque(table.closed(first));
      case "hole" -> {
        if (!holes) {
          throw item.expected("a node that a client may send");
        }
        yield Meta.hole(first.text(), table.closed(item.get(2)));
      }
      default -> throw item.expected("a node");
    };
  }

  private List<Node> nodes(Sexp item, int from, int atLeast) {
    if (item.size() < from + atLeast) {
      throw item.expected("more nodes");
    }
    List<Node> nodes = new ArrayList<>();
    item.from(from).forEach(number -> nodes.add(table.get(number)));
    return nodes;
  }

  private Node fix(Sexp item) {
    List<Sexp> functions = item.from(2);
    int count = functions.size();
    if (item.get(1).integer() >= count) {
      throw item.expected("the position of one of the functions");
    }
    List<Fix.Header> headers = new ArrayList<>();
    Node[] parts = new Node[2 * count];
    for (int i = 0; i < count; i++) {
      Sexp function = functions.get(i);
      headers.add(new Fix.Header(function.get(0).text(), function.get(1).integer()));
      parts[i] = table.get(function.get(2));
      parts[count + i] = table.get(function.get(3));
    }
    return new Fix(item.get(1).integer(), headers, parts);
  }
}
