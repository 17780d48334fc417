package asapply.cli;

import asapply.generator.signature.Signature;
import asapply.generator.signature.SignatureException;
import asapply.generator.signature.SourceText;
import asapply.limits.Limits;
import asapply.match.Problem;
import asapply.offline.notation.Language;
import asapply.offline.notation.NotationException;
import asapply.offline.notation.ProblemReader;
import asapply.offline.report.Report;
import asapply.offline.report.Reporter;
import asapply.offline.report.Strategy;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code as-apply solve}. */
@Command(
    name = "solve",
    description = "Solve matching equations in σ-notation, in Unicode or ASCII.",
    mixinStandardHelpOptions = true,
    sortOptions = false,
    abbreviateSynopsis = true,
    exitCodeListHeading = "%nExit codes:%n",
    exitCodeList = {
      "0:a solution was found",
      "1:the input has a mistake",
      "2:wrong usage",
      "3:no solution was found"
    },
    footerHeading = "%nExamples:%n",
    footer = {
      "  as-apply solve lambda.sig 'B[a .: σ] = ?B[a .: id]'",
      "  as-apply solve lambda.sig 'lam s<up shift> = ?s<shift>' --strategy paper",
      "  as-apply solve lambda.sig '?b[u..] = app u u' -p 'P ?b' -H 'P (app 0 u⟨↑⟩)'",
      "",
      "Notation:",
      "  ?x        an unknown of the lemma    ??x       an evar of the goal",
      "  s[σ; τ]   instantiation              s⟨ξ⟩      renaming, or s<xi>",
      "  t .: σ    cons; t.. is t .: id       σ >> τ    composition",
      "  ↑, ↑^2    shift, shift^2             ⇑σ, ⇑_ty σ  lift: up σ, up_ty σ",
      "  0, 1      variables                  Has t A   a judgement"
    })
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class SolveCommand implements Callable<Integer> {
  private static final int NOT_SOLVED = 3;

  /** The strategies, spelled as they are typed. */
  enum StrategyName {
    search,
    paper
  }

  @Spec private CommandSpec spec;

  @Parameters(
      index = "0",
      paramLabel = "SIG",
      description = "The signature, or - for standard input.")
  private Path signatureFile;

  @Parameters(
      index = "1..*",
      arity = "1..*",
      paramLabel = "EQUATION",
      description = "Equations that share their unknowns.")
  private List<String> equations;

  @Option(
      names = {"-p", "--premise"},
      paramLabel = "JUDGEMENT",
      description = "A premise of the lemma, such as 'Has f (pi ?A ?B)'.")
  private List<String> premises = new ArrayList<>();

  @Option(
      names = {"-H", "--hypothesis"},
      paramLabel = "JUDGEMENT",
      description =
          "A hypothesis, such as 'H : Has f (pi A B)'. Solutions under which more premises match hypotheses come first.")
  private List<String> hypotheses = new ArrayList<>();

  @Option(
      names = {"-d", "--declare"},
      paramLabel = "TYPING",
      description = "Types that cannot be inferred, such as 'A ?B : ty' or 'r : nat -> nat'.")
  private List<String> declarations = new ArrayList<>();

  @Option(
      names = "--strategy",
      paramLabel = "NAME",
      description = "search (the default), or paper for the algorithm of George and Stark.")
  private StrategyName strategy = StrategyName.search;

  @Option(
      names = {"-n", "--limit"},
      paramLabel = "N",
      description = "List at most N solutions (default: ${DEFAULT-VALUE}).")
  private int limit = 10;

  @Option(
      names = "--budget",
      paramLabel = "STEPS",
      description = "Give up after so many steps (default: ${DEFAULT-VALUE}).")
  private int budget = Limits.DEFAULT_BUDGET;

  @Option(names = "--json", description = "Print the report as one JSON object.")
  private boolean json;

  @Override
  public Integer call() throws Exception {
    if (limit < 1 || budget < 1) {
      throw new ParameterException(
          spec.commandLine(), (limit < 1 ? "--limit" : "--budget") + " must be at least 1");
    }
    return DeepStack.call(this::solve);
  }

  private int solve() throws Failure, SignatureException {
    Problem problem;
    try {
      problem = read(new Language(Signature.parse(signatureText())));
    } catch (NotationException e) {
      spec.commandLine().getErr().println(e.getMessage());
      return ExitCode.SOFTWARE;
    }
    Strategy chosen = Strategy.valueOf(strategy.name().toUpperCase(Locale.ROOT));
    Report report = new Reporter(chosen, limit, budget).report(equations, problem);
    spec.commandLine().getOut().print(json ? report.json() : report.text());
    return report.solutions().isEmpty() ? NOT_SOLVED : ExitCode.OK;
  }

  private SourceText signatureText() throws Failure {
    try {
      return signatureFile.toString().equals("-")
          ? SourceText.decode("<stdin>", System.in.readAllBytes())
          : SourceText.read(signatureFile);
    } catch (IOException e) {
      throw new Failure("cannot read " + signatureFile, e);
    }
  }

  private Problem read(Language language) throws NotationException {
    ProblemReader reader = new ProblemReader(language);
    for (String declaration : declarations) {
      reader.declare(declaration);
    }
    for (String equation : equations) {
      reader.equation(equation);
    }
    for (String premise : premises) {
      reader.premise(premise);
    }
    for (String hypothesis : hypotheses) {
      reader.hypothesis(hypothesis);
    }
    return reader.problem();
  }
}
