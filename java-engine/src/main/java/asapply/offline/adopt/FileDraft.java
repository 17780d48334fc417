package asapply.offline.adopt;

import asapply.offline.project.Build;
import asapply.offline.project.Compiled;
import asapply.offline.project.ProjectException;
import asapply.offline.script.Edit;
import asapply.offline.script.Layout;
import asapply.offline.script.Lexeme;
import asapply.offline.script.Paragraph;
import asapply.offline.script.ScriptStep;
import asapply.offline.script.Site;
import asapply.offline.script.Vernacular;
import asapply.offline.script.Version;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** One source, with the changes that stand so far. */
final class FileDraft {
  final String source;
  final Vernacular script;
  final Compiled before;

  /** The tactics that do what {@code asimpl} does, as far as this file has shown. */
  final Set<String> simplifiers = new HashSet<>(Set.of("asimpl", "asimpl_fext", "autosubst"));

  /** The lemmas that go. */
  final Set<Paragraph> deleted = new HashSet<>();

  /** The commands that are added, by the paragraph that they follow. */
  final Map<Paragraph, String> commands = new HashMap<>();

  /** Whether the copy has had a change. */
  boolean wasWritten;

  private final Map<Paragraph, Change> changes = new HashMap<>();

  FileDraft(Compiled before, String text, String timing) {
    this.source = before.file();
    this.before = before;
    this.script = new Vernacular(text, timing);
  }

  /** In the order of the text. */
  List<Change> changes() {
    return script.paragraphs().stream().map(changes::get).filter(Objects::nonNull).toList();
  }

  void put(Change change) {
    changes.put(change.paragraph(), change);
  }

  Set<String> mentions(Paragraph paragraph) {
    Change change = changes.get(paragraph);
    return paragraph.mentions(change == null ? Version.ORIGINAL : change.version());
  }

  /** The calls of simplifiers that its text shows. */
  List<Site> calls(Paragraph paragraph) {
    List<Site> calls = new ArrayList<>();
    for (int i = 0; i <= paragraph.last(); i++) {
      for (ScriptStep atom : paragraph.sentences().get(i).atoms()) {
        calls.addAll(Site.ofCalls(i, atom, simplifiers::contains));
      }
    }
    return calls;
  }

  /** Steps through the file, and improves its proofs. With {@code clean}, whole proofs may go. */
  void rehearse(Build build, boolean clean) throws IOException, ProjectException {
    List<Paragraph> paragraphs = script.paragraphs();
    int end = paragraphs.stream().map(Paragraph::isProof).toList().lastIndexOf(true);
    if (end < 0) {
      return;
    }
    Optional<String> obstacle = Optional.empty();
    try (Rehearsal rocq = open(build)) {
      SiteFinder finder = new SiteFinder(rocq, simplifiers);
      for (int i = 0; i <= end; i++) {
        Paragraph paragraph = paragraphs.get(i);
        if (i == script.imports() && obstacle.isEmpty()) {
          load(rocq);
        }
        if (obstacle.isPresent()) {
          put(
              Change.none(
                  paragraph, paragraph.isProof() ? calls(paragraph) : List.of(), obstacle.get()));
          continue;
        }
        if (paragraph.isProof()) {
          try {
            put(improve(rocq, finder, paragraph, clean));
          } catch (RuntimeException | StackOverflowError fault) {
            put(Change.none(paragraph, calls(paragraph), "adopt cannot follow this proof"));
          }
        }
        obstacle =
            pass(rocq, paragraph)
                .map(
                    error ->
                        "Rocq's toplevel stops at line %d: %s"
                            .formatted(script.line(paragraph.start()), error));
        finder.pass(paragraph);
        if (commands.containsKey(paragraph)) {
          rocq.settle(commands.get(paragraph));
        }
      }
    }
  }

  Rehearsal open(Build build) throws IOException {
    return new Rehearsal(build, source, SectionUse.in(before.output()));
  }

  void load(Rehearsal rocq) throws IOException, ProjectException {
    Optional<String> missing = rocq.settle(Vernacular.REQUIRE);
    for (String tactic : SiteFinder.TACTICS) {
      missing = missing.isPresent() ? missing : rocq.settle(tactic);
    }
    if (missing.isPresent()) {
      throw new ProjectException(
          source + ": Rocq cannot load as-apply; try `as-apply doctor`. It says: " + missing.get());
    }
  }

  private Change improve(Rehearsal rocq, SiteFinder finder, Paragraph proof, boolean clean)
      throws IOException {
    if (proof.isUnfinished()) {
      return Change.none(
          proof, calls(proof), "the proof is not finished, so Rocq cannot check a change");
    }
    if (proof.backtracks()) {
      return Change.none(proof, calls(proof), "the proof goes back, by Restart or Undo");
    }
    Optional<Version> law = proof.isOpaque() ? Boilerplate.law(rocq, proof) : Optional.empty();
    if (law.isPresent() && clean) {
      return new Change(proof, law.get(), calls(proof), Map.of());
    }
    Optional<SiteFinder.Trace> trace = Optional.empty();
    if (!(law.isPresent() && Boilerplate.isInductive(proof)) && finder.isPromising(proof)) {
      trace = finder.trace(proof);
    }
    boolean substitutes =
        trace.stream()
            .flatMap(t -> t.sites().stream())
            .anyMatch(site -> site.kind() != Site.Kind.CONVERSION);
    if (clean && substitutes && proof.isOpaque() && Boilerplate.isInductive(proof)) {
      Optional<Version> derived = derive(rocq, proof);
      if (derived.isPresent()) {
        return new Change(proof, derived.get(), trace.orElseThrow().sites(), Map.of());
      }
    }
    return trace.isPresent()
        ? new ProofTrial(rocq, proof, trace.get()).run()
        : Change.none(
            proof,
            calls(proof),
            law.isPresent()
                ? "--clean replaces the whole proof"
                : "Rocq's toplevel refuses the proof as it is");
  }

  /** The proof by the derived lemmas of its judgement, whose command is added if it is new. */
  private Optional<Version> derive(Rehearsal rocq, Paragraph proof) throws IOException {
    List<String> command = new ArrayList<>(Boilerplate.derivation(rocq, proof).stream().toList());
    // The command follows a paragraph that will not be deleted as a helper.
    Optional<Paragraph> place =
        script
            .paragraphs()
            .subList(Math.max(0, script.imports() - 1), script.paragraphs().indexOf(proof))
            .stream()
            .filter(paragraph -> !paragraph.isProof() || !paragraph.isShortWithEquation())
            .reduce((earlier, later) -> later)
            .filter(paragraph -> !commands.containsKey(paragraph));
    boolean known = command.removeIf(commands::containsValue);
    if (!known && (command.isEmpty() || place.isEmpty())) {
      return Optional.empty();
    }
    Optional<Version> derived = Boilerplate.derived(rocq, proof, command);
    if (derived.isPresent() && !known) {
      commands.put(place.orElseThrow(), command.get(0));
      rocq.settle(command.get(0));
    }
    return derived;
  }

  /** Moves past a paragraph, or returns why that is impossible. */
  Optional<String> pass(Rehearsal rocq, Paragraph paragraph) throws IOException {
    boolean trusted = paragraph.isAdmissible() && !paragraph.isShortWithEquation();
    if ((trusted || (paragraph.isOpaque() && paragraph.backtracks())) && rocq.admit(paragraph)) {
      return Optional.empty();
    }
    Change change = changes.get(paragraph);
    if (change != null && change.isMade()) {
      Optional<String> error = rocq.settle(paragraph, change.version());
      if (error.isEmpty()) {
        return error;
      }
      put(Change.none(paragraph, change.sites(), error.get()));
    }
    return rocq.settle(paragraph, Version.ORIGINAL);
  }

  /** Returns whether there was such a change to undo. */
  boolean undo(Predicate<Paragraph> where, String reason) {
    List<Change> undone =
        changes().stream().filter(c -> c.isMade() && where.test(c.paragraph())).toList();
    undone.forEach(change -> put(Change.none(change.paragraph(), change.sites(), reason)));
    boolean restored =
        deleted.removeIf(where) || (undone.isEmpty() && commands.keySet().removeIf(where));
    return restored || !undone.isEmpty();
  }

  Revision revision(Path root) {
    List<Edit> edits = new ArrayList<>();
    for (Change change : changes()) {
      if (change.isMade() && !deleted.contains(change.paragraph())) {
        edits.addAll(Layout.edits(change.paragraph(), change.version()));
      }
    }
    Stream<String> written = edits.stream().flatMap(edit -> Lexeme.names(edit.text()).stream());
    if (!commands.isEmpty() || written.anyMatch(name -> name.startsWith("as_"))) {
      edits.addAll(script.require());
    }
    commands.forEach((paragraph, command) -> edits.add(script.lineAfter(paragraph, command)));
    deleted.forEach(lemma -> edits.add(script.without(lemma)));
    return new Revision(
        root, root.resolve(source).normalize(), script.text(), Edit.disjoint(edits));
  }
}
