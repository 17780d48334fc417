package asapply.rocq.kernel;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

/** Dumps hold messages in this spelling, and are compared by it. */
class NodePrinterTest {
  private static final Node SET = new Leaf.Universe("set");

  @Test
  void bindersShowTheirTypes() {
    Local f = Local.fresh("f", new Bind(true, "", SET, SET));
    Local x = Local.fresh("x", SET);
    assertEquals(
        "fun f : (forall _ : Set, Set) => f (forall x : Set, f (f x))",
        Bind.fun(f, f.apply(Bind.forall(x, f.apply(f.apply(x))))).toString());
  }

  @Test
  void aLooseIndexHasNoName() {
    assertEquals("?e _", Meta.hole("e", SET).apply(new Leaf.Rel(1)).toString());
  }
}
