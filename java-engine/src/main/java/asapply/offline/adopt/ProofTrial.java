package asapply.offline.adopt;

import asapply.offline.adopt.Rehearsal.Objection;
import asapply.offline.script.Edit;
import asapply.offline.script.Paragraph;
import asapply.offline.script.Proposal;
import asapply.offline.script.SideProof;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds changes under which a proof still checks. It makes all of them, and repairs each failure by
 * varying or undoing the changes before it. Each repair moves the failure on, so the search ends.
 */
final class ProofTrial {
  private static final int UNDONE = -1;
  private static final long SPARE_MILLIS = 5000;
  private static final int SLOWDOWN = 4;

  /**
   * A version of the proof, and how far Rocq got.
   *
   * @param variants the one taken for each proposal, or {@link #UNDONE}
   * @param dropped the proofs of side goals that are no longer there
   */
  private record Version(
      List<Integer> variants, List<SideProof> dropped, @Nullable Objection objection) {
    int reach() {
      return objection == null ? Integer.MAX_VALUE : objection.sentence();
    }
  }

  private final Rehearsal rocq;
  private final Paragraph proof;
  private final List<Proposal> proposals;
  private final Map<Integer, String> reasons = new HashMap<>();
  private final long start = System.nanoTime();

  ProofTrial(Rehearsal rocq, Paragraph proof, List<Proposal> proposals) {
    this.rocq = rocq;
    this.proof = proof;
    this.proposals = proposals;
  }

  /** If any verdict is taken, Rocq stands after that version of the proof. */
  List<Verdict> run() throws IOException {
    List<Integer> best = proposals.stream().map(p -> p.variants().isEmpty() ? UNDONE : 0).toList();
    Version version = attempt(best, List.of());
    while (version.objection() != null) {
      String reason = version.objection().reason();
      Version repaired = repair(version, reason);
      if (repaired == null) {
        String why = isLate(2) ? "no working version was found in time: " + reason : reason;
        return proposals.stream().map(p -> Verdict.left(proof, p, why)).toList();
      }
      version = repaired;
    }
    return verdicts(attempt(version.variants(), version.dropped()));
  }

  private List<Verdict> verdicts(Version version) {
    List<Verdict> verdicts = new ArrayList<>();
    for (int i = 0; i < proposals.size(); i++) {
      Proposal proposal = proposals.get(i);
      int variant = version.variants().get(i);
      if (variant == UNDONE || version.objection() != null) {
        String reason =
            reasons.getOrDefault(i, "no as_ tactic stands for what the script does here");
        verdicts.add(Verdict.left(proof, proposal, reason));
      } else {
        List<Edit> edits = new ArrayList<>(proposal.variants().get(variant));
        version.dropped().forEach(side -> edits.addAll(side.deletion(proof)));
        verdicts.add(new Verdict(proof, proposal, edits, ""));
      }
    }
    return verdicts;
  }

  private @Nullable Version repair(Version failed, String reason) throws IOException {
    List<Integer> suspects = suspects(failed);
    for (int suspect : suspects) {
      if (isLate(1)) {
        break;
      }
      Version undone = vary(failed, suspect, UNDONE);
      // The side proof that went with a workaround returns, and may fail for a reason of its own.
      if (undone.reach() > failed.reach() || isWorkaround(suspect)) {
        Version varied = otherVariant(failed, suspect, failed.reach());
        if (varied != null) {
          return varied;
        }
      }
      if (undone.reach() > failed.reach()) {
        reasons.put(suspect, reason);
        return undone;
      }
    }
    return undoSeveral(failed, suspects, reason);
  }

  /** Undoes one change after another, and then takes back those that were not to blame. */
  private @Nullable Version undoSeveral(Version failed, List<Integer> suspects, String reason)
      throws IOException {
    Version version = failed;
    int count = 0;
    while (version.reach() <= failed.reach()) {
      if (count == suspects.size() || isLate(2)) {
        return null;
      }
      reasons.put(suspects.get(count), reason);
      version = vary(version, suspects.get(count++), UNDONE);
    }
    for (int suspect : suspects.subList(0, count)) {
      version = Objects.requireNonNullElse(otherVariant(version, suspect, failed.reach()), version);
    }
    return version;
  }

  private @Nullable Version otherVariant(Version version, int proposal, int past)
      throws IOException {
    for (int i = 0; i < proposals.get(proposal).variants().size() && !isLate(1); i++) {
      if (i != version.variants().get(proposal)) {
        Version varied = vary(version, proposal, i);
        if (varied.reach() > past) {
          return varied;
        }
      }
    }
    return null;
  }

  /** The changes before the failure: first those on its branch of the proof, the nearest first. */
  private List<Integer> suspects(Version failed) {
    int at = failed.reach();
    boolean ends = proof.sentences().get(at).isFocusing() || at == proof.sentences().size() - 1;
    List<Integer> branch = proof.focus(ends ? at - 1 : at);
    return IntStream.range(0, proposals.size())
        .filter(i -> failed.variants().get(i) != UNDONE && proposals.get(i).sentence() <= at)
        .boxed()
        .sorted(
            Comparator.comparing(
                    (Integer i) -> !branch.containsAll(proof.focus(proposals.get(i).sentence())))
                .thenComparing(Comparator.reverseOrder()))
        .toList();
  }

  private boolean isWorkaround(int proposal) {
    return proposals.get(proposal).kind() == Proposal.Kind.WORKAROUND;
  }

  private Version vary(Version version, int proposal, int variant) throws IOException {
    List<Integer> variants = new ArrayList<>(version.variants());
    variants.set(proposal, variant);
    int from = proposals.get(proposal).sentence();
    return attempt(
        variants, version.dropped().stream().filter(side -> side.last() < from).toList());
  }

  /** Runs a version, and drops a side proof that fails if a workaround has taken a goal away. */
  private Version attempt(List<Integer> variants, List<SideProof> dropped) throws IOException {
    List<Edit> edits = new ArrayList<>();
    dropped.forEach(side -> edits.addAll(side.deletion(proof)));
    for (int i = 0; i < proposals.size(); i++) {
      if (variants.get(i) != UNDONE) {
        edits.addAll(proposals.get(i).variants().get(variants.get(i)));
      }
    }
    Objection objection = rocq.run(proof, Edit.disjoint(edits));
    SideProof side =
        objection == null || objection.sentence() == 0
            ? null
            : SideProof.at(proof, objection.sentence());
    if (side == null || dropped.contains(side) || vanished(variants, side) <= dropped.size()) {
      return new Version(variants, dropped, objection);
    }
    return attempt(variants, Stream.concat(dropped.stream(), Stream.of(side)).toList());
  }

  private int vanished(List<Integer> variants, SideProof before) {
    return IntStream.range(0, proposals.size())
        .filter(i -> variants.get(i) != UNDONE && proposals.get(i).sentence() < before.first())
        .map(i -> proposals.get(i).equations())
        .sum();
  }

  /** After one allowance of time changes are only undone, and after two the search gives up. */
  private boolean isLate(int allowances) {
    return (System.nanoTime() - start) / 1_000_000
        > allowances * (SPARE_MILLIS + SLOWDOWN * proof.millis());
  }
}
