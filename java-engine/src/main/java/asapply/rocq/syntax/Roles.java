package asapply.rocq.syntax;

import asapply.rocq.kernel.App;
import asapply.rocq.kernel.Bind;
import asapply.rocq.kernel.Binders;
import asapply.rocq.kernel.Fix;
import asapply.rocq.kernel.Kernel;
import asapply.rocq.kernel.Leaf;
import asapply.rocq.kernel.Local;
import asapply.rocq.kernel.Match;
import asapply.rocq.kernel.Node;
import asapply.rocq.kernel.Symbol;
import java.util.List;

/**
 * Tells the definitions of the libraries and generators from the user's. A constant has the role
 * that its name suggests only if it stands in a library of primitives, or belongs to a syntax.
 */
public final class Roles {
  private static final List<Role> WITNESSES =
      List.of(Role.CONS, Role.VARIABLES, Role.COMPOSE, Role.MAPPING);

  private final TypeKinds kinds;
  private final Kernel kernel;
  private final Catalogue catalogue;

  Roles(TypeKinds kinds) {
    this.kinds = kinds;
    this.kernel = kinds.kernel();
    this.catalogue = kinds.catalogue();
  }

  /** The role of the term's head. */
  public Role of(Node term) {
    Symbol symbol = term.symbol();
    if (symbol == null || symbol.kind() != Symbol.Nature.CONSTANT) {
      return Role.NONE;
    }
    Role role = catalogue.roles.get(symbol);
    if (role == null) {
      role = find(term.head(), symbol);
      catalogue.roles.put(symbol, role);
    }
    return role;
  }

  /** Whether the head of the term is a definition that {@code asimpl} would unfold. */
  public boolean unfolds(Node term) {
    Role role = of(term);
    return role.unfolds
        || (role == Role.PLAIN_MAPPING
            && term.args().size() > Binders.arity(kernel.typeOf(term.head())));
  }

  /** Whether the term is {@code @mmap A B instance f container}. */
  boolean isMapping(Node term) {
    return term.args().size() == 5 && of(term) == Role.MAPPING;
  }

  private Role find(Node constant, Symbol symbol) {
    Role role = UsualNames.inLibrary(symbol);
    if (role == Role.NONE) {
      role = UsualNames.generated(symbol);
      return role != Role.NONE && ofSyntax(symbol, true) ? role : Role.NONE;
    }
    if (symbol.name().startsWith("AsApply.")
        || symbol.isStandard(UsualNames.usual(Role.IDENTITY))) {
      return role;
    }
    Symbol place =
        role == Role.PLAIN_MAPPING ? Binders.conclusion(kernel.typeOf(constant)).symbol() : symbol;
    boolean placed =
        place != null
            && role != Role.SPLICE
            && (isWitness(place) || inLibrary(place) || ofSyntax(place, false));
    return placed && fits(role, constant) ? role : Role.NONE;
  }

  /** A file may hold a syntax beside its primitives, and these say nothing of any syntax. */
  private boolean fits(Role role, Node constant) {
    return switch (role) {
      case IDENTITY, ZERO, SHIFT, ADD, EMPTY ->
          !kernel.knowsTypeOf(constant) || !kernel.typeOf(constant).contains(Roles::isOwnType);
      default -> true;
    };
  }

  private static boolean isOwnType(Node node) {
    return node instanceof Leaf.Global global
        && node.hasHead(Symbol.Nature.INDUCTIVE)
        && !node.isStandard(global.name().label());
  }

  private boolean inLibrary(Symbol symbol) {
    for (Role role : WITNESSES) {
      if (UsualNames.beside(kernel.environment(), symbol, role) instanceof Leaf.Global witness
          && isWitness(witness.name())) {
        return true;
      }
    }
    return false;
  }

  /**
   * A library has a cons, a composition or the method of a class, under its name and as defined
   * there.
   */
  private boolean isWitness(Symbol symbol) {
    Role role = UsualNames.inLibrary(symbol);
    Node body =
        WITNESSES.contains(role) && symbol.kind() == Symbol.Nature.CONSTANT
            ? kernel.environment().body(symbol)
            : null;
    Node last = null;
    for (; body instanceof Bind bind; body = bind.body()) {
      last = bind.domain();
    }
    return switch (role) {
      case CONS ->
          body instanceof Match match
              && isRel(match.scrutinee())
              && match.branches().size() == 2
              && match.branches().stream()
                  .anyMatch(branch -> branch instanceof Bind rest && isCall(rest.body()));
      case COMPOSE -> body instanceof App app && isRel(app.head()) && isCall(app.last());
      default ->
          body != null
              && isRel(body)
              && last instanceof App
              && last.hasHead(Symbol.Nature.CONSTANT);
    };
  }

  private static boolean isRel(Node term) {
    return term instanceof Leaf.Rel;
  }

  private static boolean isCall(Node term) {
    return term instanceof App && term.children().stream().allMatch(Roles::isRel);
  }

  /** Whether the actions of a syntax use it or its library, or it was generated beside them. */
  private boolean ofSyntax(Symbol symbol, boolean generated) {
    for (Syntax syntax : catalogue.syntaxes.values()) {
      if (generated && !UsualNames.endsWithSort(symbol, syntax)) {
        continue;
      }
      if (generated
          && !syntax.actions().isEmpty()
          && syntax.substitution().head().head() instanceof Leaf.Global action
          && !syntax.isDerived()
          && (symbol.inModuleOf(action.name()) || symbol.inModuleOf(syntax.inductive()))) {
        return true;
      }
      for (Symbol used : syntax.uses(kernel)) {
        if (used == symbol || (!generated && used.inModuleOf(symbol) && isWitness(used))) {
          return true;
        }
      }
    }
    return false;
  }

  /** Whether the term could change under the laws. It may hold syntax not yet learnt. */
  public boolean mentionsSubstitution(Node term) {
    return term.contains(
        node ->
            node instanceof Fix
                || (node instanceof Leaf.Global global && isOperator(global))
                || !kinds.laws().about(node).isEmpty());
  }

  /** Whether it has a role, or takes a function on indices to something other than a statement. */
  private boolean isOperator(Leaf.Global constant) {
    if (!constant.hasHead(Symbol.Nature.CONSTANT)) {
      return false;
    }
    Boolean known = catalogue.operators.get(constant.name());
    if (known == null) {
      known = kernel.knowsTypeOf(constant) && takesEnvironment(constant);
      catalogue.operators.put(constant.name(), known);
    }
    return known
        || kinds.traversals().isOne(constant)
        || (of(constant) != Role.NONE && of(constant) != Role.EMPTY);
  }

  private boolean takesEnvironment(Node constant) {
    List<Local> variables = kernel.typer().telescope(kernel.typeOf(constant));
    for (Local variable : variables) {
      Bind function = kernel.typer().asProduct(variable.type());
      if (function != null && kinds.isIndex(function.domain())) {
        return !kinds.isType(constant.apply(variables));
      }
    }
    return false;
  }
}
