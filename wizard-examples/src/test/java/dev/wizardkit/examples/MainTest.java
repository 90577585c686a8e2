package dev.wizardkit.examples;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@EnabledOnOs(OS.LINUX)
class MainTest {
  @TempDir Path directory;

  /** The shell makes the bytes, since this JVM's own locale may not be able to. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "drafts purge --store . --owner $name",
        "drafts export --store . --tenant=$name",
        "drafts purge --store . @arguments"
      })
  void anArgumentThatTheLocaleCannotDecodeStopsTheCommand(String arguments) throws Exception {
    Files.write(
        directory.resolve("arguments"),
        new byte[] {'-', '-', 'o', 'w', 'n', 'e', 'r', '=', (byte) 0xEB});
    ProcessBuilder shell =
        new ProcessBuilder(
                "sh",
                "-c",
                "name=$(printf 'Zo\\303\\253'); exec \"$@\" " + arguments,
                "sh",
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName())
            .directory(directory.toFile())
            .redirectErrorStream(true);
    shell.environment().put("LC_ALL", "C");
    Process command = shell.start();

    assertThat(new String(command.getInputStream().readAllBytes(), UTF_8))
        .contains("Could not read the argument");
    assertThat(command.waitFor()).isEqualTo(2);
  }
}
