package asapply.rocq.translate;

import asapply.calculus.Expr;
import asapply.calculus.Factors;
import asapply.calculus.Sort;
import asapply.calculus.Subst;
import asapply.calculus.Term;
import asapply.calculus.Vec;
import asapply.rocq.kernel.App;
import asapply.rocq.kernel.Node;
import asapply.rocq.syntax.Action;
import asapply.rocq.syntax.Role;
import asapply.rocq.syntax.Syntax;
import asapply.rocq.syntax.TypeKind;
import asapply.rocq.syntax.TypeKinds;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes the action of a vector, as {@code subst}, as {@code ren} or as a functor's map. */
final class ActionWriter {
  private final NormalFormWriter writer;
  private final TypeKinds kinds;
  private final TermBuilder builder;
  private final PrimitiveWriter words;
  private final Style style;

  ActionWriter(
      NormalFormWriter writer,
      TypeKinds kinds,
      TermBuilder builder,
      PrimitiveWriter words,
      Style style) {
    this.writer = writer;
    this.kinds = kinds;
    this.builder = builder;
    this.words = words;
    this.style = style;
  }

  /** The vector applied to the subject, or with no subject the function that applies it. */
  Draft act(Expr closure, Sort sort, Vec vec, @Nullable Draft subject) {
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
    Draft own = writer.own.act(closure, sort, vec, subject);
    if (own != null) {
      return words.within(sort, own);
    }
    List<Draft> stages = new ArrayList<>();
    Draft result = subject;
    for (Action action : stages(closure, syntax, vec)) {
      result = call(action, with(functions(syntax, action, vec), subject == null ? null : result));
      stages.add(result);
    }
    return words.within(sort, subject != null && result != null ? result : words.compose(stages));
  }

  private Draft map(Expr closure, Sort sort, Vec vec, @Nullable Draft subject) {
    List<Draft> parts = new ArrayList<>();
    for (TypeKind element : kinds.elements(sort)) {
      Draft each = act(closure, element.holdsVariables() ? element.sort() : Sort.OTHER, vec, null);
      parts.add(
          element.function() && element.holdsVariables()
              ? builder.fun("f", f -> words.compose(List.of(builder.term(f), each)))
              : each);
    }
    return builder.implicit(kinds.map(sort), with(parts, subject));
  }

  /** Autosubst 1's {@code Γ..[σ]}, if the container holds one of its sorts and no other. */
  private @Nullable Node mmap(Expr closure, Sort sort, Vec vec, Draft subject, Node type) {
    List<Syntax> held = held(sort).distinct().toList();
    Node mmap = held.size() == 1 ? held.get(0).words().get(Role.MAPPING) : null;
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
      Draft each = words.within(syntax.sort(), call(action, functions(syntax, action, vec)));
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
  List<Draft> after(List<Draft> functions, Expr closure, Sort sort, Vec vec) {
    Syntax syntax = kinds.syntax(sort);
    if (syntax == null || !syntax.isDerived()) {
      return with(functions, act(closure, sort, vec, null));
    }
    Draft result = words.compose(functions);
    for (Action action : stages(closure, syntax, vec)) {
      Node composer = Objects.requireNonNull(action.composer());
      result = builder.implicit(composer, result, functions(syntax, action, vec).get(0));
    }
    return List.of(result);
  }

  /** The actions to write, in the order in which they apply. Autosubst 1 does not use rename. */
  private List<Action> stages(Expr closure, Syntax syntax, Vec vec) {
    Action renaming = !syntax.isDerived() ? syntax.renaming() : null;
    if (renaming != null && style.renames(closure) && isRenaming(vec.restrict(syntax.sort()))) {
      return List.of(renaming);
    }
    List<Action> stages = syntax.stages();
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

  private Draft call(Action action, List<Draft> parts) {
    Draft direct = builder.implicit(action.spelling(), parts);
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
    List<Draft> written = new ArrayList<>(List.of(builder.implicit(use.instance())));
    args.subList(args.size() - width - 1, args.size()).forEach(a -> written.add(builder.term(a)));
    try {
      return builder.implicit(use.head(), written).at(kinds.kernel().typeOf(direct));
    } catch (IllTyped onlyForOtherScopes) {
      return direct;
    }
  }

  private List<Draft> functions(Syntax syntax, Action action, Vec vec) {
    return functions(syntax, Vec.tabulate(action.components(), vec::get), action.isRenaming());
  }

  private List<Draft> functions(Syntax syntax, Vec vec, boolean renaming) {
    List<Draft> parts =
        vec.sorts().size() == 1 && syntax.isDerived() ? null : lifted(syntax, vec, renaming);
    if (parts == null) {
      parts = new ArrayList<>();
      for (Subst subst : vec.substs()) {
        parts.add(writer.part(renaming ? Objects.requireNonNull(Factors.renaming(subst)) : subst));
      }
    }
    return parts;
  }

  /** The components with {@code up}, if the vector is a lift. */
  @Nullable List<Draft> lifted(Syntax syntax, Vec vec, boolean renaming) {
    Lifts.Lift lift = style.foldsLifts(syntax) ? Lifts.of(kinds, syntax, vec, renaming) : null;
    if (lift == null) {
      return null;
    }
    List<Draft> inner = functions(syntax, lift.inner(), renaming);
    List<Draft> parts = new ArrayList<>();
    Term size = lift.size();
    for (int i = 0; i < inner.size(); i++) {
      Node head =
          renaming && size == null ? style.renamingLift(lift.heads().get(i)) : lift.heads().get(i);
      Draft function = inner.get(i);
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

  private static List<Draft> with(List<Draft> parts, @Nullable Draft subject) {
    List<Draft> all = new ArrayList<>(parts);
    if (subject != null) {
      all.add(subject);
    }
    return all;
  }
}
