package asapply.offline.notation;

import asapply.calculus.Expr;
import asapply.calculus.Sort;
import asapply.generator.signature.SourceText;
import asapply.match.Equation;
import asapply.match.Problem;
import asapply.match.Problem.Support;
import asapply.offline.notation.Tokens.Token;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Collects the lines of one problem, in which a name means the same throughout. */
public final class ProblemReader {
  private static final String EQUATION = "an equation reads `B[a .: σ] = ?B[a .: id]`";
  private static final String DECLARATION =
      "a declaration reads `A ?B : ty`, `σ : nat -> tm` or `ρ : nat -> nat`";
  private static final String JUDGEMENT =
      "a judgement is a name with a capital letter and its arguments, as in `Has f (pi A ?B)`";

  private record Sides(Phrase pattern, Phrase target) {}

  private record Hypothesis(String name, Phrase judgement) {}

  private final Language language;
  private final Typing typing;
  private final Elaborator elaborator;
  private final List<Sides> equations = new ArrayList<>();
  private final List<Phrase> premises = new ArrayList<>();
  private final List<Hypothesis> hypotheses = new ArrayList<>();

  /** Expressions that share a type: the sides of an equation, or one argument of a judgement. */
  private final Map<String, List<Phrase>> groups = new LinkedHashMap<>();

  private final Map<String, Type> groupTypes = new HashMap<>();
  private int declarations;

  public ProblemReader(Language language) {
    this.language = language;
    this.typing = new Typing(language);
    this.elaborator = new Elaborator(language, typing, (node, i) -> typeOf(slot(node, i)));
  }

  /** Reads {@code A B : ty} or {@code σ : nat -> tm}. Declarations come before all else. */
  public void declare(String text) throws NotationException {
    Tokens tokens = new Tokens(new SourceText("declaration " + ++declarations, text));
    List<Token> names = new ArrayList<>();
    do {
      if (!tokens.peek(0).isName()) {
        throw tokens.expected(names.isEmpty() ? "a name" : "`:`", DECLARATION);
      }
      names.add(tokens.next());
    } while (!tokens.accept(":"));
    boolean function = tokens.peek(1).text().equals("->");
    if (function) {
      tokens.expect(Language.NAT, DECLARATION);
      tokens.next();
    }
    Token start = tokens.peek(0);
    StringBuilder name = new StringBuilder();
    while (!tokens.peek(0).text().isEmpty()) {
      name.append(tokens.next().text());
    }
    Sort sort = language.sort(name.toString());
    if (sort == null) {
      throw new NotationException(
          start.place(), "expected a sort", "the sorts are nat and " + language.sorts());
    }
    Type type = new Type(sort, function);
    for (Token token : names) {
      if (!typing.use(token.text(), type).equals(type)) {
        throw new NotationException(
            token.place(), "this name already has another type", "declare it once");
      }
    }
  }

  /** The side that has the lemma's unknowns is the pattern. */
  public void equation(String text) throws NotationException {
    Sides sides = sides(new SourceText("equation " + (equations.size() + 1), text));
    if (sides.target().hasLemmaUnknown() && !sides.pattern().hasLemmaUnknown()) {
      sides = new Sides(/* pattern= */ sides.target(), /* target= */ sides.pattern());
    }
    if (!sameJudgement(sides.pattern(), sides.target())) {
      groups.put("=" + equations.size(), List.of(sides.pattern(), sides.target()));
    }
    equations.add(sides);
  }

  public void premise(String text) throws NotationException {
    premises.add(judgement(new Tokens(new SourceText("premise " + (premises.size() + 1), text))));
  }

  /** Reads {@code H : judgement}. Without a name, the n-th is called Hn. */
  public void hypothesis(String text) throws NotationException {
    int number = hypotheses.size() + 1;
    Tokens tokens = new Tokens(new SourceText("hypothesis " + number, text));
    String name = "H" + number;
    if (tokens.peek(0).isName() && tokens.peek(1).text().equals(":")) {
      name = tokens.next().text();
      tokens.next();
    }
    hypotheses.add(new Hypothesis(name, judgement(tokens)));
  }

  /** An equation between two instances of a judgement becomes one for each argument. */
  public Problem problem() throws NotationException {
    inferTypes();
    List<Equation> parts = new ArrayList<>();
    for (int i = 0; i < equations.size(); i++) {
      Sides sides = equations.get(i);
      if (sameJudgement(sides.pattern(), sides.target())) {
        List<Expr> targets = elaborator.arguments(sides.target());
        for (Equation part : pair(elaborator.arguments(sides.pattern()), targets)) {
          parts.add(new Equation(part.pattern(), part.target(), parts.size()));
        }
      } else {
        parts.add(elaborate(sides, typeOf("=" + i), parts.size()));
      }
    }
    List<List<Support>> supports = new ArrayList<>();
    for (Phrase premise : premises) {
      List<Expr> patterns = elaborator.arguments(premise);
      List<Support> candidates = new ArrayList<>();
      for (Hypothesis hypothesis : hypotheses) {
        if (sameJudgement(premise, hypothesis.judgement())) {
          List<Expr> targets = elaborator.arguments(hypothesis.judgement());
          candidates.add(new Support(hypothesis.name(), pair(patterns, targets)));
        }
      }
      supports.add(candidates);
    }
    return Problem.of(parts).withPremises(supports);
  }

  /** Reads an equation over the names of the {@link #problem}, without adding it. */
  public Equation aside(String text) throws NotationException {
    Sides sides = sides(new SourceText("equation", text));
    return elaborate(sides, typing.guess(List.of(sides.pattern(), sides.target())), Equation.HINT);
  }

  private Equation elaborate(Sides sides, Type type, int source) throws NotationException {
    return new Equation(
        elaborator.expr(sides.pattern(), type), elaborator.expr(sides.target(), type), source);
  }

  private static List<Equation> pair(List<Expr> patterns, List<Expr> targets) {
    List<Equation> pairs = new ArrayList<>();
    for (int i = 0; i < patterns.size(); i++) {
      pairs.add(new Equation(patterns.get(i), targets.get(i), Equation.HINT));
    }
    return pairs;
  }

  /** Takes the group with the best evidence first, since its names may tell about the others. */
  private void inferTypes() throws NotationException {
    Map<String, List<Phrase>> left = new LinkedHashMap<>(groups);
    while (!left.isEmpty()) {
      String best =
          Collections.max(left.entrySet(), Comparator.comparing(e -> typing.evidence(e.getValue())))
              .getKey();
      for (Phrase node : left.remove(best)) {
        elaborator.expr(node, typeOf(best));
      }
    }
  }

  private Type typeOf(String group) {
    return groupTypes.computeIfAbsent(group, g -> typing.guess(groups.getOrDefault(g, List.of())));
  }

  private static String slot(Phrase judgement, int position) {
    return judgement.head() + "/" + judgement.arguments().size() + "/" + position;
  }

  private boolean sameJudgement(Phrase a, Phrase b) {
    return typing.isJudgement(a) && slot(a, 0).equals(slot(b, 0));
  }

  private Sides sides(SourceText source) throws NotationException {
    Tokens tokens = new Tokens(source);
    Phrase left = expression(tokens);
    tokens.expect("=", EQUATION);
    Phrase right = expression(tokens);
    tokens.expect("", EQUATION);
    return new Sides(left, right);
  }

  private Phrase judgement(Tokens tokens) throws NotationException {
    Phrase node = expression(tokens);
    tokens.expect("", JUDGEMENT);
    if (!typing.isJudgement(node)) {
      throw node.error("expected a judgement", JUDGEMENT);
    }
    return node;
  }

  private Phrase expression(Tokens tokens) throws NotationException {
    Phrase node = new NotationParser(tokens, language).expression();
    typing.findIndices(node, false);
    groupArguments(node);
    return node;
  }

  private void groupArguments(Phrase node) {
    for (int i = 0; typing.isJudgement(node) && i < node.arguments().size(); i++) {
      groups.computeIfAbsent(slot(node, i), g -> new ArrayList<>()).add(node.arguments().get(i));
    }
    node.children().forEach(this::groupArguments);
  }
}
