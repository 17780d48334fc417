package asapply.offline.notation;

import asapply.generator.signature.Place;
import asapply.offline.notation.Phrase.Form;
import asapply.offline.notation.Tokens.Token;
import java.util.ArrayList;
import java.util.List;

/** Reads an expression. From loose to tight: {@code .:}, {@code >>}, +, application, brackets. */
final class NotationParser {
  /** A shift by k may be expanded into k entries. */
  private static final int MAX_NUMERAL_DIGITS = 5;

  private static final String EXPRESSION =
      "write a term such as `app s[σ] 0`, or a substitution such as `t .: σ >> ↑`";
  private static final String VECTOR = "a vector reads `s[σ]`, `s[σ; τ]`, `s⟨ξ⟩` or `s<xi>`";

  private final Tokens tokens;

  private final RocqSpellings spellings;

  NotationParser(Tokens tokens, Language language) {
    this.spellings = new RocqSpellings(language);
    this.tokens = tokens;
  }

  Phrase expression() throws NotationException {
    Phrase head = composition();
    return tokens.accept(".:") ? node(Form.CONS, head, expression()) : head;
  }

  private Phrase composition() throws NotationException {
    Phrase left = sum();
    List<Phrase> steps = new ArrayList<>();
    while (tokens.accept(">>")) {
      steps.add(startsVector() ? vector() : sum());
    }
    return compose(left, steps);
  }

  /** Nests to the right up to each vector, so that a renaming can precede any function. */
  private Phrase compose(Phrase first, List<Phrase> steps) {
    for (int i = steps.size() - 1; i >= 0; i--) {
      if (steps.get(i).isVector()) {
        Phrase closed = node(Form.COMPOSE, compose(first, steps.subList(0, i)), steps.get(i));
        return compose(closed, steps.subList(i + 1, steps.size()));
      }
    }
    return steps.isEmpty()
        ? first
        : node(Form.COMPOSE, first, compose(steps.get(0), steps.subList(1, steps.size())));
  }

  private Phrase sum() throws NotationException {
    Phrase index = application();
    while (tokens.accept("+")) {

      index = node(Form.PLUS, index, atom());
    }
    return index;
  }

  private Phrase application() throws NotationException {
    List<Phrase> parts = new ArrayList<>(List.of(postfix()));
    while (startsAtom(tokens.peek(0))) {
      parts.add(postfix());
    }
    Place place = node(Form.APPLY, parts.toArray(Phrase[]::new)).place();
    return spellings.applied(parts.get(0), parts.subList(1, parts.size()), place);
  }

  private Phrase postfix() throws NotationException {
    Phrase node = atom();
    while (true) {
      if (startsVector()) {
        node = node(Form.CLOSURE, node, vector());
      } else if (tokens.accept("..")) {
        node = node(Form.CONS, node, new Phrase(Form.IDENTITY, "", List.of(), node.place()));
      } else if (tokens.peek(0).text().startsWith("__")) {
        Token sort = tokens.next();
        Phrase variable = spellings.variable(sort.text().substring(2), sort.place());
        node = new Phrase(Form.APPLY, "", List.of(variable, node), tokens.since(node.place()));
      } else {
        return node;
      }
    }
  }

  private boolean startsVector() {
    return tokens.peek(0).text().equals("[") || tokens.peek(0).text().equals("⟨");
  }

  private Phrase vector() throws NotationException {
    Token open = tokens.next();
    boolean renamings = open.text().equals("⟨");
    List<Phrase> components = new ArrayList<>();
    do {
      components.add(expression());
    } while (tokens.accept(";"));
    tokens.expect(renamings ? "⟩" : "]", VECTOR);
    return new Phrase(
        renamings ? Form.RENAMINGS : Form.SUBSTITUTIONS,
        "",
        components,
        tokens.since(open.place()));
  }

  private static boolean startsAtom(Token token) {
    String text = token.text();
    return token.isName()
        || token.isNumeral()
        || text.equals("(")
        || text.equals("↑")
        || text.startsWith("⇑");
  }

  private Phrase atom() throws NotationException {
    if (!startsAtom(tokens.peek(0))) {
      throw tokens.expected("an expression", EXPRESSION);
    }
    Token token = tokens.next();
    String text = token.text();
    if (text.startsWith("up_") && !spellings.isGeneratedLift(text)) {
      text = "⇑" + text.substring(2);
    }
    Place place = token.place();
    if (text.equals("(")) {
      Phrase inner = expression();
      tokens.expect(")", "close the parenthesis at column " + place.column());
      return new Phrase(inner.kind(), inner.text(), inner.children(), tokens.since(place));
    }
    if (text.equals("↑")) {
      List<Phrase> power = List.of(power(place));
      return new Phrase(Form.SHIFT, "", power, tokens.since(place));
    }
    if (text.startsWith("⇑")) {
      Phrase power = power(place);
      List<Phrase> children = List.of(atom(), power);
      return new Phrase(
          Form.LIFT, text.substring(Math.min(2, text.length())), children, tokens.since(place));
    }
    if (token.isNumeral() && text.length() > MAX_NUMERAL_DIGITS) {
      throw new NotationException(place, "this numeral is too large", "the largest is 99999");
    }
    Form kind = token.isNumeral() ? Form.NUMERAL : text.equals("id") ? Form.IDENTITY : Form.NAME;
    return kind == Form.NAME
        ? spellings.name(text, place)
        : new Phrase(kind, text, List.of(), place);
  }

  private Phrase power(Place place) throws NotationException {
    return tokens.accept("^") ? atom() : new Phrase(Form.NUMERAL, "1", List.of(), place);
  }

  private Phrase node(Form kind, Phrase... children) {
    Place first = children[0].place();
    int end = children[children.length - 1].place().end();
    return new Phrase(kind, "", List.of(children), first.source().place(first.start(), end));
  }
}
