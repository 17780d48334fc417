import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/**
 * Prints a Rocq file of random syntaxes, with random equations about each. Rocq evaluates both
 * sides of each on samples, and the tactic's verdict must agree. The evaluator here only serves to
 * pick equations of which half are true, and the others nearly so.
 *
 * <p>Usage: RandomEquations SEED SYNTAXES EQUATIONS
 */
final class RandomEquations {
  /** The values of k, d and n. With the hypothesis {@code k <= j}, the count j stands for k + d. */
  private static final int[][] SAMPLES = {
    {0, 0, 0}, {0, 1, 2}, {1, 0, 1}, {2, 3, 0}, {1, 2, 4}, {3, 0, 2}, {2, 1, 1}, {0, 0, 3},
    {0, 4, 1}, {4, 0, 1}, {6, 1, 2}
  };

  /** How many variables of each kind a sample term has. */
  private static final int WIDTH = 24;

  /** A variable of a kind, or with kind -1 a constructor. */
  private record Value(int kind, int index, List<Value> parts) {}

  /** A numeral, plus 0, k or j, plus perhaps n. */
  private record Count(int numeral, int base, boolean n) {
    int at(int[] sample) {
      return numeral
          + (base > 0 ? sample[0] : 0)
          + (base > 1 ? sample[1] : 0)
          + (n ? sample[2] : 0);
    }

    @Override
    public String toString() {
      return (n ? "n + " : "")
          + "S (".repeat(numeral)
          + List.of("0", "k", "j").get(base)
          + ")".repeat(numeral);
    }
  }

  private sealed interface Expr {}

  /** One of the terms e, u and v, or of the types A and B. */
  private record Name(int number) implements Expr {}

  private record Lift(int kind, Count amount, Count cutoff, Expr subject) implements Expr {}

  private record Subst(int kind, Expr value, Count cutoff, Expr subject) implements Expr {}

  private final Random random;
  private final RandomSyntax syntax;

  private RandomEquations(Random random, RandomSyntax syntax) {
    this.random = random;
    this.syntax = syntax;
  }

  public static void main(String[] args) {
    Random random = new Random(Long.parseLong(args[0]));
    for (int i = 0; i < Integer.parseInt(args[1]); i++) {
      RandomSyntax syntax = new RandomSyntax(random, RandomSyntax.Style.values()[i % 4]);
      System.out.println("Module Syntax" + i + ".\n" + syntax.source());
      new RandomEquations(random, syntax).print(Integer.parseInt(args[2]));
      System.out.println("End Syntax" + i + ".");
    }
  }

  private void print(int equations) {
    String type = syntax.kinds == 2 ? "ty" : "unit";
    String types = "fold_right Arr (TTag m) (map TVar (seq 0 " + WIDTH + "))";
    System.out.println("Definition type (m : nat) := " + (syntax.kinds == 2 ? types : "tt") + ".");
    System.out.println(
        "Definition term m := fold_right App "
            + (syntax.kinds == 2 ? "(Ann (type m))" : "(Tag m)")
            + " (map Var (seq 0 "
            + WIDTH
            + ")).");
    List<String> samples = new ArrayList<>();
    for (int[] sample : SAMPLES) {
      samples.add(
          "side %d %d %d (term 0) (term 1) (term 2) (type 3) (type 4)"
              .formatted(sample[0], sample[0] + sample[1], sample[2]));
    }
    System.out.println(
        "Definition samples (side : nat -> nat -> nat -> tm -> tm -> tm -> %s -> %1$s -> tm) := [%s]."
            .formatted(type, String.join("; ", samples)));
    for (int found = 0; found < equations; ) {
      Expr first = operation(new Name(0), 1);
      Expr left = operation(first, 2);
      Expr right = equal(left, first);
      if (right != null) {
        String binders = "fun (k j n : nat) (e u v : tm) (A B : " + type + ") => ";
        right = found++ % 2 == 0 ? right : recount(right);
        System.out.println(
            "Goal True. agree samples ("
                + binders
                + text(left)
                + ") ("
                + binders
                + text(right)
                + "). Qed.");
      }
    }
  }

  private Count count(boolean amount) {
    return amount
        ? (syntax.byOne
            ? new Count(1, 0, false)
            : new Count(random.nextInt(3), 0, random.nextBoolean()))
        : new Count(random.nextInt(5) / 3, random.nextInt(3), random.nextInt(4) == 0);
  }

  private Expr operation(Expr subject, int number) {
    int kind = random.nextInt(syntax.kinds);
    return random.nextBoolean()
        ? new Lift(kind, count(true), count(false), subject)
        : new Subst(kind, new Name(number + 2 * kind), count(false), subject);
  }

  /** The operation at other counts, on another subject. */
  private Expr again(Expr operation, Expr subject) {
    if (operation instanceof Lift lift) {
      return new Lift(
          lift.kind(), random.nextInt(4) == 0 ? count(true) : lift.amount(), count(false), subject);
    }
    Subst subst = (Subst) operation;
    return new Subst(subst.kind(), subst.value(), count(false), subject);
  }

  /** The second operation on the value of the first, if that has one that it can act on. */
  private Expr pushed(Expr first, Expr second) {
    return first instanceof Subst subst && kind(second) >= subst.kind() && random.nextBoolean()
        ? new Subst(subst.kind(), again(second, subst.value()), subst.cutoff(), subst.subject())
        : first;
  }

  private static int kind(Expr operation) {
    return operation instanceof Lift lift ? lift.kind() : ((Subst) operation).kind();
  }

  /** Another way to write two operations: in the other order, as one, or as none. */
  private Expr equal(Expr second, Expr first) {
    for (int attempt = 0; attempt < 400; attempt++) {
      Expr right =
          switch (random.nextInt(12)) {
            case 0 -> new Name(0);
            case 1, 2 -> again(first, new Name(0));
            default -> again(pushed(first, second), again(pushed(second, first), new Name(0)));
          };
      boolean same = !right.equals(second);
      for (int i = SAMPLES.length - 1; same && i >= 0; i--) {
        same = evaluate(second, SAMPLES[i]).equals(evaluate(right, SAMPLES[i]));
      }
      if (same) {
        return right;
      }
    }
    return null;
  }

  private Expr recount(Expr expr) {
    return expr instanceof Lift lift
        ? again(lift, lift.subject())
        : expr instanceof Subst subst ? again(subst, subst.subject()) : operation(expr, 1);
  }

  private Value evaluate(Expr expr, int[] sample) {
    if (expr instanceof Lift lift) {
      return lift(
          evaluate(lift.subject(), sample),
          lift.kind(),
          lift.amount().at(sample),
          lift.cutoff().at(sample));
    }
    if (expr instanceof Subst subst) {
      int cutoff = subst.cutoff().at(sample);
      Value value = evaluate(subst.value(), sample);
      boolean lifts = syntax.style != RandomSyntax.Style.LIFTS_UNDER_BINDER;
      return put(
          evaluate(subst.subject(), sample),
          subst.kind(),
          lifts ? lift(value, subst.kind(), cutoff, 0) : value,
          cutoff);
    }
    int number = ((Name) expr).number();
    List<Value> parts = new ArrayList<>();
    for (int kind = number > 2 ? 1 : 0; kind < syntax.kinds; kind++) {
      for (int i = 0; i < WIDTH; i++) {
        parts.add(new Value(kind, i, List.of()));
      }
    }
    return new Value(-1, number, parts);
  }

  private static Value lift(Value term, int kind, int amount, int cutoff) {
    int index =
        term.kind() == kind && term.index() >= cutoff ? term.index() + amount : term.index();
    return new Value(
        term.kind(),
        index,
        term.parts().stream().map(part -> lift(part, kind, amount, cutoff)).toList());
  }

  private static Value put(Value term, int kind, Value value, int cutoff) {
    if (term.kind() == kind && term.index() >= cutoff) {
      return term.index() == cutoff ? value : new Value(kind, term.index() - 1, List.of());
    }
    return new Value(
        term.kind(),
        term.index(),
        term.parts().stream().map(part -> put(part, kind, value, cutoff)).toList());
  }

  private String text(Expr expr) {
    if (expr instanceof Lift lift) {
      return syntax.lift(
          sort(lift),
          lift.kind(),
          lift.amount().toString(),
          lift.cutoff().toString(),
          text(lift.subject()));
    }
    if (expr instanceof Subst subst) {
      String value =
          syntax.style == RandomSyntax.Style.LIST
              ? "[" + text(subst.value()) + "]"
              : text(subst.value());
      return syntax.subst(
          sort(subst), subst.kind(), value, subst.cutoff().toString(), text(subst.subject()));
    }
    return List.of("e", "u", "v", "A", "B").get(((Name) expr).number());
  }

  private static String sort(Expr expr) {
    return expr instanceof Name name
        ? (name.number() > 2 ? "ty" : "tm")
        : sort(expr instanceof Lift lift ? lift.subject() : ((Subst) expr).subject());
  }
}
