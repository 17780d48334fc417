package asapply.cli;

import asapply.generator.emit.Generator;
import asapply.generator.emit.Options;
import asapply.generator.emit.StaticFiles;
import asapply.generator.signature.Signature;
import asapply.generator.signature.SignatureException;
import asapply.generator.signature.SourceText;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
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
      "  as-apply gen --drop-in -f -s ucoq -o theories/syntax.v syntax.sig",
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
      names = {"-allfv", "--allfv"},
      description = "Add allfv_X, which holds a predicate of all free variables (unscoped only).")
  private boolean allfv;

  @Option(
      names = "--no-notations",
      description = "Declare and export no notation, so that `f [a; b]` stays a list.")
  private boolean noNotations;

  @Option(
      names = "--drop-in",
      description = "Stand in for autosubst-ocaml, with its static files, modules and tactics.")
  private boolean dropIn;

  @Option(names = "-no-static", description = "With --drop-in, do not write core.v and the like.")
  private boolean noStatic;

  @Option(names = "-v", hidden = true, description = "No effect: one output serves every Rocq.")
  @Nullable String rocqVersion;

  @Override
  public Integer call() throws Failure, SignatureException {
    if (allfv && isScoped()) {
      throw new ParameterException(spec.commandLine(), "-allfv needs unscoped syntax");
    }
    Options options = new Options(isScoped(), fext, allfv, layout(), preambleText());
    Signature signature = Signature.parse(read(signatureFile));
    String text = Generator.generate(signature, options);
    if (output == null || isDash(output)) {
      spec.commandLine().getOut().print(text);
    } else {
      SyntaxFolder folder = new SyntaxFolder(output, force);
      folder.write(text, dropIn && !noStatic ? StaticFiles.of(signature, options) : Map.of());
      List<String> clashing = dropIn ? List.of() : folder.foreignPrimitives();
      if (!clashing.isEmpty()) {
        warn(
            ("another generator's primitives lie beside the output, in %s, and scripts that import"
                    + " them will clash with it; pass --drop-in to go on using them, or stop"
                    + " requiring them")
                .formatted(String.join(" and ", clashing)));
      }
    }
    List<String> undefined = Generator.undefinedNames(signature);
    if (preamble == null && !undefined.isEmpty()) {
      warn(
          "the output uses `%s`, which the signature does not define; define or import %s in a file passed to -p"
              .formatted(String.join("`, `", undefined), undefined.size() == 1 ? "it" : "them"));
    }
    for (String name : signature.lateKeywords()) {
      warn("Rocq reserves the name `%s` from version 9.3; choose another".formatted(name));
    }
    return ExitCode.OK;
  }

  private void warn(String warning) {
    spec.commandLine().getErr().println("as-apply: warning: " + warning);
  }

  private Options.Layout layout() {
    if (dropIn && noNotations) {
      throw new ParameterException(
          spec.commandLine(),
          "--drop-in gives notations only where they are imported; leave out --no-notations");
    }
    if (dropIn) {
      return Options.Layout.DROP_IN;
    }
    return noNotations ? Options.Layout.WITHOUT_NOTATIONS : Options.Layout.STANDARD;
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
