package asapply.generator.emit;

import java.util.ArrayList;
import java.util.List;

/** The text of the generated file. It breaks long lines between whole subterms. */
final class Script {
  private static final int WIDTH = 100;
  private static final int DEEPEST = 40;

  private final StringBuilder text = new StringBuilder();
  private int lineStart;

  /** Leaves one empty line, however often it is called. */
  void gap() {
    if (text.length() > 1 && text.charAt(text.length() - 2) != '\n') {
      newline();
    }
  }

  void heading(String stars, String title) {
    gap();
    verbatim("(** " + stars + " " + title + " *)");
    gap();
  }

  void verbatim(String line) {
    text.append(line);
    newline();
  }

  void line(String line) {
    line(0, line);
  }

  void line(int indent, String line) {
    text.append(" ".repeat(indent));
    fill(line, indent + 4);
    newline();
  }

  /** Writes {@code head : type ending}, with the type on its own line if need be. */
  void statement(String head, String type, String ending) {
    String whole = head + " : " + type + ending;
    if (whole.length() <= WIDTH) {
      verbatim(whole);
    } else {
      line(head + " :");
      line(2, type + ending);
    }
  }

  void definition(String head, String type, String body) {
    gap();
    statement("Definition " + head, type, " :=");
    line(2, body + ".");
  }

  void lemma(String head, String type, String proof) {
    proved("Lemma " + head, type, proof);
  }

  void proved(String head, String type, String proof) {
    gap();
    statement(head, type, ".");
    String tactic = Gallina.app("exact", proof) + ".";
    if (tactic.length() + "Proof.  Qed.".length() <= WIDTH) {
      verbatim("Proof. " + tactic + " Qed.");
    } else {
      verbatim("Proof.");
      line(2, tactic);
      verbatim("Qed.");
    }
  }

  private void fill(String line, int indent) {
    boolean first = true;
    for (String chunk : chunks(line)) {
      if (!first) {
        if (column() + 1 + chunk.length() > WIDTH && column() > indent) {
          newline();
          text.append(" ".repeat(indent));
        } else {
          text.append(' ');
        }
      }
      first = false;
      if (column() + chunk.length() > WIDTH && chunk.startsWith("(")) {
        text.append('(');
        fill(chunk.substring(1), Math.min(indent + 2, DEEPEST));
      } else {
        text.append(chunk);
      }
    }
  }

  /** Splits at the spaces outside all brackets. */
  private static List<String> chunks(String line) {
    List<String> chunks = new ArrayList<>();
    int depth = 0;
    int start = 0;
    for (int i = 0; i < line.length(); i++) {
      char c = line.charAt(i);
      depth += c == '(' || c == '{' ? 1 : c == ')' || c == '}' ? -1 : 0;
      if (c == ' ' && depth <= 0) {
        chunks.add(line.substring(start, i));
        start = i + 1;
      }
    }
    chunks.add(line.substring(start));
    return chunks;
  }

  private int column() {
    return text.length() - lineStart;
  }

  private void newline() {
    text.append('\n');
    lineStart = text.length();
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
