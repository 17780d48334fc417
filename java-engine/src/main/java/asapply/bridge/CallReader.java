package asapply.bridge;

import asapply.limits.Limits;
import asapply.rocq.kernel.Local;
import asapply.rocq.kernel.Node;
import asapply.tactic.call.Call;
import asapply.tactic.call.Call.Flag;
import asapply.tactic.call.Call.Tactic;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Reads the tactic and the fields of a call. */
public final class CallReader {
  private static final Set<Tactic> NEED_LEMMA =
      EnumSet.of(Tactic.APPLY, Tactic.INSTANCES, Tactic.EXACT, Tactic.REWRITE);

  private CallReader() {}

  /** The word for a tactic or a flag in the protocol. */
  public static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  public static Call read(Sexp name, List<Sexp> fields, Table table) {
    Tactic tactic = tactic(name);
    String source = "as_" + name.atom();
    Node goal = null;
    List<Call.Lemma> lemmas = new ArrayList<>();
    List<Local> targets = new ArrayList<>();
    Set<Flag> flags = EnumSet.noneOf(Flag.class);
    int skip = 0;
    int limit = 1;
    int budget = Limits.DEFAULT_BUDGET;
    int depth = Call.Reach.DEFAULT.depth();
    String databases = Call.Reach.DEFAULT.databases();
    for (Sexp field : fields) {
      switch (field.tag()) {
        case "goal" -> goal = table.closed(field.get(1));
        case "lemma" -> lemmas.add(lemma(field, table));
        case "in" -> targets.add(target(field, table));
        case "skip" -> skip = field.get(1).integer();
        case "limit" -> limit = Math.max(field.get(1).integer(), 1);
        case "budget" -> budget = field.get(1).integer();
        case "depth" -> depth = field.get(1).integer();
        case "databases" -> databases = field.get(1).text();
        case "source" -> source = field.get(1).text();
        case "strategy" -> {
          if (field.get(1).atom().equals("paper")) {
            flags.add(Flag.PAPER);
          } else if (!field.get(1).atom().equals("search")) {
            throw field.expected("the strategy search or paper");
          }
        }
        default -> {
          for (Flag flag : Flag.values()) {
            if (flag != Flag.PAPER && word(flag).equals(field.tag())) {
              flags.add(flag);
            }
          }
        }
      }
    }
    if (goal == null || (lemmas.isEmpty() && NEED_LEMMA.contains(tactic))) {
      throw new ProtocolException("the call has no " + (goal == null ? "goal" : "lemma"));
    }
    if (targets.size() > 1 && NEED_LEMMA.contains(tactic)) {
      throw new ProtocolException(name + " acts on at most one hypothesis");
    }
    Call.Reach reach = new Call.Reach(depth, databases);
    return new Call(tactic, source, goal, lemmas, targets, flags, skip, limit, budget, reach);
  }

  private static Tactic tactic(Sexp name) {
    for (Tactic tactic : Tactic.values()) {
      if (word(tactic).equals(name.atom())) {
        return tactic;
      }
    }
    throw name.expected("a tactic");
  }

  private static Local target(Sexp field, Table table) {
    if (table.get(field.get(1)) instanceof Local hypothesis) {
      return hypothesis;
    }
    throw field.expected("a var node");
  }

  private static Call.Lemma lemma(Sexp field, Table table) {
    List<Call.Binding> bindings = new ArrayList<>();
    for (Sexp binding : field.from(3)) {
      bindings.add(
          switch (binding.tag()) {
            case "named" -> new Call.Named(binding.get(1).text(), table.closed(binding.get(2)));
            case "premise" ->
                new Call.Premise(binding.get(1).integer(), table.closed(binding.get(2)));
            case "next" -> new Call.Next(table.closed(binding.get(1)));
            default -> throw binding.expected("a binding");
          });
    }
    return new Call.Lemma(table.closed(field.get(1)), table.closed(field.get(2)), bindings);
  }
}
