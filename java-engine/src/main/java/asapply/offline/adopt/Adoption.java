package asapply.offline.adopt;

import static java.nio.charset.StandardCharsets.UTF_8;

import asapply.generator.emit.StaticFiles;
import asapply.offline.project.Build;
import asapply.offline.project.Compiled;
import asapply.offline.project.Compiled.Status;
import asapply.offline.project.Dune;
import asapply.offline.project.ProjectException;
import asapply.offline.script.Edit;
import asapply.offline.script.Paragraph;
import asapply.offline.script.Version;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Moves the copy of a project to the {@code as_} tactics. When it returns, the copy builds. */
public final class Adoption {
  private static final List<String> OPTIONS = List.of("-set", SectionUse.OPTION);
  private static final Pattern ERROR_LINE = Pattern.compile("\\AFile \".*\", line (\\d+)");
  private static final Pattern GENERATED =
      Pattern.compile(
          "(?is)\\s*\\(\\*[^)]{0,200}(do not edit|(auto-?|automatically |file (is|was) )generated).*");

  private final Path root;
  private final Build build;
  private final int jobs;
  private final Consumer<String> progress;
  private final Map<String, FileDraft> drafts = new LinkedHashMap<>();
  private final List<String> notes = Collections.synchronizedList(new ArrayList<>());

  /** The dune files that have been changed in the copy, as they were. */
  private final Map<Path, String> duneFiles = new TreeMap<>();

  public Adoption(Path root, Build build, int jobs, Consumer<String> progress) {
    this.root = root;
    this.build = build;
    this.jobs = jobs;
    this.progress = progress;
  }

  /** Builds the project as it is, and reads the sources that build. */
  public void read() throws IOException, ProjectException {
    progress.accept("Building the project as it is.");
    List<Compiled> files = build.run(jobs, OPTIONS, Map.of(), this::built);
    for (Compiled file : files) {
      if (file.status() == Status.BUILT) {
        drafts.put(file.file(), read(file));
      } else {
        notes.add(
            file.file() + " does not build, and stays as it is: " + Rehearsal.error(file.output()));
      }
    }
    if (drafts.isEmpty()) {
      throw new ProjectException(
          "the project does not build as it is, so nothing was changed. %s fails:\n%s"
              .formatted(files.get(0).file(), files.get(0).output()));
    }
    if (isWhole() && !build.complaint().isEmpty()) {
      notes.add("Something other than a source does not build. " + build.complaint());
    }
  }

  /** Whether every source builds. */
  public boolean isWhole() {
    return drafts.size() == build.sources().size();
  }

  private FileDraft read(Compiled file) throws IOException {
    String text = "";
    try {
      text = Files.readString(build.compiledAt(file.file()), UTF_8);
    } catch (CharacterCodingException e) {
      notes.add(file.file() + " is not UTF-8 text, and stays as it is.");
    }
    return new FileDraft(file, text, build.timing(file.file()));
  }

  /**
   * Changes only the sources that {@code selected} accepts. With {@code clean}, boilerplate goes.
   */
  public AdoptionResult run(Predicate<String> selected, boolean clean)
      throws IOException, ProjectException {
    List<FileDraft> chosen = new ArrayList<>();
    for (FileDraft draft : drafts.values()) {
      if (selected.test(draft.source) && isEditable(draft)) {
        chosen.add(draft);
      }
    }
    List<FileDraft> all = List.copyOf(drafts.values());
    if (all.stream().noneMatch(Handwritten::isRuledOut)) {
      // The files that require a declaration can only be tried once it is compiled.
      for (FileDraft draft : chosen) {
        if (Handwritten.declare(draft, build)) {
          settle();
          break;
        }
      }
    }
    progress.accept("Trying the changes.");
    inParallel(chosen, clean);
    Definitions.change(all, chosen);
    if (clean && !isWhole()) {
      notes.add("No helper is deleted, since a file that does not build may use it.");
    } else if (clean) {
      Boilerplate.unused(all).stream()
          .filter(lemma -> chosen.contains(lemma.file()))
          .forEach(lemma -> lemma.file().deleted.add(lemma.paragraph()));
    }
    List<Compiled> after = settle();
    return new AdoptionResult(all, revisions(), after, notes);
  }

  private boolean isEditable(FileDraft draft) throws IOException, ProjectException {
    Path original = root.resolve(draft.source).normalize();
    String text = draft.script.text();
    if (!original.startsWith(root)
        || !Files.exists(original)
        || text.isEmpty()
        || StaticFiles.isGenerated(text)
        || StaticFiles.PRIMITIVES.stream().anyMatch(original::endsWith)
        || draft.script.definesSimplifier()) {
      return false;
    }
    Optional<Path> dune = Dune.fileOf(original);
    String obstacle;
    if (GENERATED.matcher(text).matches() || Dune.generates(original)) {
      obstacle = "is generated";
    } else if (!Arrays.equals(Files.readAllBytes(original), text.getBytes(UTF_8))) {
      obstacle = "is not the text that the build compiles";
    } else if (dune.isPresent() && !obstacle(dune.get()).isEmpty()) {
      obstacle = "has a dune file that " + obstacle(dune.get());
    } else {
      obstacle = obstacle(original);
    }
    if (!obstacle.isEmpty()) {
      notes.add(draft.source + " " + obstacle + ", so it stays as it is.");
    }
    return obstacle.isEmpty();
  }

  /** Why a patch may not change a file, or the empty text. */
  private String obstacle(Path file) throws IOException {
    if (!file.startsWith(root)) {
      return "lies outside this folder";
    }
    if (!file.toRealPath().equals(file)) {
      return "is reached through a link";
    }
    boolean writable =
        Files.isWritable(file) && Files.getPosixFilePermissions(file).toString().contains("WRITE");
    return writable ? "" : "is read-only";
  }

  /** A file is tried against the others as they were, since no opaque proof can matter to it. */
  private void inParallel(List<FileDraft> chosen, boolean clean)
      throws IOException, ProjectException {
    ExecutorService pool = Executors.newFixedThreadPool(jobs);
    try {
      Map<String, Future<FileDraft>> trials = new LinkedHashMap<>();
      for (FileDraft draft : chosen) {
        List<Future<FileDraft>> earlier =
            build.ancestors(draft.source).stream()
                .map(trials::get)
                .filter(Objects::nonNull)
                .toList();
        trials.put(draft.source, pool.submit(() -> rehearse(draft, earlier, clean)));
      }
      int done = 0;
      for (Future<FileDraft> trial : trials.values()) {
        progress.accept("[%d/%d] tried %s".formatted(++done, trials.size(), trial.get().source));
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("interrupted");
    } catch (ExecutionException e) {
      if (e.getCause() instanceof ProjectException failure) {
        throw failure;
      }
      throw e.getCause() instanceof IOException failure ? failure : new IOException(e.getCause());
    } finally {
      pool.shutdownNow();
    }
  }

  private FileDraft rehearse(FileDraft draft, List<Future<FileDraft>> earlier, boolean clean)
      throws IOException, ProjectException, InterruptedException {
    for (Future<FileDraft> other : earlier) {
      try {
        draft.simplifiers.addAll(other.get().simplifiers);
      } catch (ExecutionException reportedFirst) {
        return draft;
      }
    }
    try {
      draft.rehearse(build, clean);
    } catch (IOException e) {
      if (build.isClosed()) {
        throw e;
      }
      notes.add(draft.source + " was not tried to its end: " + e.getMessage());
    }
    return draft;
  }

  private FileDraft draft(String source) {
    return Objects.requireNonNull(drafts.get(source));
  }

  /** Has the project's tool build the changes, and undoes some until all builds that did before. */
  private List<Compiled> settle() throws IOException, ProjectException {
    boolean complained = !build.complaint().isEmpty();
    while (true) {
      if (write()) {
        progress.accept("Building with the changes.");
      }
      List<Compiled> files =
          build.run(jobs, OPTIONS, Map.of(), this::built).stream()
              .filter(file -> drafts.containsKey(file.file()))
              .toList();
      boolean failed = false;
      boolean undone = false;
      for (Compiled file : files) {
        String fault = fault(file);
        failed |= !fault.isEmpty();
        undone |= !fault.isEmpty() && undo(draft(file.file()), fault);
      }
      if (!failed && (complained || build.complaint().isEmpty())) {
        return files;
      }
      if (!undone) {
        throw new ProjectException(
            "the project does not build with the changes, so none was made. " + build.complaint());
      }
    }
  }

  private String fault(Compiled file) throws IOException {
    FileDraft draft = draft(file.file());
    Revision revision = draft.revision(root);
    if (file.status() != Status.BUILT) {
      return file.status() == Status.FAILED ? file.output() : "";
    }
    if (!revision.edits().isEmpty()
        && !Arrays.equals(build.compiledText(draft.source), revision.after().getBytes(UTF_8))) {
      return "the build does not compile the changed text. " + build.complaint();
    }
    boolean same = SectionUse.in(file.output()).includes(SectionUse.in(draft.before.output()));
    return same ? "" : Rehearsal.OTHER_VARIABLES;
  }

  /** Brings the copy to the changes that stand. Returns whether a file had to be written. */
  private boolean write() throws IOException, ProjectException {
    Map<Path, String> texts = new HashMap<>(duneFiles);
    for (FileDraft draft : drafts.values()) {
      if (draft.wasWritten) {
        texts.put(draft.revision(root).file(), draft.script.text());
      }
      draft.wasWritten |= !draft.revision(root).edits().isEmpty();
    }
    revisions().forEach(revision -> texts.put(revision.file(), revision.after()));
    boolean any = false;
    for (Map.Entry<Path, String> text : texts.entrySet()) {
      Path copy = build.copyOf(root.relativize(text.getKey()).toString());
      if (!Files.readString(copy).equals(text.getValue())) {
        Files.writeString(copy, text.getValue());
        any = true;
      }
    }
    return any;
  }

  /** The sources that change, and the dune files that must then name the library. */
  private List<Revision> revisions() throws IOException, ProjectException {
    List<Revision> revisions = new ArrayList<>();
    Set<Path> files = new TreeSet<>();
    for (FileDraft draft : drafts.values()) {
      Revision revision = draft.revision(root);
      if (!revision.edits().isEmpty()) {
        revisions.add(revision);
        Dune.fileOf(revision.file()).ifPresent(files::add);
      }
    }
    for (Path file : files) {
      try {
        duneFiles.putIfAbsent(file, Files.readString(file));
      } catch (CharacterCodingException e) {
        throw new ProjectException(file + " is not UTF-8 text, so AsApply cannot be added to it");
      }
      String text = Objects.requireNonNull(duneFiles.get(file));
      List<Edit> edits = new ArrayList<>();
      Dune.insertions(file.toString(), text, "AsApply")
          .forEach((at, more) -> edits.add(new Edit(at, at, more)));
      if (!edits.isEmpty()) {
        revisions.add(new Revision(root, file, text, Edit.disjoint(edits)));
      }
    }
    return revisions;
  }

  /**
   * Undoes the least that can explain a fault: the definitions that the failing paragraph mentions,
   * or that paragraph, or the definitions that it could use, or its file, or all that it requires.
   */
  private boolean undo(FileDraft failing, String fault) {
    String reason = failing.source + " would not build: " + Rehearsal.error(fault);
    List<FileDraft> lineage = new ArrayList<>();
    build.ancestors(failing.source).forEach(source -> lineage.add(draft(source)));
    lineage.add(failing);
    List<Paragraph> earlier = new ArrayList<>();
    Matcher place = ERROR_LINE.matcher(fault);
    if (place.find()) {
      int offset = failing.revision(root).offsetBefore(Integer.parseInt(place.group(1)));
      for (FileDraft draft : lineage) {
        draft.script.paragraphs().stream()
            .filter(p -> !draft.equals(failing) || p.start() <= offset)
            .forEach(earlier::add);
      }
      Collections.reverse(earlier);
    }
    List<Predicate<Paragraph>> suspects =
        List.of(
            definitionsUsed(earlier)::contains,
            paragraph -> earlier.indexOf(paragraph) == 0,
            paragraph -> !paragraph.isOpaque(),
            failing.script.paragraphs()::contains,
            paragraph -> true);
    for (Predicate<Paragraph> where : suspects) {
      boolean any = false;
      for (FileDraft draft : lineage) {
        any |= draft.undo(where, reason);
      }
      if (any) {
        return true;
      }
    }
    return false;
  }

  /** Those that the first of some paragraphs, which run backwards, mentions directly or not. */
  private static Set<Paragraph> definitionsUsed(List<Paragraph> earlier) {
    Set<Paragraph> used = new HashSet<>();
    Set<String> names = new HashSet<>();
    for (Paragraph paragraph : earlier) {
      if (used.isEmpty() || (!paragraph.isOpaque() && names.contains(paragraph.name()))) {
        names.addAll(paragraph.mentions(Version.ORIGINAL));
        used.add(paragraph);
      }
    }
    used.removeIf(Paragraph::isOpaque);
    return used;
  }

  private void built(Compiled file, int done, int total) {
    progress.accept(
        "[%d/%d] %s %s"
                .formatted(done, total, file.status().name().toLowerCase(Locale.ROOT), file.file())
            + (file.status() == Status.BUILT ? " (" + file.seconds() + ")" : ""));
  }
}
