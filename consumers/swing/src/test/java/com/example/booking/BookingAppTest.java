package com.example.booking;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BookingAppTest {
  @TempDir private Path folder;

  @Test
  void keepsResumesAndFinishesABookingOnTheModulePath() throws Exception {
    assertBooks(
        "dev.wizardkit.forms",
        "--module-path=" + runtimePath(),
        "--patch-module=com.example.booking=target/test-classes",
        "--module=com.example.booking/" + Guest.class.getName());
  }

  @Test
  void keepsResumesAndFinishesABookingOnTheClassPath() throws Exception {
    assertBooks(
        "null",
        "--class-path=" + runtimePath() + File.pathSeparator + "target/test-classes",
        Guest.class.getName());
  }

  private static String runtimePath() throws IOException {
    String libraries = Files.readString(Path.of("target/runtime.path"));
    assertFalse(libraries.contains("servlet-api"), libraries);
    return "target/classes" + File.pathSeparator + libraries;
  }

  private void assertBooks(String module, String... launch) throws Exception {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of(launch));
    command.add(folder.resolve("drafts").toString());
    Path out = folder.resolve("out");
    Path err = folder.resolve("err");

    Process java =
        new ProcessBuilder(command)
            .redirectOutput(out.toFile())
            .redirectError(err.toFile())
            .start();
    boolean ended;
    try {
      ended = java.waitFor(1, TimeUnit.MINUTES);
    } finally {
      java.destroyForcibly();
    }

    String log = Files.readString(err);
    assertEquals(
        List.of(
            "Module " + module,
            "Not booked",
            "Booked Booking[email=ada@example.com, day=2031-03-04, deposit=1250.50]"),
        Files.readAllLines(out),
        log);
    assertFalse(log.contains("WARNING") || log.contains("Exception"), log);
    assertTrue(ended, "A thread keeps the JVM alive");
  }
}
