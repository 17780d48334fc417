package asapply.bench;

import asapply.bridge.Questions;
import asapply.offline.dump.Answer;
import asapply.offline.dump.DumpReader;
import asapply.offline.dump.DumpRecord;
import asapply.rocq.kernel.Node;
import asapply.tactic.Tactics;
import asapply.tactic.call.Observer;
import asapply.tactic.call.Result;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.Blackhole;

/** Repeats all the calls in a folder of dumps, under the launcher's compiler and collector. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 3, time = 2)
@Measurement(iterations = 10, time = 1)
@Fork(
    value = 1,
    jvmArgs = {"-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1", "-Xss256m"})
public class RecordedCalls {
  private static final Observer SILENT = new Observer() {};

  /** What an engine keeps between the calls of one Rocq process. */
  private record Session(Tactics tactics, Map<String, List<Node>> kept) {
    Session() {
      this(new Tactics(), new HashMap<>());
    }

    Result run(DumpRecord entry) {
      Questions questions = new Questions(kept, (words, terms) -> answer(entry, words, terms));
      return tactics.run(entry.call(), questions, SILENT);
    }
  }

  private record Recorded(DumpRecord entry, Session session) {}

  @Param("dumps")
  public String folder = "";

  private final List<Recorded> calls = new ArrayList<>();

  /** Fails unless every call gives its recorded answer, so that no error is timed. */
  @Setup
  public void read() throws IOException {
    try (Stream<Path> paths = Files.walk(Path.of(folder))) {
      for (Path file : paths.filter(Files::isRegularFile).sorted().toList()) {
        try (InputStream in = Files.newInputStream(file)) {
          new DumpReader().read(in, new Collector(file));
        }
      }
    }
    if (calls.isEmpty()) {
      throw new IOException(folder + " holds no calls");
    }
    for (Recorded call : calls) {
      if (!Answer.of(call.session().run(call.entry())).sameAs(call.entry().answer())) {
        throw new IOException("the call at " + call.entry().place() + " has another answer now");
      }
    }
  }

  /** With the syntax already learnt. */
  @Benchmark
  public void warm(Blackhole sink) {
    for (Recorded call : calls) {
      sink.consume(call.session().run(call.entry()));
    }
  }

  private static List<Node> answer(DumpRecord entry, String words, List<Node> terms) {
    for (Questions.Told told : entry.told()) {
      if (told.words().equals(words) && told.terms().equals(terms)) {
        return told.answer();
      }
    }
    List<Node> fact = entry.facts().answer(words);
    return fact == null ? List.of() : fact;
  }

  private final class Collector implements DumpReader.Sink {
    private final Path file;

    Collector(Path file) {
      this.file = file;
    }

    @Override
    public void entry(long line, DumpRecord entry) {
      Recorded last = calls.isEmpty() ? null : calls.get(calls.size() - 1);
      boolean same = last != null && last.entry().facts() == entry.facts();
      calls.add(new Recorded(entry, last != null && same ? last.session() : new Session()));
    }

    @Override
    public void damaged(long line, String reason) {
      throw new IllegalArgumentException(file + ", line " + line + ": " + reason);
    }

    @Override
    public void cutShort(long line) {
      damaged(line, "the record is cut short");
    }
  }
}
