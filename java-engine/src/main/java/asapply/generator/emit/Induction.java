package asapply.generator.emit;

import static asapply.generator.emit.Gallina.app;

import asapply.generator.signature.Argument;
import asapply.generator.signature.ConstructorDeclaration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** States a basic law for the sorts of a component, and proves it by recursion. */
final class Induction extends Traversal {
  private final Law law;

  Induction(GallinaTerms vocabulary, Law law) {
    super(vocabulary, law.prefix, law.form.functorSuffix);
    this.law = law;
  }

  @Override
  String binders(String sort) {
    return law.binders(v, sort);
  }

  @Override
  String result(String sort, String term) {
    return law.conclusion(v, sort, term);
  }

  @Override
  String atVariable(String sort, String index) {
    return app(v.family("Eq").apply(sort), index);
  }

  @Override
  String atConstructor(ConstructorDeclaration constructor, List<String> results) {
    return app("congr_" + constructor.name(), results);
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
