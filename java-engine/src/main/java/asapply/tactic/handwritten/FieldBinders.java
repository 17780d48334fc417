package asapply.tactic.handwritten;

import asapply.limits.Limits;
import asapply.rocq.kernel.Binders;
import asapply.rocq.kernel.Kernel;
import asapply.rocq.kernel.Local;
import asapply.rocq.kernel.Node;
import asapply.rocq.kernel.Refusal;
import asapply.rocq.syntax.Numerals;
import asapply.rocq.syntax.TypeKinds;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What each field binds. A walk leaves alone the variables that are bound, so their number is how
 * many more it leaves alone inside the field than outside. That holds in every style.
 */
final class FieldBinders {

  /** A numeral, and the positions of the constructor's fields that add to it. */
  record Size(int numeral, List<Integer> fields) {
    static final Size NONE = new Size(0, List.of());

    String describe() {
      List<String> parts = new ArrayList<>();
      fields.forEach(field -> parts.add("as many as argument " + (field + 1) + " says"));
      if (numeral > 0 || parts.isEmpty()) {
        parts.add(numeral == 0 ? "none" : Integer.toString(numeral));
      }
      return String.join(" plus ", parts);
    }
  }

  private record Place(Node constructor, int position, UserSort variables) {}

  private record Claim(Walk walk, Size size) {}

  private final TypeKinds kinds;
  private final Kernel kernel;
  private final Map<Place, Claim> claims = new HashMap<>();
  private final Map<Node, Integer> spared = new HashMap<>();
  private final Map<List<Object>, Optional<Walk.Use>> acting = new HashMap<>();

  FieldBinders(TypeKinds kinds, Survey survey) {
    this.kinds = kinds;
    this.kernel = kinds.kernel();
    for (Walk walk : survey.walks()) {
      for (Walk.Descent descent : walk.descents) {
        descent.use().walk().sort.vector.forEach(variables -> measure(walk, descent, variables));
      }
    }
  }

  Size at(Node constructor, int position, UserSort variables) {
    Claim claim = claims.get(new Place(constructor.head(), position, variables));
    return claim == null ? Size.NONE : claim.size();
  }

  private void measure(Walk walk, Walk.Descent descent, UserSort variables) {
    List<Node> samples = new ArrayList<>();
    for (Local parameter : walk.parameters) {
      samples.add(Numerals.isNumber(kernel, parameter) ? Numerals.literal(kernel, 1) : parameter);
    }
    Walk.Use sample = new Walk.Use(walk, samples);
    Walk.Use inner = sample.instantiate(descent.use());
    int outside = spared(sample, variables);
    int inside = spared(withFields(walk, descent, inner, -1), variables);
    // A function that moves no variable says nothing, and one that makes no sense fails its proof.
    if (inside == Limits.BOUND_VARIABLES || inside < outside) {
      return;
    }
    List<Integer> fields = new ArrayList<>();
    for (int i = 0; i < descent.fields().size(); i++) {
      int more = spared(withFields(walk, descent, inner, i), variables) - inside;
      fields.addAll(Collections.nCopies(Math.max(more, 0), i));
    }
    Claim claim = new Claim(walk, new Size(inside - outside, fields));
    Claim earlier =
        claims.putIfAbsent(
            new Place(descent.constructor().head(), descent.position(), variables), claim);
    if (earlier != null && !earlier.size().equals(claim.size())) {
      throw new Refusal(
          "the functions disagree on how many variables of %s are bound in argument %d of %s: %s for %s, and %s for %s"
              .formatted(
                  variables.label(),
                  descent.position() + 1,
                  descent.constructor().head(),
                  earlier.size().describe(),
                  earlier.walk().name,
                  claim.size().describe(),
                  walk.name));
    }
  }

  /** The use with 1 for one numeric field of the constructor, and 0 for the others. */
  private Walk.Use withFields(Walk walk, Walk.Descent descent, Walk.Use use, int one) {
    List<Node> args = new ArrayList<>(use.args());
    args.set(use.walk().subject, use.walk().parameters.get(use.walk().subject));
    for (Local field : descent.fields()) {
      if (Numerals.isNumber(kernel, field)) {
        Node value = Numerals.literal(kernel, descent.fields().indexOf(field) == one ? 1 : 0);
        args.replaceAll(argument -> Binders.replace(argument, field, value));
      }
    }
    if (args.stream().anyMatch(argument -> argument.contains(descent.locals()::contains))) {
      throw Survey.refusal(
          walk,
          descent.constructor(),
          "counts the variables that argument "
              + (descent.position() + 1)
              + " binds by other data than numerals and fields of type nat");
    }
    return new Walk.Use(use.walk(), args);
  }

  /** How many variables, from 0 on, the use leaves alone. */
  private int spared(Walk.Use use, UserSort variables) {
    Walk.Use generic =
        acting
            .computeIfAbsent(
                List.of(use.walk(), variables),
                unused -> Optional.ofNullable(use.walk().actingOn(variables)))
            .orElse(null);
    if (generic == null) {
      return Limits.BOUND_VARIABLES;
    }
    Walk.Use own = use.instantiate(generic);
    return spared.computeIfAbsent(
        own.on(variables.variable(Numerals.literal(kernel, 0))),
        unused -> {
          int count = 0;
          while (count < Limits.BOUND_VARIABLES
              && new VariableCase(kinds, own).spares(Numerals.literal(kernel, count))) {
            count++;
          }
          return count;
        });
  }
}
