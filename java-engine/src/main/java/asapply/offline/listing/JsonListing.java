package asapply.offline.listing;

import asapply.offline.analyze.Examiner.Mode;
import asapply.offline.analyze.Row;
import asapply.offline.analyze.Totals;
import asapply.offline.project.Compiled;
import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;

/** One JSON object, with a line for each call. docs/commands.md lists the keys. */
public final class JsonListing implements Listing {
  private final PrintWriter out;
  private final Mode mode;
  private final Gson gson;
  private String separator = "\n";

  public JsonListing(PrintWriter out, Mode mode) {
    this(out, mode, new GsonBuilder().disableHtmlEscaping());
  }

  JsonListing(PrintWriter out, Mode mode, GsonBuilder style) {
    this.out = out;
    this.mode = mode;
    this.gson = style.serializeNulls().create();
    out.print("{\"calls\":[");
  }

  @Override
  public void row(Row row) {
    Row.Count count = row.count();
    JsonObject call = new JsonObject();
    call.addProperty("file", row.place().file());
    call.addProperty("line", row.place().line());
    call.addProperty("column", row.place().column());
    call.addProperty("tactic", row.tactic());
    call.addProperty("lemma", row.lemma());
    call.addProperty("ok", row.status().ok());
    call.addProperty("result", row.status().label());
    call.addProperty("solutions", count == null ? null : count.solutions());
    call.addProperty("exhaustive", count == null ? null : count.exhaustive());
    call.addProperty("unique", count != null && count.unique());
    call.addProperty("millis", row.micros() / 1000.0);
    call.addProperty("engineCalls", row.engineCalls());
    if (mode == Mode.REPEAT) {
      call.addProperty("changed", row.change() != null);
      call.add("change", gson.toJsonTree(row.change()));
    }
    if (row.detail() != null) {
      gson.toJsonTree(row.detail()).getAsJsonObject().asMap().forEach(call::add);
    }
    out.print(separator + gson.toJson(call));
    separator = ",\n";
  }

  @Override
  public void end(Totals totals, List<Compiled> files, List<String> warnings) {
    out.print("\n],\n\"totals\":" + gson.toJson(totals(totals)));
    if (mode == Mode.LIST) {
      JsonArray array = new JsonArray();
      files.forEach(file -> array.add(file(file)));
      out.print(",\n\"files\":" + gson.toJson(array));
    }
    out.print(",\n\"warnings\":" + gson.toJson(warnings) + "}\n");
  }

  private JsonObject totals(Totals totals) {
    JsonObject sums = new JsonObject();
    sums.addProperty("calls", totals.calls());
    sums.addProperty("ok", totals.ok());
    sums.addProperty("failed", totals.calls() - totals.ok());
    sums.addProperty("solved", totals.solved());
    sums.addProperty("unique", totals.unique());
    sums.addProperty("millis", totals.micros() / 1000.0);
    sums.addProperty("damaged", totals.damaged());
    JsonObject results = new JsonObject();
    totals.statuses().forEach((status, n) -> results.addProperty(status.label(), n));
    sums.add("results", results);
    if (mode == Mode.REPEAT) {
      sums.addProperty("changed", totals.changed());
    } else if (mode == Mode.ANALYSE) {
      sums.addProperty("paper", totals.paper());
      sums.add("methods", gson.toJsonTree(totals.methods()));
    }
    return sums;
  }

  private static JsonObject file(Compiled file) {
    JsonObject object = new JsonObject();
    object.addProperty("file", file.file());
    object.addProperty("status", file.status().name().toLowerCase(Locale.ROOT));
    object.addProperty("millis", file.millis());
    object.addProperty("output", file.output());
    return object;
  }
}
