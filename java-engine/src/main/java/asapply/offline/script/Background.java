package asapply.offline.script;

import org.jspecify.annotations.Nullable;

/** What the text before a paragraph tells about it, the files that it requires included. */
public final class Background {
  final Restatements restatements = new Restatements();
  private boolean autosubst1;

  /** Takes the paragraphs in the order in which Rocq reads them. */
  public void read(Paragraph paragraph) {
    restatements.read(paragraph);
    Passage command = paragraph.sentences().get(0).command();
    autosubst1 |= command.has("SubstLemmas", "Autosubst", "Autosubst.Autosubst");
  }

  boolean isAutosubst1() {
    return autosubst1;
  }

  /** The lemma of this name, if it only restates a rule. */
  public @Nullable Paragraph helper(String name) {
    Restatements.Restatement found = restatements.named(name);
    return found == null ? null : found.lemma();
  }
}
