package asapply.tactic.handwritten;

import asapply.rocq.kernel.Bind;
import asapply.rocq.kernel.Fix;
import asapply.rocq.kernel.Kernel;
import asapply.rocq.kernel.Local;
import asapply.rocq.kernel.Node;
import asapply.tactic.call.Declaration;
import asapply.tactic.call.Doc;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** The declarations of one round. Each stands as a variable in those that follow. */
final class RoundDeclarations {
  /** A function whose body may call the variables of its group. */
  record Recursive(Local self, int decreasing, Node body) {}

  private final Kernel kernel;
  private final List<Local> shared;
  private final Set<String> taken = new HashSet<>();
  private final List<Declaration> declarations = new ArrayList<>();

  RoundDeclarations(Kernel kernel, List<Local> shared) {
    this.kernel = kernel;
    this.shared = shared;
  }

  List<Declaration> all() {
    return declarations;
  }

  /** The name, with as many primes as make it new. */
  String fresh(String wanted) {
    String name = wanted;
    while (!taken.add(name) || kernel.environment().lookup(name) != null) {
      name += "'";
    }
    return name;
  }

  /** The constant, at those parameters of the sorts that it needs. */
  Node define(String name, Node type, Node body, boolean lemma) {
    List<Local> needed = new ArrayList<>();
    Node statement = type;
    Node value = body;
    for (int i = shared.size() - 1; i >= 0; i--) {
      Local parameter = shared.get(i);
      if (parameter.occursIn(statement) || parameter.occursIn(value)) {
        needed.add(0, parameter);
        statement = Bind.forall(parameter, statement);
        value = Bind.fun(parameter, value);
      }
    }
    declarations.add(new Declaration.Constant(name, statement, value, lemma));
    return Local.inContext(name, statement, lemma ? null : value).apply(needed);
  }

  /** Each function of a group, under the name of its variable. */
  List<Node> define(List<Recursive> group, boolean lemmas) {
    List<Node> constants = new ArrayList<>();
    for (int i = 0; i < group.size(); i++) {
      Local self = group.get(i).self();
      Node constant = define(self.name(), self.type(), recursion(group, i), lemmas);
      // The reducer learns the name of a recursion when it first unfolds it.
      kernel.reducer().unfold(constant);
      constants.add(constant);
    }
    return constants;
  }

  void register(List<Node> constants) {
    String names =
        constants.stream().map(each -> each.head().toString()).collect(Collectors.joining(" "));
    declarations.add(new Declaration.Command(Doc.of("AsApply Register Syntax " + names + ".")));
  }

  /** One function of a group, which is no {@code fix} if it calls none. */
  static Node recursion(List<Recursive> group, int chosen) {
    List<Local> selves = group.stream().map(Recursive::self).toList();
    if (selves.stream().noneMatch(self -> self.occursIn(group.get(chosen).body()))) {
      return group.get(chosen).body();
    }
    List<Fix.Header> headers = new ArrayList<>();
    List<Node> parts = new ArrayList<>(selves.stream().map(Local::type).toList());
    for (Recursive function : group) {
      headers.add(new Fix.Header(function.self().name(), function.decreasing()));
      Node body = Bind.fun(selves, function.body());
      for (int i = 0; i < selves.size(); i++) {
        body = ((Bind) body).body();
      }
      parts.add(body);
    }
    return new Fix(chosen, headers, parts.toArray(new Node[0]));
  }

  static Node forall(List<Local> variables, Node body) {
    Node result = body;
    for (int i = variables.size() - 1; i >= 0; i--) {
      result = Bind.forall(variables.get(i), result);
    }
    return result;
  }
}
