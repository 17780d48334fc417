package asapply.offline.adopt;

import asapply.offline.script.Departures;
import asapply.offline.script.Departures.Departure;
import asapply.offline.script.Paragraph;
import asapply.offline.script.Repairs;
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
  private final Rehearsal rocq;
  private final Paragraph proof;
  private final Observer.Trace trace;
  private final Map<Site, String> reasons = new LinkedHashMap<>();
  private Version version = Version.ORIGINAL;
  private List<Goals> goals;

  ProofTrial(Rehearsal rocq, Paragraph proof, Observer.Trace trace) {
    this.rocq = rocq;
    this.proof = proof;
    this.trace = trace;
    this.goals = trace.goals();
  }

  Change run() throws IOException {
    List<Site> sites = new ArrayList<>(trace.sites());
    Collections.reverse(sites);
    for (Site site : sites) {
      if (site.remains(proof, version)) {
        improve(site);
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
    return new Change(proof, version, trace.sites(), reasons);
  }

  private Version unfocused(int position) {
    boolean runs = !version.text(proof.sentences().get(position)).isEmpty();
    return runs ? new Repairs(proof, version, position).unfocused() : version;
  }

  private void improve(Site site) throws IOException {
    List<Departure> departures = Departures.of(proof, version, site, endOfGoal(site.sentence()));
    if (!proof.isOpaque()) {
      reasons.put(site, "later proofs may compute with this one");
      departures =
          site.kind().isCall()
              ? site.renamed(version).stream().map(v -> new Departure(v, false)).toList()
              : List.of();
    }
    for (Departure departure : departures) {
      Pursuit pursuit = new Pursuit(rocq, proof, version, goals, site);
      Optional<Version> better = pursuit.follow(departure);
      if (better.isPresent()) {
        version = better.get();
        goals = pursuit.goals();
        return;
      }
      // Forward steps are tried with many facts, whose failures say little.
      if (departure.seeksUser() || site.kind() != Kind.RESHAPING) {
        reasons.putIfAbsent(site, pursuit.reason());
      }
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
