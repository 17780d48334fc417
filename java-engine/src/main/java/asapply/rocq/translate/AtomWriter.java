package asapply.rocq.translate;

import asapply.calculus.Atom;
import asapply.calculus.Blocks;
import asapply.calculus.Rigid;
import asapply.calculus.Unknown;
import asapply.rocq.kernel.Bind;
import asapply.rocq.kernel.Binders;
import asapply.rocq.kernel.Kernel;
import asapply.rocq.kernel.Local;
import asapply.rocq.kernel.Match;
import asapply.rocq.kernel.Meta;
import asapply.rocq.kernel.Metas;
import asapply.rocq.kernel.Node;
import asapply.rocq.syntax.Role;
import asapply.rocq.syntax.TypeKinds;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Writes the atoms of a normal form. One writer gives an unknown of the search one hole. */
final class AtomWriter {
  private final NormalFormWriter writer;
  private final TypeKinds kinds;
  private final Unknowns unknowns;
  private final Style style;
  private final TermBuilder builder;
  private final PrimitiveWriter words;
  private final Map<Unknown, Meta> holes = new HashMap<>();
  private final Map<Integer, Local> bound = new HashMap<>();

  AtomWriter(
      NormalFormWriter writer,
      NormalFormReader reader,
      Style style,
      TermBuilder builder,
      PrimitiveWriter words) {
    this.writer = writer;
    this.kinds = reader.kinds();
    this.unknowns = reader.unknowns();
    this.style = style;
    this.builder = builder;
    this.words = words;
  }

  void shareHoles() {
    holes.forEach(unknowns::link);
  }

  Draft write(Atom atom) {
    if (atom instanceof Unknown unknown) {
      return type -> {
        Meta meta = unknowns.meta(unknown);
        if (meta == null) {
          meta =
              holes.computeIfAbsent(
                  unknown, u -> Meta.hole(u.name().substring(1), Metas.resolve(type)));
        }
        return builder.term(meta).at(type);
      };
    }
    Rigid rigid = (Rigid) atom;
    if (rigid.origin() instanceof AtomKeys.Origin origin
        && origin.args().equals(rigid.args())
        && style.keeps(origin.term())) {
      return builder.term(origin.term());
    }
    return rebuild(rigid.key(), writer.parts(rigid.args()), rigid);
  }

  private Draft rebuild(Object key, List<Draft> args, Rigid rigid) {
    if (key instanceof Blocks.Part part) {
      return words.variadic(
          part == Blocks.Part.FRONT ? Role.FRONT : Role.REST, 0, args.get(0), List.of());
    }
    if (key instanceof AtomKeys.Quotation quotation) {
      return quotation(quotation.function(), args);
    }
    if (key instanceof AtomKeys.Mapping) {
      return builder.implicit(kinds.map(rigid.sort()), args);
    }
    if (key instanceof AtomKeys.Abstraction abstraction) {
      return builder.fun("x", variable -> under(abstraction.level(), variable, args.get(0)));
    }
    if (key instanceof AtomKeys.Binder binder) {
      String name =
          rigid.origin() instanceof AtomKeys.Origin origin && origin.term() instanceof Bind bind
              ? bind.name()
              : "x";
      return type -> {
        Local variable = Local.fresh(name, args.get(0).at(TermBuilder.unknownType()));
        Node body = under(binder.level(), variable, args.get(1)).at(TermBuilder.unknownType());
        return builder.term(Bind.close(binder.product(), variable, body)).at(type);
      };
    }
    if (key instanceof AtomKeys.Cases cases) {
      return type -> {
        Node[] parts = new Node[args.size()];
        for (int i = 0; i < parts.length; i++) {
          parts[i] = args.get(i).at(TermBuilder.unknownType());
        }
        List<Node> constructors = kinds.kernel().environment().constructors(cases.inductive());
        parts[0] = function(parts[0], 1);
        for (int i = 0; i < constructors.size(); i++) {
          int arity = Binders.arity(kinds.kernel().typeOf(constructors.get(i)));
          parts[i + 2] = function(parts[i + 2], arity - cases.inductive().parameters());
        }
        return builder.term(new Match(cases.inductive(), parts)).at(type);
      };
    }
    if (key instanceof AtomKeys.Application) {
      return builder.apply(args.get(0), args.subList(1, args.size()));
    }
    return type -> {
      Node head = key instanceof AtomKeys.Bound variable ? bound.get(variable.level()) : (Node) key;
      if (head == null) {
        throw new IllTyped();
      }
      return builder.apply(unused -> head, args).at(type);
    };
  }

  /** The parts are the scrutinee and the bodies of the branches. */
  Draft analysis(CaseAnalyses.Form form, List<Draft> parts) {
    return type -> {
      Kernel kernel = kinds.kernel();
      Node scrutinee = parts.get(0).at(TermBuilder.unknownType());
      Node inductive = Metas.resolve(kernel.typeOf(scrutinee));
      if (kernel.reducer().whnf(inductive).symbol() != form.inductive()) {
        throw new IllTyped();
      }
      List<Node> branches = new ArrayList<>();
      for (List<Local> variables : CaseAnalyses.variables(kernel, scrutinee)) {
        Draft body = parts.get(branches.size() + 1);
        for (int i = 0; i < variables.size(); i++) {
          body = under(form.level() + i, variables.get(i), body);
        }
        branches.add(Bind.fun(variables, body.at(type)));
      }
      return kernel.cases(scrutinee, Local.fresh("", inductive), type, branches);
    };
  }

  /** The parts of a match must be written with {@code fun}, which a normal form may contract. */
  private Node function(Node part, int binders) {
    if (binders == 0) {
      return part;
    }
    Node term = Metas.resolve(part);
    Bind outer =
        term instanceof Bind bind
            ? bind
            : kinds.kernel().typer().product(kinds.kernel().typeOf(term));
    Local variable = outer.variable();
    Node body = term instanceof Bind ? outer.open(variable) : term.apply(variable);
    return Bind.fun(variable, function(body, binders - 1));
  }

  /** The arguments that the type decides are not written, since a σ-equal spelling would not do. */
  private Draft quotation(Node function, List<Draft> args) {
    return type -> {
      List<Meta> slots = new ArrayList<>();
      Node body = function;
      while (slots.size() < args.size()) {
        Bind bind = (Bind) body;
        slots.add(Meta.hole(bind.name(), bind.domain()));
        body = bind.open(slots.get(slots.size() - 1));
      }
      builder.term(body).at(type);
      for (int i = args.size() - 1; i >= 0; i--) {
        Meta slot = slots.get(i);
        if (slot.isOpen() && !kinds.kernel().unify(slot, args.get(i).at(slot.type()))) {
          throw new IllTyped();
        }
      }
      return body;
    };
  }

  private Draft under(int level, Local variable, Draft body) {
    return type -> {
      Local outer = bound.put(level, variable);
      try {
        return body.at(type);
      } finally {
        bound.compute(level, (unused, inner) -> outer);
      }
    };
  }
}
