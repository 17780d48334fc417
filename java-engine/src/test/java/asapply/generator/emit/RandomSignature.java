package asapply.generator.emit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/** A valid signature with every feature, whose names are those most likely to be captured. */
final class RandomSignature {
  private static final String NAMES =
      "app pair S O true fst eq eq_refl eq_trans sigma xi tau s s0 s1 t0 H0 Eq x z m n k l X Y"
          + " None Some plus id ap funcomp shift scons ids Var ren subst up zero up_ren zero_p"
          + " scons_p list_map ren1 subst1 Subst2 λ 型 tm tm' m_tm Eq_tm sigma_tm exact fin";

  private final Random random;
  private final boolean scoped;
  private final List<String> names = new ArrayList<>(List.of(NAMES.split(" ")));
  private final List<String> sorts = new ArrayList<>();
  private final StringBuilder text = new StringBuilder();
  private boolean usesCod;

  RandomSignature(long seed, boolean scoped) {
    this.random = new Random(seed * 0x9E3779B97F4A7C15L);
    this.scoped = scoped;
    Collections.shuffle(names, random);
    text.append("list : Functor\noption : Functor\nprod : Functor\ncod : Functor\nbool : Type\n");
    for (int i = 1 + random.nextInt(3); i > 0; i--) {
      String sort = name();
      sorts.add(sort);
      text.append(sort).append(chance(4) ? "(" + name() + ")" : "").append(" : Type\n");
    }
    // Every sort gets a constructor, or it would be an outside sort.
    sorts.forEach(this::constructor);
    for (int i = random.nextInt(5); i > 0; i--) {
      constructor(pick(sorts));
    }
  }

  String text() {
    return text.toString();
  }

  boolean usesCod() {
    return usesCod;
  }

  private void constructor(String sort) {
    String count = chance(3) ? pick(List.of("p", "n", "s0", "x", "S", sort)) : "";
    text.append(name()).append(count.isEmpty() ? "" : " (" + count + " : nat)").append(" : ");
    for (int i = random.nextInt(4); i > 0; i--) {
      text.append(argument(count)).append(" -> ");
    }
    text.append(sort).append('\n');
  }

  private String argument(String count) {
    List<String> leaves = new ArrayList<>();
    String shape = shape(2, count, leaves);
    List<String> binders = new ArrayList<>();
    while (!leaves.isEmpty() && binders.size() < 3 && chance(2)) {
      String bound = pick(leaves);
      binders.add(
          scoped && !count.isEmpty() && chance(2) ? "<" + count + ", " + bound + ">" : bound);
    }
    if (binders.isEmpty()) {
      return shape;
    }
    return chance(2)
        ? "(bind " + String.join(", ", binders) + " in " + shape + ")"
        : "(" + String.join(" -> ", binders) + " -> " + shape + ")";
  }

  private String shape(int depth, String count, List<String> leaves) {
    if (depth == 0 || !chance(3)) {
      if (chance(6)) {
        return "bool";
      }
      leaves.add(pick(sorts));
      return leaves.get(leaves.size() - 1);
    }
    String inner = shape(depth - 1, count, leaves);
    String functor = pick(List.of("list", "option", "prod", "cod"));
    if (functor.equals("prod")) {
      inner += ", " + shape(depth - 1, count, leaves);
    } else if (functor.equals("cod")) {
      usesCod = true;
      functor += count.isEmpty() || sorts.contains("fin") ? " bool" : " (fin " + count + ")";
    }
    return "\"" + functor + "\" (" + inner + ")";
  }

  private String name() {
    return names.remove(names.size() - 1);
  }

  private boolean chance(int oneIn) {
    return random.nextInt(oneIn) == 0;
  }

  private String pick(List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
