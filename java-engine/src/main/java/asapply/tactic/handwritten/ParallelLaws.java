package asapply.tactic.handwritten;

import static asapply.tactic.handwritten.Parallel.Mode.REN;
import static asapply.tactic.handwritten.Parallel.Mode.SUBST;

import asapply.rocq.kernel.Bind;
import asapply.rocq.kernel.Binders;
import asapply.rocq.kernel.Kernel;
import asapply.rocq.kernel.Local;
import asapply.rocq.kernel.Node;
import asapply.rocq.syntax.Action;
import asapply.rocq.syntax.Equal;
import asapply.rocq.syntax.Numerals;
import asapply.tactic.handwritten.Parallel.Functions;
import asapply.tactic.handwritten.Parallel.Mode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Proves the laws of the parallel functions. They are stated as Autosubst 2 states them. */
final class ParallelLaws {
  /**
   * Some actions in a row equal one action, or none, if they do so at each variable. A law's proof
   * may use those before it.
   */
  enum Law {
    IDENTITY("idSubst", List.of(SUBST), null),
    REN_EXTENSIONALITY("extRen", List.of(REN), REN),
    EXTENSIONALITY("ext", List.of(SUBST), SUBST),
    PROMOTION("rinst_inst", List.of(REN), SUBST),
    REN_REN("compRenRen", List.of(REN, REN), REN),
    REN_SUBST("compRenSubst", List.of(REN, SUBST), SUBST),
    SUBST_REN("compSubstRen", List.of(SUBST, REN), SUBST),
    SUBST_SUBST("compSubstSubst", List.of(SUBST, SUBST), SUBST);

    private final String label;

    @SuppressWarnings("ImmutableEnumChecker") // The lists cannot be changed.
    private final List<Mode> actions;

    private final @Nullable Mode result;

    Law(String label, List<Mode> actions, @Nullable Mode result) {
      this.label = label;
      this.actions = actions;
      this.result = result;
    }

    static Law composing(Mode first, Mode second) {
      return first == REN
          ? (second == REN ? REN_REN : REN_SUBST)
          : second == REN ? SUBST_REN : SUBST_SUBST;
    }
  }

  /**
   * A law at some functions.
   *
   * @param functions those of its actions, and then those of its result
   * @param premises the proof for each sort of variables
   */
  private record Instance(Law law, List<Functions> functions, Map<UserSort, Node> premises) {}

  private record Key(Law law, UserSort sort, @Nullable UserSort bound) {}

  private final Kernel kernel;
  private final UserSorts sorts;
  private final Parallel parallel;
  private final RoundDeclarations definitions;
  private final Map<Key, Node> proved = new HashMap<>();

  ParallelLaws(Kernel kernel, UserSorts sorts, Parallel parallel, RoundDeclarations definitions) {
    this.kernel = kernel;
    this.sorts = sorts;
    this.parallel = parallel;
    this.definitions = definitions;
  }

  /** For mutual sorts, once those in their other fields have theirs. */
  List<Node> prove(List<UserSort> group, Law law) {
    List<Local> selves = new ArrayList<>();
    for (UserSort sort : group) {
      Instance instance = generic(law, sort);
      Local subject = Local.fresh("s", sort.type);
      Node claim =
          Equal.statement(kernel, left(instance, sort, subject), right(instance, sort, subject));
      Node type = RoundDeclarations.forall(variables(instance, sort), Bind.forall(subject, claim));
      selves.add(Local.fresh(definitions.fresh("as_" + law.label + "_" + sort.label()), type));
      proved.put(new Key(law, sort, null), selves.get(selves.size() - 1));
    }
    List<RoundDeclarations.Recursive> functions = new ArrayList<>();
    for (UserSort sort : group) {
      Instance instance = generic(law, sort);
      List<Local> variables = variables(instance, sort);
      Node body = Bind.fun(variables, induction(instance, sort));
      functions.add(
          new RoundDeclarations.Recursive(selves.get(functions.size()), variables.size(), body));
    }
    List<Node> lemmas = definitions.define(functions, true);
    for (int i = 0; i < group.size(); i++) {
      proved.put(new Key(law, group.get(i), null), lemmas.get(i));
    }
    return lemmas;
  }

  private Instance generic(Law law, UserSort sort) {
    List<Mode> modes = new ArrayList<>(law.actions);
    if (law.result != null) {
      modes.add(law.result);
    }
    List<Functions> functions = new ArrayList<>();
    for (Mode mode : modes) {
      List<String> names =
          mode == REN ? List.of("xi", "zeta", "rho") : List.of("sigma", "tau", "theta");
      functions.add(parallel.fresh(mode, sort, names.get(functions.size())));
    }
    Instance instance = new Instance(law, functions, new HashMap<>());
    sort.vector.forEach(
        own -> instance.premises().put(own, Local.fresh("same", premise(instance, own))));
    return instance;
  }

  private static List<Node> arguments(Instance instance, UserSort sort) {
    List<Node> all = new ArrayList<>();
    instance.functions().forEach(functions -> all.addAll(functions.of(sort)));
    sort.vector.forEach(own -> all.add(Objects.requireNonNull(instance.premises().get(own))));
    return all;
  }

  private static List<Local> variables(Instance instance, UserSort sort) {
    return arguments(instance, sort).stream().map(Local.class::cast).toList();
  }

  private Node left(Instance instance, UserSort sort, Node subject) {
    Node term = subject;
    for (Functions functions : instance.functions().subList(0, instance.law().actions.size())) {
      term = parallel.act(sort, functions, term);
    }
    return term;
  }

  private Node right(Instance instance, UserSort sort, Node subject) {
    return instance.law().result == null
        ? subject
        : parallel.act(sort, instance.functions().get(instance.law().actions.size()), subject);
  }

  private Node premise(Instance instance, UserSort own) {
    Local x = Numerals.variable(kernel, "x");
    Equal sides = sides(instance, own, x);
    return Bind.forall(x, Equal.statement(kernel, sides.left(), sides.right()));
  }

  /** The two sides of a premise at an index. */
  private Equal sides(Instance instance, UserSort own, Node index) {
    Law law = instance.law();
    Node left = index;
    boolean isIndex = true;
    for (Functions functions : instance.functions().subList(0, law.actions.size())) {
      left = isIndex ? Binders.beta(functions.get(own), left) : parallel.act(own, functions, left);
      isIndex &= functions.mode() == REN;
    }
    Node right =
        law.result == null
            ? own.variable(index)
            : Binders.beta(instance.functions().get(law.actions.size()).get(own), index);
    return Equal.converts(
        kernel, isIndex && law.result == SUBST ? own.variable(left) : left, right);
  }

  private Equal assumed(Instance instance, UserSort own, Node index) {
    Equal sides = sides(instance, own, index);
    return new Equal(
        kernel,
        sides.left(),
        sides.right(),
        Binders.beta(Objects.requireNonNull(instance.premises().get(own)), index));
  }

  private Equal use(Instance instance, UserSort sort, Node subject) {
    Node lemma =
        sort.known == null
            ? Objects.requireNonNull(proved.get(new Key(instance.law(), sort, null)))
            : known(instance, sort);
    return new Equal(
        kernel,
        left(instance, sort, subject),
        right(instance, sort, subject),
        lemma.apply(arguments(instance, sort)).apply(subject));
  }

  private Node known(Instance instance, UserSort sort) {
    Law law = instance.law();
    Action action = Parallel.known(law.actions.get(law.actions.size() - 1), sort);
    Node lemma =
        switch (law) {
          case IDENTITY -> action.identity();
          case REN_EXTENSIONALITY, EXTENSIONALITY -> action.extensionality();
          case PROMOTION -> action.promotion();
          default -> action.composition(Parallel.known(law.actions.get(0), sort));
        };
    int arity = sort.type.args().size() + arguments(instance, sort).size() + 1;
    if (lemma == null || Binders.arity(kernel.typeOf(lemma)) != arity) {
      throw Parallel.foreign(sort);
    }
    return lemma.apply(sort.type.args());
  }

  private Node induction(Instance instance, UserSort sort) {
    Local subject = Local.fresh("s", sort.type);
    AgreementProof.Cases cases =
        new AgreementProof.Cases() {
          @Override
          public Node variable(Local index) {
            Equal same = assumed(instance, sort, index);
            return (instance.law().result == REN
                    ? same.under(Objects.requireNonNull(sort.variable))
                    : same)
                .proof();
          }

          @Override
          public Equal part(AgreementProof.Field field, Local part, Node left, Node right) {
            Instance inside = instance;
            for (Parallel.Binder binder : parallel.binders(sort, field)) {
              inside = lift(inside, binder);
            }
            return use(inside, Objects.requireNonNull(sorts.sortOf(part.type())), part);
          }
        };
    return Bind.fun(
        subject,
        new AgreementProof(kernel, sorts)
            .byCases(
                sort,
                subject,
                left(instance, sort, subject),
                right(instance, sort, subject),
                cases));
  }

  private Instance lift(Instance instance, Parallel.Binder binder) {
    Map<UserSort, Node> premises = new HashMap<>();
    for (UserSort own : instance.functions().get(0).bySort().keySet()) {
      premises.put(
          own,
          binder.count() == null
              ? once(instance, binder.variables(), own)
              : repeatedly(instance, binder, own));
    }
    return new Instance(instance.law(), lifted(instance, binder), premises);
  }

  private List<Functions> lifted(Instance instance, Parallel.Binder binder) {
    return instance.functions().stream().map(each -> parallel.lift(each, binder)).toList();
  }

  /** A premise under as many binders as a field says, by induction on their number. */
  private Node repeatedly(Instance instance, Parallel.Binder binder, UserSort own) {
    Local count = Numerals.variable(kernel, "n");
    Instance fewer =
        new Instance(
            instance.law(),
            lifted(instance, new Parallel.Binder(binder.variables(), count)),
            new HashMap<>());
    Local hypothesis = Local.fresh("same", premise(fewer, own));
    fewer.premises().put(own, hypothesis);
    return Objects.requireNonNull(kernel.environment().lookup("Coq.Init.Datatypes.nat_ind"))
        .apply(
            Bind.fun(count, hypothesis.type()),
            Objects.requireNonNull(instance.premises().get(own)),
            Bind.fun(List.of(count, hypothesis), once(fewer, binder.variables(), own)),
            Objects.requireNonNull(binder.count()));
  }

  /** A premise under one binder, by a lemma of its own. */
  private Node once(Instance instance, UserSort bound, UserSort own) {
    Key key = new Key(instance.law(), own, bound);
    if (!proved.containsKey(key)) {
      Instance generic = generic(instance.law(), own);
      List<Local> variables = liftArguments(generic, own).stream().map(Local.class::cast).toList();
      Instance inside =
          new Instance(generic.law(), lifted(generic, new Parallel.Binder(bound, null)), Map.of());
      Bind claim = (Bind) premise(inside, own);
      Local x = claim.variable();
      Node proof = weakened(generic, inside, bound, own, x).proof();
      if (bound == own) {
        Node first = sides(inside, own, Numerals.literal(kernel, 0)).proof();
        proof = kernel.cases(x, x, claim.open(x), List.of(first, Bind.fun(x, proof)));
      }
      String name =
          definitions.fresh("as_up_" + key.law().label + "_" + bound.label() + "_" + own.label());
      proved.put(
          key,
          definitions.define(
              name,
              RoundDeclarations.forall(variables, claim),
              Bind.fun(variables, Bind.fun(x, proof)),
              true));
    }
    return Objects.requireNonNull(proved.get(key)).apply(liftArguments(instance, own));
  }

  private static List<Node> liftArguments(Instance instance, UserSort own) {
    List<Node> all = new ArrayList<>();
    instance.functions().forEach(functions -> all.addAll(functions.of(own)));
    all.add(Objects.requireNonNull(instance.premises().get(own)));
    return all;
  }

  /** The lifted premise at a variable that the binder does not bind. */
  private Equal weakened(Instance outside, Instance inside, UserSort bound, UserSort own, Local x) {
    Law law = outside.law();
    Equal same = assumed(outside, own, x);
    Local value = Local.fresh("t", kernel.typeOf(same.left()));
    same =
        same.under(
            Bind.fun(value, parallel.weaken(law.result == REN ? REN : SUBST, bound, own, value)));
    if (law.actions.size() == 1 || law.actions.get(0) == REN) {
      return same;
    }
    // Weakening and then the lifted action is the action and then weakening.
    Functions shift = parallel.shift(bound, own);
    Functions action = outside.functions().get(1);
    Functions both =
        action.with(
            (variables, function) ->
                Bind.fun(x, parallel.weaken(action.mode(), bound, variables, function.apply(x))));
    Node entry = outside.functions().get(0).get(own).apply(x);
    return fuse(shift, inside.functions().get(1), both, own, entry)
        .then(fuse(action, shift, both, own, entry).reversed())
        .then(same);
  }

  /** A composition law whose premises hold by computation. */
  private Equal fuse(Functions first, Functions second, Functions both, UserSort sort, Node term) {
    Instance instance =
        new Instance(
            Law.composing(first.mode(), second.mode()),
            List.of(first, second, both),
            new HashMap<>());
    Local x = Numerals.variable(kernel, "x");
    sort.vector.forEach(
        own -> instance.premises().put(own, Bind.fun(x, sides(instance, own, x).proof())));
    return use(instance, sort, term);
  }
}
