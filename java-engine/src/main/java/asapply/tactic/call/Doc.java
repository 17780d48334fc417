package asapply.tactic.call;

import asapply.rocq.kernel.Node;
import java.util.ArrayList;
import java.util.List;

/** A message in which Rocq prints the terms, with the user's notations. */
public final class Doc {
  /** A piece of a message. */
  public sealed interface Piece {}

  public record Text(String text) implements Piece {}

  public record Term(Node term) implements Piece {}

  public record Line() implements Piece {}

  private final List<Piece> pieces = new ArrayList<>();
  private final Snapshot snapshot = new Snapshot();

  public static Doc of(String text) {
    return new Doc().text(text);
  }

  public Doc text(String text) {
    pieces.add(new Text(text));
    return this;
  }

  /** Adds the term as it is now. */
  public Doc term(Node term) {
    pieces.add(new Term(snapshot.of(term)));
    return this;
  }

  public Doc line(String text) {
    pieces.add(new Line());
    return text(text);
  }

  public Doc append(Doc other) {
    pieces.addAll(other.pieces);
    return this;
  }

  public List<Piece> pieces() {
    return pieces;
  }

  /** The message without Rocq's help. */
  @Override
  public String toString() {
    StringBuilder out = new StringBuilder();
    for (Piece piece : pieces) {
      out.append(piece instanceof Text t ? t.text() : piece instanceof Term t ? t.term() : "\n");
    }
    return out.toString();
  }
}
