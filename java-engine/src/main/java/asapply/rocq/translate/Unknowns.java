package asapply.rocq.translate;

import asapply.calculus.Unknown;
import asapply.rocq.kernel.Meta;
import asapply.rocq.syntax.TypeKind;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The unknown that stands for each meta. */
public final class Unknowns {
  /** A meta's kind may change when a meta in its type gets a value. */
  private record Key(Meta meta, TypeKind kind) {
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Key that && meta.equals(that.meta) && kind.equals(that.kind);
    }

    @Override
    public int hashCode() {
      return 31 * meta.hashCode() + kind.hashCode();
    }
  }

  private final Map<Key, Unknown> unknowns = new HashMap<>();
  private final Map<Unknown, Meta> metas = new HashMap<>();

  private final Map<Meta, Unknown> holes = new HashMap<>();
  private final Set<Meta> auxiliary = new HashSet<>();

  /** Notes that these are the variables of a law, and not of the lemma. */
  public void markAuxiliary(List<Meta> variables) {
    auxiliary.addAll(variables);
  }

  /** Has the hole that was written for an unknown of the search read as that unknown. */
  void link(Unknown unknown, Meta hole) {
    holes.put(hole, unknown);
    metas.put(unknown, hole);
  }

  Unknown of(Meta meta, TypeKind kind) {
    Unknown shared = holes.get(meta);
    if (shared != null && shared.sort() == kind.sort() && shared.function() == kind.function()) {
      return shared;
    }
    Key key = new Key(meta, kind);
    Unknown unknown = unknowns.get(key);
    if (unknown == null) {
      Unknown.Role role =
          meta.isOfGoal()
              ? Unknown.Role.GOAL
              : auxiliary.contains(meta) ? Unknown.Role.AUXILIARY : Unknown.Role.LEMMA;
      String name = meta.name().isEmpty() ? "e" + unknowns.size() : meta.name();
      unknown = new Unknown(name, kind.sort(), kind.function(), role);
      unknowns.put(key, unknown);
      metas.put(unknown, meta);
    }
    return unknown;
  }

  /** Null for an unknown that the search made up. */
  public @Nullable Meta meta(Unknown unknown) {
    return metas.get(unknown);
  }
}
