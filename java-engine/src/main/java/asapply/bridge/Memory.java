package asapply.bridge;

import asapply.kernel.Node;
import asapply.kernel.Symbol;
import asapply.tactic.Tactics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** All that the engine keeps between calls, until {@code (reset)}. */
final class Memory {
  final Map<Integer, Symbol> symbols = new HashMap<>();

  /** By the text of the question. */
  final Map<String, List<Node>> answers = new HashMap<>();

  final Tactics tactics = new Tactics();

  Memory withSymbolsOnly() {
    Memory fresh = new Memory();
    fresh.symbols.putAll(symbols);
    return fresh;
  }
}
