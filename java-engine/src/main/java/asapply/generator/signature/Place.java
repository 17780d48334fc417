package asapply.generator.signature;

/** A stretch of a source. Lines and columns count from 1, and columns count code points. */
public record Place(SourceText source, int start, int end) {
  private static final int CONTEXT = 100;

  public int line() {
    return 1 + (int) source.text().chars().limit(start).filter(c -> c == '\n').count();
  }

  public int column() {
    return 1 + source.text().codePointCount(lineStart(), start);
  }

  private int lineStart() {
    return source.text().lastIndexOf('\n', start - 1) + 1;
  }

  /** The line, and under it the carets. A very long line is cut to what surrounds the place. */
  String excerpt() {
    String text = source.text();
    int newline = text.indexOf('\n', start);
    int to = Math.min(newline < 0 ? text.length() : newline, start + CONTEXT);
    int from = Math.max(lineStart(), start - CONTEXT);
    String number = Integer.toString(line());
    String indent = " ".repeat(width(text.substring(from, start)));
    String carets = "^".repeat(Math.max(1, width(text.substring(start, Math.min(end, to)))));
    return " %s | %s\n %s | %s%s"
        .formatted(
            number,
            printable(text.substring(from, to)).stripTrailing(),
            " ".repeat(number.length()),
            indent,
            carets);
  }

  /** Control characters must not reach the terminal. */
  private static String printable(String text) {
    return text.replace('\t', ' ').replaceAll("[\\p{Cc}\\p{Cf}]", "\uFFFD");
  }

  private static int width(String text) {
    return text.codePoints().map(Place::width).sum();
  }

  private static int width(int c) {
    if (Character.getType(c) == Character.NON_SPACING_MARK) {
      return 0;
    }
    boolean wide =
        (c >= 0x2E80 && c <= 0xD7A3)
            || (c >= 0xFF01 && c <= 0xFF60)
            || (c >= 0x1F300 && c < 0x40000);
    return wide ? 2 : 1;
  }

  @Override
  public String toString() {
    return source.name() + ":" + line() + ":" + column();
  }
}
