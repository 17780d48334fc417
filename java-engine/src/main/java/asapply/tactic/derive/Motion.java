package asapply.tactic.derive;

import asapply.calculus.Factors;
import asapply.calculus.Sigma;
import asapply.calculus.Sort;
import asapply.calculus.Subst;
import asapply.calculus.Term;
import asapply.calculus.Vec;
import asapply.rocq.kernel.Bind;
import asapply.rocq.kernel.Local;
import asapply.rocq.kernel.Meta;
import asapply.rocq.kernel.Metas;
import asapply.rocq.kernel.Node;
import asapply.rocq.syntax.Action;
import asapply.rocq.syntax.Syntax;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;

/** An arbitrary renaming or substitution for each of some sorts, as variables of a lemma. */
record Motion(Kind kind, Vec vec) {
  /** What the variables range over. */
  enum Kind {
    RENAMING("ren", "renames", "ξζ"),
    SUBSTITUTION("subst", "substs", "στ");

    private final String lemma;
    private final String definition;
    private final String letters;

    Kind(String lemma, String definition, String letters) {
      this.lemma = lemma;
      this.definition = definition;
      this.letters = letters;
    }

    String lemma(String name) {
      return name + "_" + lemma;
    }

    String definition(String name) {
      return name + "_" + definition;
    }
  }

  static Motion any(Statements terms, Kind kind, List<Sort> sorts) {
    List<Subst> components = new ArrayList<>();
    for (Sort sort : sorts) {
      String name =
          sorts.size() <= kind.letters.length()
              ? String.valueOf(kind.letters.charAt(components.size()))
              : kind.letters.charAt(0) + "_" + sort.name();
      components.add(component(terms, kind, sort, name));
    }
    return new Motion(kind, new Vec(sorts, components));
  }

  /** A term of this name in place of the newest variable. */
  static Motion single(Statements terms, Sort sort, String name) {
    Local term = Local.fresh(name, type(terms, Kind.SUBSTITUTION, sort).body());
    return new Motion(
        Kind.SUBSTITUTION, Vec.of(sort, Sigma.cons((Term) terms.read(term), Sigma.identity(sort))));
  }

  private static Subst component(Statements terms, Kind kind, Sort sort, String name) {
    Subst read = (Subst) terms.read(Local.fresh(name, type(terms, kind, sort)));
    return kind == Kind.RENAMING ? Sigma.reindex(read, Sigma.identity(sort)) : read;
  }

  /** The type of the function for a sort, with holes for its scopes. */
  static Bind type(Statements terms, Kind kind, Sort sort) {
    Syntax syntax = Objects.requireNonNull(terms.kinds().syntax(sort));
    Action renaming = kind == Kind.RENAMING ? syntax.renaming() : null;
    Action action = renaming != null ? renaming : syntax.substitution();
    List<Meta> holes = new ArrayList<>();
    terms.kernel().open(terms.kernel().typeOf(action.head()), holes);
    List<Sort> components = action.components();
    Meta function = holes.get(holes.size() - 1 - components.size() + components.indexOf(sort));
    Bind type = terms.kernel().typer().product(function.type());
    return kind == Kind.RENAMING && renaming == null
        ? new Bind(true, "", type.domain(), type.domain())
        : type;
  }

  /** The function for a sort, as a term of this type. */
  Node function(Statements terms, Sort sort, Node type) {
    Subst component = vec.get(sort);
    Syntax syntax = Objects.requireNonNull(terms.kinds().syntax(sort));
    Action action = kind == Kind.RENAMING ? syntax.renaming() : syntax.substitution();
    Node acted = on(terms, Local.fresh("s", type(terms, Kind.SUBSTITUTION, sort).body()));
    if (action != null && action.isHeadOf(acted) && syntax.words().isEmpty()) {
      // Only an action tells the writer which sort's lifts to use.
      List<Sort> components = action.components();
      Node function =
          acted.args().get(acted.args().size() - 1 - components.size() + components.indexOf(sort));
      terms.kernel().unify(terms.kernel().typeOf(function), type);
      return Metas.resolve(function);
    }
    return terms.write(
        kind == Kind.RENAMING ? Objects.requireNonNull(Factors.renaming(component)) : component,
        type);
  }

  Node function(Statements terms, Sort sort) {
    return function(terms, sort, type(terms, kind, sort));
  }

  /** This motion, with other variables for these sorts. */
  Motion again(Statements terms, Collection<Sort> sorts) {
    return new Motion(
        kind,
        Vec.tabulate(
            vec.sorts(),
            sort ->
                sorts.contains(sort)
                    ? component(terms, kind, sort, Statements.variable(vec.get(sort)) + "'")
                    : vec.get(sort)));
  }

  Motion under(Depth depth) {
    return new Motion(kind, depth.lift(vec));
  }

  Node on(Statements terms, Node term) {
    return terms.act(term, vec, Statements.anyType());
  }
}
