package com.example.claims;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wizardkit.forms.drafts.Actor;
import dev.wizardkit.forms.drafts.WizardSessions;
import dev.wizardkit.forms.drafts.store.DraftStore;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DraftToolsTest {
  @TempDir Path folder;

  private record Result(int status, String out, String err) {}

  private Result run(String... arguments) throws IOException, InterruptedException {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-cp",
                System.getProperty("java.class.path"),
                ClaimsApplication.class.getName(),
                "--wizardkit.store.directory=" + folder.resolve("drafts")));
    command.addAll(List.of(arguments));
    Path out = folder.resolve("out");
    Path err = folder.resolve("err");
    Process process =
        new ProcessBuilder(command)
            .redirectOutput(out.toFile())
            .redirectError(err.toFile())
            .start();
    try {
      assertThat(process.waitFor(3, TimeUnit.MINUTES)).isTrue();
      return new Result(process.exitValue(), Files.readString(out), Files.readString(err));
    } finally {
      process.destroyForcibly();
    }
  }

  @Test
  void anExportIsAllThatIsPrintedWhileAnotherProcessHasThePort() throws Exception {
    String id =
        WizardSessions.of(
                new ClaimsApplication().claim(), DraftStore.directory(folder.resolve("drafts")))
            .create(Actor.of("ada"))
            .id();
    try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      Result export =
          run("drafts", "export", "--owner", "ada", "--server.port=" + taken.getLocalPort());
      assertThat(export.status()).as(export.err()).isZero();
      assertThat(export.out()).contains(id);
      assertThat(export.out().lines()).allMatch(line -> line.startsWith("{"));
    }
  }

  @Test
  void aBadKeyIsNamedAndNotQuoted() throws Exception {
    Result audit = run("drafts", "audit", "--wizardkit.keys=hunter2");
    assertThat(audit.status()).isNotZero();
    assertThat(audit.err())
        .contains("APPLICATION FAILED TO START", "wizardkit.keys[0]")
        .doesNotContain("hunter2");
  }
}
