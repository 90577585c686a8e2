package dev.wizardkit.core.diagram;

import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;

import dev.wizardkit.core.WizardDefinition;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class MermaidTest {
  @Test
  void eachKindOfStepAndWayHasItsOwnLook() {
    WizardDefinition<?> definition =
        WizardDefinition.createLinearWizard("all")
            .step("a", s -> s.optional().branch(d -> true, "wait").next("pick"))
            .step("pick", s -> s.choices("wait", "last"))
            .step(
                "wait",
                s ->
                    s.on("ok", "done", t -> t.when(d -> true).guardName("paid"))
                        .on("force", "done", t -> t.when(d -> true))
                        .on("poke", "wait")
                        .after(ofSeconds(90), "lapsed"))
            .step("done", s -> s.completes())
            .step("lapsed", s -> s.aborts())
            .step("last")
            .build();

    assertThat(Diagrams.mermaid(definition))
        .isEqualTo(
            """
            flowchart TD
              start((Start))
              n1["a, optional"]
              n2["pick"]
              n3["wait<br>#8635; poke"]
              n4(["done"])
              n5[/"lapsed"\\]
              n6["last"]
              n7(["Completed"])
              start --> n1
              n1 -->|"branch 1"| n3
              n1 -->|"otherwise"| n2
              n2 -->|"choice"| n3
              n2 -->|"choice"| n6
              n3 ==>|"ok if paid<br>force if its guard holds"| n4
              n3 -.->|"after 1 min 30 s"| n5
              n6 --> n7
            """);
  }

  @Test
  void subWizardsAreNestedSectionsThatAreAskedAboutOnce() {
    WizardDefinition<?> inner =
        WizardDefinition.createLinearWizard("inner")
            .step("a")
            .step("b", s -> s.enabledWhen(d -> true))
            .build();
    WizardDefinition<?> middle =
        WizardDefinition.createLinearWizard("middle").include("in", "in", inner, s -> {}).build();
    WizardDefinition<?> outer =
        WizardDefinition.createLinearWizard("outer")
            .include("mid", "mid", middle, s -> s.title("Middle").enabledWhen(d -> true))
            .build();

    assertThat(Diagrams.mermaid(outer))
        .isEqualTo(
            """
            flowchart TD
              start((Start))
              n1{{"Middle?"}}
              n5(["Completed"])
              subgraph section1 ["Middle"]
                subgraph section2 ["in"]
                  n2["a"]
                  n3{{"b?"}}
                  n4["b"]
                end
              end
              start --> n1
              n1 -->|"yes"| n2
              n1 -->|"no"| n5
              n2 --> n3
              n3 -->|"yes"| n4
              n3 -->|"no"| n5
              n4 --> n5
            """);
  }

  static Stream<Map.Entry<String, String>> titles() {
    return Stream.of(
        Map.entry("\"a\" [b]", "#34;a#34; #91;b#93;"),
        Map.entry("one\r\ntwo\nthree", "one<br>two<br>three"),
        Map.entry("<b>#1;", "#60;b#62;#35;1#59;"),
        Map.entry("- `e-mail` $$", "#45; #96;e-mail#96; #36;#36;"),
        Map.entry("direction LR", "direction#32;LR"),
        Map.entry("Größe 😀", "Größe #128512;"),
        Map.entry(" ", "#160;"));
  }

  @ParameterizedTest
  @MethodSource("titles")
  void titlesStayText(Map.Entry<String, String> title) {
    WizardDefinition<?> definition =
        WizardDefinition.createLinearWizard("w").step("end", s -> s.title(title.getKey())).build();
    assertThat(Diagrams.mermaid(definition)).contains("\n  n1[\"" + title.getValue() + "\"]\n");
  }

  @Test
  void aLongRunOfConditionalStepsIsDrawn() {
    WizardDefinition.Builder<Map<String, Object>> builder =
        WizardDefinition.createLinearWizard("long");
    for (int i = 0; i < 1000; i++) {
      builder.step("s" + i, s -> s.enabledWhen(d -> true));
    }
    assertThat(Diagrams.mermaid(builder.build())).endsWith("n2000 --> n2001\n");
  }

  @Test
  void aTaskListIsDrawnBelowAnExitThatForksOffBeforeIt() {
    record Pet(String name) {}
    record Owner(Pet pet) {}
    WizardDefinition<Owner> definition =
        WizardDefinition.createLinearWizard("w", Owner.class)
            .step("out", s -> s.exit().enabledWhen(data -> false))
            .taskList("tasks", "part")
            .include(
                "part",
                Owner::pet,
                WizardDefinition.createLinearWizard("p", Pet.class).step("a").build())
            .build();
    assertThat(Diagrams.mermaid(definition).lines().map(String::strip))
        .contains("n1 -->|\"yes\"| n2", "n1 --->|\"no\"| n3", "n4 --> n3");
  }

  @Test
  void aHubLeadsIntoItsPartsAndTheyLeadBack() {
    record Pet(String name) {}
    record Owner(Pet first, List<Pet> pets) {}
    WizardDefinition<Pet> pet =
        WizardDefinition.createLinearWizard("pet", Pet.class).step("name").build();
    WizardDefinition<Owner> owner =
        WizardDefinition.createLinearWizard("owner", Owner.class)
            .taskList("tasks", "first", "pets")
            .include("first", Owner::first, pet)
            .repeat("pets", Owner::pets, pet)
            .build();
    assertThat(Diagrams.mermaid(owner).lines().map(String::strip))
        .contains(
            "n1 ==>|\"open\"| n2",
            "n2 --> n1",
            "n1 ==>|\"open\"| n3",
            "n3 ==>|\"each entry\"| n4",
            "n4 --> n3",
            "n3 --> n1",
            "n1 --> n5");
  }
}
