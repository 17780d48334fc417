package asapply.rocq.syntax;

import asapply.calculus.Sort;
import asapply.rocq.kernel.Node;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A function that carries other functions through a term: {@code subst_X}, {@code ren_X}, or the
 * map of a functor. Its arguments are scopes or types, then the functions, then the term.
 *
 * <p>A law is a lemma that ends in the equation shown, after any premises {@code forall x, _ = _}.
 */
public final class Action {
  private final Node head;
  private final List<Node> names = new ArrayList<>();
  private final int arity;
  private final int width;
  private final List<Sort> components;
  private final boolean renaming;
  private final Map<Action, Node> compositions = new LinkedHashMap<>();
  private @Nullable Node extensionality;
  private @Nullable Node identity;
  private @Nullable Node promotion;
  private @Nullable Node lookup;
  private boolean map;
  private final Map<Action, Node> commutations = new LinkedHashMap<>();
  private @Nullable Node composer;
  private Node spelling;

  /** The arity counts the arguments that follow those in {@code head}. */
  Action(Node head, int arity, List<Sort> components, boolean renaming) {
    this(head, arity, components.size(), components, renaming);
  }

  private Action(Node head, int arity, int width, List<Sort> components, boolean renaming) {
    this.head = head;
    this.spelling = head;
    names.add(head.head());
    this.arity = arity + head.args().size();
    this.width = width;
    this.components = components;
    this.renaming = renaming;
  }

  /** The map of a container with so many parameters and indices. */
  static Action map(Node head, int width, int indices) {
    Action action = new Action(head, 3 * width + indices + 1, width, List.of(), false);
    action.map = true;
    return action;
  }

  public Node head() {
    return head;
  }

  /** The head as users write it. */
  public Node spelling() {
    return spelling;
  }

  /** The function that composes a substitution with this action, if it has one of its own. */
  public @Nullable Node composer() {
    return composer;
  }

  /** The sort of variables that each function is for. A functor's map has none. */
  public List<Sort> components() {
    return components;
  }

  public boolean isMap() {
    return map;
  }

  public boolean isRenaming() {
    return renaming;
  }

  /** Whether the term is this action on a subject, with nothing else at its head. */
  public boolean isHeadOf(Node term) {
    return names.contains(term.head()) && matches(term);
  }

  /** Whether a term that has its head symbol is this action, fully applied. */
  boolean matches(Node term) {
    List<Node> fixed = head.args();
    return term.args().size() == arity && term.args().subList(0, fixed.size()).equals(fixed);
  }

  List<Node> functions(Node term) {
    return term.args().subList(arity - 1 - width, arity - 1);
  }

  /** {@code act fs s = act gs s}. */
  public @Nullable Node extensionality() {
    return extensionality;
  }

  /** {@code act fs s = s}. */
  public @Nullable Node identity() {
    return identity;
  }

  /** {@code act fs s = subst σs s}, for a renaming. */
  public @Nullable Node promotion() {
    return promotion;
  }

  /** {@code act σ (ids x) = σ x}, where that does not hold by evaluation. */
  public @Nullable Node lookup() {
    return lookup;
  }

  /** {@code act gs (inner fs s) = _ hs s}. */
  public @Nullable Node composition(Action inner) {
    return compositions.get(inner);
  }

  /** {@code act gs (inner fs s) = inner _ (act gs s)}, where this is an earlier stage. */
  public @Nullable Node commutation(Action inner) {
    return commutations.get(inner);
  }

  void setCommutation(Action inner, Node law) {
    commutations.put(inner, law);
  }

  /** The constant or variable at its head, and the constants that this is another name for. */
  List<Node> names() {
    return names;
  }

  void addAlias(Node constant) {
    names.add(constant);
  }

  void setSpelling(Node term) {
    spelling = term;
  }

  void setComposer(Node function) {
    composer = function;
  }

  void setExtensionality(@Nullable Node law) {
    extensionality = law != null ? law : extensionality;
  }

  void setIdentity(@Nullable Node law) {
    identity = law != null ? law : identity;
  }

  void setPromotion(@Nullable Node law) {
    promotion = law != null ? law : promotion;
  }

  void setLookup(Node law) {
    lookup = law;
  }

  void setComposition(Action inner, @Nullable Node law) {
    if (law != null) {
      compositions.put(inner, law);
    }
  }

  /** The laws that were found. */
  public List<Node> laws() {
    List<Node> laws = new ArrayList<>();
    for (Node law : new Node[] {identity, extensionality, promotion}) {
      if (law != null) {
        laws.add(law);
      }
    }
    laws.addAll(compositions.values());
    laws.addAll(commutations.values());
    return laws;
  }
}
