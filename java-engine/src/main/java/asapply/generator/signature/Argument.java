package asapply.generator.signature;

import java.util.List;

/** An argument of a constructor, under its binders as they are written, from left to right. */
public record Argument(List<Binder> binders, ArgumentShape shape) {}
