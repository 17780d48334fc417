package asapply.listing;

import asapply.project.Compiled;
import asapply.replay.Row;
import asapply.replay.Totals;
import java.util.List;

/** One form of output. It keeps no row, so its memory does not grow. */
public interface Listing {
  void row(Row row);

  /** There are files only if a project was built. */
  void end(Totals totals, List<Compiled> files, List<String> warnings);
}
