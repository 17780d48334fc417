package asapply.offline.listing;

import asapply.offline.analyze.Row;
import asapply.offline.analyze.Totals;
import asapply.offline.project.Compiled;
import java.util.List;

/** One form of output. It keeps few rows, so its memory does not grow. */
public interface Listing {
  void row(Row row);

  /** There are files only if a project was built. */
  void end(Totals totals, List<Compiled> files, List<String> warnings);
}
