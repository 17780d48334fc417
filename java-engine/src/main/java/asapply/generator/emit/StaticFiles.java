package asapply.generator.emit;

import static java.nio.charset.StandardCharsets.UTF_8;

import asapply.generator.signature.Signature;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The files that autosubst-ocaml puts beside a syntax. Ours stand for the installed library. */
public final class StaticFiles {
  /** Those of both generators of Autosubst 2 that define primitives. */
  public static final List<String> PRIMITIVES = List.of("core.v", "unscoped.v", "fintype.v");

  private StaticFiles() {}

  /** The text of each file that a drop-in syntax requires, by its name. */
  public static Map<String, String> of(Signature signature, Options options) {
    Map<String, String> files = new LinkedHashMap<>();
    for (String module : modules(options.given(signature))) {
      files.put(
          module + ".v",
          Header.MARK + " Do not change this file. *)\n\n" + resource(module + ".v"));
    }
    return files;
  }

  /** Whether {@code as-apply gen} wrote this text. */
  public static boolean isGenerated(String text) {
    return text.startsWith(Header.MARK);
  }

  static List<String> modules(Options options) {
    String mode = primitives(options);
    return options.fext()
        ? List.of("core", mode, "core_axioms", mode + "_axioms")
        : List.of("core", mode);
  }

  static String primitives(Options options) {
    return options.scoped() ? "fintype" : "unscoped";
  }

  static String resource(String name) {
    try (InputStream in = Objects.requireNonNull(StaticFiles.class.getResourceAsStream(name))) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
