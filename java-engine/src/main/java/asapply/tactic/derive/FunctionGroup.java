package asapply.tactic.derive;

import asapply.rocq.kernel.Bind;
import asapply.rocq.kernel.Environment;
import asapply.rocq.kernel.Fix;
import asapply.rocq.kernel.Local;
import asapply.rocq.kernel.Match;
import asapply.rocq.kernel.Node;
import asapply.rocq.kernel.Reducer;
import asapply.rocq.kernel.Symbol;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** A function, with those that are defined along with it. */
final class FunctionGroup {
  /**
   * One of the functions. A recursion through a container, such as {@code map f l}, counts as one,
   * and has no name.
   *
   * @param subject the position of the argument that it analyses, or -1
   */
  record Member(String name, Node function, List<Local> variables, int subject) {
    Local analysed() {
      return variables.get(subject);
    }

    boolean isNested() {
      return name.isEmpty();
    }
  }

  private final Statements terms;
  private final List<Member> members = new ArrayList<>();
  private final boolean recursive;

  FunctionGroup(Statements terms, Node function) {
    this.terms = terms;
    Symbol symbol = Objects.requireNonNull(function.symbol());
    Environment environment = terms.kernel().environment();
    Node body = Objects.requireNonNull(environment.body(symbol));
    int parameters = 0;
    for (; body instanceof Bind bind; body = bind.body()) {
      parameters++;
    }
    this.recursive = body instanceof Fix;
    if (body instanceof Fix fix) {
      for (Fix.Header header : fix.headers()) {
        Node member =
            header.equals(fix.header()) ? function : environment.sibling(symbol, header.name());
        if (member != null) {
          members.add(member(member, parameters + header.decreasing()));
        }
      }
    } else {
      Member plain = member(function, -1);
      int subject =
          terms.whnf(function.apply(plain.variables)) instanceof Match match
              ? plain.variables.indexOf(match.scrutinee())
              : -1;
      members.add(new Member(plain.name, function, plain.variables, subject));
    }
  }

  private Member member(Node function, int subject) {
    List<Local> variables = terms.telescope(terms.kernel().typeOf(function));
    return new Member(function.toString(), function, variables, subject);
  }

  /**
   * Whether it is a definition that takes terms of a syntax, and that the calculus does not know.
   */
  static boolean isOnSyntax(Statements terms, Node head) {
    Symbol symbol = head.symbol();
    if (symbol == null
        || symbol.kind() != Symbol.Nature.CONSTANT
        || symbol.isStandard(symbol.label())
        || terms.kernel().environment().body(symbol) == null) {
      return false;
    }
    List<Local> variables = terms.telescope(terms.kernel().typeOf(head));
    return variables.stream()
            .anyMatch(v -> terms.holdsVariables(v) && !terms.kinds().of(v.type()).function())
        && !terms.isAction(head.apply(variables));
  }

  List<Member> members() {
    return members;
  }

  boolean isRecursive() {
    return recursive;
  }

  /** What a member computes for a pattern, in one step. */
  Node branch(Member member, Node pattern) {
    List<Node> args = new ArrayList<>(member.variables);
    args.set(member.subject, pattern);
    Reducer reducer = terms.kernel().reducer();
    Node call = reducer.core(member.function.apply(args));
    return reducer.refold(Objects.requireNonNullElse(reducer.unfold(call), call));
  }

  /** Each constructor of what a member analyses, applied to variables. */
  List<Node> patterns(Local analysed) {
    return terms.kernel().constructors(analysed.type()).stream()
        .map(constructor -> constructor.apply(terms.telescope(terms.kernel().typeOf(constructor))))
        .toList();
  }

  /** All that the members compute. */
  Stream<Node> bodies() {
    return members.stream()
        .filter(member -> !member.isNested())
        .flatMap(
            member ->
                member.subject < 0
                    ? Stream.ofNullable(
                        terms.kernel().reducer().unfold(member.function.apply(member.variables)))
                    : patterns(member.analysed()).stream().map(pattern -> branch(member, pattern)));
  }

  boolean isMember(Node head) {
    return members.stream().anyMatch(member -> member.function.equals(head));
  }

  /** Adds a member for a term that recurses through this container, unless there is one. */
  void nest(Node term, Local container) {
    List<Local> free = terms.free(term);
    Node function = Bind.fun(free, term);
    if (!isMember(function)) {
      List<Local> variables = terms.telescope(terms.kernel().typeOf(function));
      members.add(new Member("", function, variables, free.indexOf(container)));
    }
  }
}
