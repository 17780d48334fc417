package asapply.limits;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.lang.reflect.Field;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class LimitsTest {
  @Test
  void theManualGivesEachLimitWithItsValue() throws IOException, IllegalAccessException {
    Map<String, String> limits = new TreeMap<>();
    for (Field limit : Limits.class.getFields()) {
      limits.put(limit.getName(), String.format(Locale.ROOT, "%,d", limit.getInt(null)));
    }
    Map<String, String> documented = new TreeMap<>();
    Pattern.compile("(?m)^\\| `([A-Z_]+)` \\| ([0-9,]+) \\|")
        .matcher(Files.readString(Path.of("../docs/matching.md")))
        .results()
        .forEach(row -> documented.put(row.group(1), row.group(2)));
    assertEquals(limits, documented);
  }
}
