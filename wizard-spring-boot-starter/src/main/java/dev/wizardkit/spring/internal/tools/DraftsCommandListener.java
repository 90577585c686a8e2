package dev.wizardkit.spring.internal.tools;

import dev.wizardkit.forms.admin.DraftTools;
import dev.wizardkit.spring.Wizards;
import java.io.PrintStream;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.SpringApplicationRunListener;
import org.springframework.boot.bootstrap.ConfigurableBootstrapContext;
import org.springframework.boot.logging.LogLevel;
import org.springframework.boot.logging.LoggerConfiguration;
import org.springframework.boot.logging.LoggingSystem;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.Ordered;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.MapPropertySource;

/**
 * Turns {@code java -jar app.jar drafts audit} into a run of the tools. It is a listener because it
 * must act before the log and the server start, and end the application before its runners run.
 */
final class DraftsCommandListener implements SpringApplicationRunListener, Ordered {
  private static final Pattern PROPERTY = Pattern.compile("(?s)--[\\w-]+\\..*");

  /** Still a web application, since its beans may need that, but beside one that has the ports. */
  private static final Map<String, Object> WITHOUT_SERVING =
      Map.of(
          "server.port", "-1",
          "management.server.port", "-1",
          "wizardkit.sweep.enabled", "false",
          "spring.main.banner-mode", "off");

  private final boolean isCommand;
  private final String[] arguments;
  private final PrintStream output = System.out;

  DraftsCommandListener(String[] args) {
    List<String> words = Stream.of(args).filter(PROPERTY.asMatchPredicate().negate()).toList();
    isCommand = !words.isEmpty() && words.get(0).equals("drafts");
    arguments = words.stream().skip(1).toArray(String[]::new);
  }

  /** Before the listener that sets up the log. */
  @Override
  public int getOrder() {
    return -1;
  }

  @Override
  public void environmentPrepared(
      ConfigurableBootstrapContext bootstrap, ConfigurableEnvironment environment) {
    if (isCommand) {
      System.setOut(System.err);
      environment
          .getPropertySources()
          .addFirst(new MapPropertySource("draftTools", WITHOUT_SERVING));
      environment
          .getPropertySources()
          .addLast(new MapPropertySource("draftToolsLog", Map.of("logging.level.root", "warn")));
    }
  }

  @Override
  @SuppressWarnings("SystemExitOutsideMain") // The command is all that this process is for.
  public void started(ConfigurableApplicationContext context, @Nullable Duration timeTaken) {
    if (isCommand) {
      int status = run(context);
      System.exit(SpringApplication.exit(context, () -> status));
    }
  }

  private int run(ConfigurableApplicationContext context) {
    Wizards wizards = context.getBeanProvider(Wizards.class).getIfAvailable();
    if (wizards == null || wizards.allSessions().isEmpty()) {
      System.err.println("The application has no enabled WizardDefinition bean.");
      return 2;
    }
    // The log goes to whatever System.out is, and a line of it would spoil an export.
    LoggingSystem log = context.getBean(LoggingSystem.class);
    for (LoggerConfiguration logger : log.getLoggerConfigurations()) {
      if (logger.getConfiguredLevel() != null) {
        log.setLogLevel(logger.getName(), LogLevel.OFF);
      }
    }
    System.setOut(output);
    try {
      return DraftTools.of(wizards.allSessions()).run(arguments);
    } finally {
      output.flush();
      System.setOut(System.err);
    }
  }
}
