package asapply.tactic.derive;

import asapply.rocq.kernel.Binders;
import asapply.rocq.kernel.Environment;
import asapply.rocq.kernel.Kernel;
import asapply.rocq.kernel.Local;
import asapply.rocq.kernel.Node;
import asapply.rocq.kernel.Refusal;
import asapply.rocq.kernel.Symbol;
import asapply.tactic.call.Declaration;
import asapply.tactic.call.Declaration.Tactic;
import asapply.tactic.call.Doc;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The declarations of one command. It overwrites nothing, and declares nothing twice. */
final class Plan {
  /** How the tactics come to know a lemma: the word after {@code AsApply Register}. */
  enum Use {
    EQUATION("Equation"),
    LEMMA("Lemma");

    private final String word;

    Use(String word) {
      this.word = word;
    }
  }

  private final Statements terms;
  private final Kernel kernel;
  private final Environment environment;
  private final List<Node> given;
  private final List<Node> registered = new ArrayList<>();
  private final List<Node> made = new ArrayList<>();
  private Set<String> taken = new HashSet<>();
  private List<Declaration> declarations = new ArrayList<>();

  /** The given lemmas are those after {@code using}. */
  Plan(Statements terms, List<Node> given) {
    this.terms = terms;
    this.kernel = terms.kernel();
    this.environment = kernel.environment();
    this.given = given;
    registered.addAll(environment.registered("lemma"));
    registered.addAll(environment.registered("equation"));
  }

  List<Declaration> declarations() {
    return declarations;
  }

  /** The tactic that proves every case. */
  String solve() {
    List<String> names = given.stream().map(this::reference).toList();
    return given.isEmpty() ? "as_solve" : "as_solve using " + String.join(", ", names);
  }

  /** The lemmas that proofs can use, with those that this plan will have made. */
  Stream<Node> known() {
    return Stream.concat(given.stream(), registered.stream());
  }

  boolean knows(Node statement) {
    return registered.stream().anyMatch(lemma -> states(lemma, statement));
  }

  private boolean states(Node lemma, Node statement) {
    Node type = kernel.typeOf(lemma);
    return Binders.conclusion(type).head().equals(Binders.conclusion(statement).head())
        && kernel.convertible(type, statement);
  }

  /** Proves a lemma and registers it, unless the tactics know it. */
  void law(Use use, String name, Node statement, Supplier<List<Tactic>> proof) {
    if (!knows(statement)) {
      register(use, lemma(name, statement, proof));
    }
  }

  /** One whose proof is the search alone. */
  void law(Use use, String name, Node statement) {
    law(use, name, statement, () -> List.of(Tactic.of(solve())));
  }

  void register(Use use, Node lemma) {
    registered.add(lemma);
    command(Doc.of("AsApply Register " + use.word + " " + reference(lemma) + "."));
  }

  Node lemma(String name, Node statement, Supplier<List<Tactic>> proof) {
    Optional<Node> known =
        Stream.concat(given.stream(), namesakes(name))
            .filter(lemma -> states(lemma, statement))
            .findFirst();
    if (known.isPresent()) {
      return known.get();
    }
    List<Tactic> tactics = proof.get();
    Local lemma = declare(name, statement, null);
    declarations.add(new Declaration.Lemma(lemma.name(), new Doc().term(statement), tactics));
    return lemma;
  }

  /**
   * Proves the conjunction of the statements, under shared variables, and then each that has a
   * name.
   */
  List<Node> together(
      List<String> names, List<Local> shared, List<Node> statements, Supplier<List<Tactic>> proof) {
    if (statements.size() == 1) {
      return List.of(lemma(names.get(0), Statements.forall(shared, statements.get(0)), proof));
    }
    Node all =
        lemma(names.get(0) + "_mutual", Statements.forall(shared, terms.all(statements)), proof);
    String rest = "(@" + reference(all) + " _".repeat(shared.size()) + ")";
    List<Node> lemmas = new ArrayList<>();
    for (int i = 0; i < names.size(); i++) {
      Tactic exact =
          Tactic.of(
              intros(shared.size())
                  + "exact "
                  + (i + 1 < statements.size() ? "(proj1 " + rest + ")" : rest));
      lemmas.add(
          lemma(names.get(i), Statements.forall(shared, statements.get(i)), () -> List.of(exact)));
      rest = "(proj2 " + rest + ")";
    }
    return lemmas;
  }

  static String intros(int count) {
    return count == 0 ? "" : "intros" + " ?".repeat(count) + "; ";
  }

  /** A definition from an earlier command is found in the scope, or beside the symbol. */
  Node definition(String name, Node body, Symbol beside) {
    Node type = kernel.typeOf(body);
    return Stream.concat(namesakes(name), Stream.ofNullable(environment.sibling(beside, name)))
        .filter(known -> kernel.convertible(kernel.typeOf(known), type))
        .filter(known -> kernel.convertible(known, body))
        .findFirst()
        .orElseGet(
            () -> {
              Local definition = declare(name, type, body);
              command(
                  Doc.of("Definition " + definition.name() + " :=")
                      .line("  ")
                      .term(body)
                      .text("."));
              return definition;
            });
  }

  void note(String text) {
    declarations.add(new Declaration.Note(Doc.of(text)));
  }

  void command(Doc source) {
    declarations.add(new Declaration.Command(source));
  }

  /** The name, with as many primes as make it new. */
  String fresh(String name) {
    String fresh = name;
    while (taken.contains(fresh) || environment.lookup(fresh) != null) {
      fresh += "'";
    }
    taken.add(fresh);
    return fresh;
  }

  Local declare(String name, Node type, @Nullable Node body) {
    Local global = Local.inContext(fresh(name), type, body);
    made.add(global);
    return global;
  }

  Optional<Node> find(String name, Predicate<Node> type) {
    return namesakes(name).filter(global -> type.test(kernel.typeOf(global))).findFirst();
  }

  /** What has this name, or has it with primes. */
  private Stream<Node> namesakes(String name) {
    Stream<Node> earlier =
        Stream.iterate(name, primed -> primed + "'")
            .map(primed -> Optional.ofNullable(environment.lookup(primed)))
            .takeWhile(Optional::isPresent)
            .flatMap(Optional::stream);
    return Stream.concat(made.stream().filter(own -> reference(own).startsWith(name)), earlier);
  }

  /** The shortest name by which a script reaches a global. */
  String reference(Node global) {
    Symbol symbol = global.symbol();
    if (symbol == null) {
      return global.head().toString();
    }
    String full = symbol.name();
    for (int dot = full.lastIndexOf('.'); dot >= 0; dot = full.lastIndexOf('.', dot - 1)) {
      if (global.head().equals(environment.lookup(full.substring(dot + 1)))) {
        return full.substring(dot + 1);
      }
    }
    return full;
  }

  /** What the first action declares, or if Rocq cannot prove that, what the second does. */
  void either(Runnable first, Runnable second) {
    List<Declaration> outer = declarations;
    Set<String> before = new HashSet<>(taken);
    List<Declaration> preferred;
    try {
      preferred = apart(first);
    } catch (Refusal unstated) {
      declarations = outer;
      note("Not derived: " + unstated.reason() + ".");
      second.run();
      return;
    }
    Set<String> after = taken;
    taken = before;
    List<Declaration> fallback = preferred.isEmpty() ? List.of() : apart(second);
    taken.addAll(after);
    declarations = outer;
    if (!preferred.isEmpty()) {
      declarations.add(new Declaration.Either(preferred, fallback));
    }
  }

  /** Nothing that follows can count on what may fail. */
  private List<Declaration> apart(Runnable action) {
    int madeBefore = made.size();
    int registeredBefore = registered.size();
    List<Declaration> own = new ArrayList<>();
    declarations = own;
    try {
      action.run();
      return own;
    } finally {
      made.subList(madeBefore, made.size()).clear();
      registered.subList(registeredBefore, registered.size()).clear();
    }
  }

  void optional(Runnable action) {
    either(action, () -> {});
  }
}
