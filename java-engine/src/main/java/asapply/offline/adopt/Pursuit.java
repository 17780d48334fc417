package asapply.offline.adopt;

import asapply.offline.adopt.Rehearsal.Outcome;
import asapply.offline.script.Departures.Departure;
import asapply.offline.script.Paragraph;
import asapply.offline.script.Repairs;
import asapply.offline.script.ScriptStep;
import asapply.offline.script.Sentence;
import asapply.offline.script.Site;
import asapply.offline.script.Version;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Follows a departure from a proof that checks, and repairs the sentences after it, depth first. It
 * succeeds as soon as the goals are again those of that proof, since the rest then checks too.
 */
final class Pursuit {
  /** How many versions of sentences may fail. One that runs out of time counts for half of them. */
  private static final int FAILURES = 14;

  private final Rehearsal rocq;
  private final Paragraph proof;
  private final Version known;
  private final List<Goals> expected;
  private final List<Goals> reached;
  private final Site site;
  private final Set<String> visited = new HashSet<>();
  private int first;
  private int failures;
  private String reason = "";

  /** {@code expected} has the goals after each sentence of the version that is {@code known}. */
  Pursuit(Rehearsal rocq, Paragraph proof, Version known, List<Goals> expected, Site site) {
    this.rocq = rocq;
    this.proof = proof;
    this.known = known;
    this.expected = expected;
    this.reached = new ArrayList<>(expected);
    this.site = site;
  }

  /** After a success, the goals after each sentence of the new version. */
  List<Goals> goals() {
    return reached;
  }

  /** After a failure, the first thing that an {@code as_} tactic objected to, or else Rocq. */
  String reason() {
    return reason;
  }

  Optional<Version> follow(Departure departure) throws IOException {
    first = 1;
    while (first < site.sentence() && !isChanged(departure.version(), first)) {
      first++;
    }
    return from(departure.version(), first, expected.get(first - 1), departure.seeksUser());
  }

  private boolean isChanged(Version version, int position) {
    Sentence sentence = proof.sentences().get(position);
    return !version.text(sentence).equals(known.text(sentence));
  }

  /** {@code seeking} holds until a step has been passed that might take the goal as it now is. */
  private Optional<Version> from(Version version, int at, Goals before, boolean seeking)
      throws IOException {
    if (at == proof.last()) {
      return before.count() == 0 ? Optional.of(version) : Optional.empty();
    }
    if (version.text(proof.sentences().get(at)).isEmpty()) {
      return next(version, at, before, seeking);
    }
    Repairs repairs = new Repairs(proof, version, at);
    int offset = site.word().start();
    int missing = at <= site.sentence() ? 0 : missing(at, before);
    Set<Version> options = new LinkedHashSet<>();
    if (missing > 0) {
      options.addAll(repairs.isSideProof() ? repairs.dropped() : List.of());
    }
    List<Version> general = repairs.generalised(offset);
    if (seeking && site.kind() == Site.Kind.HELPER) {
      // The step was given a cast because it did not fit, though it might succeed by another rule.
      general.stream().limit(1).filter(v -> repairs.appliesFirst(offset)).forEach(options::add);
    }
    options.add(version);
    Outcome asItIs = rocq.run(proof, version, at);
    boolean fails = !asItIs.accepted() || asItIs.goals().missing(expected.get(at)) < 0;
    options.addAll(repairs.renumbered(missing));
    if (fails || at == site.sentence()) {
      options.addAll(repairs.withoutEquations(offset));
    }
    if (seeking || fails) {
      for (Version option : List.copyOf(options)) {
        options.addAll(new Repairs(proof, option, at).generalised(offset));
      }
    }
    boolean idle = asItIs.goals().equals(before) && !expected.get(at).equals(expected.get(at - 1));
    if (at > site.sentence() && (missing > 0 || (fails && repairs.isSideProof()))) {
      options.addAll(repairs.dropped());
    }
    List<Version> ordered = new ArrayList<>(idle && missing > 0 ? repairs.dropped() : List.of());
    ordered.addAll(options);
    for (Version option : ordered) {
      if (failures >= FAILURES) {
        break;
      }
      Outcome outcome = option.equals(version) ? asItIs : rocq.run(proof, option, at);
      boolean runs = !option.text(proof.sentences().get(at)).isEmpty();
      if (!outcome.accepted() || (runs && outcome.goals().missing(expected.get(at)) < 0)) {
        fail(option, at, outcome);
      } else if (!runs || visited.add(at + outcome.goals().text())) {
        Optional<Version> done = next(option, at, outcome.goals(), seeking && general.isEmpty());
        if (done.isPresent()) {
          return Optional.of(runs ? pruned(done.get(), at, outcome.goals()) : done.get());
        }
      }
    }
    return Optional.empty();
  }

  /** How many goals have gone. Once the first bullets have gone too, the others tell. */
  private int missing(int at, Goals before) {
    Goals old = expected.get(at - 1);
    return old.isClosed() && !before.isClosed()
        ? proof.bulletsFrom(at, known) - before.count()
        : before.missing(old);
  }

  private Optional<Version> next(Version version, int at, Goals after, boolean seeking)
      throws IOException {
    // Under a bullet that was opened since, the goals that are out of sight may still differ.
    boolean rejoins =
        after.equals(expected.get(at))
            && (after.isClosed() || proof.focus(first).containsAll(proof.focus(at)))
            && IntStream.range(at + 1, proof.last()).noneMatch(i -> isChanged(version, i));
    Optional<Version> done = rejoins ? Optional.of(version) : from(version, at + 1, after, seeking);
    done.ifPresent(unused -> reached.set(at, after));
    return done;
  }

  private void fail(Version version, int at, Outcome outcome) {
    boolean late = outcome.output().contains(Rehearsal.TIMEOUT);
    failures += late ? FAILURES / 2 : 1;
    if (reason.isEmpty()
        || (!reason.contains(" as_")
            && outcome.output().matches("(?s)as_(apply|constructor|exact).*"))) {
      String sentence = version.text(proof.sentences().get(at)).replaceAll("\\s+", " ");
      reason =
          outcome.accepted()
              ? "`" + sentence + "` would leave more goals"
              : late
                  ? "`" + sentence + "` would take too long"
                  : "`" + sentence + "` would fail: " + outcome.output();
    }
  }

  /** Without the steps after a new call that make no difference to the goals. */
  private Version pruned(Version version, int at, Goals after) throws IOException {
    Version pruned = version;
    for (ScriptStep atom : new Repairs(proof, version, at).followers(known)) {
      Version shorter = pruned.with(atom, "");
      Outcome outcome = rocq.run(proof, shorter, at);
      if (!outcome.accepted() || !outcome.goals().equals(after)) {
        break;
      }
      pruned = shorter;
    }
    return pruned;
  }
}
