package asapply.cli;

import asapply.generator.signature.SignatureException;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.TypeConversionException;
import picocli.CommandLine.UnmatchedArgumentException;

/**
 * The root of the command line. A subcommand may throw {@link Failure}, {@link SignatureException}
 * or {@link IOException}, and the user gets one clear message.
 */
@Command(
    name = "as-apply",
    description = "Matching modulo the σ-calculus for Autosubst developments in Rocq.",
    mixinStandardHelpOptions = true,
    versionProvider = AsApplyCommand.Version.class,
    synopsisSubcommandLabel = "COMMAND",
    subcommands = {
      ServeCommand.class,
      GenCommand.class,
      AdoptCommand.class,
      SolveCommand.class,
      AnalyzeCommand.class,
      ReplayCommand.class,
      RecordCommand.class,
      DoctorCommand.class,
      CompletionCommand.class,
    },
    footerHeading = "%nExamples:%n",
    footer = {
      "  as-apply gen lambda.sig -o Syntax.v    write the syntax for a signature",
      "  as-apply adopt . >adopt.patch          move a project to the as_ tactics",
      "  as-apply gen --help                    show the options of a command",
      "",
      "In Rocq, `From AsApply Require Import AsApply.` gives the as_apply tactic."
    },
    exitCodeListHeading = "%nExit codes:%n",
    exitCodeList = {"0:success", "1:the input or the work failed", "2:wrong usage"})
final class AsApplyCommand {
  static final class Version implements IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"as-apply " + Main.release()};
    }
  }

  private final PrintWriter err;

  private final BooleanSupplier readerLeft;

  private AsApplyCommand(PrintWriter err, BooleanSupplier readerLeft) {
    this.readerLeft = readerLeft;
    this.err = err;
  }

  static int run(String... args) {
    PrintWriter out = utf8(FileDescriptor.out);
    PrintWriter err = utf8(FileDescriptor.err);
    BooleanSupplier readerLeft = () -> out.checkError() && StandardOutput.isPipe();
    return run(new AsApplyCommand(err, readerLeft), out, Ansi.AUTO, args);
  }

  static int run(PrintWriter out, PrintWriter err, Ansi colour, String... args) {
    return run(new AsApplyCommand(err, () -> false), out, colour, args);
  }

  private static int run(AsApplyCommand root, PrintWriter out, Ansi colour, String... args) {
    PrintWriter err = root.err;
    CommandLine commands =
        new CommandLine(root)
            .setOut(out)
            .setErr(err)
            .setColorScheme(CommandLine.Help.defaultColorScheme(colour))
            .setExpandAtFiles(false)
            .registerConverter(Path.class, AsApplyCommand::path)
            .setParameterExceptionHandler((e, unused) -> root.misused(e))
            .setExecutionExceptionHandler((e, command, parsed) -> root.failed(e));
    commands
        .getSubcommands()
        .values()
        .forEach(c -> c.getCommandSpec().versionProvider(new Version()));
    if (args.length == 0) {
      commands.usage(err);
      err.flush();
      return ExitCode.USAGE;
    }
    int status;
    try {
      status = commands.execute(args);
    } catch (StackOverflowError | OutOfMemoryError e) {
      status = root.failed(new Failure("the input is too large or too deeply nested"));
    }
    if (out.checkError() && status == ExitCode.OK) {
      status = root.failed(new Failure("cannot write to standard output"));
    }
    err.flush();
    return status;
  }

  private static PrintWriter utf8(FileDescriptor stream) {
    return new PrintWriter(
        new OutputStreamWriter(new FileOutputStream(stream), StandardCharsets.UTF_8), true);
  }

  private static Path path(String name) {
    try {
      return Path.of(name);
    } catch (InvalidPathException e) {
      throw new TypeConversionException(
          "the locale cannot spell this file name; set LC_ALL=C.UTF-8");
    }
  }

  private int misused(ParameterException e) {
    String command = e.getCommandLine().getCommandSpec().qualifiedName();
    err.println(command + ": " + e.getMessage());
    UnmatchedArgumentException.printSuggestions(e, err);
    err.println("Try `" + command + " --help`.");
    return ExitCode.USAGE;
  }

  private int failed(Exception e) {
    if (readerLeft.getAsBoolean()) {
      return StandardOutput.CLOSED;
    }
    if (e instanceof SignatureException) {
      err.println(e.getMessage());
    } else if (e instanceof Failure) {
      err.println("as-apply: " + e.getMessage());
    } else if (e instanceof IOException io) {
      err.println("as-apply: " + Failure.describe(io));
    } else if (e instanceof UncheckedIOException io) {
      return failed(Objects.requireNonNull(io.getCause()));
    } else {
      err.println("as-apply: internal error, please report it with your input: " + e);
    }
    return ExitCode.SOFTWARE;
  }
}
