package asapply.offline.adopt;

import java.util.List;
import java.util.regex.Pattern;

/**
 * The section variables that proofs use, as Rocq's suggestions for {@code Proof using} show them.
 * They become premises when the section ends, so a proof that uses others changes its statement.
 */
record SectionUse(List<String> suggestions) {
  static final String OPTION = "Suggest Proof Using";

  private static final Pattern SUGGESTION =
      Pattern.compile("The proof of\\s+\\S+\\s+should start[^:]*:(?:\\s*Proof\\s+using[^.]*\\.)++");

  static SectionUse in(String output) {
    return new SectionUse(
        SUGGESTION.matcher(output).results().map(s -> s.group().replaceAll("\\s+", "")).toList());
  }

  boolean includes(SectionUse other) {
    return suggestions.containsAll(other.suggestions);
  }
}
