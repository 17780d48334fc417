package asapply.rocq.syntax;

import asapply.calculus.Blocks;
import asapply.rocq.kernel.Local;
import asapply.rocq.kernel.Node;
import java.util.List;

/** The outermost operation of a term, once its spelling has been evaluated away. */
public sealed interface Shape {
  /** A term that is convertible with the one that was looked at. */
  Node term();

  /** Nothing that the σ-calculus knows. */
  record Atom(Node term) implements Shape {}

  /** The index 0. */
  record Zero(Node term) implements Shape {}

  /** A constructor of a sort or of a functor, other than that of variables. */
  record Construct(Node term) implements Shape {}

  /**
   * The left side of an equation that the user registered, or that the engine knows.
   *
   * @param obligations stand in the proof for σ-equations, perhaps quantified, that it needs
   */
  record Rewritten(Node term, Node result, Node proof, List<Local> obligations) implements Shape {
    Rewritten(Node term, Node result, Node proof) {
      this(term, result, proof, List.of());
    }
  }

  /** A function that the calculus knows, applied to an index or a term. */
  record Step(Node term, Node function, Node argument, Frame frame) implements Shape {}

  /** What the function of a {@link Step} is. */
  sealed interface Frame {}

  /** The successor of indices. */
  record Successor() implements Frame {}

  /** The addition of an amount that is no numeral, on either side. */
  record Add(Node amount) implements Frame {}

  /** The first {@code size} entries of {@code front}, then {@code rest}, on unscoped indices. */
  record Splice(Node size, Node front, Node rest) implements Frame {}

  /** The constructor of variables. */
  record Variable() implements Frame {}

  /** {@code first .: rest}. */
  record Cons(Node first, Node rest) implements Frame {}

  /** {@code scons_p size front rest}. */
  record Join(Node size, Node front, Node rest) implements Frame {}

  /** {@code zero_p size} or {@code shift_p size}. */
  record Select(Blocks.Part part, Node size) implements Frame {}

  /** Any other function on indices. */
  record Lookup() implements Frame {}

  record Act(Action action, List<Node> functions) implements Frame {}
}
