package asapply.generator.signature;

import asapply.generator.signature.Token.Category;
import java.util.ArrayList;
import java.util.List;

/** Reads declarations, one to a line. After a mistake it goes on with the next line. */
final class SignatureParser {
  private static final int MAX_NESTING = 100;
  private static final String DECLARATION =
      "a line reads `tm : Type`, `list : Functor` or `app : tm -> tm -> tm`";
  private static final String BINDER =
      "a binder reads `(bind tm in tm)`, `(bind ty, tm in tm)` or `(tm -> tm)`";
  private static final String VARIADIC = "a variadic binder reads `<p, tm>`";
  private static final String FUNCTOR =
      "a functor is applied as in `\"list\" (tm)`, `\"prod\" (ty, tm)` or `\"cod (fin p)\" (tm)`";
  private static final String PARAMETER = "a parameter reads `(p : nat)`";

  private final List<Token> tokens;
  private final Declarations read =
      new Declarations(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
  private int at;

  private SignatureParser(List<Token> tokens) {
    this.tokens = tokens;
  }

  static Declarations parse(SourceText source) throws SignatureException {
    SignatureParser parser = new SignatureParser(Lexer.tokens(source));
    List<Mistake> mistakes = new ArrayList<>();
    for (; parser.at < parser.tokens.size(); parser.at++) {
      parser.refuseModularSyntax();
      try {
        parser.line();
      } catch (SignatureException e) {
        mistakes.addAll(e.mistakes());
        while (parser.peek(0).kind() != Category.END) {
          parser.at++;
        }
      }
    }
    if (!mistakes.isEmpty()) {
      throw new SignatureException(mistakes);
    }
    return parser.read;
  }

  private void refuseModularSyntax() throws SignatureException {
    boolean block = peek(0).is("begin") && peek(1).kind() == Category.NAME;
    boolean sum = peek(0).kind() == Category.NAME && peek(1).is(":=") && peek(3).is(":+:");
    if (block || sum) {
      throw new SignatureException(
          peek(0).place(),
          "modular syntax (`begin ... end`, `:+:`) is not supported",
          "remove these lines, and keep the constructors of the features that you need");
    }
  }

  private void line() throws SignatureException {
    if (peek(0).kind() == Category.END) {
      return;
    }
    Name name = name("a declaration", DECLARATION);
    if (peek(0).is("(") && peek(2).is(")") && peek(3).is(":") && peek(4).is("Type")) {
      at++;
      read.sorts().add(new SortDeclaration(name, name("a name", DECLARATION)));
      at += 3;
    } else if (peek(0).is(":") && peek(1).is("Type")) {
      read.sorts().add(new SortDeclaration(name, null));
      at += 2;
    } else if (peek(0).is(":") && peek(1).is("Functor")) {
      read.functors().add(name);
      at += 2;
    } else {
      read.constructors().add(constructor(name));
    }
    accept(".");
    if (peek(0).kind() != Category.END) {
      throw expected("the end of the line", DECLARATION);
    }
  }

  private ConstructorDeclaration constructor(Name name) throws SignatureException {
    List<Parameter> parameters = new ArrayList<>();
    while (accept("(")) {
      List<Name> names = new ArrayList<>();
      do {
        names.add(name("a parameter", PARAMETER));
      } while (peek(0).kind() == Category.NAME);
      expect(":", PARAMETER);
      Snippet type = snippet(PARAMETER);
      if (type.isEmpty()) {
        throw expected("a type", PARAMETER);
      }
      expect(")", PARAMETER);
      names.forEach(n -> parameters.add(new Parameter(n, type)));
    }
    expect(":", DECLARATION);
    List<Argument> arguments = new ArrayList<>();
    Token start = peek(0);
    Argument last = argument(0);
    while (arrow()) {
      arguments.add(last);
      start = peek(0);
      last = argument(0);
    }
    if (!last.binders().isEmpty() || last.shape() instanceof ArgumentShape.Applied) {
      throw new SignatureException(
          start.place(),
          "the type of `" + name + "` must end in a sort",
          "add `-> tm`, where tm is the sort that it builds");
    }
    return new ConstructorDeclaration(
        name, List.copyOf(parameters), List.copyOf(arguments), last.shape().name());
  }

  /** A line may break before or after an arrow. */
  private boolean arrow() {
    if (peek(0).kind() == Category.END && peek(1).is("->")) {
      at++;
    }
    if (!accept("->")) {
      return false;
    }
    if (peek(0).kind() == Category.END && peek(1).kind() != Category.END && !startsDeclaration(1)) {
      at++;
    }
    return true;
  }

  private boolean startsDeclaration(int offset) {
    int end = offset;
    while (peek(end).kind() != Category.END && !peek(end).is(":")) {
      end++;
    }
    return peek(end).is(":");
  }

  private Argument argument(int depth) throws SignatureException {
    limit(depth);
    if (!accept("(")) {
      return new Argument(List.of(), shape(depth));
    }
    List<Binder> binders = new ArrayList<>();
    if (peek(0).is("bind") && !peek(1).is("->") && !peek(1).is(")")) {
      at++;
      do {
        binders.add(binder());
      } while (accept(","));
      expect("in", BINDER);
    } else {
      while (startsArrowBinder()) {
        binders.add(binder());
        expect("->", BINDER);
      }
    }
    Argument body = argument(depth + 1);
    boolean plain = body.binders().isEmpty() && body.shape() instanceof ArgumentShape.Leaf;
    if (peek(0).is("->") && !plain) {
      throw new SignatureException(
          peek(0).place(), "only variables of a sort can be bound", BINDER);
    }
    expect(")", BINDER);
    binders.addAll(body.binders());
    return new Argument(List.copyOf(binders), body.shape());
  }

  private boolean startsArrowBinder() {
    return peek(0).is("<")
        || (peek(0).is("(") && peek(1).is("<") && peek(6).is(")"))
        || (peek(0).kind() == Category.NAME && peek(1).is("->"));
  }

  private Binder binder() throws SignatureException {
    if (peek(0).is("in")) {
      throw expected("a sort to bind", BINDER);
    }
    if (peek(0).kind() == Category.NAME) {
      return new Binder(tokens.get(at++).name(), null);
    }
    boolean parenthesised = accept("(");
    if (!accept("<")) {
      throw expected("a sort to bind", BINDER);
    }
    Name count = name("a parameter", VARIADIC);
    expect(",", VARIADIC);
    Name sort = name("a sort", VARIADIC);
    expect(">", VARIADIC);
    if (parenthesised) {
      expect(")", VARIADIC);
    }
    return new Binder(sort, count);
  }

  private ArgumentShape shape(int depth) throws SignatureException {
    limit(depth);
    boolean quoted = accept("\"");
    Name name = quoted ? name("a functor", FUNCTOR) : name("a sort", DECLARATION);
    Snippet fixed = new Snippet(List.of());
    if (quoted) {
      fixed = snippet(FUNCTOR);
      expect("\"", FUNCTOR);
    } else if (!peek(0).is("(")) {
      if (peek(0).kind() == Category.NAME) {
        throw expected("`->`", "put -> between arguments; " + FUNCTOR);
      }
      return new ArgumentShape.Leaf(name);
    }
    expect("(", FUNCTOR);
    List<ArgumentShape> arguments = new ArrayList<>();
    do {
      if (peek(0).is("(")
          || (peek(0).is("bind") && peek(1).kind() == Category.NAME)
          || peek(1).is("->")) {
        throw new SignatureException(
            peek(0).place(),
            "the arguments of a functor are sorts or functors, without binders",
            "bind around the functor, as in `(bind tm in \"list\" (tm))`, or give the element a sort of its own");
      }
      arguments.add(shape(depth + 1));
    } while (accept(","));
    expect(")", FUNCTOR);
    return new ArgumentShape.Applied(name, fixed, List.copyOf(arguments));
  }

  /** Reads as far as the parentheses balance. */
  private Snippet snippet(String hint) throws SignatureException {
    List<Name> words = new ArrayList<>();
    int open = 0;
    for (Token t = peek(0); inSnippet(t, open); t = peek(0)) {
      open += t.is("(") ? 1 : t.is(")") ? -1 : 0;
      words.add(t.name());
      at++;
    }
    if (open > 0) {
      throw expected("`)`", hint);
    }
    return new Snippet(List.copyOf(words));
  }

  private static boolean inSnippet(Token t, int open) {
    return t.kind() == Category.NAME
        || t.kind() == Category.NUMBER
        || t.is("(")
        || t.is("->")
        || t.is("*")
        || (t.is(")") && open > 0);
  }

  private void limit(int depth) throws SignatureException {
    if (depth > MAX_NESTING) {
      throw new SignatureException(
          peek(0).place(),
          "this type is nested more than " + MAX_NESTING + " deep",
          "give the inner part a sort of its own");
    }
  }

  private Token peek(int offset) {
    return tokens.get(Math.min(at + offset, tokens.size() - 1));
  }

  private boolean accept(String text) {
    boolean found = peek(0).is(text);
    if (found) {
      at++;
    }
    return found;
  }

  private void expect(String text, String hint) throws SignatureException {
    if (!accept(text)) {
      throw expected("`" + text + "`", hint);
    }
  }

  private Name name(String what, String hint) throws SignatureException {
    if (peek(0).kind() != Category.NAME) {
      throw expected(what, hint);
    }
    return tokens.get(at++).name();
  }

  private SignatureException expected(String what, String hint) {
    return new SignatureException(
        peek(0).place(), "expected " + what + ", found " + peek(0).describe(), hint);
  }
}
