package dev.wizardkit.examples.docs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wizardkit.core.diagram.Diagrams;
import dev.wizardkit.examples.checkout.CheckoutWizard;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class DiagramsPageTest {
  @Test
  void thePageShowsTodaysCheckout() throws IOException {
    String flowchart = Diagrams.mermaid(CheckoutWizard.DEFINITION);
    String machine = Diagrams.xstate(CheckoutWizard.DEFINITION);

    assertThat(Files.readAllLines(Path.of("../docs/diagrams.md")))
        .containsSequence(flowchart.lines().toList());
    assertThat(machine).contains("\"shipping.enabled\"", "\"paid\"", "\"declined\"");
  }
}
