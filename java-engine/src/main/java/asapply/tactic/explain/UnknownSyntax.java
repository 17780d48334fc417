package asapply.tactic.explain;

import asapply.rocq.kernel.App;
import asapply.rocq.kernel.Binders;
import asapply.rocq.kernel.Kernel;
import asapply.rocq.kernel.Leaf;
import asapply.rocq.kernel.Local;
import asapply.rocq.kernel.Match;
import asapply.rocq.kernel.Metas;
import asapply.rocq.kernel.Node;
import asapply.rocq.kernel.Symbol;
import asapply.rocq.syntax.Numerals;
import asapply.rocq.syntax.TypeKinds;
import asapply.tactic.call.Doc;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Notices a type that looks like a syntax and is not known, and says what to do about it. */
public final class UnknownSyntax {
  private final TypeKinds kinds;
  private final Kernel kernel;
  private final Set<Node> visited = new HashSet<>();

  /** For each such type, the functions that look like its lift or its substitution. */
  private final Map<Symbol, Set<String>> found = new LinkedHashMap<>();

  private final Set<Symbol> indexed = new HashSet<>();

  public UnknownSyntax(TypeKinds kinds, List<Node> statements) {
    this.kinds = kinds;
    this.kernel = kinds.kernel();
    statements.forEach(statement -> scan(Metas.resolve(statement)));
  }

  /** Null unless the lemma equates terms of such a type, between which no equation is used. */
  public static @Nullable Doc objection(TypeKinds kinds, Node lemma) {
    Kernel kernel = kinds.kernel();
    List<Local> variables = kernel.typer().telescope(kernel.typeOf(lemma));
    Node type =
        kernel
            .reducer()
            .whnf(kernel.reducer().whnf(kernel.typeOf(lemma.apply(variables))).args().get(0));
    boolean unknown =
        !type.isStandard(type.head().toString())
            && kinds.of(type).isOther()
            && variables.stream().noneMatch(variable -> kinds.of(variable.type()).holdsVariables())
            && !variables(kernel, type).isEmpty();
    return unknown
        ? new Doc()
            .term(lemma)
            .text(
                " is registered, but "
                    + type.head()
                    + " is an unknown syntax, whose terms are not compared modulo any law.")
            .line("Name its lift and its substitution with AsApply Derive Syntax.")
        : null;
  }

  /** The lines to add to a message. */
  public Doc advice() {
    Doc doc = new Doc();
    Set<String> functions = new LinkedHashSet<>();
    found.forEach(
        (sort, own) -> {
          doc.line(
              "Unknown syntax: "
                  + sort
                  + ". The tactics know no law of "
                  + String.join(" or ", own)
                  + ".");
          if (indexed.contains(sort)) {
            doc.line(
                    "It is indexed. Intrinsically typed syntax is not supported. For indices of type fin n,")
                .line("name its substitution and the laws of that with AsApply Register Syntax.");
          } else {
            functions.addAll(own);
          }
        });
    return functions.isEmpty()
        ? doc
        : doc.line("Name its lift and its substitution after their definitions:")
            .line("  AsApply Derive Syntax " + String.join(" ", functions) + ".");
  }

  private void scan(Node term) {
    if (visited.add(term)) {
      if (term instanceof Leaf.Global
          && term.hasHead(Symbol.Nature.CONSTANT)
          && kernel.knowsTypeOf(term)) {
        consider(term);
      }
      term.children().forEach(this::scan);
    }
  }

  private void consider(Node function) {
    Symbol sort = Binders.conclusion(kernel.typeOf(function)).symbol();
    if (sort == null
        || sort.kind() != Symbol.Nature.INDUCTIVE
        || sort.isStandard(sort.label())
        || kinds.syntax(sort) != null) {
      return;
    }
    List<Local> parameters = kernel.typer().telescope(kernel.typeOf(function));
    Node call = function.apply(parameters);
    Node type = kernel.reducer().whnf(kernel.typeOf(call));
    if (kernel.typer().isProposition(type)) {
      return;
    }
    for (Local subject : parameters) {
      boolean same = subject.type().equals(type);
      if (subject.type().symbol() == sort
          && parameters.size() > 1
          && (same ? changesVariable(call, subject) : extendsIndex(sort))) {
        found.computeIfAbsent(sort, unused -> new LinkedHashSet<>()).add(function.toString());
        if (!same) {
          indexed.add(sort);
        }
      }
    }
  }

  /** Whether a constructor has a subterm at a larger index than its own, as a binder does. */
  private boolean extendsIndex(Symbol sort) {
    for (Node constructor : kernel.environment().constructors(sort)) {
      List<Local> fields = kernel.typer().telescope(kernel.typeOf(constructor));
      List<Node> own = kernel.typeOf(constructor.apply(fields)).args();
      for (Local field : fields) {
        for (int i = 0; field.type().symbol() == sort && i < own.size(); i++) {
          Node index = field.type().args().get(i);
          if (own.get(i) instanceof Local scope && index instanceof App && scope.occursIn(index)) {
            return true;
          }
        }
      }
    }
    return false;
  }

  /** Whether the function does not plainly keep what may be a variable. */
  private boolean changesVariable(Node call, Local subject) {
    for (Node variable : variables(kernel, subject.type())) {
      Node image = kernel.reducer().whnf(Binders.replace(call, subject, variable));
      boolean computes = !image.head().equals(call.head());
      if (computes && (image instanceof Match || !image.contains(variable::equals))) {
        return true;
      }
    }
    return false;
  }

  /** Each constructor that has just a number, at a new index. */
  private static List<Node> variables(Kernel kernel, Node type) {
    List<Node> found = new ArrayList<>();
    for (Node constructor : kernel.constructors(type)) {
      List<Local> fields = kernel.typer().telescope(kernel.typeOf(constructor));
      if (fields.size() == 1 && Numerals.isNumber(kernel, fields.get(0))) {
        found.add(constructor.apply(fields));
      }
    }
    return found;
  }
}
