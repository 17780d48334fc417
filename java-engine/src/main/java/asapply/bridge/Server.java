package asapply.bridge;

import static java.nio.charset.StandardCharsets.US_ASCII;

import asapply.rocq.kernel.Node;
import asapply.tactic.call.Call;
import asapply.tactic.call.Doc;
import asapply.tactic.call.Observer;
import asapply.tactic.call.Result;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/** {@code as-apply serve}: answers one client until its input ends. */
public final class Server implements Runnable {
  public static final int VERSION = 1;
  private static final long WATCH_MILLIS = 20;

  private final Lines in;
  private final OutputStream out;
  private final String release;
  private final Recorder recorder;
  private final @Nullable WarmUp warmUp;
  private Memory memory = new Memory();
  private boolean greeted;
  private int id;

  /** The latest call if it was recorded, or else -1. */
  private int recorded = -1;

  /** The number of a {@code cancel} that has been read and not yet answered, or else -1. */
  private int cancelled = -1;

  Server(
      InputStream in,
      OutputStream out,
      String release,
      Recorder recorder,
      @Nullable WarmUp warmUp) {
    this.warmUp = warmUp;
    this.recorder = recorder;
    this.in = new Lines(in);
    this.out = out;
    this.release = release;
  }

  public static void serve(InputStream in, OutputStream out, String release, Recorder recorder) {
    serve(in, out, release, recorder, null);
  }

  /**
   * Serves on a thread whose stack can hold the deepest term. The warm-up runs beside it, if the
   * client asks for one. This thread interrupts the other when a {@code cancel} waits to be read.
   */
  public static void serve(
      InputStream in,
      OutputStream out,
      String release,
      Recorder recorder,
      @Nullable WarmUp warmUp) {
    Server server = new Server(in, out, release, recorder, warmUp);
    Thread thread = new Thread(null, server, "serve", WireLimits.STACK_BYTES);
    thread.start();
    try {
      for (thread.join(WATCH_MILLIS); thread.isAlive(); thread.join(WATCH_MILLIS)) {
        server.in.ifWaiting("(cancel ", thread::interrupt);
      }
    } catch (IOException clientGone) {
      thread.interrupt();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  @Override
  public void run() {
    boolean open = true;
    while (open) {
      open = answer();
    }
  }

  /** Answers one message. False once the client is gone. */
  boolean answer() {
    try {
      String problem = next();
      if (!problem.isEmpty()) {
        // The call may have left a syntax half learnt.
        memory = memory.withSymbolsOnly();
        send("(error " + id + " " + Text.encode(problem) + ")");
      }
      if (cancelled >= 0) {
        Thread.interrupted();
        send("(cancelled " + cancelled + ")");
        cancelled = -1;
      }
      return true;
    } catch (IOException | UncheckedIOException clientGone) {
      memory = new Memory();
      return false;
    }
  }

  /** Handles one message. Returns what went wrong, or the empty text. */
  private String next() throws IOException {
    id = 0;
    try {
      String line = line();
      long arrival = System.nanoTime();
      handle(Sexp.parse(line), arrival);
      return "";
    } catch (CancellationException e) {
      // A syntax may be half learnt.
      memory.unlearn();
      return "";
    } catch (UncheckedIOException e) {
      throw e;
    } catch (RuntimeException | StackOverflowError | OutOfMemoryError e) {
      return Faults.describe(e);
    }
  }

  private void handle(Sexp message, long arrival) throws IOException {
    switch (message.tag()) {
      case "hello" -> {
        int version = message.get(1).integer();
        if (version != VERSION) {
          throw new ProtocolException(
              "the client speaks protocol version "
                  + version
                  + ", and this engine version "
                  + VERSION);
        }
        greeted = true;
        send("(hello " + VERSION + " " + Text.encode(release) + ")");
        for (Sexp field : message.from(2)) {
          if (warmUp != null && field.toString().equals("(warm-up)")) {
            warmUp.start();
          }
        }
      }
      case "reset" -> memory = new Memory();
      case "cancel" -> cancelled = message.get(1).integer();
      case "call" -> {
        id = message.get(1).integer();
        if (!greeted) {
          throw new ProtocolException("the first message must be (hello " + VERSION + ")");
        }
        recorded = -1;
        if (warmUp != null) {
          warmUp.giveWay();
        }
        call(message, arrival);
      }
      case "outcome" -> {
        id = message.get(1).integer();
        String outcome = message.get(2).atom();
        if (id == recorded) {
          recorder.outcome(outcome);
          recorded = -1;
        }
        send("(noted " + id + ")");
      }
      default -> throw message.expected("hello, reset, call, cancel or outcome");
    }
  }

  private void call(Sexp message, long arrival) throws IOException {
    Table table = new Table();
    Decoder decoder = new Decoder(memory.symbols, table);
    Encoder encoder = new Encoder(table);
    decoder.read(message.get(2));
    List<Sexp> fields = message.from(4);
    Call call = CallReader.read(message.get(3), fields, table);
    Sexp dump = Sexp.find(fields, "dump");
    String folder = dump == null ? null : dump.get(1).text();
    Transcript transcript = Sexp.find(fields, "record") == null ? null : new Transcript(memory);
    if (transcript != null) {
      // What it asks in order to learn belongs in the transcript.
      memory.unlearn();
    }
    Stopwatch stopwatch = new Stopwatch(arrival);
    Questions questions =
        new Questions(
            memory.answers,
            (words, terms) -> {
              String numbers = encoder.numbers(terms);
              String nodes = encoder.flush();
              if (transcript != null) {
                transcript.ask(nodes, words, numbers);
              }
              return ask(nodes + " (" + words + numbers + ")", decoder, table);
            });
    Recorder.Exchange exchange = new Recorder.Exchange(memory, call, fields, questions, arrival);
    ResultWriter writer = new ResultWriter(encoder);
    Result result;
    String text;
    try {
      result = OldClients.run(memory.tactics, call, questions, stopwatch);
      stopwatch.enter(Observer.Stage.PROVE);
      text = writer.result(call, result);
    } catch (UncheckedIOException | CancellationException e) {
      throw e;
    } catch (RuntimeException | StackOverflowError | OutOfMemoryError e) {
      if (folder != null) {
        recorder.fault(folder, exchange, Faults.describe(e));
      }
      throw e;
    }
    if (transcript != null) {
      text += " " + transcript.end(encoder.pending(), text);
    }
    text += stopwatch.fields(writer);
    if (folder != null) {
      // The client may kill the engine as soon as it has the result.
      String warning = recorder.result(folder, exchange, result);
      text += warning == null ? "" : " (warning " + writer.doc(Doc.of(warning)) + ")";
      recorded = id;
    }
    send("(result " + id + " " + encoder.flush() + " " + text + ")");
  }

  private List<Node> ask(String question, Decoder decoder, Table table) {
    if (cancelled >= 0) {
      throw new CancellationException();
    }
    try {
      send("(ask " + id + " " + question + ")");
      Sexp answer = Sexp.parse(line());
      if (answer.tag().equals("cancel")) {
        cancelled = answer.get(1).integer();
        throw new CancellationException();
      }
      if (!answer.tag().equals("tell") || answer.get(1).integer() != id) {
        throw answer.expected("(tell " + id + " ...)");
      }
      decoder.read(answer.get(2));
      List<Node> values = new ArrayList<>();
      answer.from(3).forEach(number -> values.add(table.closed(number)));
      return values;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The next that is not blank. */
  private String line() throws IOException {
    String line = in.next();
    while (line != null && line.isBlank()) {
      line = in.next();
    }
    if (line == null) {
      throw new EOFException();
    }
    return line;
  }

  private void send(String message) throws IOException {
    out.write((message + "\n").getBytes(US_ASCII));
    out.flush();
  }
}
