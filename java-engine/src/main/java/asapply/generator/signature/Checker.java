package asapply.generator.signature;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Checks that every name is declared once, and is used as what it was declared to be. */
final class Checker {
  /** How many sorts each built-in functor takes. */
  private static final Map<String, Integer> ARITY =
      Map.of("list", 1, "option", 1, "prod", 2, "cod", 1);

  private static final Map<String, String> USAGE =
      Map.of(
          "list", "\"list\" (tm)",
          "option", "\"option\" (tm)",
          "prod", "\"prod\" (ty, tm)",
          "cod", "\"cod (fin p)\" (tm)");

  private final List<Mistake> mistakes = new ArrayList<>();
  private final Set<String> sorts = new LinkedHashSet<>();
  private final Set<String> functors = new LinkedHashSet<>();
  private final Map<String, Name> declared = new HashMap<>();

  private Checker() {}

  static void check(SourceText source, Declarations file) throws SignatureException {
    Checker checker = new Checker();
    List<Name> names = new ArrayList<>(file.functors());
    file.functors().forEach(f -> checker.functors.add(f.text()));
    for (SortDeclaration sort : file.sorts()) {
      checker.sorts.add(sort.name().text());
      names.add(sort.name());
      if (sort.variable() != null) {
        names.add(sort.variable());
      }
    }
    file.constructors().forEach(c -> names.add(c.name()));
    names.sort(Comparator.comparingInt(n -> n.place().start()));
    names.forEach(n -> checker.declare(n, checker.declared));
    file.constructors().forEach(checker::constructor);
    if (file.sorts().isEmpty() && checker.mistakes.isEmpty()) {
      throw new SignatureException(
          source.place(0, 0),
          "the signature declares no sort",
          "start with a line like `tm : Type`");
    }
    if (!checker.mistakes.isEmpty()) {
      throw new SignatureException(checker.mistakes);
    }
  }

  private void declare(Name name, Map<String, Name> scope) {
    Name earlier = scope.putIfAbsent(name.text(), name);
    if (Identifiers.isKeyword(name.text())) {
      report(name, "Rocq reserves the name `%s`", "choose another name, such as `" + name + "_`");
    } else if (name.text().contains(".")) {
      report(name, "`%s` is a qualified name", "use its last part, and import its module with -p");
    } else if (earlier != null) {
      report(
          name,
          "`%s` is declared twice",
          "the first declaration is on line " + earlier.place().line() + "; rename or remove one");
    }
  }

  private void constructor(ConstructorDeclaration constructor) {
    Map<String, Name> parameters = new HashMap<>();
    constructor.parameters().forEach(p -> declare(p.name(), parameters));
    for (Name name : constructor.quoted()) {
      if (Identifiers.isKeyword(name.text())
          && !Set.of("Prop", "Set", "Type", "_").contains(name.text())) {
        report(
            name,
            "`%s` cannot stand in a signature",
            "define this type in a file given to -p, and use its name");
      }
    }
    for (Binder binder : constructor.binders()) {
      sort(binder.sort());
      if (binder.count() != null) {
        count(binder.count(), constructor);
      }
    }
    for (ArgumentShape shape : constructor.shapes()) {
      if (shape instanceof ArgumentShape.Applied applied) {
        functor(applied);
      } else {
        sort(shape.name());
      }
    }
    sort(constructor.sort());
  }

  private void count(Name count, ConstructorDeclaration constructor) {
    String hint = "write `%s (%s : nat) : ...`".formatted(constructor.name(), count);
    if (!constructor.hasParameter(count.text())) {
      report(count, "unknown parameter `%s`", hint);
    } else if (constructor.parameters().stream()
        .noneMatch(
            p -> p.name().text().equals(count.text()) && p.type().toString().equals("nat"))) {
      report(count, "`%s` counts variables, so it must be a nat", hint);
    }
  }

  private void sort(Name name) {
    if (functors.contains(name.text()) && !sorts.contains(name.text())) {
      report(name, "`%s` is a functor, not a sort", "apply it, as in `" + usage(name) + "`");
    } else if (!sorts.contains(name.text())) {
      report(name, "unknown sort `%s`", suggest(name, sorts, "Type"));
    }
  }

  private void functor(ArgumentShape.Applied applied) {
    Name name = applied.name();
    Integer arity = ARITY.get(name.text());
    if (sorts.contains(name.text()) && !functors.contains(name.text())) {
      report(name, "`%s` is a sort, not a functor", "put -> between arguments");
    } else if (!functors.contains(name.text())) {
      report(name, "unknown functor `%s`", suggest(name, functors, "Functor"));
    } else if (arity != null
        && (arity != applied.arguments().size()
            || applied.fixed().isEmpty() == name.text().equals("cod"))) {
      report(name, "wrong arguments for the functor `%s`", "apply it as in `" + usage(name) + "`");
    }
  }

  private static String usage(Name functor) {
    return USAGE.getOrDefault(functor.text(), "\"" + functor + "\" (tm)");
  }

  private static String suggest(Name name, Collection<String> known, String kind) {
    if (Identifiers.isKeyword(name.text()) || name.text().contains(".")) {
      return "give this type a plain name in a file passed to -p, and declare that name here";
    }
    String declare = "declare it with `%s : %s`".formatted(name, kind);
    return Spelling.nearest(name.text(), known)
        .map(near -> "did you mean `" + near + "`? Otherwise " + declare)
        .orElse(declare);
  }

  private void report(Name name, String message, String hint) {
    mistakes.add(new Mistake(name.place(), message.replace("%s", name.text()), hint));
  }
}
