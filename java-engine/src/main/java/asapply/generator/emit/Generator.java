package asapply.generator.emit;

import asapply.generator.signature.ArgumentShape;
import asapply.generator.signature.Binder;
import asapply.generator.signature.ConstructorDeclaration;
import asapply.generator.signature.Mistake;
import asapply.generator.signature.Name;
import asapply.generator.signature.Signature;
import asapply.generator.signature.SignatureException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Writes the Rocq file for a signature. */
public final class Generator {
  private final Options options;
  private final GallinaTerms v;
  private final Script body = new Script();
  private final Script extensional;
  private final Script freeVariables;

  private Generator(Signature signature, Options options, Set<String> global) {
    this.options = options;
    this.v = new GallinaTerms(signature, new Names(signature, options, global), options.scoped());
    this.extensional = options.dropIn() ? new Script() : body;
    this.freeVariables = options.dropIn() ? new Script() : body;
    List<Block> blocks = Block.all(v);
    blocks.forEach(this::write);
    new Automation(v, body, blocks, options.layout()).write(options.fext() ? extensional : null);
  }

  /**
   * Returns the text of the file.
   *
   * @throws SignatureException if the options do not suit the signature, or two names would clash
   */
  public static String generate(Signature signature, Options given) throws SignatureException {
    Options options = given.given(signature);
    if (!options.scoped()) {
      refuseVariadicBinders(signature);
    }
    if (options.allfv()) {
      refuseOwnFunctors(signature);
    }
    Generator generator = new Generator(signature, options, Set.of());
    Names names = generator.v.names;
    if (!names.clashes().isEmpty()) {
      throw new SignatureException(names.clashes());
    }
    if (names.hidesSomething()) {
      generator = new Generator(signature, options, names.declared());
    }
    return Header.of(generator.v, options)
        + (options.dropIn() ? generator.modules() : generator.body);
  }

  /** The names that the file uses, and that neither it nor Rocq's prelude defines. */
  public static List<String> undefinedNames(Signature signature) {
    Set<String> names = new LinkedHashSet<>();
    for (ConstructorDeclaration constructor : signature.constructors()) {
      constructor.shapes().forEach(shape -> names.add(shape.name().text()));
      constructor.quoted().stream()
          .map(Name::text)
          .filter(n -> !constructor.hasParameter(n))
          .forEach(names::add);
    }
    return names.stream()
        .filter(n -> signature.hasSort(n) ? signature.sort(n).isOutside() : !Library.isFunctor(n))
        .filter(n -> !Library.isKnownType(n))
        .toList();
  }

  private static void refuseVariadicBinders(Signature signature) throws SignatureException {
    List<Mistake> mistakes = new ArrayList<>();
    for (ConstructorDeclaration constructor : signature.constructors()) {
      for (Binder binder : constructor.binders()) {
        if (binder.count() != null) {
          mistakes.add(
              new Mistake(
                  binder.count().place(),
                  "a variadic binder needs scoped syntax",
                  "generate with --scoped, or bind a fixed number of variables"));
        }
      }
    }
    if (!mistakes.isEmpty()) {
      throw new SignatureException(mistakes);
    }
  }

  private static void refuseOwnFunctors(Signature signature) throws SignatureException {
    List<Mistake> mistakes =
        signature.constructors().stream()
            .flatMap(c -> c.shapes().stream())
            .filter(ArgumentShape.Applied.class::isInstance)
            .filter(shape -> !Library.isFunctor(shape.name().text()))
            .filter(
                shape ->
                    shape.sorts().stream()
                        .anyMatch(sort -> !signature.sort(sort.text()).vector().isEmpty()))
            .map(
                shape ->
                    new Mistake(
                        shape.name().place(),
                        "-allfv cannot look for variables inside a functor of your own",
                        "remove -allfv, or make this container a sort of the signature"))
            .toList();
    if (!mistakes.isEmpty()) {
      throw new SignatureException(mistakes);
    }
  }

  /** Scripts name these modules of autosubst-ocaml, and so they are kept even when empty. */
  private String modules() {
    Map<String, String> modules = new LinkedHashMap<>();
    modules.put("Core", body.toString());
    if (options.fext()) {
      modules.put("Fext", "Import Core.\n\n" + extensional);
    }
    if (options.allfv()) {
      modules.put("Allfv", "Import Core.\n\n" + freeVariables);
    }
    modules.put("Extra", "");
    modules.put("interface", "Export " + String.join(" ", modules.keySet()) + ".");
    StringBuilder text = new StringBuilder();
    modules.forEach(
        (name, content) ->
            text.append("Module " + name + ".\n\n")
                .append(content.isEmpty() ? "" : content.strip() + "\n\n")
                .append("End " + name + ".\n\n"));
    return text + "Export interface.\n";
  }

  private void write(Block block) {
    body.heading("*", String.join(", ", block.names()));
    new Inductives(v, body).write(block.sorts());
    if (!block.holdsVariables()) {
      return;
    }
    body.heading("**", "Renaming and substitution");
    for (Maps maps : List.of(GeneratedAction.RENAMINGS, GeneratedAction.SUBSTITUTIONS)) {
      GeneratedAction action = new GeneratedAction(v, maps);
      block.lifts().forEach(lift -> action.writeLift(lift, body));
      action.write(block.sorts(), body);
    }
    body.heading("**", "Laws with pointwise premises");
    for (Law law : Law.values()) {
      block.lifts().forEach(lift -> new LiftLaw(v, law, lift).write(body));
      if (law.isConsequence()) {
        block.names().forEach(sort -> new Consequence(v, law, sort).write(body));
      } else {
        new Induction(v, law).write(block.sorts(), body);
      }
    }
    body.heading("**", "Laws for rewriting");
    for (String sort : block.names()) {
      new Corollaries(v, body, options.fext() ? extensional : null, sort).write();
    }
    if (options.allfv()) {
      freeVariables.heading("**", "Predicates on all free variables");
      FreeVariables.write(v, block, freeVariables);
    }
  }
}
