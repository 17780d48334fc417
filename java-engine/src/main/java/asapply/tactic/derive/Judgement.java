package asapply.tactic.derive;

import asapply.rocq.kernel.Local;
import asapply.rocq.kernel.Match;
import asapply.rocq.kernel.Node;
import asapply.rocq.kernel.Symbol;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** An inductive relation, or a definition of one, which counts as its only rule. */
final class Judgement {
  /** What a renaming or a substitution does to an argument. */
  enum Role {
    /** It is inferred from the other arguments. */
    SCOPE,
    /** It is replaced by any other that the variables can be taken to. */
    CONTEXT,
    SUBJECT,
    KEPT
  }

  private final Node head;
  private final List<Local> variables;
  private final List<Rule> rules = new ArrayList<>();
  private final List<Role> roles = new ArrayList<>();

  private Judgement(Statements terms, Node head, List<Local> variables) {
    this.head = head;
    this.variables = variables;
    if (isInductive()) {
      for (Node constructor : terms.kernel().environment().constructors(symbol())) {
        rules.add(Rule.of(terms, constructor.toString(), terms.kernel().typeOf(constructor)));
      }
    } else {
      Node body = Objects.requireNonNull(terms.kernel().reducer().unfold(head.apply(variables)));
      rules.add(new Rule(name(), List.of(body), head.apply(variables)));
    }
  }

  static Optional<Judgement> of(Statements terms, Node head) {
    Symbol symbol = head.symbol();
    if (symbol == null || symbol.isStandard(symbol.label())) {
      return Optional.empty();
    }
    List<Local> variables = terms.telescope(terms.kernel().typeOf(head));
    Node generic = head.apply(variables);
    Node sort = terms.whnf(terms.kernel().typeOf(generic));
    boolean relation =
        symbol.kind() == Symbol.Nature.INDUCTIVE
            ? Statements.isProp(sort) || variables.stream().anyMatch(terms::holdsVariables)
            : Statements.isProp(sort) && isPlain(terms, generic);
    return relation && !variables.isEmpty()
        ? Optional.of(new Judgement(terms, head, variables))
        : Optional.empty();
  }

  private static boolean isPlain(Statements terms, Node generic) {
    Node body = terms.kernel().reducer().unfold(generic);
    return body != null && !(body.head() instanceof Match);
  }

  Node head() {
    return head;
  }

  Symbol symbol() {
    return Objects.requireNonNull(head.symbol());
  }

  String name() {
    return symbol().label();
  }

  boolean isInductive() {
    return head.hasHead(Symbol.Nature.INDUCTIVE);
  }

  List<Rule> rules() {
    return rules;
  }

  List<Local> variables() {
    return variables;
  }

  Role role(int position) {
    return roles.get(position);
  }

  void setRoles(List<Role> found) {
    roles.addAll(found);
  }

  List<Integer> positions(Role role) {
    return IntStream.range(0, roles.size()).filter(i -> roles.get(i) == role).boxed().toList();
  }

  /** The arguments of an instance that have a role. */
  <T extends Node> List<T> select(Role role, List<T> args) {
    return positions(role).stream().filter(i -> i < args.size()).map(args::get).toList();
  }

  /** Whether it speaks of terms, as opposed to contexts alone. */
  boolean hasSubject() {
    return roles.contains(Role.SUBJECT);
  }

  /** Whether no rule concludes anything but a variable in this position. */
  boolean isGeneralAt(int position) {
    return rules.stream().allMatch(rule -> rule.args().get(position) instanceof Local);
  }

  /** Names for the arguments, taken from the rules where one has a variable there. */
  List<String> names() {
    List<String> names = new ArrayList<>();
    for (int i = 0; i < variables.size(); i++) {
      int position = i;
      Stream<String> used =
          rules.stream()
              .map(rule -> rule.args().get(position))
              .filter(Local.class::isInstance)
              .map(Node::toString);
      Stream<String> common =
          role(i) == Role.SUBJECT ? Stream.of("s", "t", "u", "v") : Stream.of("a", "b", "c");
      names.add(
          Stream.concat(used, common)
              .filter(name -> !names.contains(name))
              .findFirst()
              .orElse("w"));
    }
    return names;
  }
}
