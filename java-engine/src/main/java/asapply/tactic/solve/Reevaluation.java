package asapply.tactic.solve;

import asapply.calculus.Assignment;
import asapply.calculus.Expr;
import asapply.calculus.Rigid;
import asapply.calculus.Term;
import asapply.match.Equation;
import asapply.rocq.kernel.Kernel;
import asapply.rocq.kernel.Local;
import asapply.rocq.kernel.Meta;
import asapply.rocq.kernel.Metas;
import asapply.rocq.kernel.Node;
import asapply.rocq.translate.AtomKeys;
import asapply.rocq.translate.NormalFormReader;
import asapply.rocq.translate.NormalFormWriter;
import asapply.rocq.translate.Notations;
import asapply.rocq.translate.UserStyle;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Lets Rocq's definitions go on where they were stuck, by writing a normal form and reading it
 * again.
 */
final class Reevaluation {
  private final NormalFormReader reader;
  private final Kernel kernel;
  private final Notations notations;
  private final List<Node> sources;

  /** By the term of origin too, so that equal normal forms keep their own spellings. */
  private final Map<List<Object>, Expr> results = new HashMap<>();

  private @Nullable UserStyle style;

  Reevaluation(NormalFormReader reader, Notations notations, List<Node> sources) {
    this.reader = reader;
    this.kernel = reader.kinds().kernel();
    this.notations = notations;
    this.sources = sources;
  }

  private NormalFormWriter writer() {
    if (style == null) {
      style = new UserStyle(reader, notations, sources);
    }
    return new NormalFormWriter(reader, style);
  }

  /** An atom is read again as the user wrote it, with the values filled in. */
  Expr of(Expr stuck, Assignment values) {
    Node origin = stuck.headAtom() instanceof Rigid atom ? AtomKeys.origin(atom) : null;
    List<Object> key = origin == null ? List.of(stuck) : List.of(stuck, origin);
    Expr result = results.get(key);
    if (result == null) {
      result =
          origin != null
              ? fill(stuck, origin, values)
              : stuck instanceof Term.Con ? reread(stuck) : stuck;
      results.put(key, result);
    }
    return result;
  }

  private Expr fill(Expr stuck, Node origin, Assignment values) {
    Set<Meta> open = new LinkedHashSet<>();
    Metas.forEachOpen(origin, open::add);
    List<Meta> holes = new ArrayList<>(open);
    // The type of data tells the arguments before it, in the one spelling that it accepts.
    holes.sort(Comparator.comparing(hole -> !FunctionTheory.isData(reader.kinds(), hole)));
    List<Expr> unknowns = holes.stream().map(reader::read).toList();
    List<Expr> known = unknowns.stream().map(values::resolve).toList();
    try (var trial = kernel.metas().trial()) {
      NormalFormWriter writer = writer();
      for (int i = 0; i < holes.size(); i++) {
        Meta hole = holes.get(i);
        if (hole.isOpen() && !known.get(i).equals(unknowns.get(i))) {
          Node value = writer.write(known.get(i), hole.type());
          if (value == null || !kernel.unify(hole, value)) {
            return stuck;
          }
        }
      }
      return read(origin, writer, stuck);
    }
  }

  private Expr read(@Nullable Node term, NormalFormWriter writer, Expr like) {
    writer.shareHoles();
    Expr result = term == null ? like : reader.read(term);
    return result.sort() == like.sort() && (result instanceof Term) == (like instanceof Term)
        ? result
        : like;
  }

  /** The same expression, if it cannot be written. */
  Expr reread(Expr expr) {
    try (var trial = kernel.metas().trial()) {
      NormalFormWriter writer = writer();
      return read(writer.write(expr), writer, expr);
    }
  }

  Optional<Node> written(Expr expr) {
    try (var trial = kernel.metas().trial()) {
      NormalFormWriter writer = writer();
      Node term = writer.write(expr);
      writer.shareHoles();
      return Optional.ofNullable(term).map(Metas::resolve);
    }
  }

  Optional<Equation> atNewIndex(Equation substitutions) {
    try (var trial = kernel.metas().trial()) {
      NormalFormWriter writer = writer();
      Node target = writer.write(substitutions.target());
      Node pattern =
          target == null ? null : writer.write(substitutions.pattern(), kernel.typeOf(target));
      writer.shareHoles();
      if (target == null || pattern == null) {
        return Optional.empty();
      }
      Local index = kernel.typer().product(kernel.typeOf(target)).variable();
      return Optional.of(
          new Equation(
              reader.read(pattern.apply(index)), reader.read(target.apply(index)), Equation.HINT));
    }
  }
}
