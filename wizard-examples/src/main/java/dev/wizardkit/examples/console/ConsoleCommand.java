package dev.wizardkit.examples.console;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.wizardkit.core.Outcome;
import dev.wizardkit.core.Wizard;
import dev.wizardkit.core.WizardDefinition;
import dev.wizardkit.examples.catalog.Example;
import dev.wizardkit.examples.storage.ScratchDirectory;
import dev.wizardkit.examples.storage.Storage;
import dev.wizardkit.forms.binding.BoundWizard;
import dev.wizardkit.forms.drafts.Autosave;
import dev.wizardkit.forms.drafts.DraftFormat;
import dev.wizardkit.forms.drafts.Uploads;
import dev.wizardkit.forms.drafts.store.FileStore;
import dev.wizardkit.forms.drafts.store.StoreException;
import java.io.Console;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import tools.jackson.databind.json.JsonMapper;

/** Runs an example wizard at the terminal. It exits with 1 if the wizard was not completed. */
@Command(
    name = "console",
    description = "Runs an example wizard at the terminal and prints the result as JSON.")
public final class ConsoleCommand implements Callable<Integer> {
  @Parameters(
      arity = "0..1",
      paramLabel = "NAME",
      converter = Example.Names.class,
      completionCandidates = Example.Names.class,
      description = "One of ${COMPLETION-CANDIDATES}. Default: signup.")
  Example<?> example = Example.ALL.get(0);

  @Option(
      names = "--locale",
      paramLabel = "TAG",
      description =
          "The language of labels, dates and numbers, such as en-GB. Default: the system's.")
  @Nullable String languageTag;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "The encoding of the input. Default: the terminal's; UTF-8 for piped input.")
  @Nullable Charset encoding;

  @Option(
      names = "--store",
      paramLabel = "DIR|JDBC-URL",
      description = "Saves each answer there, and goes on where the last run stopped.")
  @Nullable String store;

  @Option(names = "--key-file", paramLabel = "FILE", description = Storage.KEY_FILE_HELP)
  @Nullable Path keyFile;

  @Option(names = "--start-over", description = "Deletes the saved answers first.")
  boolean startOver;

  /** Called by the command line. */
  public ConsoleCommand() {}

  @Override
  public Integer call() {
    if (example.definition().steps().stream().anyMatch(step -> !step.buttons().isEmpty())) {
      System.err.println(
          example.name() + " needs events, which the console does not send; try desktop or web.");
      return ExitCode.USAGE;
    }
    return run(example.definition());
  }

  private <T> int run(WizardDefinition<T> definition) {
    try {
      if (store == null) {
        return askWithoutSaving(definition);
      }
      try (Storage storage = Storage.open(store, keyFile)) {
        return askAndSave(definition, storage);
      }
    } catch (IOException | StoreException e) {
      System.err.println(e.getMessage());
      System.err.println(notCompleted() + ".");
      return 1;
    }
  }

  private <T> int askWithoutSaving(WizardDefinition<T> definition) throws IOException {
    try (ScratchDirectory scratch = new ScratchDirectory()) {
      Wizard.Builder<T> builder = builder(definition);
      Uploads uploads = Uploads.attach(FileStore.directory(scratch.path()), builder);
      try (Wizard<T> wizard = builder.start()) {
        return ask(wizard, uploads, terminal());
      }
    }
  }

  private <T> int askAndSave(WizardDefinition<T> definition, Storage storage) throws IOException {
    DraftFormat<T> format = DraftFormat.builder(definition).keys(storage.key()).build();
    try (Autosave<T> autosave =
        Autosave.builder(format, storage.drafts())
            .files(storage.files())
            .debounce(Duration.ZERO)
            .build()) {
      if (startOver) {
        autosave.discard();
      }
      AtomicBoolean failed = new AtomicBoolean();
      Wizard<T> wizard =
          autosave.start(
              builder(definition)
                  .onError(
                      error -> {
                        failed.set(true);
                        System.err.println(error.getMessage());
                      }));
      Terminal terminal = terminal();
      if (autosave.resumed().join()) {
        terminal.say("Going on where you stopped.");
      } else if (failed.get()) {
        System.err.println(
            "The draft is left as it is. To delete it and begin again, add --start-over.");
        return 1;
      }
      // Ctrl-C may come between an answer and its save.
      Runtime.getRuntime().addShutdownHook(new Thread(autosave::close));
      return ask(wizard, autosave.uploads(), terminal);
    }
  }

  private int ask(Wizard<?> wizard, Uploads uploads, Terminal terminal) throws IOException {
    BoundWizard form = example.binder().bind(wizard);
    Outcome outcome = new PromptLoop(wizard, form, terminal, uploads).run();
    if (outcome instanceof Outcome.Completed) {
      terminal.say(JsonMapper.shared().writeValueAsString(form.values()));
      return 0;
    }
    System.err.println(notCompleted() + ": " + outcome);
    return 1;
  }

  private <T> Wizard.Builder<T> builder(WizardDefinition<T> definition) {
    Locale locale =
        languageTag == null
            ? Locale.getDefault()
            : Locale.forLanguageTag(languageTag.replace('_', '-'));
    return Wizard.builder(definition, definition.emptyData()).locale(locale);
  }

  private String notCompleted() {
    return (example.name().equals("signup") ? "The sign-up" : "The form") + " was not completed";
  }

  private Terminal terminal() {
    Console console = Keyboard.console();
    Charset usual = console == null ? UTF_8 : console.charset();
    return new Terminal(
        System.in, System.out, encoding == null ? usual : encoding, console == null);
  }
}
