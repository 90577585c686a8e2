package dev.wizardkit.forms.swing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wizardkit.core.Wizard;
import dev.wizardkit.core.WizardDefinition;
import dev.wizardkit.forms.binding.Binder;
import dev.wizardkit.forms.swing.internal.session.PanelWording;
import dev.wizardkit.forms.swing.internal.widget.Mnemonics;
import java.awt.event.KeyEvent;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WordingTest {
  private static Map<String, List<String>> argumentsByKey(String suffix) throws IOException {
    Properties texts = new Properties();
    try (Reader reader =
        new InputStreamReader(
            WizardPanel.class.getResourceAsStream("messages" + suffix + ".properties"),
            StandardCharsets.UTF_8)) {
      texts.load(reader);
    }
    Map<String, List<String>> arguments = new HashMap<>();
    for (String key : texts.stringPropertyNames()) {
      Matcher found = Pattern.compile("\\{\\d}").matcher(texts.getProperty(key));
      arguments.put(key, found.results().map(match -> match.group()).sorted().toList());
    }
    return arguments;
  }

  private static PanelWording words(Binder binder, Locale locale) {
    var definition = WizardDefinition.createLinearWizard("quiz").step("only").build();
    return new PanelWording(binder.bind(Wizard.start(definition, Map.of()), locale));
  }

  @ParameterizedTest
  @ValueSource(strings = {"_de", "_fr", "_es"})
  void everyLanguageHasEveryTextWithItsArguments(String suffix) throws IOException {
    assertThat(argumentsByKey(suffix)).isEqualTo(argumentsByKey(""));
  }

  @Test
  void theApplicationsTextComesFirst() {
    Binder binder =
        Binder.builder()
            .messages((key, locale) -> key.equals("quiz.wizardkit.swing.finish") ? "Hand in" : null)
            .build();
    assertThat(words(binder, Locale.UK).get("finish")).isEqualTo("Hand in");
    assertThat(words(binder, Locale.UK).get("next")).isEqualTo("Next");
  }

  @Test
  void aFileNameIsNeverTakenForATemplate() {
    PanelWording words = words(Binder.standard(), Locale.GERMANY);
    assertThat(words.get("file.tooLarge", "{1} $0.pdf", words.fileSize(2_500_000)))
        .startsWith("{1} $0.pdf ")
        .endsWith(" 2,5 MB.");
  }

  @Test
  void accessKeysAreUniqueOnAStepAndFreeAgainOnTheNext() {
    Mnemonics keys = new Mnemonics();
    assertThat(keys.reserve("Next")).isEqualTo(KeyEvent.VK_N);
    assertThat(keys.pick("a", "name", "Name")).isEqualTo(KeyEvent.VK_A);
    assertThat(keys.pick("a", "alias", "An old name")).isEqualTo(KeyEvent.VK_O);
    assertThat(keys.pick("a", "name", "Name")).isEqualTo(KeyEvent.VK_A);
    assertThat(keys.pick("a", "spare", "Anna")).isEqualTo(KeyEvent.VK_UNDEFINED);
    assertThat(keys.pick("b", "age", "Age")).isEqualTo(KeyEvent.VK_A);
  }
}
