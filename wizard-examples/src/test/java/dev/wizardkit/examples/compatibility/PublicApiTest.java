package dev.wizardkit.examples.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wizardkit.core.Wizard;
import dev.wizardkit.forms.binding.Binder;
import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PublicApiTest {
  @TempDir Path temp;

  @Test
  @EnabledIfSystemProperty(
      named = "api.baseline",
      matches = ".*",
      disabledReason = "Needs -Dapi.baseline=$(.ci/build-baseline)")
  void aProgramWrittenAgainstTheReleaseStillCompilesAndLinks() throws Exception {
    List<Path> released;
    try (Stream<Path> jars = Files.list(Path.of(System.getProperty("api.baseline")))) {
      released = jars.toList();
    }
    assertThat(released).as("the released wizard-core and wizard-forms").hasSize(2);
    List<Path> current = List.of(origin(Wizard.class), origin(Binder.class));
    List<Path> libraries =
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
            .filter(entry -> entry.endsWith(".jar"))
            .map(Path::of)
            .filter(jar -> !current.contains(jar))
            .toList();

    assertThat(
            ApiComparison.breaks(
                released, List.of(jar(current.get(0)), jar(current.get(1))), libraries))
        .isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          class A { public void m() {} } | class A {} | METHOD_REMOVED
          class A { protected void m() {} } | class A { void m() {} } | A#m
          class A { public class B {} } | class A { class B {} } | A$B
          class A {} | interface A {} | CLASS_TYPE_CHANGED
          class A { public void m() {} } | class A { public void m() throws Exception {} } | CHECKED
          class A { public List<Long> f; } | class A { public List<Byte> f; } | GENERICS
          enum A { X } | enum A { X, Y } | enum constants
          record A(int x) {} | record A(int x, int y) { public A(int x) { this(x, 0); } } | components
          sealed interface A { enum X implements A {} } | sealed interface A { enum X implements A {} enum Y implements A {} } | subtypes
          interface A {} | interface A { void m(); } | new abstract method
          interface A {} | interface A extends Runnable {} | new abstract method
          """)
  void aBreakIsFound(String before, String after, String found) throws Exception {
    assertThat(breaks("api", before, after)).anyMatch(line -> line.contains(found));
  }

  @Test
  void additionsAndInternalChangesAreAllowed() throws Exception {
    assertThat(breaks("api", "interface A {}", "interface A { default void m() {} class B {} }"))
        .isEmpty();
    assertThat(breaks("api", "final class A { A(int x) {} }", "final class A { A() {} }"))
        .isEmpty();
    assertThat(breaks("api.internal", "enum A { X }", "class A {}")).isEmpty();
  }

  private Set<String> breaks(String inPackage, String before, String after) throws Exception {
    return ApiComparison.breaks(
        List.of(compiled(inPackage, before)), List.of(compiled(inPackage, after)), List.of());
  }

  private Path compiled(String inPackage, String type) throws IOException {
    Path source = Files.createTempDirectory(temp, "classes").resolve("A.java");
    Files.writeString(source, "package " + inPackage + "; import java.util.*; public " + type);
    String directory = source.getParent().toString();
    run("javac", "-proc:none", "-cp", directory, "-d", directory, source.toString());
    return jar(source.getParent());
  }

  /** japicmp reads jars only, and before the package phase a module is a directory. */
  private Path jar(Path classes) throws IOException {
    if (!Files.isDirectory(classes)) {
      return classes;
    }
    Path jar = Files.createTempDirectory(temp, "jar").resolve("classes.jar");
    run("jar", "-c0Mf", jar.toString(), "-C", classes.toString(), ".");
    return jar;
  }

  private static void run(String tool, String... arguments) {
    assertThat(ToolProvider.findFirst(tool).orElseThrow().run(System.out, System.err, arguments))
        .as(tool)
        .isZero();
  }

  private static Path origin(Class<?> type) throws URISyntaxException {
    return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
  }
}
