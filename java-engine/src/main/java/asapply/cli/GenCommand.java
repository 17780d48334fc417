package asapply.cli;

import asapply.generator.emit.Generator;
import asapply.generator.emit.Options;
import asapply.generator.signature.Signature;
import asapply.generator.signature.SignatureException;
import asapply.generator.signature.SourceText;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code as-apply gen}. It takes autosubst's flags too, so that Makefiles keep working. */
@Command(
    name = "gen",
    description = "Generate Rocq syntax, with substitution and its laws, from a signature.",
    mixinStandardHelpOptions = true,
    sortOptions = false,
    abbreviateSynopsis = true,
    footerHeading = "%nExamples:%n",
    footer = {
      "  as-apply gen lambda.sig -o Syntax.v",
      "  as-apply gen --scoped -f -p preamble.v sysf.sig -o theories/Syntax.v",
      "",
      "A signature:",
      "  tm : Type",
      "  app : tm -> tm -> tm",
      "  lam : (bind tm in tm) -> tm"
    })
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class GenCommand implements Callable<Integer> {
  /** autosubst's names for the two modes, spelled as they are typed. */
  enum Style {
    coq,
    rocq,
    ucoq,
    urocq
  }

  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "SIG", description = "The signature, or - for standard input.")
  private Path signatureFile;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Write to FILE instead of standard output.")
  private @Nullable Path output;

  @Option(
      names = {"-f", "--force"},
      description = "Overwrite FILE if it exists.")
  private boolean force;

  @Option(names = "--unscoped", description = "Variables are natural numbers (the default).")
  private boolean unscoped;

  @Option(names = "--scoped", description = "Types count the variables in scope.")
  private boolean scoped;

  @Option(
      names = "-s",
      paramLabel = "STYLE",
      description = "coq or rocq for --scoped, ucoq or urocq for --unscoped.")
  private @Nullable Style style;

  @Option(
      names = {"-p", "--preamble"},
      paramLabel = "FILE",
      description =
          "Start the output with this Rocq file, which defines or imports the outside sorts.")
  private @Nullable Path preamble;

  @Option(
      names = {"-fext", "--fext"},
      description = "Add the laws that need functional extensionality.")
  private boolean fext;

  @Option(
      names = "-no-static",
      description = "No effect: the primitives are installed, and never copied.")
  boolean noStatic;

  @Option(names = "-v", hidden = true, description = "No effect: one output serves every Rocq.")
  @Nullable String rocqVersion;

  @Option(names = "-allfv", hidden = true)
  private boolean allfv;

  @Override
  public Integer call() throws Failure, SignatureException {
    Options options = new Options(isScoped(), fext, preambleText());
    if (allfv) {
      throw new Failure(
          "-allfv (predicates on all free variables) is not supported; remove the flag");
    }
    Signature signature = Signature.parse(read(signatureFile));
    String text = Generator.generate(signature, options);
    if (output == null || isDash(output)) {
      spec.commandLine().getOut().print(text);
    } else {
      OutputFile.write(output, text, force);
    }
    List<String> undefined = Generator.undefinedNames(signature);
    if (preamble == null && !undefined.isEmpty()) {
      spec.commandLine()
          .getErr()
          .println(
              "as-apply: warning: the output uses `%s`, which the signature does not define; define or import %s in a file passed to -p"
                  .formatted(
                      String.join("`, `", undefined), undefined.size() == 1 ? "it" : "them"));
    }
    return ExitCode.OK;
  }

  private boolean isScoped() {
    boolean yes = scoped || style == Style.coq || style == Style.rocq;
    boolean no = unscoped || style == Style.ucoq || style == Style.urocq;
    if (yes && no) {
      throw new ParameterException(spec.commandLine(), "choose either scoped or unscoped syntax");
    }
    return yes;
  }

  private String preambleText() throws Failure {
    if (preamble == null) {
      return "";
    }
    SourceText source = read(preamble);
    int damaged = source.text().indexOf('\uFFFD');
    if (damaged >= 0) {
      throw new Failure(
          source.place(damaged, damaged) + ": this is not UTF-8 text; save it as UTF-8");
    }
    return source.text();
  }

  private SourceText read(Path file) throws Failure {
    try {
      if (isDash(file)) {
        return SourceText.decode("<stdin>", System.in.readAllBytes());
      }
      if (output != null && Files.isRegularFile(output) && Files.isSameFile(file, output)) {
        throw new Failure("the output would replace the input " + file + "; choose another -o");
      }
      return SourceText.read(file);
    } catch (IOException e) {
      throw new Failure("cannot read " + file, e);
    }
  }

  private static boolean isDash(Path file) {
    return file.toString().equals("-");
  }
}
