package asapply.generate;

import static asapply.generate.Gallina.app;
import static asapply.generate.Gallina.equation;
import static asapply.generate.Gallina.explicit;
import static asapply.generate.Gallina.words;

import asapply.signature.Argument;
import asapply.signature.ConstructorDeclaration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;

/** States a basic law for the sorts of a component, and proves it by recursion. */
final class Induction extends Traversal {
  private final Law law;

  Induction(Vocabulary vocabulary, Law law) {
    super(vocabulary, law.prefix, law.form.functorSuffix);
    this.law = law;
  }

  @Override
  String binders(String sort) {
    List<UnaryOperator<String>> maps = law.maps.stream().map(m -> v.family(m.name())).toList();
    UnaryOperator<String> target = v.family(law.maps.get(0).to());
    return words(
        v.bindScopes(sort, law.form.scopes()),
        law.maps.stream().map(m -> v.bind(sort, m)).toList(),
        v.each(sort, s -> explicit(v.family("Eq").apply(s), law.premise(v, s, maps, target))));
  }

  @Override
  String result(String sort, String term) {
    List<String> acts = law.maps.stream().map(m -> v.act(sort, m)).toList();
    String first = app(acts.get(0), term);
    return switch (law.form) {
      case IDENTITY -> equation(first, term);
      case EXTENSIONALITY -> equation(first, app(acts.get(1), term));
      case COMPOSITION -> equation(app(acts.get(1), first), app(acts.get(2), term));
    };
  }

  @Override
  String atVariable(String sort, String index) {
    String premise = app(v.family("Eq").apply(sort), index);
    Maps last = law.maps.get(law.maps.size() - 1);
    return last.kind() == Kind.RENAMING
        ? v.lib("ap", v.variable(sort, v.family(last.to())), premise)
        : premise;
  }

  @Override
  String atConstructor(ConstructorDeclaration constructor) {
    return "congr_" + constructor.name();
  }

  @Override
  String unchanged(String term) {
    return app("@" + v.lib("eq_refl"), "_", term);
  }

  @Override
  List<?> operands(String sort, Argument argument) {
    List<List<String>> operands = new ArrayList<>();
    law.maps.forEach(m -> operands.add(v.each(sort, lifted(m, argument))));
    operands.add(v.each(sort, s -> premise(s, argument)));
    return operands;
  }

  private String premise(String sort, Argument argument) {
    int maps = law.maps.size() + (law.needsVector(1) ? v.vector(sort).size() - 1 : 0);
    String proof = v.family("Eq").apply(sort);
    for (Lift lift : Inductives.lifts(v, argument, sort)) {
      String count = lift.variadic() ? v.local("p") + " := " + lift.counted() : "";
      proof = app(lift.name(law.liftPrefix), count, Collections.nCopies(maps, "_"), proof);
    }
    return proof;
  }
}
