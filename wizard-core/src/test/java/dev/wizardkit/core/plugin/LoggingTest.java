package dev.wizardkit.core.plugin;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wizardkit.core.WizardDefinition;
import dev.wizardkit.core.plugin.Forms.Login;
import dev.wizardkit.core.testing.Journey;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.time.Duration;
import java.util.ResourceBundle;
import org.junit.jupiter.api.Test;

class LoggingTest {
  private final StringWriter log = new StringWriter();

  private final System.Logger logger =
      new System.Logger() {
        @Override
        public String getName() {
          return "test";
        }

        @Override
        public boolean isLoggable(Level level) {
          return true;
        }

        @Override
        public void log(Level level, ResourceBundle bundle, String text, Throwable thrown) {
          log.append(level + " " + text + "\n");
          if (thrown != null) {
            thrown.printStackTrace(new PrintWriter(log));
          }
        }

        @Override
        public void log(Level level, ResourceBundle bundle, String format, Object... values) {
          log(level, bundle, format, (Throwable) null);
        }
      };

  private Journey<Login> start(WizardDefinition.Builder<Login> definition) {
    return Journey.start(
        definition.build(),
        new Login("hunter2"),
        settings -> settings.use(LoggingPlugin.to(logger)));
  }

  @Test
  void aRunIsLoggedUnderOneIdWithoutItsValues() {
    start(Forms.login())
        .advance(Duration.ofSeconds(2))
        .next()
        .next()
        .restore()
        .fill("password", "hunter2hunter2")
        .next()
        .close();

    String runId = log.toString().substring("INFO login ".length(), log.toString().indexOf(':'));
    assertThat(log.toString().replace(runId, "RUN"))
        .isEqualTo(
            """
            INFO login RUN: started on intro
            DEBUG login RUN: left intro for password by next after 2000 ms
            DEBUG login RUN: errors on password in [password, rows[].tags[]]
            TRACE login RUN: closed
            TRACE login RUN: restored
            TRACE login RUN: data changed
            DEBUG login RUN: left password for done by next after 0 ms
            INFO login RUN: completed on done
            TRACE login RUN: closed
            """);
  }

  @Test
  void aFailureIsLoggedWithItsClassesAndPlaceButNoMessage() {
    start(Forms.login().configureStep("intro", s -> s.onSubmit((login, ctx) -> fail(login))))
        .next()
        .expectFailure(IOException.class);

    assertThat(log.toString())
        .contains("WARNING", "IOException", "NumberFormatException", "LoggingTest.fail")
        .doesNotContain("hunter2");
  }

  private static void fail(Login login) throws IOException {
    NumberFormatException cause = new NumberFormatException(login.password());
    IOException failure = new IOException(login.password(), cause);
    failure.addSuppressed(new IllegalStateException(login.password()));
    cause.initCause(failure);
    throw failure;
  }
}
