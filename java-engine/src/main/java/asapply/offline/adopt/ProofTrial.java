package asapply.offline.adopt;

import asapply.offline.script.Departures;
import asapply.offline.script.Departures.Departure;
import asapply.offline.script.Paragraph;
import asapply.offline.script.Repairs;
import asapply.offline.script.Sentence;
import asapply.offline.script.Site;
import asapply.offline.script.Site.Kind;
import asapply.offline.script.Version;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Improves a proof at one site after another, from the last to the first. Each step keeps a version
 * that checks, and runs only as much of it as the change has disturbed.
 */
final class ProofTrial {
  private static final long QUICK_MILLIS = 1000;

  private final Rehearsal rocq;
  private final Paragraph proof;
  private final SiteFinder.Trace trace;
  private final Map<Site, String> reasons = new LinkedHashMap<>();
  private Version version = Version.ORIGINAL;
  private List<Goals> goals;

  ProofTrial(Rehearsal rocq, Paragraph proof, SiteFinder.Trace trace) {
    this.rocq = rocq;
    this.proof = proof;
    this.trace = trace;
    this.goals = trace.goals();
  }

  /**
   * Equal goals do not show everything, such as the section variables that a proof uses. So if Rocq
   * refuses the result, the work is done again, and each step is checked to the end of the proof.
   */
  Change run() throws IOException {
    improveAll(false);
    long millis = proof.sentences().stream().mapToLong(Sentence::millis).sum();
    boolean leftToTheBuild = proof.isAdmissible() && millis > QUICK_MILLIS;
    if (!leftToTheBuild && !version.equals(Version.ORIGINAL) && refusal(version).isPresent()) {
      improveAll(true);
    }
    return new Change(proof, version, trace.sites(), reasons);
  }

  private Optional<String> refusal(Version tried) throws IOException {
    Rehearsal.Outcome outcome = rocq.run(proof, tried, proof.last());
    return outcome.accepted() ? Optional.empty() : Optional.of(outcome.output());
  }

  private void improveAll(boolean thorough) throws IOException {
    version = Version.ORIGINAL;
    goals = trace.goals();
    List<Site> sites = new ArrayList<>(trace.sites());
    Collections.reverse(sites);
    for (Site site : sites) {
      if (site.remains(proof, version)) {
        improve(site, thorough);
      }
    }
    for (int i = 1; i < proof.last(); i++) {
      Goals before = goals.get(i - 1);
      if (!before.isClosed()
          && before.count() == 1
          && trace.goals().get(i - 1).missing(before) != 0) {
        version = unfocused(i);
      }
    }
  }

  private Version unfocused(int position) {
    boolean runs = !version.text(proof.sentences().get(position)).isEmpty();
    return runs ? new Repairs(proof, version, position).unfocused() : version;
  }

  private void improve(Site site, boolean thorough) throws IOException {
    List<Departure> departures = Departures.of(proof, version, site, endOfGoal(site.sentence()));
    if (!proof.isOpaque()) {
      reasons.put(site, "later proofs may compute with this one");
      departures =
          site.kind().isCall()
              ? site.renamed(version).stream().map(v -> new Departure(v, false)).toList()
              : List.of();
    }
    Version before = version;
    for (int i = 0; i < departures.size() && version.equals(before); i++) {
      follow(departures.get(i), site, thorough);
    }
    Optional<Departure> shorter = Departures.withoutCall(proof, version, site);
    if (shorter.isPresent()) {
      follow(shorter.get(), site, thorough);
    }
  }

  private void follow(Departure departure, Site site, boolean thorough) throws IOException {
    Pursuit pursuit = new Pursuit(rocq, proof, version, goals, site);
    Optional<Version> better = pursuit.follow(departure);
    Optional<String> refusal =
        thorough && better.isPresent() ? refusal(better.get()) : Optional.empty();
    if (better.isPresent() && refusal.isEmpty()) {
      version = better.get();
      goals = pursuit.goals();
    } else if (departure.seeksUser() || site.kind() != Kind.RESHAPING) {
      // Forward steps are tried with many facts, whose failures say little.
      reasons.putIfAbsent(site, refusal.orElse(pursuit.reason()));
    }
  }

  /** The sentence after which the first goal before this one, and all that it led to, are gone. */
  private int endOfGoal(int position) {
    int count = goals.get(position - 1).count();
    List<Integer> focus = proof.focus(position);
    for (int i = position; i < proof.last(); i = proof.endOfBlock(i + 1)) {
      Goals after = goals.get(i);
      boolean sibling = proof.focus(i + 1).size() > focus.size() && i + 1 < proof.last();
      if (after.isClosed() ? !sibling : after.count() < count) {
        return i;
      }
    }
    return position;
  }
}
