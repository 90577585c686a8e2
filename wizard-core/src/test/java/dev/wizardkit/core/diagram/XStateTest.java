package dev.wizardkit.core.diagram;

import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;

import dev.wizardkit.core.WizardDefinition;
import org.junit.jupiter.api.Test;

class XStateTest {
  /** Without layout and quotes, so that expectations can be read. */
  private static String brief(WizardDefinition.Builder<?> definition) {
    return Diagrams.xstate(definition.build()).replaceAll("\\n *|\"", "").replace(": ", ":");
  }

  @Test
  void nextTriesBranchesThenChoicesThenTheFallbackAndSoDoesSkip() {
    String ways =
        "[{target:#b,guard:a.to.b},{target:#b,guard:a.to.b.2},{target:#c,guard:a.chose.c},"
            + "{target:#d}]";
    assertThat(
            brief(
                WizardDefinition.createLinearWizard("w")
                    .step(
                        "a",
                        s ->
                            s.optional()
                                .next("d")
                                .choices("c")
                                .branch(d -> true, "b")
                                .branch(d -> false, "b"))
                    .step("b")
                    .step("c")
                    .step("d")))
        .startsWith("{id:w,version:1,meta:{guards:[a.to.b,a.to.b.2,a.chose.c]},initial:a,")
        .contains("on:{wizard.next:" + ways + ",wizard.skip:" + ways + "}")
        .contains("completed:{id:completed,description:Completed,type:final,tags:[completed]}");
  }

  @Test
  void onlyATimersLoopStartsTheTimersAnew() {
    assertThat(
            brief(
                WizardDefinition.createWizard("w")
                    .step(
                        "a",
                        s ->
                            s.on("poke", "a")
                                .after(ofSeconds(2), "b", t -> t.when(d -> true))
                                .after(ofSeconds(2), "a"))
                    .step("b", s -> s.completes())))
        .contains("on:{poke:[{target:#a}]}")
        .contains("after:{2000:[{target:#b,guard:a.timer.to.b},{target:#a,reenter:true}]}");
  }

  @Test
  void aSubWizardIsAParentStateWithGuardsOfItsOwnWhoseAbortEndsTheMachine() {
    WizardDefinition<?> inner =
        WizardDefinition.createLinearWizard("inner")
            .step("a", s -> s.on("go", "b", t -> t.when(d -> true).guardName("fine")).on("no", "x"))
            .step("x", s -> s.aborts())
            .step("b")
            .build();
    assertThat(
            brief(
                WizardDefinition.createLinearWizard("w")
                    .include("one", "one", inner, s -> {})
                    .include("two", "two", inner, s -> s.enabledWhen(d -> true))))
        .contains("guards:[one.fine,two.enabled,two.fine]},initial:one,")
        .contains("one:{id:one,description:one,initial:one_a,states:{one_a:")
        .contains("always:[{target:#two_a,guard:two.enabled},{target:#completed}]")
        .contains("meta:{stepId:one.x},always:[{target:#aborted}]")
        .contains("aborted:{id:aborted,description:Aborted,type:final,tags:[aborted]}");
  }

  @Test
  void idsThatWouldCollideAreNumbered() {
    assertThat(
            brief(
                WizardDefinition.createLinearWizard("completed")
                    .step("a b")
                    .step("a_b")
                    .step("completed")))
        .contains("{id:completed_2,", "target:#a_b_2}", "target:#completed}", "#completed_3}");
  }

  @Test
  void titlesStayText() {
    WizardDefinition<?> definition =
        WizardDefinition.createLinearWizard("w")
            .step("a", s -> s.title("\"$1\" \\ [x]\n\t</script> é😀"))
            .build();
    assertThat(Diagrams.xstate(definition))
        .contains("\"description\": \"\\\"$1\\\" \\\\ [x]\\n\\u0009\\u003c/script> é😀\",");
  }
}
