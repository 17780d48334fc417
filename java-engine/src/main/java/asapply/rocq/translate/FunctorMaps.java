package asapply.rocq.translate;

import asapply.calculus.Atom;
import asapply.calculus.Expr;
import asapply.calculus.Sigma;
import asapply.calculus.Sort;
import asapply.calculus.Subst;
import asapply.calculus.Term;
import asapply.calculus.Vec;
import asapply.rocq.kernel.Kernel;
import asapply.rocq.kernel.Local;
import asapply.rocq.kernel.Node;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Recognises a functor's map as the action of a substitution. */
final class FunctorMaps {
  private FunctorMaps() {}

  /** The one vector that all the functions apply to their elements, if there is one. */
  static @Nullable Vec vec(NormalFormReader reader, List<Node> functions, Sort sort) {
    Kernel kernel = reader.kinds().kernel();
    Map<Sort, Subst> components = new HashMap<>();
    for (Node function : functions) {
      Local element = kernel.typer().product(kernel.typeOf(function)).variable();
      Expr before = reader.read(element);
      Expr after = reader.read(function.apply(element));
      Atom atom = before.headAtom();
      Vec vec =
          after instanceof Term.Closure closure
              ? closure.vec()
              : after instanceof Subst.Through through ? through.vec() : null;
      if (atom == null || vec == null || !atom.equals(after.headAtom())) {
        return null;
      }
      if (atom.sort() == Sort.INDEX) {
        if (!after.equals(before)) {
          return null;
        }
        continue;
      }
      if (!after.equals(Sigma.act(before, vec))) {
        return null;
      }
      for (Sort component : vec.sorts()) {
        Subst subst = vec.get(component);
        Subst earlier = components.put(component, subst);
        if (subst.mentions(atom) || (earlier != null && !earlier.equals(subst))) {
          return null;
        }
      }
    }
    return Vec.tabulate(sort.vector(), each -> components.getOrDefault(each, Sigma.identity(each)));
  }
}
