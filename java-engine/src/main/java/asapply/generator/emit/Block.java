package asapply.generator.emit;

import asapply.generator.signature.SortInfo;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Mutually recursive sorts, with the lifts that they are the first to need. */
record Block(List<SortInfo> sorts, List<Lift> lifts) {
  static List<Block> all(GallinaTerms v) {
    List<Block> blocks = new ArrayList<>();
    Set<List<String>> written = new HashSet<>();
    for (List<SortInfo> component : v.signature.components()) {
      List<String> vector = component.get(0).vector();
      List<Lift> lifts = new ArrayList<>();
      vector.forEach(bound -> vector.forEach(sort -> lifts.add(new Lift(bound, null, sort))));
      if (v.scoped) {
        List.copyOf(lifts).forEach(l -> lifts.add(new Lift(l.bound(), v.local("p"), l.sort())));
      }
      blocks.add(
          new Block(
              component,
              lifts.stream()
                  .filter(l -> written.add(List.of(l.bound(), l.counted(), l.sort())))
                  .toList()));
    }
    return blocks;
  }

  List<String> names() {
    return sorts.stream().map(SortInfo::name).toList();
  }

  boolean holdsVariables() {
    return !sorts.get(0).vector().isEmpty();
  }
}
