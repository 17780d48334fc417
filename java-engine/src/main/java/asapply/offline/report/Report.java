package asapply.offline.report;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * A problem and what became of it, in σ-notation. {@link Reporter} makes it. The names of the
 * components are the keys of the JSON form.
 *
 * @param equations as they were written
 * @param normalForms the equations that the matcher saw
 * @param solutions best first
 * @param verdict "no solution", "unique", "n solutions" or "cut off"
 * @param cutOff why the verdict is "cut off"
 * @param method the weakest method that solves the problem, if any does
 * @param failure why there is no solution, where a clash is known
 */
public record Report(
    List<String> equations,
    List<String> normalForms,
    List<Answer> solutions,
    String verdict,
    @Nullable String cutOff,
    @Nullable String method,
    @Nullable Failure failure) {

  /**
   * One solution.
   *
   * @param values by the names of the unknowns, without those that stay open
   * @param hypotheses those that match premises under these values
   */
  public record Answer(Map<String, String> values, List<String> hypotheses) {}

  /**
   * The smallest parts of an equation that clash.
   *
   * @param equation its place among the normal forms, from 1
   */
  public record Failure(int equation, String pattern, String target, String reason) {}

  /** Writes reports, and objects that hold them, as they should appear in JSON. */
  public static Gson gson() {
    return new GsonBuilder().serializeNulls().disableHtmlEscaping().setPrettyPrinting().create();
  }

  public String json() {
    return gson().toJson(this) + "\n";
  }

  public String text() {
    StringBuilder text = new StringBuilder();
    if (!equations.isEmpty()) {
      text.append("Equations\n");
      equations.forEach(equation -> text.append("  ").append(equation).append('\n'));
    }
    numbered(text, "Normal forms", normalForms);
    numbered(text, "Solutions", solutions.stream().map(Report::line).toList());
    text.append("Verdict: ").append(verdict);
    text.append(cutOff == null ? "" : " (" + cutOff + ")").append('\n');
    if (method != null) {
      text.append("Weakest method: ").append(method).append('\n');
    }
    if (failure != null) {
      text.append(
          "Clash in equation %s: %s\n  pattern: %s\n  target:  %s\n"
              .formatted(failure.equation, failure.reason, failure.pattern, failure.target));
    }
    return text.toString();
  }

  private static void numbered(StringBuilder text, String heading, List<String> lines) {
    text.append(lines.isEmpty() ? "" : heading + "\n");
    for (int i = 0; i < lines.size(); i++) {
      text.append("  ").append(i + 1).append(". ").append(lines.get(i)).append('\n');
    }
  }

  private static String line(Answer answer) {
    StringJoiner values = new StringJoiner(", ").setEmptyValue("nothing to instantiate");
    answer.values.forEach((unknown, value) -> values.add(unknown + " := " + value));
    return answer.hypotheses.isEmpty()
        ? values.toString()
        : values + "   (by " + String.join(", ", answer.hypotheses) + ")";
  }
}
