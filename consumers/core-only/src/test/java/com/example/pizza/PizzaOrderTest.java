package com.example.pizza;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PizzaOrderTest {
  @Test
  void runsOnTheModulePathWithTheCoreJarAndJavaBaseAlone(@TempDir Path folder) throws Exception {
    String libraries = Files.readString(Path.of("target/runtime.path"));
    assertEquals("wizard-core-0.2.0.jar", Path.of(libraries).getFileName().toString());
    assertFalse(libraries.contains(File.pathSeparator), libraries);
    Path typed = Files.writeString(folder.resolve("in"), "\nolives\nsmall\n");
    Path printed = folder.resolve("out");

    Process java =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "--limit-modules=com.example.pizza",
                "--module-path=target/classes" + File.pathSeparator + libraries,
                "--module=com.example.pizza/com.example.pizza.PizzaOrder")
            .redirectInput(typed.toFile())
            .redirectOutput(printed.toFile())
            .redirectErrorStream(true)
            .start();
    try {
      assertTrue(java.waitFor(1, TimeUnit.MINUTES), "The application did not end");
    } finally {
      java.destroyForcibly();
    }

    assertEquals(
        List.of(
            "Please give the topping", "Ordered Order[topping=olives, size=small, street=null]"),
        Files.readAllLines(printed));
  }
}
