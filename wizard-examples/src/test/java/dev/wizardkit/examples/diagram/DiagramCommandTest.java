package dev.wizardkit.examples.diagram;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import picocli.CommandLine;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class DiagramCommandTest {
  private static String run(int status, String... arguments) {
    PrintStream out = System.out;
    PrintStream err = System.err;
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    try (PrintStream capture = new PrintStream(printed, true, UTF_8)) {
      System.setOut(capture);
      System.setErr(capture);
      assertThat(new CommandLine(new DiagramCommand()).execute(arguments)).isEqualTo(status);
    } finally {
      System.setOut(out);
      System.setErr(err);
    }
    return printed.toString(UTF_8);
  }

  @ParameterizedTest
  @CsvSource({
    "signup,Your company?",
    "Checkout,after 3 s if paid",
    "approval,requestChanges",
    "claim,subgraph section1 [\"Your home address\"]"
  })
  void eachExampleIsDrawn(String name, String part) {
    assertThat(run(0, name)).startsWith("flowchart TD\n").contains(part);
  }

  @ParameterizedTest
  @ValueSource(strings = {"signup", "checkout", "approval", "claim", "household", "benefit"})
  void eachMachineIsJsonWhoseTargetsExistAndWhoseGuardsAreListed(String name) {
    JsonNode machine = JsonMapper.shared().readTree(run(0, name, "--xstate"));
    assertThat(machine.findValuesAsString("target"))
        .isNotEmpty()
        .map(target -> target.substring(1))
        .isSubsetOf(machine.findValuesAsString("id"));
    assertThat(machine.at("/meta/guards").valueStream().map(JsonNode::asString))
        .containsExactlyInAnyOrderElementsOf(
            machine.findValuesAsString("guard").stream().distinct().toList());
  }

  @ParameterizedTest
  @ValueSource(strings = {"sign-up", ""})
  void anUnknownNameListsTheWizards(String name) {
    assertThat(run(2, name)).contains("Wizards are: signup, checkout, approval, claim");
  }
}
