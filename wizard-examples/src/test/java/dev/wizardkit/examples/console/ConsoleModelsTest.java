package dev.wizardkit.examples.console;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.wizardkit.core.Wizard;
import dev.wizardkit.examples.models.Model;
import dev.wizardkit.forms.binding.Binder;
import dev.wizardkit.forms.binding.BoundWizard;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ConsoleModelsTest {
  @ParameterizedTest
  @MethodSource("dev.wizardkit.examples.models.Model#all")
  <T> void everyModelIsFilledAtThePrompt(Model<T> model) throws IOException {
    List<T> delivered = new ArrayList<>();
    Wizard<T> wizard =
        Wizard.builder(model.definition(delivered::add), model.initialData())
            .locale(Locale.UK)
            .start();
    BoundWizard form = Binder.standard().bind(wizard);
    String noMoreRows = "no\n".repeat(form.step().allFields().size());
    String lines =
        form.step().allFields().stream()
            .filter(field -> model.typed().containsKey(field.path()))
            .map(field -> model.typed().get(field.path()) + "\n")
            .collect(Collectors.joining("", "", noMoreRows));

    new PromptLoop(
            wizard,
            form,
            new Terminal(
                new ByteArrayInputStream(lines.getBytes(UTF_8)),
                new ByteArrayOutputStream(),
                UTF_8,
                true))
        .run();

    assertThat(delivered).singleElement().satisfies(model.check());
  }
}
