package asapply.tactic.show;

import asapply.calculus.Sort;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;

/** Names variables by their sort and by how many of that sort are bound around them. */
final class Alphabets {
  private static final List<String> LETTERS = List.of("xyzw", "αβγδ", "ijkl", "pqr", "XYZ");

  private final List<Sort> sorts;
  private final Set<String> taken;

  /** The sort with the longest vector gets x, so that types get α where there are terms too. */
  Alphabets(List<Sort> sorts, Set<String> taken) {
    this.sorts = new ArrayList<>(sorts);
    this.sorts.sort(Comparator.comparingInt(sort -> -sort.vector().size()));
    this.taken = taken;
  }

  /** The sorts that were given, and those that have been asked about since. */
  List<Sort> sorts() {
    return sorts;
  }

  /** A name for several variables ends in s. */
  String name(Sort sort, int level, boolean single) {
    if (!sorts.contains(sort)) {
      sorts.add(sort);
    }
    int place = sorts.indexOf(sort);
    String letters = LETTERS.get(place % LETTERS.size());
    int skipped = 0;
    for (int i = 0; ; i++) {
      int round = i / letters.length();
      String name =
          letters.charAt(i % letters.length())
              + (round == 0 ? "" : Integer.toString(round))
              + "'".repeat(place / LETTERS.size());
      if (!taken.contains(name) && !taken.contains(name + "s") && skipped++ == level) {
        return single ? name : name + "s";
      }
    }
  }
}
