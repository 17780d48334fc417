package asapply.cli;

import asapply.generator.signature.SignatureException;
import asapply.offline.project.Build;
import asapply.offline.project.ProjectException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;

/** Runs the {@code # as-apply gen} lines of a project, on the copies of its files. */
final class ProjectGenerator implements Build.Generator {
  @Override
  public Path run(List<String> arguments, Build.Locator files) throws ProjectException {
    GenCommand command = new GenCommand();
    CommandLine line =
        new CommandLine(command)
            .setExpandAtFiles(false)
            .setErr(new PrintWriter(Writer.nullWriter()))
            .registerConverter(Path.class, files::locate);
    try {
      Path output = line.parseArgs(arguments.toArray(String[]::new)).matchedOptionValue("-o", null);
      if (output == null || line.isUsageHelpRequested() || line.isVersionHelpRequested()) {
        throw new ProjectException("the line must name a signature, and its output with -o");
      }
      line.getCommandSpec().findOption("-f").setValue(true);
      command.call();
      return output;
    } catch (Failure | SignatureException | ParameterException e) {
      throw new ProjectException(String.valueOf(e.getMessage()));
    }
  }
}
