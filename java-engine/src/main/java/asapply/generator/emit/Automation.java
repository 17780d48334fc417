package asapply.generator.emit;

import static asapply.generator.emit.Gallina.app;
import static asapply.generator.emit.Gallina.fun;
import static asapply.generator.emit.Gallina.words;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Writes the instances, and the notations. */
final class Automation {
  /** The classes in Core.v take at most this many maps. */
  static final int LONGEST_VECTOR = 5;

  private final GallinaTerms v;
  private final Script out;
  private final Options.Layout layout;
  private final List<Block> blocks;
  private final List<String> sorts;
  private final Set<String> unfolded = new LinkedHashSet<>();

  /**
   * Rocq tries the latest instance first. Everything is written in reverse, as autosubst-ocaml
   * does, so that an ambiguous {@code ids} or {@code up_X} resolves in the same way.
   */
  Automation(GallinaTerms vocabulary, Script out, List<Block> blocks, Options.Layout layout) {
    this.layout = layout;
    this.v = vocabulary;
    this.out = out;
    this.blocks = reversed(blocks.stream().filter(Block::holdsVariables).toList());
    this.sorts = this.blocks.stream().flatMap(b -> reversed(b.names()).stream()).toList();
  }

  static String pointwise(GallinaTerms v) {
    return app("Morphisms.pointwise_relation", "_", v.lib("eq"));
  }

  /** The tactics that rest on functional extensionality go to {@code extensional}, if any. */
  void write(@Nullable Script extensional) {
    if (!sorts.isEmpty()) {
      out.heading("*", "Instances");
      sorts.forEach(this::upClass);
      out.gap();
      blocks.forEach(this::instances);
      for (String sort : sorts) {
        morphisms(sort, GeneratedAction.SUBSTITUTIONS, Law.EXT);
        morphisms(sort, GeneratedAction.RENAMINGS, Law.EXT_REN);
      }
      out.gap();
      sorts.forEach(
          s -> out.line("#[global] Hint Opaque subst_%s ren_%s : rewrite.".formatted(s, s)));
      if (layout != Options.Layout.WITHOUT_NOTATIONS) {
        new NotationPart(v, out, layout).write(sorts);
      }
    }
    GeneratedTactics tactics =
        new GeneratedTactics(v, blocks, sorts, layout == Options.Layout.DROP_IN);
    tactics.write(unfolded, out);
    if (extensional != null) {
      tactics.writeExtensional(extensional);
    }
  }

  private void upClass(String sort) {
    String type = v.local("X") + " -> " + v.local("Y");
    out.line(
        words(
            "Class",
            v.declare("Up_" + sort, sort),
            v.local("X"),
            v.local("Y"),
            ":=",
            v.declare("up_" + sort, sort),
            ":",
            type + "."));
  }

  private void instances(Block block) {
    List<String> names = reversed(block.names());
    names.forEach(sort -> actionInstance(sort, MapKind.SUBSTITUTION));
    for (Lift lift : reversed(block.lifts())) {
      if (!lift.variadic()) {
        String sort = lift.sort();
        List<String> scopes = new ArrayList<>(v.scopes(sort, v.family("n")));
        scopes.add(0, v.local("m"));
        instance(
            v.declare(lift.name("Up"), sort),
            scopes,
            "Up_" + sort,
            "up_" + sort,
            2,
            lift.name("up"));
      }
    }
    names.forEach(sort -> actionInstance(sort, MapKind.RENAMING));
    for (String sort : names) {
      if (v.signature.sort(sort).hasVariables()) {
        instance(
            v.declare("VarInstance_" + sort, sort),
            v.scopes(sort, v.family("n")),
            v.lib("Var"),
            v.lib("ids"),
            2,
            v.signature.sort(sort).variableConstructor());
      }
    }
  }

  private void actionInstance(String sort, MapKind kind) {
    int length = v.vector(sort).size();
    if (length <= LONGEST_VECTOR) {
      instance(
          v.declare(kind.typeClass + "_" + sort, sort),
          actionScopes(sort),
          v.lib(kind.typeClass + length),
          v.lib(kind.action + length),
          length + 2,
          kind.action + "_" + sort);
    }
  }

  private void instance(
      String name, List<String> scopes, String typeClass, String field, int arity, String body) {
    unfolded.addAll(List.of(name, typeClass, field));
    out.statement(
        words("#[global] Instance", name, v.bindScopes(scopes)),
        app(typeClass, Collections.nCopies(arity, "_")),
        " := " + app("@" + body, v.scoped ? scopes : List.of()) + ".");
  }

  private List<String> actionScopes(String sort) {
    List<String> scopes = new ArrayList<>(v.scopes(sort, v.family("m")));
    scopes.addAll(v.scopes(sort, v.family("n")));
    return scopes;
  }

  private void morphisms(String sort, Maps maps, Law extensionality) {
    String action = maps.kind().action + "_" + sort;
    List<String> binders =
        v.each(
            sort,
            y -> words(v.family("f").apply(y), v.family("g").apply(y), v.family("Eq").apply(y)));
    String pointwise =
        app(
            extensionality.on(sort),
            v.each(sort, v.family("f")),
            v.each(sort, v.family("g")),
            v.each(sort, v.family("Eq")));
    String s = v.local("s");
    String equal = v.local("Eq");
    morphism(
        sort,
        action,
        "_morphism",
        app("Morphisms.respectful", v.lib("eq"), v.lib("eq")),
        fun(
            List.of(binders, s, "_", equal),
            v.lib(
                "eq_trans",
                app(pointwise, s),
                v.lib("ap", v.act(maps.kind(), sort, v.family("g")), equal))));
    morphism(sort, action, "_morphism2", pointwise(v), fun(binders, pointwise));
  }

  private void morphism(String sort, String action, String suffix, String onTerms, String proof) {
    String relation = onTerms;
    for (int i = 0; i < v.vector(sort).size(); i++) {
      relation = app("Morphisms.respectful", pointwise(v), relation);
    }
    out.proved(
        words(
            "#[global] Instance",
            v.declare(action + suffix, sort),
            v.bindScopes(actionScopes(sort))),
        app("Morphisms.Proper", relation, app("@" + action, actionScopes(sort))),
        proof);
  }

  private static <T> List<T> reversed(List<T> list) {
    List<T> copy = new ArrayList<>(list);
    Collections.reverse(copy);
    return copy;
  }
}
