package asapply.tactic.auto;

import asapply.rocq.kernel.Meta;
import asapply.rocq.kernel.Metas;
import asapply.rocq.kernel.Node;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;

/** Copies terms with their values filled in, and with another meta in place of each open one. */
final class MetaRenaming {
  private final Map<Meta, Meta> images = new LinkedHashMap<>();
  private final IdentityHashMap<Node, Node> copies = new IdentityHashMap<>();
  private final BiFunction<Meta, Node, Meta> create;

  /** A meta without an image gets the one that {@code create} makes of it and its renamed type. */
  MetaRenaming(BiFunction<Meta, Node, Meta> create) {
    this.create = create;
  }

  /** Takes each meta of one list to its partner in the other, and any other to a new hole. */
  static MetaRenaming between(List<Meta> from, List<Meta> to) {
    MetaRenaming renaming = new MetaRenaming((meta, type) -> Meta.hole(meta.name(), type));
    for (int i = 0; i < from.size(); i++) {
      renaming.images.put(from.get(i), to.get(i));
    }
    return renaming;
  }

  /** The open metas of some terms and of the metas' types, each after those that it depends on. */
  static List<Meta> openIn(List<Node> terms) {
    MetaRenaming identity = new MetaRenaming((meta, type) -> meta);
    identity.all(terms);
    return identity.sources();
  }

  void keep(Meta meta) {
    images.put(meta, meta);
  }

  List<Meta> sources() {
    return List.copyOf(images.keySet());
  }

  List<Meta> targets() {
    return List.copyOf(images.values());
  }

  Node of(Node term) {
    return copy(Metas.resolve(term));
  }

  List<Node> all(List<? extends Node> terms) {
    List<Node> renamed = new ArrayList<>(terms.size());
    for (Node term : terms) {
      renamed.add(of(term));
    }
    return renamed;
  }

  private Node copy(Node term) {
    if (!term.hasMetas()) {
      return term;
    }
    if (term instanceof Meta meta) {
      Meta image = images.get(meta);
      if (image == null) {
        image = create.apply(meta, of(meta.type()));
        images.put(meta, image);
      }
      return image;
    }
    Node copy = copies.get(term);
    if (copy == null) {
      copy = term.map(this::copy);
      copies.put(term, copy);
    }
    return copy;
  }
}
