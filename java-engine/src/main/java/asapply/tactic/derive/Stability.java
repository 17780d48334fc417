package asapply.tactic.derive;

import asapply.calculus.Sort;
import asapply.calculus.Subst;
import asapply.calculus.Vec;
import asapply.rocq.kernel.Local;
import asapply.rocq.kernel.Metas;
import asapply.rocq.kernel.Node;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The lemmas by which some mutual judgements are stable under one kind of motion. */
final class Stability {
  private final Statements terms;
  private final Plan plan;
  private final JudgementGroup group;
  private final Motion.Kind kind;
  private final Optional<Lookup> related;
  private final List<Requirement> requirements = new ArrayList<>();

  /** If a rule is given, it relates a variable to itself, and there are two substitutions. */
  Stability(
      Statements terms,
      Plan plan,
      JudgementGroup group,
      Motion.Kind kind,
      Optional<Lookup> related) {
    this.terms = terms;
    this.plan = plan;
    this.group = group;
    this.kind = kind;
    this.related = related;
    for (Lookup lookup : group.lookups()) {
      Morphism morphism = any(lookup.judgement(), lookup.rule().args());
      int side = related.isPresent() && group.has(lookup.judgement()) ? lookup.side(terms) : -1;
      boolean substitutes = kind == Motion.Kind.SUBSTITUTION && !lookup.indices().isEmpty();
      if (!lookup.conditions().isEmpty() || (substitutes && lookup.side(terms) == side)) {
        Node statement =
            substitutes ? lookup.proved(terms, morphism, side) : lookup.kept(terms, morphism);
        String name = lookup.judgement().name();
        requirements.add(
            new Requirement(
                terms,
                plan,
                side >= 0 ? name + "_morphs" : kind.definition(name),
                lookup,
                morphism,
                statement));
      }
    }
  }

  private Morphism any(Judgement judgement, List<? extends Node> args) {
    return Morphism.any(
        terms,
        group.judgements(),
        judgement,
        args,
        unused -> {
          Motion motion = Motion.any(terms, kind, group.sorts());
          Collection<Sort> twice = related.map(rule -> rule.indices().values()).orElse(List.of());
          return List.of(motion, motion.again(terms, twice));
        });
  }

  private int side(Judgement judgement) {
    return related
        .filter(rule -> rule.judgement().equals(judgement))
        .map(rule -> rule.side(terms))
        .orElse(-1);
  }

  private String name(Judgement judgement) {
    return related.isPresent() ? judgement.name() + "_morph" : kind.lemma(judgement.name());
  }

  /** The lifting lemmas, and then the induction. */
  void prove() {
    List<RuleInduction.Claim> claims = group.members().stream().map(this::claim).toList();
    if (claims.stream().allMatch(claim -> plan.knows(claim.statement()))) {
      return;
    }
    for (Extension extension : group.extensions()) {
      requirements.forEach(requirement -> lift(requirement, extension));
    }
    group
        .induction()
        .prove(claims, plan.solve())
        .forEach(lemma -> plan.register(Plan.Use.LEMMA, lemma));
  }

  private RuleInduction.Claim claim(Judgement judgement) {
    List<Local> args = group.arguments(judgement);
    Morphism morphism = any(judgement, args);
    Node image = morphism.image(terms, judgement, args, side(judgement));
    List<Node> premises = group.wellFormed(morphism.target());
    fitting(morphism).forEach(requirement -> premises.add(requirement.of(morphism)));
    return new RuleInduction.Claim(
        name(judgement), judgement, args, terms.close(Statements.implies(premises, image), args));
  }

  private List<Requirement> fitting(Morphism morphism) {
    return requirements.stream()
        .filter(requirement -> requirement.fits(morphism.source().keySet()))
        .toList();
  }

  private void lift(Requirement requirement, Extension extension) {
    if (!requirement.fits(extension.contexts().keySet())) {
      return;
    }
    Morphism morphism = any(extension.judgement(), extension.args());
    Morphism lifted = extension.lift(terms, morphism);
    Node before = requirement.of(morphism);
    Node after = requirement.of(lifted);
    if (!Metas.resolve(before).equals(after)) {
      List<Node> premises = new ArrayList<>(List.of(before));
      if (kind == Motion.Kind.SUBSTITUTION) {
        premises.addAll(group.wellFormed(lifted.target()));
      }
      plan.law(
          Plan.Use.LEMMA,
          requirement.name() + "_up" + group.suffix(extension),
          terms.close(Statements.implies(premises, after)));
    }
  }

  /** The instance for a shift, or for a term in place of one variable, after each extension. */
  void instantiate() {
    for (Extension extension : group.extensions()) {
      for (Judgement judgement : group.members()) {
        Set<Judgements.Slot> slots =
            group.judgements().contexts(judgement, judgement.variables()).keySet();
        if (extension.bound().isPresent() && extension.contexts().keySet().containsAll(slots)) {
          plan.optional(() -> instantiate(judgement, extension, extension.bound().get()));
        }
      }
    }
  }

  private void instantiate(Judgement judgement, Extension extension, Sort sort) {
    boolean shifts = kind == Motion.Kind.RENAMING;
    Motion motion =
        shifts
            ? new Motion(kind, Vec.of(sort, new Subst.Shift(sort, 1)))
            : Motion.single(terms, sort, "u");
    Motion second =
        related.filter(rule -> rule.indices().containsValue(sort)).isPresent()
            ? Motion.single(terms, sort, "u'")
            : motion;
    Map<Judgements.Slot, Node> base = new LinkedHashMap<>(extension.base());
    base.keySet().retainAll(extension.contexts().keySet());
    Morphism morphism =
        shifts
            ? Morphism.of(group.judgements(), motion, second, base, extension.contexts())
            : Morphism.of(group.judgements(), motion, second, extension.contexts(), base);
    Node source = group.instance(judgement, morphism.source());
    Node image = morphism.image(terms, judgement, source.args(), side(judgement));
    List<Node> premises = new ArrayList<>(List.of(source));
    if (!shifts) {
      fitting(morphism)
          .forEach(requirement -> requirement.atNewest(morphism, sort).ifPresent(premises::add));
    }
    premises.addAll(group.wellFormed(morphism.target()));
    if (extension.changesContexts() || premises.size() > 1) {
      String name = shifts ? judgement.name() + "_shift" : name(judgement) + "1";
      plan.law(
          Plan.Use.LEMMA,
          name + group.suffix(extension),
          terms.close(Statements.implies(premises, image)));
    }
  }
}
