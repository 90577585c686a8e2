package dev.wizardkit.examples.console;

import static dev.wizardkit.examples.signup.SignupWizard.BINDER;
import static dev.wizardkit.examples.signup.SignupWizard.DEFINITION;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.wizardkit.core.Outcome;
import dev.wizardkit.core.Wizard;
import dev.wizardkit.examples.signup.Signup;
import dev.wizardkit.examples.storage.Storage;
import dev.wizardkit.forms.binding.BoundWizard;
import dev.wizardkit.forms.drafts.Autosave;
import dev.wizardkit.forms.drafts.DraftFormat;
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
import picocli.CommandLine.Option;
import tools.jackson.databind.json.JsonMapper;

/** Runs the sign-up wizard at the terminal. It exits with 1 if the wizard was not completed. */
@Command(
    name = "console",
    description = "Runs the sign-up wizard at the terminal and prints the result as JSON.")
public final class ConsoleCommand implements Callable<Integer> {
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
    try {
      if (store == null) {
        try (Wizard<Signup> wizard = builder().start()) {
          return ask(wizard, terminal());
        }
      }
      try (Storage storage = Storage.open(store, keyFile)) {
        return askAndSave(storage);
      }
    } catch (IOException | StoreException e) {
      System.err.println(e.getMessage());
      System.err.println("The sign-up was not completed.");
      return 1;
    }
  }

  private int askAndSave(Storage storage) throws IOException {
    DraftFormat<Signup> format = DraftFormat.builder(DEFINITION).keys(storage.key()).build();
    try (Autosave<Signup> autosave =
        Autosave.builder(format, storage.drafts()).debounce(Duration.ZERO).build()) {
      if (startOver) {
        autosave.discard();
      }
      AtomicBoolean failed = new AtomicBoolean();
      Wizard<Signup> wizard =
          autosave.start(
              builder()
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
      return ask(wizard, terminal);
    }
  }

  private int ask(Wizard<Signup> wizard, Terminal terminal) throws IOException {
    BoundWizard form = BINDER.bind(wizard);
    Outcome outcome = new PromptLoop(wizard, form, terminal).run();
    if (outcome instanceof Outcome.Completed) {
      terminal.say(JsonMapper.shared().writeValueAsString(form.values()));
      return 0;
    }
    System.err.println("The sign-up was not completed: " + outcome);
    return 1;
  }

  private Wizard.Builder<Signup> builder() {
    Locale locale =
        languageTag == null
            ? Locale.getDefault()
            : Locale.forLanguageTag(languageTag.replace('_', '-'));
    return Wizard.builder(DEFINITION, DEFINITION.emptyData()).locale(locale);
  }

  private Terminal terminal() {
    Console console = Keyboard.console();
    Charset usual = console == null ? UTF_8 : console.charset();
    return new Terminal(
        System.in, System.out, encoding == null ? usual : encoding, console == null);
  }
}
