package asapply.rocq.syntax;

import asapply.rocq.kernel.Node;
import org.jspecify.annotations.Nullable;

/** Forwards to {@link Roles}. */
public final class LibraryNames {
  private LibraryNames() {}

  public static boolean unfolds(TypeKinds kinds, Node term) {
    return kinds.roles().unfolds(term);
  }

  public static @Nullable Node unknownAction(TypeKinds kinds, Node term) {
    return kinds.roles().unknownAction(term).orElse(null);
  }
}
