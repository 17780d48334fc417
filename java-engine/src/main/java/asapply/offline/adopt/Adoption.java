package asapply.offline.adopt;

import static java.nio.charset.StandardCharsets.UTF_8;

import asapply.generator.emit.StaticFiles;
import asapply.offline.project.Build;
import asapply.offline.project.Compiled;
import asapply.offline.project.Compiled.Status;
import asapply.offline.project.ProjectException;
import asapply.offline.script.Background;
import asapply.offline.script.Paragraph;
import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Moves the copy of a project to the {@code as_} tactics. When it returns, the copy builds. */
public final class Adoption {
  private static final List<String> OPTIONS = List.of("-time", "-set", SectionUse.OPTION);
  private static final Pattern ERROR_LINE = Pattern.compile("\\AFile \".*\", line (\\d+)");

  /** How many builds may go to finding the definitions that can be changed. */
  private static final int MOST_ROUNDS = 3;

  /** A compilation, and what it depended on: the text, and the compilations of the ancestors. */
  private record Made(Compiled result, String text, List<Long> ancestors, long serial) {}

  private final Path root;
  private final Build build;
  private final int jobs;
  private final Consumer<String> progress;
  private final Map<String, FileDraft> drafts = new LinkedHashMap<>();
  private final Map<String, Made> made = new ConcurrentHashMap<>();
  private final Set<String> rehearsed = ConcurrentHashMap.newKeySet();
  private final AtomicLong serials = new AtomicLong();
  private final AtomicReference<@Nullable ProjectException> fatal = new AtomicReference<>();
  private final List<String> notes = new ArrayList<>();

  public Adoption(Path root, Build build, int jobs, Consumer<String> progress) {
    this.root = root;
    this.build = build;
    this.jobs = jobs;
    this.progress = progress;
  }

  /** Changes only the sources that {@code selected} accepts. */
  public AdoptionResult run(Predicate<String> selected) throws IOException, ProjectException {
    progress.accept("Building the project as it is.");
    for (Compiled file : build.run(jobs, this::built, s -> build.compile(s, OPTIONS, Map.of()))) {
      if (file.status() != Status.BUILT) {
        throw new ProjectException(
            "the project does not build as it is, so nothing was changed. %s fails:\n%s"
                .formatted(
                    file.file(),
                    file.output().replaceFirst("(?s)\\R(Chars \\d|The proof of).*", "")));
      }
      read(file, selected.test(file.file()));
    }
    progress.accept("Trying the changes, and building the result.");
    for (List<Compiled> failed = rebuild(); !failed.isEmpty(); failed = rebuild()) {
      undoAncestors(failed.get(0));
    }
    drafts.values().forEach(FileDraft::changeDefinitions);
    for (int round = 1; isOutdated(); round++) {
      progress.accept("Building with the changes to tactics, hints and transparent proofs.");
      for (Compiled failure : rebuild()) {
        undoDefinitions(failure, round);
      }
    }
    Map<String, Compiled> after = new HashMap<>();
    made.forEach((source, last) -> after.put(source, last.result()));
    return new AdoptionResult(root, List.copyOf(drafts.values()), after, notes);
  }

  private void read(Compiled file, boolean selected) throws IOException {
    String source = file.file();
    String text = "";
    try {
      text = Files.readString(build.copyOf(source), UTF_8);
    } catch (CharacterCodingException e) {
      notes.add(source + " is not UTF-8 text, and stays as it is.");
    }
    FileDraft draft = new FileDraft(file, text);
    drafts.put(source, draft);
    made.put(source, new Made(file, text, ancestors(source), serials.incrementAndGet()));
    Path original = root.resolve(source).normalize();
    if (selected
        && original.startsWith(root)
        && Files.exists(original)
        && !StaticFiles.isGenerated(text)) {
      Background known = new Background();
      build
          .ancestors(source)
          .forEach(other -> draft(other).script.paragraphs().forEach(known::read));
      draft.propose(known);
    }
  }

  private FileDraft draft(String source) {
    return Objects.requireNonNull(drafts.get(source));
  }

  private Made last(String source) {
    return Objects.requireNonNull(made.get(source));
  }

  private List<Long> ancestors(String source) {
    return build.ancestors(source).stream().map(other -> last(other).serial()).toList();
  }

  private boolean isOutdated() {
    return drafts.values().stream()
        .anyMatch(d -> !isCurrent(d) || last(d.source).result().status() != Status.BUILT);
  }

  private boolean isCurrent(FileDraft draft) {
    Made last = last(draft.source);
    return last.text().equals(draft.revision(root).after())
        && last.ancestors().equals(ancestors(draft.source));
  }

  /** Brings every file up to date, and returns those that fail. */
  private List<Compiled> rebuild() throws IOException, ProjectException {
    List<Compiled> files = build.run(jobs, this::built, source -> update(draft(source)));
    ProjectException failure = fatal.get();
    if (failure != null || build.isClosed()) {
      throw failure != null ? failure : new ProjectException("interrupted");
    }
    return files.stream().filter(file -> file.status() == Status.FAILED).toList();
  }

  private Compiled update(FileDraft draft) throws IOException {
    if (!rehearsed.add(draft.source)) {
      return compile(draft);
    }
    try {
      draft.rehearse(build);
    } catch (ProjectException e) {
      fatal.set(e);
    }
    Compiled result = compile(draft);
    boolean undone = result.status() == Status.FAILED && draft.undo(all -> true, breaks(result));
    return undone ? compile(draft) : result;
  }

  private Compiled compile(FileDraft draft) throws IOException {
    if (!isCurrent(draft)) {
      String text = draft.revision(root).after();
      if (!text.equals(last(draft.source).text())) {
        Files.writeString(build.copyOf(draft.source), text, UTF_8);
      }
      Compiled result = build.compile(draft.source, OPTIONS, Map.of());
      if (result.status() == Status.BUILT
          && !SectionUse.in(result.output()).equals(SectionUse.in(draft.before.output()))) {
        result =
            new Compiled(draft.source, Status.FAILED, Rehearsal.OTHER_VARIABLES, 0, result.dumps());
      }
      made.put(
          draft.source, new Made(result, text, ancestors(draft.source), serials.incrementAndGet()));
    }
    return last(draft.source).result();
  }

  private static String breaks(Compiled failure) {
    return failure.file() + " would not build: " + Rehearsal.error(failure.output());
  }

  /** A file fails without a change of its own, so it depends on how another was written. */
  private void undoAncestors(Compiled failure) throws ProjectException {
    if (!undo(failure, paragraph -> true)) {
      throw new ProjectException(
          "the project built once, but not again, so nothing was changed. " + breaks(failure));
    }
    rehearsed.remove(failure.file());
  }

  /** Undoes the definitions that the failing proof mentions, or else all that it could use. */
  private void undoDefinitions(Compiled failure, int round) throws ProjectException {
    Set<Paragraph> used = round < MOST_ROUNDS ? definitionsUsed(failure) : Set.of();
    if (!undo(failure, used::contains)
        && !undo(failure, FileDraft::isDefinition)
        && round > MOST_ROUNDS) {
      undoAncestors(failure);
    }
  }

  private boolean undo(Compiled failure, Predicate<Paragraph> where) {
    boolean any = false;
    for (FileDraft draft : lineage(failure.file())) {
      any |= draft.undo(where, breaks(failure));
    }
    return any;
  }

  private List<FileDraft> lineage(String source) {
    return Stream.concat(build.ancestors(source).stream(), Stream.of(source))
        .map(this::draft)
        .toList();
  }

  private Set<Paragraph> definitionsUsed(Compiled failure) {
    Matcher place = ERROR_LINE.matcher(failure.output());
    if (!place.find()) {
      return Set.of();
    }
    int offset =
        draft(failure.file()).revision(root).offsetBefore(Integer.parseInt(place.group(1)));
    List<Paragraph> earlier = new ArrayList<>();
    for (FileDraft draft : lineage(failure.file())) {
      draft.script.paragraphs().stream()
          .filter(
              p -> !draft.source.equals(failure.file()) || p.sentences().get(0).start() <= offset)
          .forEach(earlier::add);
    }
    Collections.reverse(earlier);
    Set<Paragraph> used = new HashSet<>();
    Set<String> names = new HashSet<>();
    for (Paragraph paragraph : earlier) {
      if (used.isEmpty()
          || (FileDraft.isDefinition(paragraph) && names.contains(paragraph.name()))) {
        names.addAll(paragraph.mentions(List.of()));
        used.add(paragraph);
      }
    }
    used.removeIf(Paragraph::isOpaque);
    return used;
  }

  private void built(Compiled file, int done, int total) {
    FileDraft draft = drafts.get(file.file());
    long taken = draft == null ? 0 : draft.verdicts.stream().filter(Verdict::isTaken).count();
    progress.accept(
        "[%d/%d] %s %s"
                .formatted(done, total, file.status().name().toLowerCase(Locale.ROOT), file.file())
            + (file.status() == Status.BUILT ? " (" + file.seconds() + ")" : "")
            + (taken == 0
                ? ""
                : ", with "
                    + taken
                    + " of "
                    + Objects.requireNonNull(draft).verdicts.size()
                    + " changes"));
  }
}
