package asapply.offline.script;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * The ways to leave a proof at a site, best first. Each is only a start: {@link Repairs} adapts the
 * sentences that follow.
 */
public final class Departures {
  /**
   * A version to go on from.
   *
   * @param seeksUser whether a step has gone that brought the goal into shape for a later one
   */
  public record Departure(Version version, boolean seeksUser) {}

  /** A tactic between semicolons, in the sentence at a position. */
  private record Link(int sentence, ScriptStep step) {}

  private static final int MOST_LINKS = 5;
  private static final Set<String> SYNTAX =
      Set.of("move", "apply", "eapply", "repeat", "in", "as", "swap", "dup", "proof", "with", "_");

  private final Paragraph proof;
  private final Version version;
  private final Site site;
  private final ScriptStep atom;
  private final List<Departure> found = new ArrayList<>();

  private Departures(Paragraph proof, Version version, Site site) {
    this.proof = proof;
    this.version = version;
    this.site = site;
    this.atom = site.atom();
  }

  /** {@code goalEnd} is the last sentence of the proof of the first goal at the site's sentence. */
  public static List<Departure> of(Paragraph proof, Version version, Site site, int goalEnd) {
    Departures ways = new Departures(proof, version, site);
    ways.collect(goalEnd);
    return ways.found.stream().distinct().toList();
  }

  /** Without a renamed call, if the step after it has become one that does not need it. */
  public static Optional<Departure> withoutCall(Paragraph proof, Version version, Site site) {
    Departures ways = new Departures(proof, version, site);
    return ways.next()
        .filter(step -> ways.isOurs(step) && version.text(site.atom()).contains("as_simpl"))
        .filter(step -> site.atom().isBare() && !site.atom().endsClosing(version))
        .map(step -> new Departure(version.with(site.atom(), ""), true));
  }

  private void collect(int goalEnd) {
    boolean whole = atom.start() == site.word().start() && (atom.isBare() || !site.kind().isCall());
    // A call that only precedes reflexivity works around nothing, and is renamed.
    if (site.kind().isCall()
        && next().map(version::text).filter("reflexivity"::equals).isPresent()) {
      site.renamed(version).stream().limit(1).forEach(renamed -> add(renamed, false));
    }
    if (site.closes() && whole) {
      if (atom.outwards().skip(1).allMatch(holder -> holder.form == ScriptStep.Form.CHAIN)) {
        List<Sentence> rest = proof.sentences().subList(site.sentence() + 1, goalEnd + 1);
        add(closing("as_reflexivity").without(rest), false);
      }
      add(closing("as_reflexivity"), false);
    }
    switch (site.kind()) {
      case SIMPLIFIER, IDLE -> {
        if (whole && !site.word().text().equals("autosubst")) {
          simplifier();
        }
        site.renamed(version).forEach(renamed -> add(renamed, false));
      }
      case RESHAPING -> {
        forward();
        if (atom.endsClosing(version)) {
          add(closing("as_assumption"), false);
        } else {
          add(version.with(atom, ""), true);
        }
        if (atom.text.is(0, "rewrite") && !atom.text.has("<-", "=>")) {
          add(version.with(atom, "as_simpl" + atom.text.after(atom.text.find("in"))), false);
        }
      }
      case HELPER -> {
        for (String tactic : Counterparts.withRule(atom, site.word().text(), site.rule())) {
          add(version.with(atom, tactic), tactic.isEmpty());
        }
      }
      case CONVERSION -> {
        boolean stated = atom.text.is(0, "change") && next().filter(this::fits).isPresent();
        if (stated || next().filter(this::isOurs).isPresent()) {
          add(version.with(atom, ""), stated);
        }
      }
      case EQUATION -> {}
    }
  }

  private void simplifier() {
    forward();
    if (atom.endsClosing(version)) {
      add(closing("as_reflexivity"), false);
      add(closing("as_assumption"), false);
    } else if (next()
        .filter(site.kind() == Site.Kind.IDLE ? this::isOurs : this::fits)
        .isPresent()) {
      add(version.with(atom, ""), true);
    }
  }

  private void add(Version start, boolean seeksUser) {
    found.add(new Departure(start, seeksUser));
  }

  /** The site closes its goal, so nothing after it in its chain is run. */
  private Version closing(String tactic) {
    Version closed = version.with(atom, tactic);
    ScriptStep chain = atom.parent;
    if (chain != null && chain.form == ScriptStep.Form.CHAIN) {
      for (ScriptStep later :
          chain.parts.subList(chain.parts.indexOf(atom) + 1, chain.parts.size())) {
        closed = closed.with(later, "");
      }
    }
    return closed;
  }

  /** The atom that the text has next, if it is no simplification. */
  private Optional<ScriptStep> next() {
    return proof.sentences().subList(site.sentence(), proof.last()).stream()
        .flatMap(sentence -> version.atoms(sentence).stream())
        .filter(step -> step.start() >= atom.text.end() && !step.isAside())
        .filter(step -> !version.text(step).startsWith("as_simpl in"))
        .findFirst();
  }

  private boolean isOurs(ScriptStep step) {
    return version.steps().containsKey(step)
        && version.text(step).matches("(?s)(by )?as_(?!simpl).*");
  }

  private boolean fits(ScriptStep step) {
    boolean usesIt = atom.hypothesis().filter(step.text::has).isPresent();
    return isOurs(step)
        || version.text(step).equals("as_simpl")
        || ((Habit.of(step) == Habit.APPLIES || usesIt) && !Counterparts.of(step).isEmpty());
  }

  /**
   * Steps that make an instance of a fact, simplify it and use it give way to one call with that
   * fact.
   */
  private void forward() {
    List<Link> links = new ArrayList<>();
    for (int i = 1; i < proof.last(); i++) {
      Sentence sentence = proof.sentences().get(i);
      if (version.text(sentence).isEmpty()) {
        continue;
      }
      if (!sentence.isTactic() || sentence.selector.size() > 0) {
        if (i >= site.sentence()) {
          break;
        }
        links.clear();
      }
      for (ScriptStep step : sentence.links()) {
        if (!version.text(step).isEmpty()) {
          links.add(new Link(i, step));
        }
      }
    }
    int at = links.stream().map(link -> link.step().atoms().contains(atom)).toList().indexOf(true);
    int end = at + (atom.endsClosing(version) ? 0 : 1);
    if (at < 0
        || end >= links.size()
        || atom.isAside()
        || (end > at && !uses(links.get(end).step()))) {
      return;
    }
    int start = at;
    while (start > Math.max(0, at - MOST_LINKS) && isForward(links.get(start - 1).step())) {
      start--;
    }
    for (; start < at; start++) {
      replace(links.subList(start, end + 1), links.subList(start, at));
    }
  }

  private static boolean uses(ScriptStep step) {
    return step.atoms().stream()
        .findFirst()
        .filter(first -> Habit.of(first) == Habit.APPLIES || Habit.of(first) == Habit.SEARCHES)
        .filter(first -> Counterparts.lemmas(first).size() <= 1)
        .isPresent();
  }

  private boolean isForward(ScriptStep step) {
    Passage text = step.text.from(step.text.is(0, "repeat") ? 1 : 0);
    return Habit.of(step) == Habit.SIMPLIFIES
        || text.is(0, "pose", "epose", "specialize", "generalize", "revert")
        || (text.is(0, "move") && text.is(1, ":", "/") && !text.has("=>"))
        || (text.is(0, "have") && text.has(":="))
        || (text.is(0, "apply", "eapply") && step.hypothesis().isPresent());
  }

  private void replace(List<Link> run, List<Link> forward) {
    Version cleared = version;
    List<String> names = new ArrayList<>();
    for (Link link : run.subList(0, run.size() - 1)) {
      cleared = cleared.with(link.step(), "");
    }
    for (Link link : forward) {
      Passage text = link.step().text;
      Passage used = text.slice(1, text.find("as"));
      used.names().stream().filter(name -> !SYNTAX.contains(name)).forEach(names::add);
    }
    ScriptStep user = run.get(run.size() - 1).step();
    boolean open = user.text.is(0, "apply") && (user.text.size() == 1 || user.text.is(1, "=>"));
    boolean ssreflect = forward.stream().anyMatch(link -> link.step().text.is(0, "move", "have"));
    String by = ssreflect && !open ? "by " : "";
    List<String> facts = names.stream().distinct().limit(MOST_LINKS).toList();
    for (String rest :
        open
            ? List.of(user.text.after(1), "; eauto")
            : ssreflect ? List.of("", "; eauto") : List.of("", "; assumption", "; eauto")) {
      for (String fact : facts) {
        add(cleared.with(user, by + "as_apply " + fact + rest), false);
      }
    }
  }
}
