package asapply.bridge;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

final class SpareCoreTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "9.00 9.00 9.00 1/400 77, 1, true",
    "0.00 0.00 0.00 2/400 77, 1, false",
    "0.50 0.40 0.30 2/400 77, 2, true",
    "0.50 0.40 0.30 3/400 77, 2, false",
    "0.50 0.40 0.30 17/400 77, 16, false",
    "another format, 2, true",
    "a/b, 2, true",
    "'', 2, true"
  })
  void comparesTheRunnableThreadsWithTheCores(String line, int cores, boolean spare)
      throws IOException {
    Path load = Files.writeString(folder.resolve("loadavg"), line);
    assertEquals(spare, new SpareCore(load, cores).getAsBoolean());
  }

  @Test
  void assumesOneWhereTheSystemDoesNotTell() {
    assertTrue(new SpareCore(folder.resolve("absent"), 1).getAsBoolean());
  }
}
