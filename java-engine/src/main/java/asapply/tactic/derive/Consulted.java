package asapply.tactic.derive;

import asapply.calculus.Sort;
import asapply.rocq.kernel.App;
import asapply.rocq.kernel.Bind;
import asapply.rocq.kernel.Local;
import asapply.rocq.kernel.Node;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/**
 * An argument that a function consults at a variable: an environment, or a bound.
 *
 * @param result what the function gives at a variable, as a function of this argument and the index
 */
record Consulted(Local argument, Sort sort, Node result) {
  boolean isEnvironment(Statements terms) {
    return terms.kernel().typer().asProduct(argument.type()) != null;
  }

  /** Those of a member. It may pass them on to a function that consults them. */
  static List<Consulted> of(
      Statements terms, FunctionGroup recursion, FunctionGroup.Member member) {
    return of(terms, recursion, member, new HashSet<>());
  }

  private static List<Consulted> of(
      Statements terms, FunctionGroup recursion, FunctionGroup.Member member, Set<Node> open) {
    Map<Local, Consulted> found = new HashMap<>();
    if (member.subject() < 0 || !open.add(member.function())) {
      return List.of();
    }
    for (Node pattern : recursion.patterns(member.analysed())) {
      Node branch = recursion.branch(member, pattern);
      Optional<Sort> sort = terms.variableSort(pattern);
      for (Local argument : member.variables()) {
        if (sort.isPresent()
            && ((App) pattern).last() instanceof Local index
            && consults(terms, branch, argument, index)) {
          found.put(
              argument,
              new Consulted(argument, sort.get(), Bind.fun(List.of(argument, index), branch)));
        }
      }
      Statements.walk(
          branch,
          term -> {
            if (Statements.mentions(term, member.variables())
                && FunctionGroup.isOnSyntax(terms, term.head())) {
              passedOn(terms, member, term, open)
                  .forEach(consulted -> found.putIfAbsent(consulted.argument, consulted));
            }
            return true;
          });
    }
    open.remove(member.function());
    return member.variables().stream().filter(found::containsKey).map(found::get).toList();
  }

  private static List<Consulted> passedOn(
      Statements terms, FunctionGroup.Member member, Node call, Set<Node> open) {
    List<Consulted> passed = new ArrayList<>();
    if (!open.contains(call.head())) {
      FunctionGroup other = new FunctionGroup(terms, call.head());
      FunctionGroup.Member callee =
          other.members().stream()
              .filter(m -> m.function().equals(call.head()))
              .findFirst()
              .orElseThrow();
      for (Consulted consulted : of(terms, other, callee, open)) {
        int position = callee.variables().indexOf(consulted.argument);
        if (position < call.args().size()
            && call.args().get(position) instanceof Local own
            && member.variables().contains(own)) {
          passed.add(new Consulted(own, consulted.sort, consulted.result));
        }
      }
    }
    return passed;
  }

  /** The argument is applied to the index, or is a number that the index is compared with. */
  private static boolean consults(Statements terms, Node branch, Local argument, Local index) {
    Predicate<Node> lookup =
        term -> term.head() instanceof Local && term.args().indexOf(index) == 0;
    return branch.contains(lookup)
        ? branch.contains(lookup.and(term -> term.head().equals(argument)))
        : terms.kinds().isIndex(argument.type())
            && !argument.occursIn(index.type())
            && argument.occursIn(branch)
            && index.occursIn(branch);
  }
}
