package asapply.tactic.cases;

import asapply.rocq.kernel.Bind;
import asapply.rocq.kernel.Kernel;
import asapply.rocq.kernel.Node;
import java.util.List;
import java.util.Optional;

/**
 * A statement that compares two numbers.
 *
 * @param relation a constructor of {@code Linear.relation}
 * @param values its arguments
 * @param outcomes those of {@code <}, {@code =} and {@code >} that it admits
 */
record Comparison(String relation, List<Node> values, String outcomes, Node left, Node right) {
  static Optional<Comparison> of(Kernel kernel, Node statement) {
    Node type = kernel.reducer().whnf(statement);
    if (type instanceof Bind negation) {
      return negation.dependent() || !kernel.reducer().whnf(negation.body()).isStandard("False")
          ? Optional.empty()
          : of(kernel, negation.domain()).flatMap(Comparison::negated);
    }
    List<Node> args = type.args();
    if (type.isStandard("le") && args.size() == 2 && isNumber(kernel, args.get(0))) {
      return Optional.of(new Comparison("Le", List.of(), "<=", args.get(0), args.get(1)));
    }
    if (!type.isStandard("eq")) {
      return Optional.empty();
    }
    if (isNumber(kernel, args.get(1))) {
      return Optional.of(new Comparison("Equal", List.of(), "=", args.get(1), args.get(2)));
    }
    Node test = kernel.reducer().core(args.get(1));
    Node value = kernel.reducer().whnf(args.get(2));
    if (!isTest(kernel, test) || !Blockers.isConstructed(value)) {
      return Optional.empty();
    }
    String name =
        test.isStandard("leb")
            ? "Leb"
            : test.isStandard("ltb") ? "Ltb" : test.isStandard("eqb") ? "Eqb" : "Compare";
    String outcomes =
        switch (name) {
          case "Leb" -> "<=";
          case "Ltb" -> "<";
          case "Eqb" -> "=";
          default -> value.isStandard("Lt") ? "<" : value.isStandard("Eq") ? "=" : ">";
        };
    outcomes = value.isStandard("false") ? others(outcomes) : outcomes;
    return Optional.of(
        new Comparison(name, List.of(value), outcomes, test.args().get(0), test.args().get(1)));
  }

  /** Whether it is one of the standard functions that compare numbers. */
  static boolean isTest(Kernel kernel, Node term) {
    return (term.isStandard("leb")
            || term.isStandard("ltb")
            || term.isStandard("eqb")
            || term.isStandard("compare"))
        && term.args().size() == 2
        && isNumber(kernel, term.args().get(0));
  }

  static String others(String outcomes) {
    return "<=>".replaceAll("[" + outcomes + "]", "");
  }

  private Optional<Comparison> negated() {
    return relation.equals("Le") || relation.equals("Equal")
        ? Optional.of(new Comparison("Not" + relation, values, others(outcomes), left, right))
        : Optional.empty();
  }

  private static boolean isNumber(Kernel kernel, Node term) {
    return kernel.reducer().whnf(kernel.typeOf(term)).isStandard("nat");
  }
}
