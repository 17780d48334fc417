package asapply.offline.dump;

/** The fixed text of a record. Text cannot hold a parenthesis, so these occur nowhere else. */
final class Format {
  static final int VERSION = 1;
  static final String START = "(as-apply-dump ";
  static final String ENVIRONMENT = " (environment";
  static final String END = "))";

  private Format() {}
}
