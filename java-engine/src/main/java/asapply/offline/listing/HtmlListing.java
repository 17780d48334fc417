package asapply.offline.listing;

import static java.nio.charset.StandardCharsets.UTF_8;

import asapply.offline.analyze.Examiner.Mode;
import asapply.offline.analyze.Row;
import asapply.offline.analyze.Totals;
import asapply.offline.project.Compiled;
import com.google.gson.GsonBuilder;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import org.apache.commons.io.IOUtils;

/**
 * A page that needs no other file. It holds the JSON form, in which Gson escapes every {@code <},
 * and a script that shows it as text and never as markup.
 */
public final class HtmlListing implements Listing {
  private static final String DATA = "@DATA@";

  private final PrintWriter out;
  private final JsonListing data;
  private final String rest;

  public HtmlListing(PrintWriter out) throws IOException {
    String page =
        resource("report.html")
            .replace("/* report.css */", resource("report.css"))
            .replace("/* report.js */", resource("report.js"));
    this.out = out;
    this.rest = page.substring(page.indexOf(DATA) + DATA.length());
    out.print(page.substring(0, page.indexOf(DATA)));
    this.data = new JsonListing(out, Mode.ANALYSE, new GsonBuilder());
  }

  private static String resource(String name) throws IOException {
    return IOUtils.resourceToString("/asapply/offline/listing/" + name, UTF_8);
  }

  @Override
  public void row(Row row) {
    data.row(row);
  }

  @Override
  public void end(Totals totals, List<Compiled> files, List<String> warnings) {
    data.end(totals, files, warnings);
    out.print(rest);
  }
}
