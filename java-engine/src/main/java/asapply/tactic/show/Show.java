package asapply.tactic.show;

import asapply.calculus.Expr;
import asapply.calculus.Rigid;
import asapply.calculus.Sigma;
import asapply.calculus.Sort;
import asapply.calculus.Subst;
import asapply.calculus.Term;
import asapply.rocq.kernel.Bind;
import asapply.rocq.kernel.Fix;
import asapply.rocq.kernel.Kernel;
import asapply.rocq.kernel.Leaf;
import asapply.rocq.kernel.Let;
import asapply.rocq.kernel.Local;
import asapply.rocq.kernel.Meta;
import asapply.rocq.kernel.Node;
import asapply.rocq.kernel.Symbol;
import asapply.rocq.syntax.Evaluator;
import asapply.rocq.syntax.TypeKind;
import asapply.rocq.syntax.TypeKinds;
import asapply.rocq.translate.AtomKeys;
import asapply.rocq.translate.NormalFormReader;
import asapply.rocq.translate.Notations;
import asapply.tactic.call.Call;
import asapply.tactic.call.Doc;
import asapply.tactic.call.Result;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Shows statements with named variables. Rocq prints each statement, with the user's notations,
 * around gaps for its terms.
 */
public final class Show {
  private final NormalFormReader reader;
  private final ContextArguments contexts;
  private final Alphabets alphabets;
  private final Set<String> taken;
  private final Set<String> hypotheses = new HashSet<>();
  private final List<Local> opened = new ArrayList<>();
  private final Gaps gaps;

  private Show(NormalFormReader reader, List<Sort> sorts, Set<String> taken, Gaps gaps) {
    Kernel kernel = reader.kinds().kernel();
    this.reader = reader;
    this.contexts = new ContextArguments(reader);
    this.alphabets = new Alphabets(sorts, taken);
    this.taken = taken;
    this.gaps = gaps;
    kernel.environment().hypotheses(List.of()).forEach(entry -> hypotheses.add(entry.name()));
  }

  public static Result run(Call call, TypeKinds kinds) {
    Evaluator evaluator = new Evaluator(kinds, Evaluator.Depth.SHIFTS);
    NormalFormReader reader = new NormalFormReader(evaluator, new Notations());
    Gaps gaps = new Gaps();
    Doc shown = new Doc();
    Node term = call.lemmas().isEmpty() ? call.goal() : call.lemmas().get(0).term();
    Symbol symbol = call.lemmas().isEmpty() || !term.args().isEmpty() ? null : term.symbol();
    if (symbol != null && symbol.kind() == Symbol.Nature.INDUCTIVE) {
      for (Node rule : kinds.kernel().environment().constructors(symbol)) {
        shown.line(rule + " : ").term(statement(reader, kinds.kernel().typeOf(rule), gaps));
      }
    } else {
      boolean proof =
          !call.lemmas().isEmpty() && !kinds.isType(term) && !isSyntax(kinds.ofTerm(term));
      shown.line("").term(statement(reader, proof ? call.lemmas().get(0).type() : term, gaps));
    }
    return new Result.Message(gaps.fillers().append(shown));
  }

  /** A rehearsal finds the sorts and the names that occur, on which the choice of names depends. */
  private static Node statement(NormalFormReader reader, Node term, Gaps gaps) {
    Show rehearsal = new Show(reader, List.of(), new HashSet<>(), new Gaps());
    rehearsal.addNames(term);
    rehearsal.named(term);
    return new Show(reader, rehearsal.alphabets.sorts(), rehearsal.taken, gaps).named(term);
  }

  private Node named(Node term) {
    return named(term, new NamedPrinter(reader, alphabets, NamedScope.EMPTY));
  }

  private void addNames(Node term) {
    if (term instanceof Bind bind && bind.dependent()) {
      taken.add(bind.name());
    } else if (term instanceof Local || term instanceof Leaf.Global) {
      taken.add(term.toString());
    }
    term.children().forEach(this::addNames);
  }

  private static boolean isSyntax(TypeKind kind) {
    return !kind.function() && !kind.sort().vector().isEmpty() && kind.holdsVariables();
  }

  /** The term with gaps for the syntax in it. */
  private Node named(Node term, NamedPrinter printer) {
    if (term instanceof Let let) {
      return named(let.expand(), printer);
    }
    if (term instanceof Bind bind) {
      return binder(bind, printer);
    }
    TypeKind kind = reader.kinds().ofTerm(term);
    boolean container =
        term.hasHead(Symbol.Nature.CONSTRUCTOR) && reader.kinds().syntax(kind.sort()) == null;
    if (isSyntax(kind) && !container && (printer.hasNames() || !isAtom(term))) {
      return gap(term, printer.text(reader.read(term)));
    }
    Map<Integer, Sort> bound = contexts.of(term);
    if (!bound.isEmpty()) {
      return judgement(term, bound, printer.outside());
    }
    NamedPrinter inner = container ? printer : printer.outside();
    return term instanceof Fix ? term : term.map(part -> named(part, inner));
  }

  private boolean isAtom(Node term) {
    return term instanceof Meta
        || (reader.read(term) instanceof Term.Closure closure
            && closure.vec().isIdentity()
            && closure.headAtom() instanceof Rigid atom
            && term.equals(AtomKeys.origin(atom)));
  }

  /** Rocq would rename a variable that hides another, and the fillers would not follow. */
  private Node binder(Bind bind, NamedPrinter printer) {
    String stem = !bind.dependent() ? "" : bind.name().isEmpty() ? "v" : bind.name();
    String name = stem;
    for (int i = 0; !name.isEmpty() && !hypotheses.add(name); i++) {
      name = stem + i;
    }
    taken.add(name);
    Node domain = named(bind.domain(), printer.outside());
    Local variable = Local.fresh(name, bind.domain());
    opened.add(variable);
    Node body = named(bind.open(variable), printer);
    opened.remove(variable);
    hypotheses.remove(name);
    return new Bind(bind.product(), name, domain, Bind.fun(variable, body).body());
  }

  /** The entries that are written out in a context name the free variables of the judgement. */
  private Node judgement(Node term, Map<Integer, Sort> bound, NamedPrinter outside) {
    List<Node> args = new ArrayList<>();
    for (int i = 0; i < term.args().size(); i++) {
      Node argument = term.args().get(i);
      NamedPrinter printer = outside;
      for (Map.Entry<Integer, Sort> other : bound.entrySet()) {
        if (other.getKey() != i && other.getKey() < term.args().size()) {
          printer = under(term.args().get(other.getKey()), other.getValue(), printer);
        }
      }
      Sort sort = bound.get(i);
      args.add(sort == null ? named(argument, printer) : context(argument, sort, printer));
    }
    return term.head().apply(args);
  }

  private NamedPrinter under(Node context, Sort sort, NamedPrinter printer) {
    NamedPrinter inner = printer;
    if (reader.kinds().ofTerm(context).function()) {
      for (Expr rest = reader.read(context); rest instanceof Subst.Cons cons; rest = cons.rest()) {
        inner = inner.under(sort);
      }
      return inner;
    }
    return contexts
        .extension(context)
        .map(by -> under(context.args().get(by.rest()), sort, printer).under(sort))
        .orElse(printer);
  }

  /** An entry of a list lies under the older ones, and a value of a function under all. */
  private Node context(Node context, Sort sort, NamedPrinter printer) {
    NamedPrinter inner = under(context, sort, printer);
    if (reader.kinds().ofTerm(context).function()) {
      StringBuilder text = new StringBuilder();
      Expr rest = reader.read(context);
      for (int index = 0; rest instanceof Subst.Cons cons; rest = cons.rest(), index++) {
        text.append(entry(inner, sort, index, inner.text(cons.head()))).append(" .: ");
      }
      return gap(context, text + inner.text(rest));
    }
    Optional<ContextArguments.Extension> by = contexts.extension(context);
    if (by.isEmpty()) {
      return named(context, printer);
    }
    List<Node> args = new ArrayList<>(context.args());
    Node entry = args.get(by.get().entry());
    Node rest = args.get(by.get().rest());
    String type = under(rest, sort, printer).text(reader.read(entry));
    args.set(by.get().entry(), gap(entry, entry(inner, sort, 0, type)));
    args.set(by.get().rest(), context(rest, sort, printer));
    return context.head().apply(args);
  }

  private static String entry(NamedPrinter printer, Sort sort, int index, String type) {
    return "(" + printer.text(Sigma.variable(sort, index)) + " : " + type + ")";
  }

  private Node gap(Node term, String text) {
    return gaps.of(text, opened.stream().filter(variable -> variable.occursIn(term)).toList());
  }
}
