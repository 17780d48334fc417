package asapply.offline.listing;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Lines up the cells of some rows. */
public final class Columns {
  /** Colours and combining marks take no room. */
  private static final Pattern INVISIBLE = Pattern.compile("\033\\[[0-9]+m|\\p{M}");

  private record Line(List<String> cells, String below) {}

  private final int leftAligned;
  private final List<Line> lines = new ArrayList<>();

  /** The columns after the first {@code leftAligned} hold numbers. */
  public Columns(int leftAligned, String... headings) {
    this.leftAligned = leftAligned;
    add("", headings);
  }

  /** {@code below} is whole lines of text that follow the row. */
  public void add(String below, String... cells) {
    lines.add(new Line(List.of(cells), below));
  }

  public int rows() {
    return lines.size() - 1;
  }

  /** Empty if there is no row. */
  public String text() {
    int[] widths = new int[lines.get(0).cells().size()];
    for (Line line : lines) {
      for (int i = 0; i < widths.length; i++) {
        widths[i] = Math.max(widths[i], width(line.cells().get(i)));
      }
    }
    StringBuilder text = new StringBuilder();
    for (Line line : rows() == 0 ? List.<Line>of() : lines) {
      for (int i = 0; i < widths.length; i++) {
        String cell = line.cells().get(i);
        String padding = " ".repeat(widths[i] - width(cell));
        text.append(i == 0 ? "" : "  ").append(i < leftAligned ? cell + padding : padding + cell);
      }
      text.append('\n').append(line.below());
    }
    return text.toString();
  }

  private static int width(String cell) {
    return (int) INVISIBLE.matcher(cell).replaceAll("").codePoints().count();
  }
}
