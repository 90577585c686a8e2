package dev.wizardkit.examples.desktop;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.wizardkit.examples.Main;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class NoDisplayTest {
  @Test
  void theDesktopCommandSaysSoInOneLine() throws Exception {
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Djava.awt.headless=true",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "desktop")
            .redirectErrorStream(true)
            .start();

    String output = new String(process.getInputStream().readAllBytes(), UTF_8);

    assertThat(output.lines().filter(line -> !line.startsWith("Picked up ")))
        .singleElement()
        .asString()
        .contains("no display");
    assertThat(process.waitFor()).isEqualTo(1);
  }
}
