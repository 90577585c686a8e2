package dev.wizardkit.examples.console;

import static dev.wizardkit.examples.signup.SignupWizard.BINDER;
import static dev.wizardkit.examples.signup.SignupWizard.DEFINITION;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.wizardkit.core.Outcome;
import dev.wizardkit.core.Wizard;
import dev.wizardkit.core.WizardDefinition;
import dev.wizardkit.examples.Main;
import dev.wizardkit.examples.signup.Plan;
import dev.wizardkit.examples.signup.Signup;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ConsoleTest {
  private static final String ANSWERS =
      "Zoë\nzoe@example.com\nbusiness\nAcme\n4 March 1990\n1,234.50\nyes\nyes\n";
  private static final Signup ZOE =
      new Signup(
          "Zoë",
          "zoe@example.com",
          Plan.BUSINESS,
          "Acme",
          LocalDate.of(1990, 3, 4),
          new BigDecimal("1234.50"),
          true,
          true);

  private final ByteArrayOutputStream out = new ByteArrayOutputStream();

  private Signup complete(byte[] input) throws IOException {
    Wizard<Signup> wizard =
        Wizard.builder(DEFINITION, DEFINITION.emptyData()).locale(Locale.UK).start();
    Terminal terminal = new Terminal(new ByteArrayInputStream(input), out, UTF_8, true);
    assertThat(new PromptLoop(wizard, BINDER.bind(wizard), terminal).run())
        .isEqualTo(new Outcome.Completed());
    return wizard.state().answers();
  }

  private Signup complete(String... lines) throws IOException {
    return complete(String.join("\n", lines).getBytes(UTF_8));
  }

  @ParameterizedTest
  @CsvSource({">|9|1, train", ">|by car, car", "hello|2, car", "hello|<||>|1, train"})
  void anOptionalStepIsAnsweredOrSkippedTowardsEachOfItsChoices(String lines, String chosen)
      throws IOException {
    WizardDefinition<Map<String, Object>> fork =
        WizardDefinition.createWizard("trip")
            .step("fork", s -> s.required("note").optional().choices("train", "car"))
            .step("train", s -> s.completes())
            .step("car", s -> s.title("By car").completes())
            .build();
    Wizard<Map<String, Object>> wizard = Wizard.builder(fork, fork.emptyData()).start();
    byte[] input = lines.replace('|', '\n').getBytes(UTF_8);
    Terminal terminal = new Terminal(new ByteArrayInputStream(input), out, UTF_8, true);
    assertThat(new PromptLoop(wizard, BINDER.bind(wizard), terminal).run())
        .isEqualTo(new Outcome.Completed());
    assertThat(wizard.state().currentStepId()).isEqualTo(chosen);
    assertThat(wizard.state().answers().get("note"))
        .isEqualTo(lines.contains(">") ? null : "hello");
  }

  @Test
  void saysWhatIsWrongAndAsksAgain() throws IOException {
    Signup result =
        complete(
            "",
            "Zoë",
            "zoe",
            "taken@example.com",
            "zoe@example.com",
            "gold",
            "business",
            "Acme",
            "xx",
            "31/02/1990",
            "4/3/1990",
            "-1",
            "1,5",
            "1234.50",
            "y",
            "no",
            "yes");

    assertThat(result).isEqualTo(ZOE);
    assertThat(out.toString(UTF_8))
        .containsSubsequence(
            "Name: Enter an answer",
            "an email address like",
            "is already taken",
            "one of the options",
            "must be a date",
            "28 days",
            "0 or more",
            "separator",
            "Monthly budget: 1,234.50",
            "must accept the terms");
  }

  @Test
  void goingBackKeepsAnswersAndDropsTheAbandonedBranch() throws IOException {
    Signup result =
        complete(
            "<",
            "Zoe",
            "<",
            "Zoë",
            "zoe@example.com",
            "business",
            "Acme",
            "<",
            "<",
            "<",
            "",
            "",
            "free",
            "1990-03-04",
            "0",
            "",
            "yes");

    assertThat(result)
        .isEqualTo(
            new Signup(
                "Zoë",
                "zoe@example.com",
                Plan.FREE,
                null,
                ZOE.birthDate(),
                BigDecimal.ZERO,
                false,
                true));
    assertThat(out.toString(UTF_8)).contains("nothing to go back to", "Company [Acme]: ");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void readsFilesAsWindowsSavesThem(String charset) throws IOException {
    assertThat(
            complete(("\uFEFF" + ANSWERS.replace("\n", "\r\n")).getBytes(Charset.forName(charset))))
        .isEqualTo(ZOE);
  }

  @Test
  void inputInAnUnknownEncodingIsNotMisread() {
    assertThatThrownBy(() -> complete(ANSWERS.getBytes(ISO_8859_1)))
        .hasMessageContainingAll("Line 1", "--encoding");
  }

  @Test
  void theCommandPrintsTheResultAsJson() throws Exception {
    assertThat(runCommand(ANSWERS, 0))
        .containsOnlyOnce("signup completed: ")
        .contains(
            """
        {"name":"Zoë","email":"zoe@example.com","plan":"BUSINESS","company":"Acme",\
        "birthDate":"1990-03-04","budget":1234.50,"newsletter":true,"terms":true}""");
  }

  @Test
  void inputThatEndsEarlyGivesAMessageAndAFailureStatus() throws Exception {
    assertThat(runCommand("Zoë\n", 1))
        .contains("The input ended before \"Email\" was answered.")
        .doesNotContain("Exception");
  }

  @Test
  void withAStoreItGoesOnWhereTheLastRunStopped(@TempDir Path temp) throws Exception {
    String store = "--store=" + temp.resolve("drafts");
    runCommand("Zoë\nzoe@example.com\nfree\n4 March 1990\n", 1, store);
    assertThat(runCommand("\n0\nno\nyes\n", 0, store))
        .contains(
            "Going on where you stopped.", "\"name\":\"Zoë\"", "\"birthDate\":\"1990-03-04\"");

    Path draft = temp.resolve("drafts/default/signup/autosave.json");
    assertThat(draft).content().doesNotContain("zoe@example.com");
    Files.writeString(draft, "damaged");
    assertThat(runCommand(ANSWERS, 1, store)).contains("not valid JSON", "--start-over");
    assertThat(draft).hasContent("damaged");
    runCommand(ANSWERS, 0, store, "--start-over");
  }

  private static String runCommand(String input, int status, String... options) throws Exception {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    List<String> command =
        new ArrayList<>(
            List.of(
                java,
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "console",
                "--locale",
                "en"));
    command.addAll(List.of(options));
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    try (OutputStream in = process.getOutputStream()) {
      in.write(input.getBytes(UTF_8));
    }
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(output).isEqualTo(status);
    return output;
  }
}
