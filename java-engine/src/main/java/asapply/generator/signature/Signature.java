package asapply.generator.signature;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A signature that has passed every check. */
public final class Signature {
  private final SourceText source;
  private final Declarations declarations;
  private final Map<String, SortInfo> sorts;
  private final List<List<SortInfo>> components;

  private Signature(SourceText source, Declarations declarations) throws SignatureException {
    Analysis analysis = new Analysis(declarations);
    this.source = source;
    this.declarations = declarations;
    this.sorts = analysis.sorts();
    this.components =
        analysis.components().stream().map(c -> c.stream().map(this::sort).toList()).toList();
  }

  public static Signature read(Path file) throws IOException, SignatureException {
    return parse(SourceText.read(file));
  }

  public static Signature parse(SourceText source) throws SignatureException {
    Declarations declarations = SignatureParser.parse(source);
    Checker.check(source, declarations);
    return new Signature(source, declarations);
  }

  public SourceText source() {
    return source;
  }

  /** In the order of the file. */
  public List<SortInfo> sorts() {
    return List.copyOf(sorts.values());
  }

  /** The declared names that only the older versions of Rocq accept. */
  public List<String> lateKeywords() {
    Stream<String> ofSorts =
        sorts().stream().flatMap(sort -> Stream.of(sort.name(), sort.variableConstructor()));
    Stream<Name> ofConstructors =
        constructors().stream()
            .flatMap(
                c ->
                    Stream.concat(
                        Stream.of(c.name()), c.parameters().stream().map(Parameter::name)));
    return Stream.concat(ofSorts, ofConstructors.map(Name::text))
        .filter(Identifiers::isLateKeyword)
        .distinct()
        .toList();
  }

  public boolean hasSort(String name) {
    return sorts.containsKey(name);
  }

  public SortInfo sort(String name) {
    SortInfo sort = sorts.get(name);
    if (sort == null) {
      throw new IllegalArgumentException("no sort " + name);
    }
    return sort;
  }

  /** In the order of the file. */
  public List<ConstructorDeclaration> constructors() {
    return List.copyOf(declarations.constructors());
  }

  /**
   * The groups of mutually recursive sorts, each after those that it uses. The sorts of a group
   * have the same vector. Outside sorts are in no group.
   */
  public List<List<SortInfo>> components() {
    return components;
  }
}
