package asapply.offline.dump;

import asapply.bridge.Decoder;
import asapply.bridge.Questions;
import asapply.bridge.Sexp;
import asapply.bridge.Table;
import asapply.rocq.kernel.Node;
import asapply.rocq.kernel.Symbol;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * The environment of a record. While each record's environment extends the one before, they share
 * one object, and what the engine has learnt from it stays valid.
 */
public final class Facts {
  final Map<Integer, Symbol> symbols = new HashMap<>();
  private final Map<String, List<Node>> answers = new HashMap<>();
  private final Table table = new Table();
  private String text = "";

  /** Null if the question was not recorded. */
  public @Nullable List<Node> answer(String words) {
    return answers.get(words);
  }

  public @Nullable Symbol symbol(int number) {
    return symbols.get(number);
  }

  /** The facts in these items: this object if they extend it. After an exception it is unusable. */
  Facts with(String items) {
    // Unlike startsWith, equals compares many bytes at a time.
    if (items.length() < text.length() || !items.substring(0, text.length()).equals(text)) {
      return new Facts().with(items);
    }
    Decoder decoder = Decoder.standalone(symbols, table);
    for (Sexp item : Sexp.parse("(" + items.substring(text.length()) + ")").from(0)) {
      if (item.tag().equals("terms")) {
        decoder.read(item);
      } else if (item.tag().equals("told")) {
        Questions.Told told = told(item, table);
        answers.put(told.words(), told.answer());
      }
    }
    text = items;
    return this;
  }

  /** Reads {@code (told QUESTION N*)}. */
  static Questions.Told told(Sexp item, Table table) {
    Sexp question = item.get(1);
    List<Node> answer = nodes(item.from(2), table);
    if (Questions.isAboutCall(question.tag())) {
      return new Questions.Told(question.tag(), nodes(question.from(1), table), answer);
    }
    StringJoiner words = new StringJoiner(" ");
    question.from(0).forEach(word -> words.add(word.toString()));
    return new Questions.Told(words.toString(), List.of(), answer);
  }

  static List<Node> nodes(List<Sexp> numbers, Table table) {
    List<Node> nodes = new ArrayList<>();
    numbers.forEach(number -> nodes.add(table.closed(number)));
    return nodes;
  }
}
