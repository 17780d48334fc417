package asapply.tactic.apply;

import static asapply.tactic.apply.Merits.Trait.CAST;
import static asapply.tactic.apply.Merits.Trait.CATCH_ALL;
import static asapply.tactic.apply.Merits.Trait.FOLDED;
import static asapply.tactic.apply.Merits.Trait.GUESSES_EVAR;
import static asapply.tactic.apply.Merits.Trait.INVENTED;
import static asapply.tactic.apply.Merits.Trait.MAKES_EVARS;
import static asapply.tactic.apply.Merits.Trait.NAMESAKE;
import static asapply.tactic.apply.Merits.Trait.PADDED;
import static asapply.tactic.apply.Merits.Trait.SETTLED;
import static asapply.tactic.apply.Merits.Trait.SHELVES;
import static asapply.tactic.apply.Merits.Trait.TWIN;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import asapply.tactic.apply.Merits.Support;
import asapply.tactic.apply.Merits.Trait;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The table of docs/solutions.md, from the rule on which candidates are compared. */
class OrderTest {
  record Row(Order rule, Merits earlier, Merits later, boolean overtakes) {}

  /** Of so many goals, hypotheses prove so many modulo σ, and so many as they stand. */
  private static Merits merits(int goals, int proved, int literally, Trait... traits) {
    return new Merits(
        List.of(traits)::contains,
        () -> new Support(proved, goals - proved),
        () -> new Support(literally, goals - literally));
  }

  static List<Row> rows() {
    return List.of(
        new Row(Order.SETTLED, merits(1, 0, 0, NAMESAKE, SETTLED), merits(1, 1, 1), false),
        new Row(Order.NO_CAST, merits(1, 0, 0, NAMESAKE), merits(1, 1, 1, CAST), false),
        new Row(
            Order.REAL_OCCURRENCE, merits(0, 0, 0, NAMESAKE, GUESSES_EVAR), merits(0, 0, 0), true),
        new Row(Order.FOLDED, merits(1, 1, 1, NAMESAKE), merits(1, 1, 1, TWIN, FOLDED), true),
        new Row(
            Order.SAME_RESULT, merits(1, 0, 0, NAMESAKE, CATCH_ALL), merits(1, 0, 0, TWIN), false),
        new Row(Order.ASSUMED, merits(2, 2, 2, NAMESAKE, CATCH_ALL), merits(1, 0, 0), false),
        new Row(Order.NO_CATCH_ALL, merits(2, 1, 1, NAMESAKE, CATCH_ALL), merits(2, 0, 0), true),
        new Row(Order.OUTRIGHT, merits(1, 0, 0, NAMESAKE, MAKES_EVARS), merits(0, 0, 0), true),
        new Row(Order.OUTRIGHT, merits(1, 0, 0), merits(0, 0, 0), true),
        new Row(Order.NO_INVENTION, merits(2, 0, 0, NAMESAKE), merits(2, 1, 1, INVENTED), false),
        new Row(
            Order.NO_INVENTION,
            merits(2, 0, 0, NAMESAKE, CATCH_ALL),
            merits(2, 1, 1, PADDED),
            false),
        new Row(Order.SUPPORT, merits(2, 1, 0), merits(2, 2, 0), true),
        new Row(Order.SUPPORT, merits(2, 2, 0, NAMESAKE), merits(2, 1, 1), false),
        new Row(Order.SPELLING, merits(1, 1, 0, NAMESAKE), merits(1, 1, 1), true));
  }

  @ParameterizedTest
  @MethodSource("rows")
  void eachRuleDecidesItsRows(Row row) {
    assertEquals(row.overtakes(), Order.overtakes(row.later(), row.earlier(), Order.RULES));
    List<Order> others = new ArrayList<>(Order.RULES);
    others.remove(row.rule());
    assertEquals(!row.overtakes(), Order.overtakes(row.later(), row.earlier(), others));
  }

  @Test
  void eachRuleHasARowHereAndInTheManual() throws IOException {
    assertEquals(Order.RULES, rows().stream().map(Row::rule).distinct().toList());
    List<String> documented =
        Files.readAllLines(Path.of("../docs/solutions.md")).stream()
            .filter(line -> line.matches("\\| [0-9]+ \\|.*"))
            .map(
                line ->
                    line.split("\\|", -1)[2]
                        .strip()
                        .toUpperCase(Locale.ROOT)
                        .replaceAll("[ -]", "_"))
            .toList();
    List<String> compared = Order.RULES.stream().map(Order::name).toList();
    assertEquals(compared, documented.subList(0, compared.size()));
  }

  @Test
  void theEarlierOneStaysWhereNoRuleSpeaks() {
    assertFalse(Order.overtakes(merits(1, 0, 0), merits(2, 0, 0), Order.RULES));
    assertFalse(Order.overtakes(merits(1, 1, 1, SHELVES), merits(2, 1, 1, NAMESAKE), Order.RULES));
  }
}
