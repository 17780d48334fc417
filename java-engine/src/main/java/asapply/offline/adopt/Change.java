package asapply.offline.adopt;

import asapply.offline.script.Paragraph;
import asapply.offline.script.Site;
import asapply.offline.script.Version;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * What became of the sites of a paragraph.
 *
 * @param reasons why a site would not go
 */
record Change(Paragraph paragraph, Version version, List<Site> sites, Map<Site, String> reasons) {
  Change {
    sites = sites.stream().filter(site -> site.kind() != Site.Kind.CONVERSION).toList();
  }

  static Change none(Paragraph paragraph, List<Site> sites, String reason) {
    Map<Site, String> reasons = new HashMap<>();
    sites.forEach(site -> reasons.put(site, reason));
    return new Change(paragraph, Version.ORIGINAL, sites, reasons);
  }

  boolean isMade() {
    return !version.equals(Version.ORIGINAL);
  }

  Stream<Site> left() {
    return sites.stream().filter(site -> site.remains(paragraph, version));
  }

  String reason(Site site) {
    String reason = reasons.getOrDefault(site, "");
    return reason.isEmpty() ? "the later steps need the goal in this form" : reason;
  }
}
