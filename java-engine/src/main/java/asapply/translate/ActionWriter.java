package asapply.translate;

import asapply.calculus.Expr;
import asapply.calculus.Factors;
import asapply.calculus.Sort;
import asapply.calculus.Subst;
import asapply.calculus.Term;
import asapply.calculus.Vec;
import asapply.kernel.App;
import asapply.kernel.Node;
import asapply.syntax.Action;
import asapply.syntax.Kind;
import asapply.syntax.Kinds;
import asapply.syntax.Syntax;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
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
      return type -> {
        Node mapping = subject == null ? null : mmap(closure, sort, vec, subject, type);
        return mapping != null ? mapping : map(closure, sort, vec, subject).at(type);
      };
    }
    List<Part> stages = new ArrayList<>();
    Part result = subject;
    for (Action action : stages(closure, syntax, vec)) {
      result = call(action, with(functions(syntax, action, vec), subject == null ? null : result));
      stages.add(result);
    }
    return words.within(sort, subject != null && result != null ? result : words.compose(stages));
  }

  private Part map(Expr closure, Sort sort, Vec vec, @Nullable Part subject) {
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

  /** Autosubst 1's {@code Γ..[σ]}, if the container holds one of its sorts and no other. */
  private @Nullable Node mmap(Expr closure, Sort sort, Vec vec, Part subject, Node type) {
    List<Syntax> held = held(sort).distinct().toList();
    Node mmap = held.size() == 1 ? held.get(0).words().get("mmap") : null;
    if (mmap == null) {
      return null;
    }
    Syntax syntax = held.get(0);
    Node result = subject.at(type);
    Node head = mmap.apply(type);
    Node instance =
        kinds.kernel().environment().resolve(builder.product(kinds.kernel().typeOf(head)).domain());
    if (instance == null) {
      return null;
    }
    for (Action action : stages(closure, syntax, vec)) {
      Part each = words.within(syntax.sort(), call(action, functions(syntax, action, vec)));
      result = builder.call(head.apply(instance), 0, List.of(each, builder.term(result))).at(type);
    }
    return result;
  }

  /** The sorts inside a functor's sort. */
  private Stream<Syntax> held(Sort sort) {
    Syntax syntax = kinds.syntax(sort);
    return syntax != null
        ? Stream.of(syntax)
        : kinds.elements(sort).stream().flatMap(element -> held(element.sort()));
  }

  /** {@code function >> vec}, after the functions that come before. */
  List<Part> after(List<Part> functions, Expr closure, Sort sort, Vec vec) {
    Syntax syntax = kinds.syntax(sort);
    if (syntax == null || syntax.words().isEmpty()) {
      return with(functions, act(closure, sort, vec, null));
    }
    Part result = words.compose(functions);
    for (Action action : stages(closure, syntax, vec)) {
      Node composer = Objects.requireNonNull(action.composer());
      result = builder.implicit(composer, result, functions(syntax, action, vec).get(0));
    }
    return List.of(result);
  }

  /** The actions to write, in the order in which they apply. Autosubst 1 does not use rename. */
  private List<Action> stages(Expr closure, Syntax syntax, Vec vec) {
    Action renaming = syntax.words().isEmpty() ? syntax.renaming() : null;
    if (renaming != null && style.renames(closure) && isRenaming(vec.restrict(syntax.sort()))) {
      return List.of(renaming);
    }
    List<Action> stages = new ArrayList<>(syntax.substitution().stages());
    stages.removeIf(action -> Vec.tabulate(action.components(), vec::get).isIdentity());
    return stages;
  }

  static boolean isRenaming(Vec vec) {
    for (Subst subst : vec.substs()) {
      if (Factors.renaming(subst) == null) {
        return false;
      }
    }
    return true;
  }

  private Part call(Action action, List<Part> parts) {
    Part direct = builder.implicit(action.spelling(), parts);
    return parts.size() == action.components().size()
        ? direct
        : type -> notate(action, direct.at(type));
  }

  /** Writes the outermost actions of a term as the user writes them. */
  Node notate(Node term) {
    Syntax syntax = kinds.syntax(kinds.ofTerm(term).sort());
    for (Action action : syntax == null ? List.<Action>of() : syntax.actions()) {
      if (term instanceof App app && action.isHeadOf(app)) {
        Node subject = notate(app.last());
        return notate(action, action.spelling().apply(app.function().args()).apply(subject));
      }
    }
    return term;
  }

  private Node notate(Action action, Node direct) {
    Notations.Use use = style.notation(action);
    if (use == null) {
      return direct;
    }
    int width = action.components().size();

    List<Node> args = direct.args();
    List<Part> written = new ArrayList<>(List.of(builder.implicit(use.instance())));
    args.subList(args.size() - width - 1, args.size()).forEach(a -> written.add(builder.term(a)));
    try {
      return builder.implicit(use.head(), written).at(kinds.kernel().typeOf(direct));
    } catch (IllTyped onlyForOtherScopes) {
      return direct;
    }
  }

  private List<Part> functions(Syntax syntax, Action action, Vec vec) {
    return functions(syntax, Vec.tabulate(action.components(), vec::get), action.isRenaming());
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
