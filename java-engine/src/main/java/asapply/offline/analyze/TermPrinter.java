package asapply.offline.analyze;

import asapply.offline.dump.Facts;
import asapply.rocq.kernel.Bind;
import asapply.rocq.kernel.Leaf;
import asapply.rocq.kernel.Let;
import asapply.rocq.kernel.Node;
import asapply.rocq.kernel.NodePrinter;
import asapply.rocq.kernel.Symbol;
import asapply.tactic.call.Doc;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Prints Rocq's terms as they were written, in σ-notation, without the types and scopes that Rocq
 * would leave implicit. It knows Autosubst's operations by their names.
 */
final class TermPrinter extends NodePrinter {
  private static final int LONGEST = 10_000;
  private static final int LONGEST_NAME = 60;
  private static final Pattern ACTION = Pattern.compile("(subst|ren)([1-5]|_.+)");
  private static final Pattern CLASS_OPERATION = Pattern.compile("(?:subst|ren)([1-5])|ids");
  private static final Pattern OPERATOR_CLASS = Pattern.compile("Up_.+");
  private static final Set<String> PRIMITIVES =
      Set.of("scons", "scons_scoped", "funcomp", "shift", "var_zero");

  private final Facts facts;

  TermPrinter(Facts facts) {
    this.facts = facts;
  }

  String print(Doc doc) {
    StringBuilder text = new StringBuilder();
    for (Doc.Piece piece : doc.pieces()) {
      text.append(
          piece instanceof Doc.Term term
              ? text(term.term())
              : piece instanceof Doc.Text words ? words.text() : "\n");
    }
    return text.toString();
  }

  String equation(List<Node> sides) {
    return sides.stream().map(this::text).collect(Collectors.joining("  ≟  "));
  }

  /** What a lemma is called: its head, without the arguments that were given or left open. */
  String name(Node lemma) {
    return clip(text(lemma.head()), LONGEST_NAME);
  }

  @Override
  public String text(Node term) {
    return clip(super.text(term), LONGEST);
  }

  private static String clip(String text, int longest) {
    return text.codePointCount(0, text.length()) <= longest
        ? text
        : text.substring(0, text.offsetByCodePoints(0, longest - 1)) + "…";
  }

  @Override
  protected boolean spell(Node term, Level context) {
    if (out.length() > 2 * LONGEST) {
      return true;
    }
    Symbol symbol = term.symbol();
    if (term instanceof Let let) {
      term(let.expand(), context);
    } else if (term instanceof Bind bind) {
      binder(bind, context);
    } else {
      return symbol != null && global(term, symbol, context);
    }
    return true;
  }

  private void binder(Bind first, Level context) {
    if (first.product() && !first.dependent()) {
      infix(first.domain(), " → ", first.body(), Level.ARROW, context);
      return;
    }
    enclosed(
        Level.BINDER,
        context,
        () -> {
          out.append(first.product() ? "∀" : "fun");
          Node body = first;
          while (body instanceof Bind bind
              && bind.product() == first.product()
              && (bind.dependent() || !bind.product())) {
            out.append(' ').append(named(bind.name()));
            body = bind.open(bind.variable());
          }
          out.append(first.product() ? ", " : " => ");
          term(body, Level.BINDER);
        });
  }

  /** Each operator groups to the right. */
  private void infix(Node left, String operator, Node right, Level own, Level context) {
    enclosed(
        own,
        context,
        () -> {
          term(left, own.compareTo(Level.CONS) < 0 ? Level.CONS : Level.APPLICATION);
          out.append(operator);
          term(right, own == Level.ARROW ? Level.BINDER : own);
        });
  }

  private boolean global(Node term, Symbol symbol, Level context) {
    List<Boolean> hidden = hidden(symbol);
    List<Node> args = explicit(term);
    String label = symbol.label();
    String literal = Literals.of(term);
    boolean scons = label.equals("scons") || label.equals("scons_scoped");
    if (literal != null) {
      out.append(literal);
    } else if (term.isStandard("eq") && term.args().size() == 3) {
      infix(term.args().get(1), " = ", term.args().get(2), Level.RELATION, context);
    } else if ((scons || label.equals("funcomp")) && !hidden.isEmpty() && args.size() >= 2) {
      Level inner = args.size() > 2 ? Level.ATOM : context;
      Runnable operation =
          scons
              ? () -> infix(args.get(0), " .: ", args.get(1), Level.CONS, inner)
              : () -> infix(args.get(1), " >> ", args.get(0), Level.COMPOSITION, inner);
      applied(operation, args.subList(2, args.size()), context);
    } else if (ACTION.matcher(label).matches() && isComplete(term, label, hidden, args)) {
      closure(args, label.startsWith("ren"));
    } else if (label.equals("shift") || label.equals("var_zero")) {
      applied(() -> out.append(label.equals("shift") ? "↑" : "0"), args, context);
    } else {
      return false;
    }
    return true;
  }

  /** A class's operation has the number of its substitutions in its name. */
  private static boolean isComplete(
      Node term, String label, List<Boolean> hidden, List<Node> args) {
    return !hidden.isEmpty()
        && (label.contains("_")
            ? term.args().size() == hidden.size() && args.size() > 1
            : args.size() == label.charAt(label.length() - 1) - '0' + 1);
  }

  private void closure(List<Node> args, boolean renaming) {
    term(args.get(args.size() - 1), Level.ATOM);
    out.append(renaming ? '⟨' : '[');
    for (int i = 0; i < args.size() - 1; i++) {
      out.append(i == 0 ? "" : "; ");
      term(args.get(i), Level.BINDER);
    }
    out.append(renaming ? '⟩' : ']');
  }

  /** Types, scopes and instances. */
  @Override
  protected List<Boolean> parameters(Symbol symbol) {
    List<Boolean> hidden = new ArrayList<>();
    Matcher operation = CLASS_OPERATION.matcher(symbol.label());
    if (operation.matches()) {
      // The types of the substitutions, the term and the result, and then the instance.
      int count = operation.group(1) == null ? 0 : Integer.parseInt(operation.group(1));
      return Collections.nCopies(count + 3, true);
    }
    List<Node> known = facts.answer("type " + symbol.id());
    boolean typed = known != null;
    if (!typed && PRIMITIVES.contains(symbol.label())) {
      // The body starts with the same types and scopes.
      known = facts.answer("body " + symbol.id());
    }
    Node type = known == null || known.isEmpty() ? null : known.get(0);
    while (type instanceof Bind bind) {
      Node domain = bind.domain();
      Symbol head = domain.symbol();
      hidden.add(
          (bind.dependent()
                  && (domain instanceof Leaf.Universe
                      || (domain.isStandard("nat") && (typed || hidden.size() < 2))))
              || (head != null && OPERATOR_CLASS.matcher(head.label()).matches()));
      type = bind.open(bind.variable());
    }
    return hidden;
  }
}
