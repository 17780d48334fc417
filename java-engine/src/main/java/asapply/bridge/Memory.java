package asapply.bridge;

import asapply.rocq.kernel.Node;
import asapply.rocq.kernel.Symbol;
import asapply.tactic.Tactics;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** All that the engine keeps between calls, until {@code (reset)}. */
public final class Memory {
  final Map<Integer, Symbol> symbols = new LinkedHashMap<>();

  /** By the text of the question. */
  final Map<String, List<Node>> answers = new LinkedHashMap<>();

  Tactics tactics = new Tactics();

  /** Oldest first. None is ever removed. */
  public Collection<Symbol> symbols() {
    return symbols.values();
  }

  /** Oldest first. None is ever removed or changed. */
  public Map<String, List<Node>> answers() {
    return answers;
  }

  /** Forgets what was worked out from the answers. */
  void unlearn() {
    tactics = new Tactics();
  }

  Memory withSymbolsOnly() {
    Memory fresh = new Memory();
    fresh.symbols.putAll(symbols);
    return fresh;
  }
}
