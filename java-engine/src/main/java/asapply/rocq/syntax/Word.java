package asapply.rocq.syntax;

import asapply.calculus.Sort;
import asapply.rocq.kernel.Node;
import java.util.List;

/**
 * One of the user's functions as a way to write closures.
 *
 * @param template a function of the sort's parameters, and then of one argument for each role
 * @param variables the sorts of variables that it acts on, in the order of its functions
 * @param lifts whether a term that it puts in is lifted by the cutoff
 */
public record Word(
    Node template, Form form, List<Role> roles, List<Sort> variables, boolean lifts) {
  /** What it does to the variables from its cutoff on. */
  public enum Form {
    /** Adds an amount, which is 1 if it has no operand. */
    LIFT,
    /** Puts a term for the first, and lowers the others. */
    TERM,
    /** The same for a list of terms. */
    LIST,
    RENAMING,
    SUBSTITUTION
  }

  /** What an argument is. A function without a cutoff works from 0 on. */
  public enum Role {
    SUBJECT,
    CUTOFF,
    OPERAND
  }
}
