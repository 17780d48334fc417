package asapply;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The rules of docs/architecture.md. */
class ArchitectureTest {
  private static final List<String> ORDER = documentedPackages();

  private static final JavaClasses ENGINE =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages("asapply");

  /** The first column of the table of packages. */
  private static List<String> documentedPackages() {
    try {
      String page = Files.readString(Path.of("../docs/architecture.md"));
      return page.substring(page.indexOf("## Packages"), page.indexOf("## Decisions"))
          .lines()
          .filter(line -> line.startsWith("| `"))
          .flatMap(row -> Stream.of(row.split("\\|", -1)[1].replaceAll("[` ]", "").split(",")))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Test
  void packagesDependOnEarlierOnes() {
    Set<String> present = new TreeSet<>();
    ENGINE.forEach(type -> present.add(type.getPackageName().substring("asapply.".length())));
    assertEquals(new TreeSet<>(ORDER), present);
    for (int i = 0; i < ORDER.size(); i++) {
      String[] later =
          ORDER.stream().skip(i + 1L).map(name -> "asapply." + name).toArray(String[]::new);
      noClasses()
          .that()
          .resideInAPackage("asapply." + ORDER.get(i))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(later)
          .check(ENGINE);
    }
  }

  @Test
  void theMatcherKnowsNoLibraryAndNothingOfRocq() {
    classes()
        .that()
        .resideInAnyPackage("asapply.calculus", "asapply.match")
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(
            "asapply.calculus", "asapply.match", "asapply.limits", "java..", "org.jspecify..")
        .check(ENGINE);
  }

  @Test
  void jsexpStaysBehindOneClassAndPicocliInTheCommandLine() {
    noClasses()
        .that()
        .doNotHaveSimpleName("Sexp")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("de.tudresden..")
        .check(ENGINE);
    noClasses()
        .that()
        .resideOutsideOfPackage("asapply.cli")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("picocli..")
        .check(ENGINE);
  }

  @Test
  void noTwoClassesShareAName() {
    Set<String> names = new TreeSet<>();
    for (JavaClass type : ENGINE) {
      if (type.isTopLevelClass() && !type.getSimpleName().equals("package-info")) {
        assertTrue(names.add(type.getSimpleName()), type.getName());
      }
    }
  }
}
