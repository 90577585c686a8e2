package dev.wizardkit.examples.console;

import static dev.wizardkit.examples.signup.SignupWizard.BINDER;
import static dev.wizardkit.examples.signup.SignupWizard.DEFINITION;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.wizardkit.core.Outcome;
import dev.wizardkit.core.Wizard;
import dev.wizardkit.examples.signup.Signup;
import dev.wizardkit.forms.binding.BoundWizard;
import java.io.Console;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.Locale;
import java.util.concurrent.Callable;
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

  /** Called by the command line. */
  public ConsoleCommand() {}

  @Override
  public Integer call() {
    try (Wizard<Signup> wizard = start()) {
      Terminal terminal = terminal();
      BoundWizard form = BINDER.bind(wizard);
      Outcome outcome = new PromptLoop(wizard, form, terminal).run();
      if (outcome instanceof Outcome.Completed) {
        terminal.say(JsonMapper.shared().writeValueAsString(form.values()));
        return 0;
      }
      System.err.println("The sign-up was not completed: " + outcome);
    } catch (IOException e) {
      System.err.println(e.getMessage() + " The sign-up was not completed.");
    }
    return 1;
  }

  private Wizard<Signup> start() {
    Locale locale =
        languageTag == null
            ? Locale.getDefault()
            : Locale.forLanguageTag(languageTag.replace('_', '-'));
    return Wizard.builder(DEFINITION, DEFINITION.emptyData()).locale(locale).start();
  }

  private Terminal terminal() {
    Console console = keyboard();
    Charset usual = console == null ? UTF_8 : console.charset();
    return new Terminal(
        System.in, System.out, encoding == null ? usual : encoding, console == null);
  }

  /** From Java 22 there may be a console for piped input too, and a new method tells them apart. */
  @SuppressWarnings("SystemConsoleNull")
  private static @Nullable Console keyboard() {
    Console console = System.console();
    try {
      return console == null || (Boolean) Console.class.getMethod("isTerminal").invoke(console)
          ? console
          : null;
    } catch (ReflectiveOperationException beforeJava22) {
      return console;
    }
  }
}
