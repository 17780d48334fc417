package asapply.offline.notation;

import asapply.calculus.Constructor;
import asapply.calculus.Sort;
import asapply.offline.notation.Phrase.Form;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Infers types. Once it is known which names are indices or renamings, the type of an expression
 * gives those of all its parts. So only that of a whole side or argument has to be guessed.
 */
final class Typing {
  private static final List<String> RENAMING_NAMES = List.of("ξ", "ζ", "xi", "zeta");
  private static final Set<String> BLOCK_FUNCTIONS = Set.of("scons_p", "zero_p", "shift_p");

  private final Language language;
  private final Map<String, Type> types = new HashMap<>();
  private final Set<String> indices = new HashSet<>();

  Typing(Language language) {
    this.language = language;
  }

  /** The type that the name has, or takes now that it is used at {@code wanted}. */
  Type use(String name, Type wanted) {
    boolean index = indices.contains(name);
    return types.computeIfAbsent(
        name, n -> index ? new Type(Sort.INDEX, wanted.function()) : wanted);
  }

  /** Whether it applies an uninterpreted symbol, as {@code Has t A} does. */
  boolean isJudgement(Phrase node) {
    String head = node.head();
    return node.kind() == Form.APPLY
        && !head.isEmpty()
        && head.charAt(0) >= 'A'
        && head.charAt(0) <= 'Z'
        && !(isSuccessor(head) && node.arguments().size() == 1)
        && !types.containsKey(head)
        && !isConstructor(head)
        && language.sortOfVariableConstructor(head) == null;
  }

  /** Where a function is wanted, {@code S} is the shift unless it was declared as one. */
  boolean isSuccessor(String name) {
    return name.equals("S") && !types.getOrDefault(name, Type.INDEX).function();
  }

  boolean isBlockFunction(Phrase node) {
    return BLOCK_FUNCTIONS.contains(node.head());
  }

  private boolean isConstructor(String name) {
    return !language.constructorsNamed(name).isEmpty();
  }

  /** Notes the names that stand where only an index or a renaming can. */
  void findIndices(Phrase node, boolean index) {
    if (node.kind() == Form.NAME) {
      String bare = node.text().replace("?", "");
      if (RENAMING_NAMES.stream().anyMatch(bare::startsWith)) {
        types.putIfAbsent(node.text(), Type.INDEX.subst());
      } else if (index) {
        indices.add(node.text());
      }
    }
    for (int i = 0; i < node.children().size(); i++) {
      findIndices(node.child(i), !isJudgement(node) && (index || takesIndex(node, i)));
    }
  }

  private boolean takesIndex(Phrase node, int child) {
    return switch (node.kind()) {
      case RENAMINGS, SHIFT, PLUS -> true;
      case LIFT -> child == 1 || node.text().equals(Phrase.OF_RENAMING);
      case APPLY -> {
        List<Constructor> named = language.constructorsNamed(node.head());
        if (named.isEmpty()) {
          yield child == 1;
        }
        List<Constructor.Field> fields = named.get(0).fields();
        yield named.size() == 1
            && child > 0
            && child <= fields.size()
            && fields.get(child - 1).sort() == Sort.INDEX;
      }
      default -> false;
    };
  }

  /** How much is known of the type that the nodes share: 2 if all, 1 if a vector's length, or 0. */
  int evidence(List<Phrase> nodes) {
    return first(nodes, this::sortOf) != null
        ? 2
        : first(nodes, this::sortByVector) != null ? 1 : 0;
  }

  /** The type that the nodes share. Failing all evidence, the first sort with variables. */
  Type guess(List<Phrase> nodes) {
    Sort sort = first(nodes, this::sortOf);
    sort = sort != null ? sort : first(nodes, this::sortByVector);
    sort = sort != null ? sort : preferred(language.sorts());
    return new Type(sort != null ? sort : Sort.INDEX, nodes.stream().anyMatch(this::isFunction));
  }

  private boolean isFunction(Phrase node) {
    return switch (node.kind()) {
      case IDENTITY, SHIFT, LIFT, CONS, COMPOSE -> true;
      case NAME -> types.getOrDefault(node.text(), Type.INDEX).function();
      case CLOSURE -> isFunction(node.child(0));
      default -> isBlockFunction(node);
    };
  }

  private @Nullable Sort sortOf(Phrase node) {
    List<Constructor> named = language.constructorsNamed(node.head());
    if (!named.isEmpty()) {
      return named.size() == 1 ? named.get(0).sort() : null;
    }
    if (node.isVector()) {
      return language.sort(node.text());
    }
    if (node.kind() == Form.NAME) {
      Type type = types.get(node.text());
      Sort sort = type != null ? type.sort() : language.sortOfVariableConstructor(node.text());
      return sort == Sort.INDEX ? null : sort;
    }
    return first(sameSort(node), this::sortOf);
  }

  private @Nullable Sort sortByVector(Phrase node) {
    if (node.children().size() == 2 && node.child(1).isVector()) {
      int length = node.child(1).children().size();
      return preferred(language.sorts().stream().filter(s -> s.vector().size() == length).toList());
    }
    return first(sameSort(node), this::sortByVector);
  }

  /** The children that have the node's sort, unless they are renamings. */
  private List<Phrase> sameSort(Phrase node) {
    if (node.isVector() || isJudgement(node)) {
      return List.of();
    }
    return node.kind() == Form.APPLY && !isBlockFunction(node)
        ? List.of(node.child(0))
        : node.children();
  }

  private static @Nullable Sort preferred(List<Sort> sorts) {
    return sorts.stream()
        .filter(Sort::hasVariables)
        .findFirst()
        .orElse(sorts.isEmpty() ? null : sorts.get(0));
  }

  private static @Nullable Sort first(List<Phrase> nodes, Function<Phrase, @Nullable Sort> guess) {
    for (Phrase node : nodes) {
      Sort sort = guess.apply(node);
      if (sort != null) {
        return sort;
      }
    }
    return null;
  }
}
