package asapply.offline.notation;

import asapply.generator.signature.Place;
import java.util.List;

/** An expression as it is written, before its sort is known. */
record Phrase(Form kind, String text, List<Phrase> children, Place place) {
  /** What the text and the children mean. */
  enum Form {
    /** The text includes the question marks of an unknown. */
    NAME,
    NUMERAL,
    IDENTITY,
    /** {@code ↑^n}, with the child n. */
    SHIFT,
    /** {@code ⇑_sort^n σ}, with the children σ and n. The text is the sort, or empty. */
    LIFT,
    CONS,
    /** The second child is a substitution or a vector. */
    COMPOSE,
    /** An expression and a vector. */
    CLOSURE,
    /** A vector. The text is the sort that it acts on, or empty. */
    SUBSTITUTIONS,
    RENAMINGS,
    /** An index and a numeral. */
    PLUS,
    /** A head and its arguments. */
    APPLY
  }

  /** The text of a lift that takes a renaming. */
  static final String OF_RENAMING = "⟨⟩";

  Phrase child(int index) {
    return children.get(index);
  }

  boolean isVector() {
    return kind == Form.SUBSTITUTIONS || kind == Form.RENAMINGS;
  }

  /** The name that stands alone or is applied, or else the empty string. */
  String head() {
    Phrase head = kind == Form.APPLY ? child(0) : this;
    return head.kind == Form.NAME ? head.text : "";
  }

  List<Phrase> arguments() {
    return kind == Form.APPLY ? children.subList(1, children.size()) : List.of();
  }

  boolean hasLemmaUnknown() {
    return (kind == Form.NAME && text.startsWith("?") && !text.startsWith("??"))
        || children.stream().anyMatch(Phrase::hasLemmaUnknown);
  }

  NotationException error(String message, String hint) {
    return new NotationException(place, message, hint);
  }
}
