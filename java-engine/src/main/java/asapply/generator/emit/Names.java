package asapply.generator.emit;

import asapply.generator.signature.ArgumentShape;
import asapply.generator.signature.ConstructorDeclaration;
import asapply.generator.signature.Mistake;
import asapply.generator.signature.Name;
import asapply.generator.signature.Signature;
import asapply.generator.signature.SortInfo;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Keeps the user's names and the generator's apart. The user's sorts and constructors are spelled
 * as given. On a clash, a library name is qualified, a bound variable gets a prime, and an outside
 * name gets an alias.
 */
final class Names {
  /** The bound variables that can be in scope beside a constructor's parameters. */
  private static final Pattern BESIDE_PARAMETERS =
      Pattern.compile(
          "(s|x|[stH][0-9]+|([klmn]|xi|zeta|rho|sigma|tau|theta|Eq)_.*|struct|wf|measure)'*");

  private record Origin(Name name, boolean derived) {}

  private final Options options;
  private final Set<String> global;
  private final Set<String> taken;
  private final Set<String> outsideSorts = new HashSet<>();
  private final Set<String> parameters = new HashSet<>();
  private final Set<String> used = new HashSet<>();
  private final Map<String, String> locals = new HashMap<>();
  private final Map<String, String> aliases = new LinkedHashMap<>();
  private final Map<String, Origin> declared = new HashMap<>();
  private final Map<Name, Mistake> clashes = new LinkedHashMap<>();

  /** {@code global} is what the file will declare, as far as an earlier pass has found out. */
  Names(Signature signature, Options options, Set<String> global) {
    this.options = options;
    this.global = global;
    this.taken = new HashSet<>(global);
    signature.sorts().stream().filter(SortInfo::isOutside).forEach(s -> outsideSorts.add(s.name()));
    taken.addAll(outsideSorts);
    for (ConstructorDeclaration constructor : signature.constructors()) {
      constructor.parameters().forEach(p -> parameters.add(p.name().text()));
      constructor.shapes().stream().map(ArgumentShape::name).forEach(n -> taken.add(n.text()));
      constructor.quoted().stream()
          .filter(n -> !constructor.hasParameter(n.text()))
          .forEach(n -> taken.add(n.text()));
    }
  }

  /** Records a name that the user chose. */
  String declare(Name name) {
    return record(name.text(), new Origin(name, false));
  }

  /** Records a name that the generator makes from {@code origin}. */
  String derive(String name, Name origin) {
    return record(name, new Origin(origin, true));
  }

  private String record(String name, Origin origin) {
    Origin earlier = declared.putIfAbsent(name, origin);
    if (earlier != null) {
      Origin blamed = earlier.derived() ? origin : earlier;
      Name other = (earlier.derived() ? earlier : origin).name();
      String message =
          blamed.derived()
              ? "`%s` and `%s` would both generate `%s`".formatted(other, blamed.name(), name)
              : "`%s` is also the name of something generated for `%s`".formatted(name, other);
      clashes.putIfAbsent(
          blamed.name(),
          new Mistake(blamed.name().place(), message, "rename `" + blamed.name() + "`"));
    }
    return name;
  }

  Set<String> declared() {
    return declared.keySet();
  }

  /**
   * Whether the file declares a name that it also uses for something else, and needs a second pass.
   */
  boolean hidesSomething() {
    return declared.keySet().stream()
        .anyMatch(name -> Library.has(name) || parameters.contains(name) || used.contains(name));
  }

  List<Mistake> clashes() {
    return List.copyOf(clashes.values());
  }

  String library(String name) {
    boolean hidden = global.contains(name) || (outsideSorts.contains(name) && !name.equals("nat"));
    boolean unimported = options.dropIn() && name.equals("pointwise_eq");
    return hidden || unimported ? Library.qualified(name, options) : name;
  }

  String local(String name) {
    return locals.computeIfAbsent(name, this::fresh);
  }

  String parameter(String name) {
    if (!taken.contains(name) && !Library.has(name) && !BESIDE_PARAMETERS.matcher(name).matches()) {
      return name;
    }
    return locals.computeIfAbsent(" " + name, key -> unused("the_" + name));
  }

  /** A name from the preamble or from Rocq's prelude, which this file may be about to hide. */
  String outside(String name) {
    used.add(name);
    if (Library.has(name) && !outsideSorts.contains(name)) {
      return library(name);
    }
    boolean hidden = global.contains(name) || Library.isOurs(name);
    return hidden ? aliases.computeIfAbsent(name, key -> unused("outside_" + name)) : name;
  }

  /** From each hidden outside name to its alias. */
  Map<String, String> aliases() {
    return aliases;
  }

  private String fresh(String wanted) {
    return taken.contains(wanted) || !used.add(wanted) ? fresh(wanted + "'") : wanted;
  }

  /** Also avoids the parameters that keep their names. */
  private String unused(String wanted) {
    String name = fresh(wanted);
    return parameters.contains(name) ? unused(name + "'") : name;
  }
}
