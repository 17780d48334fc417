package asapply.translate;

import asapply.calculus.Expr;
import asapply.calculus.Factors;
import asapply.calculus.Sort;
import asapply.calculus.Subst;
import asapply.calculus.Term;
import asapply.calculus.Vec;
import asapply.kernel.Node;
import asapply.syntax.Action;
import asapply.syntax.Kind;
import asapply.syntax.Kinds;
import asapply.syntax.Syntax;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Writes the action of a vector, as {@code subst}, as {@code ren} or as a functor's map. */
final class ActionWriter {
  private final Writer writer;
  private final Kinds kinds;
  private final Builder builder;
  private final Words words;
  private final Style style;

  ActionWriter(Writer writer, Kinds kinds, Builder builder, Words words, Style style) {
    this.writer = writer;
    this.kinds = kinds;
    this.builder = builder;
    this.words = words;
    this.style = style;
  }

  /** The vector applied to the subject, or with no subject the function that applies it. */
  Part act(Expr closure, Sort sort, Vec vec, @Nullable Part subject) {
    if (!vec.affects(sort)) {
      return subject != null ? subject : builder.fun("x", builder::term);
    }
    Syntax syntax = kinds.syntax(sort);
    if (syntax == null) {
      List<Part> parts = new ArrayList<>();
      for (Kind element : kinds.elements(sort)) {
        Part each = act(closure, element.holdsVariables() ? element.sort() : Sort.OTHER, vec, null);
        parts.add(
            element.function() && element.holdsVariables()
                ? builder.fun("f", f -> words.compose(List.of(builder.term(f), each)))
                : each);
      }
      return builder.implicit(kinds.map(sort), with(parts, subject));
    }
    Vec own = vec.restrict(sort);
    Action renaming = syntax.renaming();
    boolean renames = renaming != null && style.renames(closure) && isRenaming(own, renaming);
    Action action = renames && renaming != null ? renaming : syntax.substitution();
    Vec components = Vec.tabulate(action.components(), own::get);
    return words.within(sort, call(action, with(functions(syntax, components, renames), subject)));
  }

  private static boolean isRenaming(Vec vec, Action renaming) {
    for (Sort sort : vec.sorts()) {
      Subst subst = vec.get(sort);
      if (renaming.components().contains(sort)
          ? Factors.renaming(subst) == null
          : !Vec.of(sort, subst).isIdentity()) {
        return false;
      }
    }
    return true;
  }

  private Part call(Action action, List<Part> parts) {
    Node use = style.notation(action);
    Part direct = builder.implicit(action.head(), parts);
    int width = action.components().size();
    if (use == null || parts.size() == width) {
      return direct;
    }
    Node instance = use.args().get(use.args().size() - width - 2).head();
    return type -> {
      List<Node> args = direct.at(type).args();
      List<Part> written = new ArrayList<>(List.of(builder.implicit(instance)));
      args.subList(args.size() - width - 1, args.size()).forEach(a -> written.add(builder.term(a)));
      return builder.implicit(use.head(), written).at(type);
    };
  }

  private List<Part> functions(Syntax syntax, Vec vec, boolean renaming) {
    List<Part> parts = lifted(syntax, vec, renaming);
    if (parts == null) {
      parts = new ArrayList<>();
      for (Subst subst : vec.substs()) {
        parts.add(writer.part(renaming ? Objects.requireNonNull(Factors.renaming(subst)) : subst));
      }
    }
    return parts;
  }

  /** The components with {@code up}, if the vector is a lift. */
  @Nullable List<Part> lifted(Syntax syntax, Vec vec, boolean renaming) {
    Lifts.Lift lift = style.foldsLifts() ? Lifts.of(kinds, syntax, vec, renaming) : null;
    if (lift == null) {
      return null;
    }
    List<Part> inner = functions(syntax, lift.inner(), renaming);
    List<Part> parts = new ArrayList<>();
    Term size = lift.size();
    for (int i = 0; i < inner.size(); i++) {
      Node head = lift.heads().get(i);
      Part function = inner.get(i);
      parts.add(
          size == null
              ? builder.implicit(head, function)
              : type -> {
                Node sized =
                    head.apply(
                        writer
                            .part(size)
                            .at(builder.product(kinds.kernel().typeOf(head)).domain()));
                return builder.implicit(sized, function).at(type);
              });
    }
    return parts;
  }

  private static List<Part> with(List<Part> parts, @Nullable Part subject) {
    List<Part> all = new ArrayList<>(parts);
    if (subject != null) {
      all.add(subject);
    }
    return all;
  }
}
