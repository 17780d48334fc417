package asapply.bridge;

/** The limits that bridge-protocol.md promises. */
public final class WireLimits {
  public static final int LINE_BYTES = 32 << 20;
  public static final int NESTING = 16;
  public static final int NODES = 1_000_000;
  public static final int DEPTH = 20_000;

  /** The nodes of one term, with sharing undone. */
  public static final int SIZE = 20_000_000;

  /** Enough for the deepest term. Only the part that is used takes memory. */
  public static final long STACK_BYTES = 512L << 20;

  private WireLimits() {}
}
