package asapply.rocq.kernel;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Prints terms where Rocq is not at hand. On its own it shows every argument, in a spelling that
 * must stay, since dumps hold it. A subclass may hide arguments, and spell some terms in its own
 * way.
 */
public class NodePrinter {
  /** How tightly a form binds. */
  protected enum Level {
    BINDER,
    ARROW,
    RELATION,
    CONS,
    COMPOSITION,
    APPLICATION,
    ATOM
  }

  protected final StringBuilder out = new StringBuilder();
  private final Map<Symbol, List<Boolean>> hidden = new HashMap<>();

  protected NodePrinter() {}

  static String print(Node term) {
    return new NodePrinter().text(term);
  }

  public String text(Node term) {
    out.setLength(0);
    term(term, Level.BINDER);
    return out.toString();
  }

  /** Prints the term and returns true, or leaves it to this class. */
  protected boolean spell(Node term, Level context) {
    return false;
  }

  /** For each parameter, whether to leave it out. Empty if that is unknown. */
  protected List<Boolean> parameters(Symbol symbol) {
    return List.of();
  }

  protected final List<Boolean> hidden(Symbol symbol) {
    return hidden.computeIfAbsent(symbol, this::parameters);
  }

  protected final List<Node> explicit(Node term) {
    Symbol symbol = term.symbol();
    List<Boolean> left = symbol == null ? List.of() : hidden(symbol);
    List<Node> args = new ArrayList<>();
    for (int i = 0; i < term.args().size(); i++) {
      if (i >= left.size() || !left.get(i)) {
        args.add(term.args().get(i));
      }
    }
    return args;
  }

  protected final void term(Node term, Level context) {
    if (spell(term, context)) {
      return;
    }
    if (term instanceof Let let) {
      enclosed(Level.BINDER, context, () -> term(let.expand(), Level.BINDER));
    } else if (term instanceof Bind bind) {
      enclosed(Level.BINDER, context, () -> binder(bind));
    } else if (term instanceof App) {
      applied(() -> term(term.head(), Level.ATOM), explicit(term), context);
    } else if (term instanceof Match) {
      List<Node> parts = term.children();
      applied(() -> out.append("match"), parts.subList(1, parts.size()), context);
    } else if (term instanceof Fix fix) {
      enclosed(Level.BINDER, context, () -> out.append("fix ").append(fix.header().name()));
    } else {
      out.append(leaf(term));
    }
  }

  protected final void enclosed(Level own, Level context, Runnable inside) {
    boolean needed = own.compareTo(context) < 0;
    out.append(needed ? "(" : "");
    inside.run();
    out.append(needed ? ")" : "");
  }

  private void binder(Bind bind) {
    out.append(bind.product() ? "forall " : "fun ").append(named(bind.name())).append(" : ");
    term(bind.domain(), bind.domain() instanceof Bind ? Level.ATOM : Level.BINDER);
    out.append(bind.product() ? ", " : " => ");
    term(bind.open(bind.variable()), Level.BINDER);
  }

  protected final void applied(Runnable head, List<Node> args, Level context) {
    enclosed(
        args.isEmpty() ? Level.ATOM : Level.APPLICATION,
        context,
        () -> {
          head.run();
          for (Node arg : args) {
            out.append(' ');
            term(arg, Level.ATOM);
          }
        });
  }

  private static String leaf(Node term) {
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

  protected static String named(String name) {
    return name.isEmpty() ? "_" : name;
  }
}
