package asapply.offline.script;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Consecutive sentences that can prove nothing but a σ-equation. They go when their goal does.
 *
 * @param first the position of the first in its paragraph
 */
public record SideProof(int first, int last) {
  private static final Set<String> CLOSING =
      Set.of("by now done easy reflexivity trivial auto eauto autosubst // //=".split(" "));
  private static final Set<String> OTHERS =
      Set.of(
          ("asimpl asimpl_fext substify renamify auto_unfold fsimpl simpl cbn f_equal fext f_ext"
                  + " symmetry unfold funcomp intros intro try first last all repeat idtac solve"
                  + " ( ) [ ] ; : , /= => *")
              .split(" "));

  /** Whether a tactic only simplifies and closes. Folding a definition counts as simplifying. */
  static boolean isPlain(Passage tactic) {
    String words =
        String.join(" ", tactic.words()).replaceAll("rewrite( -? ?/ \\S+| /=)+", "simpl");
    return tactic.size() > 0
        && Stream.of(words.split(" "))
            .allMatch(w -> CLOSING.contains(w) || OTHERS.contains(w) || w.matches("[0-9]+"));
  }

  /** Whether it is plain, and knows the σ-laws. */
  static boolean provesEquation(Passage tactic) {
    return isPlain(tactic) && tactic.has(SimplifierCalls.NAMES);
  }

  /** The one that a sentence is part of, with its bullet or its braces. */
  public static @Nullable SideProof at(Paragraph paragraph, int position) {
    List<Sentence> all = paragraph.sentences();
    int first = opens(all.get(position)) ? position + 1 : position;
    if (!isPlain(all.get(first))) {
      return null;
    }
    int last = first;
    while (isPlain(all.get(first - 1)) && !closes(all.get(first - 1))) {
      first--;
    }
    while (!closes(all.get(last)) && isPlain(all.get(last + 1))) {
      last++;
    }
    Sentence before = all.get(first - 1);
    Sentence after = all.get(last + 1);
    if (before.opensBrace() && after.whole.is(0, "}")) {
      return new SideProof(first - 1, last + 1);
    }
    boolean whole = (after.isFocusing() && !after.opensBrace()) || last + 2 == all.size();
    return new SideProof(before.isBullet() && whole ? first - 1 : first, last);
  }

  private static boolean opens(Sentence sentence) {
    return sentence.isBullet() || sentence.opensBrace();
  }

  private static boolean isPlain(Sentence sentence) {
    return !sentence.isFocusing() && isPlain(sentence.body());
  }

  private static boolean closes(Sentence sentence) {
    return !Collections.disjoint(sentence.whole.words(), CLOSING);
  }

  boolean provesEquation(Paragraph paragraph) {
    return sentences(paragraph).anyMatch(sentence -> sentence.whole.has(SimplifierCalls.NAMES));
  }

  public List<Edit> deletion(Paragraph paragraph) {
    return sentences(paragraph).map(sentence -> sentence.whole.replace("")).toList();
  }

  private Stream<Sentence> sentences(Paragraph paragraph) {
    return paragraph.sentences().subList(first, last + 1).stream();
  }
}
