package qez.proofs;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds the modules to their order, and the two trusted ones to their isolation. */
class ArchitectureTest {
  private static final List<String> LAYERS =
      List.of("kernel", "notation", "rules", "tactics", "toolkit", "repl", "proofs");

  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(
              location -> !location.contains("/test-classes/") && !location.contains("/test/"))
          .importPackages("qez");

  @Test
  void eachModuleUsesOnlyThoseBeforeIt() {
    for (int i = 1; i < LAYERS.size(); i++) {
      noClasses()
          .that()
          .resideInAnyPackage(packages(LAYERS.subList(0, i)))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(packages(List.of(LAYERS.get(i))))
          .allowEmptyShould(true)
          .check(PRODUCT);
    }
  }

  @Test
  void kernelUsesOnlyTheLanguageAndItsCollections() {
    classes()
        .that()
        .resideInAPackage("qez.kernel")
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(
            "qez.kernel",
            "java.lang",
            "java.lang.invoke",
            "java.lang.runtime",
            "java.math",
            "java.util..",
            "org.jspecify..")
        .allowEmptyShould(true)
        .check(PRODUCT);
  }

  @Test
  void verifierSharesNothingWithTheProver() {
    classes()
        .that()
        .resideInAPackage("qez.verifier..")
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage("qez.verifier..", "java..", "org.jspecify..")
        .allowEmptyShould(true)
        .check(PRODUCT);
  }

  @ParameterizedTest
  @CsvSource({
    "kernel,kernel",
    "notation,notation",
    "rules,rules",
    "tactics,tactics",
    "toolkit-theory,toolkit",
    "verifier,verifier",
    "repl,repl",
    "proofs,proofs"
  })
  void eachModuleKeepsToItsOwnPackage(String module, String name) throws IOException {
    Path sources = Path.of("..", module, "src", "main", "java");
    assertThat(javaFiles(sources))
        .allMatch(
            file ->
                file.startsWith(sources.resolve("qez").resolve(name))
                    || file.endsWith("module-info.java"));
  }

  @ParameterizedTest
  @CsvSource({"kernel,3500", "verifier,2000"})
  void trustedCodeStaysSmall(String module, int limit) throws IOException {
    int lines = 0;
    for (Path file : javaFiles(Path.of("..", module, "src", "main", "java"))) {
      lines += Files.readAllLines(file).size();
    }
    assertThat(lines).isLessThan(limit);
  }

  private static List<Path> javaFiles(Path directory) throws IOException {
    if (!Files.isDirectory(directory)) {
      return List.of();
    }
    try (Stream<Path> files = Files.walk(directory)) {
      return files.filter(file -> file.toString().endsWith(".java")).toList();
    }
  }

  private static String[] packages(List<String> names) {
    return names.stream().map(name -> "qez." + name + "..").toArray(String[]::new);
  }
}
