package dev.wizardkit.examples.console;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.wizardkit.core.Outcome;
import dev.wizardkit.core.Wizard;
import dev.wizardkit.examples.benefit.Application;
import dev.wizardkit.examples.benefit.BenefitWizard;
import dev.wizardkit.forms.binding.Upload;
import dev.wizardkit.forms.drafts.Uploads;
import dev.wizardkit.forms.drafts.store.FileStore;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ConsoleBenefitTest {
  @Test
  void anApplicationIsSentWithTheFilesAtTheTypedPaths(@TempDir Path temp) throws IOException {
    Path pdf = Files.writeString(temp.resolve("my lease.pdf"), "%PDF-1.4\n");
    Path text = Files.writeString(temp.resolve("notes.txt"), "Notes");
    // Each bar is a press of Enter.
    String typed =
        "yes|yes|13000|<|500|"
            + "1|Ada|27 3 1985|By post|Audio|"
            + "2|marl|1 High Street|Q1 2AB|9 2021|Rent|Brick|700|"
            + "%s|%s|'%s'|100|".formatted(temp.resolve("missing.pdf"), text, pdf)
            + "3|yes|+|Mill|1 2020|30|900|%s|%s|-|||None of these|".formatted(pdf, text)
            + "4||5|no||6|Ada|00-11-22|12345678|||yes|";
    var in = new ByteArrayInputStream(typed.replace('|', '\n').getBytes(UTF_8));
    var out = new ByteArrayOutputStream();
    Wizard.Builder<Application> builder =
        Wizard.builder(BenefitWizard.DEFINITION, BenefitWizard.DEFINITION.emptyData());
    Uploads uploads = Uploads.attach(FileStore.directory(temp.resolve("files")), builder);

    try (Wizard<Application> wizard = builder.locale(Locale.UK).start()) {
      Terminal terminal = new Terminal(in, out, UTF_8, true);
      assertThat(new PromptLoop(wizard, BenefitWizard.BINDER.bind(wizard), terminal, uploads).run())
          .isInstanceOf(Outcome.Completed.class);
      Application sent = wizard.state().answers();
      assertThat(sent.home().agreement().fileName()).isEqualTo("my lease.pdf");
      assertThat(sent.income().jobs().get(0).payslips())
          .extracting(Upload::size)
          .containsExactly(Files.size(pdf));
    }
    assertThat(out.toString(UTF_8))
        .contains("above the limit", "The file was not added", "Your reference: HA-");
  }
}
