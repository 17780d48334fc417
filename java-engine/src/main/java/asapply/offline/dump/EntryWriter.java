package asapply.offline.dump;

import asapply.bridge.CallReader;
import asapply.bridge.Encoder;
import asapply.bridge.Memory;
import asapply.bridge.Questions;
import asapply.bridge.Recorder;
import asapply.bridge.Sexp;
import asapply.bridge.Text;
import asapply.rocq.kernel.Node;
import asapply.rocq.kernel.Symbol;
import asapply.tactic.call.Call;
import java.util.List;
import java.util.Map;

/** Writes the records of the calls that share one memory. Their environment only grows. */
final class EntryWriter {

  final Memory memory;
  final SolutionLookahead scout = new SolutionLookahead();
  private final Encoder facts = Encoder.standalone();
  private final StringBuilder environment = new StringBuilder();
  private int symbols;
  private int answers;

  EntryWriter(Memory memory) {
    this.memory = memory;
  }

  /** The record, with its line feed. */
  String line(Recorder.Exchange exchange, Answer answer, long micros, String release) {
    StringBuilder out = new StringBuilder(Format.START).append(Format.VERSION);
    Sexp place = Sexp.find(exchange.fields(), "place");
    out.append(place == null ? "" : " " + place);
    out.append(" (micros ").append(micros).append(") (release ").append(Text.encode(release));
    Encoder encoder = Encoder.standalone();
    call(out.append(')'), exchange.call(), encoder);
    answer(out, answer, encoder);
    for (Questions.Told told : exchange.questions().told()) {
      told(out, told.words() + encoder.numbers(told.terms()), told.answer(), encoder);
    }
    out.append(' ').append(encoder.flush());
    extend();
    return out.append(Format.ENVIRONMENT).append(environment).append(Format.END + "\n").toString();
  }

  private void extend() {
    if (symbols == memory.symbols().size() && answers == memory.answers().size()) {
      return;
    }
    int position = 0;
    for (Symbol symbol : memory.symbols()) {
      if (position++ >= symbols) {
        facts.declare(symbol);
      }
    }
    symbols = position;
    position = 0;
    StringBuilder added = new StringBuilder();
    for (Map.Entry<String, List<Node>> answer : memory.answers().entrySet()) {
      if (position++ >= answers) {
        told(added, answer.getKey(), answer.getValue(), facts);
      }
    }
    answers = position;
    environment.append(' ').append(facts.flush()).append(added);
  }

  private static void told(StringBuilder out, String question, List<Node> answer, Encoder encoder) {
    out.append(" (told (").append(question).append(')').append(encoder.numbers(answer)).append(')');
  }

  private static void call(StringBuilder out, Call call, Encoder encoder) {
    out.append(" (call ").append(CallReader.word(call.tactic()));
    out.append(" (source ").append(Text.encode(call.source()));
    out.append(") (goal ").append(encoder.number(call.goal())).append(')');
    for (Call.Lemma lemma : call.lemmas()) {
      out.append(" (lemma").append(encoder.numbers(List.of(lemma.term(), lemma.type())));
      for (Call.Binding binding : lemma.bindings()) {
        out.append(" (").append(binding(binding)).append(' ');
        out.append(encoder.number(binding.value())).append(')');
      }
      out.append(')');
    }
    call.targets().forEach(target -> out.append(" (in " + encoder.number(target) + ")"));
    for (Call.Flag flag : call.flags()) {
      out.append(flag == Call.Flag.PAPER ? " (strategy " : " (");
      out.append(CallReader.word(flag)).append(')');
    }
    if (call.tactic() == Call.Tactic.AUTO) {
      out.append(" (depth ").append(call.reach().depth()).append(") (databases ");
      out.append(Text.encode(call.reach().databases())).append(')');
    }
    out.append(" (skip ").append(call.skip()).append(") (limit ").append(call.limit());
    out.append(") (budget ").append(call.budget()).append("))");
  }

  private static String binding(Call.Binding binding) {
    if (binding instanceof Call.Named named) {
      return "named " + Text.encode(named.name());
    }
    return binding instanceof Call.Premise premise ? "premise " + premise.number() : "next";
  }

  private static void answer(StringBuilder out, Answer answer, Encoder encoder) {
    out.append(" (answer ").append(CallReader.word(answer.kind()));
    if (answer.kind() != Answer.Ending.SOLUTIONS) {
      out.append(' ').append(Text.encode(answer.text()));
    }
    for (List<Answer.Effect> effects : answer.solutions()) {
      out.append(" (solution");
      effects.forEach(e -> out.append(" (" + e.tag() + encoder.numbers(e.terms()) + ")"));
      out.append(')');
    }
    out.append(')');
  }
}
