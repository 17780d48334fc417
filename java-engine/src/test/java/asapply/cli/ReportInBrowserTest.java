package asapply.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import asapply.bridge.Text;
import asapply.offline.dump.Samples;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.io.IOUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine.Help.Ansi;

/**
 * Opens the page of {@code analyze --html} in Chromium, where visit.js uses it as a reader does.
 */
final class ReportInBrowserTest {
  private static final Pattern SEEN = Pattern.compile("(?s)<pre id=\"seen\">(.*?)</pre>");

  @Test
  void theTableFiltersSortsAndOpens(@TempDir Path folder) throws Exception {
    Path markup =
        Files.writeString(
            folder.resolve("markup.dump"),
            Samples.record(folder, "(place " + Text.encode("</script><b>.v") + " 7 3)"));
    StringWriter page = new StringWriter();
    String[] arguments = {"analyze", "--html", Samples.VERSION_1.toString(), markup.toString()};
    assertEquals(
        0,
        AsApplyCommand.run(
            new PrintWriter(page), new PrintWriter(new StringWriter()), Ansi.OFF, arguments));
    String visit = IOUtils.resourceToString("/asapply/cli/visit.js", UTF_8);
    Path file =
        Files.writeString(folder.resolve("report.html"), page + "<script>" + visit + "</script>");

    String document = open(file, folder);
    Matcher seen = SEEN.matcher(document);
    assertTrue(seen.find(), document);
    assertEquals(
        """
        all: 10 of 10 calls, 10 rows, 10 charted
        markup: shown as text
        failed: 1 of 10 calls, 1 rows, 1 charted
        beta: 2 of 10 calls, 2 rows, 2 charted
        opened: step (app (lam s) t)[σ] s[t .: ids][σ], visible
        closed: 0 details
        most solutions first: 4
        """,
        seen.group(1));
  }

  /**
   * Chromium refuses its sandbox to the superuser, and the page is our own. It needs no network.
   */
  private static String open(Path page, Path folder) throws IOException, InterruptedException {
    Path errors = folder.resolve("errors");
    Process browser =
        new ProcessBuilder(
                "chromium",
                "--headless",
                "--no-sandbox",
                "--disable-gpu",
                "--disable-dev-shm-usage",
                "--disable-background-networking",
                "--no-proxy-server",
                "--host-resolver-rules=MAP * ~NOTFOUND",
                "--user-data-dir=" + folder.resolve("profile"),
                "--dump-dom",
                page.toUri().toString())
            .redirectError(errors.toFile())
            .start();
    String document = new String(browser.getInputStream().readAllBytes(), UTF_8);
    assertEquals(0, browser.waitFor(), Files.readString(errors));
    return document;
  }
}
