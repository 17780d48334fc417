package asapply.offline.dump;

import asapply.bridge.CallReader;
import asapply.bridge.Decoder;
import asapply.bridge.ProtocolException;
import asapply.bridge.Questions;
import asapply.bridge.Sexp;
import asapply.bridge.Table;
import asapply.tactic.call.Call;
import java.util.ArrayList;
import java.util.List;

/** Reads records. It parses only as much of an environment as is new since the record before. */
final class EntryReader {
  private static final long LONGEST_MICROS = 1L << 50;

  private Facts facts = new Facts();

  /** Throws {@link ProtocolException} if the line is no record. */
  DumpRecord read(String line) {
    checkVersion(line);
    int split = line.indexOf(Format.ENVIRONMENT);
    if (split < 0 || !line.endsWith(Format.END)) {
      throw new ProtocolException("the record is incomplete");
    }
    List<Sexp> fields = Sexp.parse(line.substring(0, split) + ")").from(2);
    Facts before = facts;
    facts = new Facts();
    int end = line.length() - Format.END.length();
    Facts now = before.with(line.substring(split + Format.ENVIRONMENT.length(), end));
    DumpRecord entry = entry(fields, now);
    facts = now;
    return entry;
  }

  private static void checkVersion(String line) {
    if (!line.startsWith(Format.START)) {
      throw new ProtocolException("the line is not a record");
    }
    int end = line.indexOf(' ', Format.START.length());
    String version = line.substring(Format.START.length(), Math.max(end, Format.START.length()));
    if (!version.equals(String.valueOf(Format.VERSION))) {
      throw new ProtocolException(
          version.matches("[1-9][0-9]{0,8}")
              ? "the record has format version " + version + ", which needs a newer as-apply"
              : "the record has no format version");
    }
  }

  private static DumpRecord entry(List<Sexp> fields, Facts facts) {
    Table table = new Table();
    Decoder.standalone(facts.symbols, table).read(required(fields, "terms"));
    Sexp written = required(fields, "call");
    Call call = CallReader.read(written.get(1), written.from(2), table);
    List<Questions.Told> told = new ArrayList<>();
    DumpRecord.Place place = new DumpRecord.Place("", 0, 0);

    DumpRecord.Outcome outcome = DumpRecord.Outcome.TAKEN;
    for (Sexp field : fields) {
      switch (field.tag()) {
        case "told" -> told.add(Facts.told(field, table));
        case "place" ->
            place =
                new DumpRecord.Place(
                    file(field.get(1).text()), field.get(2).integer(), field.get(3).integer());

        case "outcome" ->
            outcome =
                switch (field.get(1).atom()) {
                  case "native" -> DumpRecord.Outcome.NATIVE;
                  case "rejected" -> DumpRecord.Outcome.REJECTED;
                  default -> DumpRecord.Outcome.TAKEN;
                };
        default -> {}
      }
    }
    Answer answer = answer(required(fields, "answer"), table);
    long micros = required(fields, "micros").get(1).number(LONGEST_MICROS);
    return new DumpRecord(place, call, told, facts, answer, outcome, micros);
  }

  private static String file(String path) {
    return path.startsWith("./") ? path.substring(2) : path;
  }

  private static Sexp required(List<Sexp> fields, String tag) {
    Sexp field = Sexp.find(fields, tag);
    if (field == null) {
      throw new ProtocolException("the record has no " + tag + " field");
    }
    return field;
  }

  private static Answer answer(Sexp field, Table table) {
    return switch (field.get(1).atom()) {
      case "failure" -> Answer.worded(Answer.Ending.FAILURE, field.get(2).text());
      case "message" -> Answer.worded(Answer.Ending.MESSAGE, field.get(2).text());
      case "error" -> Answer.worded(Answer.Ending.ERROR, field.get(2).text());
      case "solutions" -> {
        List<List<Answer.Effect>> solutions = new ArrayList<>();
        for (Sexp solution : field.from(2)) {
          List<Answer.Effect> effects = new ArrayList<>();
          for (Sexp effect : solution.from(1)) {
            effects.add(new Answer.Effect(effect.tag(), Facts.nodes(effect.from(1), table)));
          }
          solutions.add(effects);
        }
        yield new Answer(Answer.Ending.SOLUTIONS, solutions, "");
      }
      default -> throw field.expected("solutions, failure, message or error");
    };
  }
}
