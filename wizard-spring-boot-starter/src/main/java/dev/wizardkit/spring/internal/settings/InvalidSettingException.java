package dev.wizardkit.spring.internal.settings;

import org.jspecify.annotations.Nullable;
import org.springframework.boot.diagnostics.AbstractFailureAnalyzer;
import org.springframework.boot.diagnostics.FailureAnalysis;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;

/** Stops the start, saying what is wrong and what to do. It never quotes a key. */
public final class InvalidSettingException extends IllegalStateException {
  private final String problem;
  private final String action;

  public InvalidSettingException(String problem, String action) {
    this(problem, action, null);
  }

  public InvalidSettingException(String problem, String action, @Nullable Throwable cause) {
    super(problem + " " + action, cause);
    this.problem = problem;
    this.action = action;
  }

  public static InvalidSettingException of(String property, String fault) {
    return new InvalidSettingException(property + " " + fault + ".", "Correct " + property + ".");
  }

  /** Has Boot print the message in place of a stack trace, and of a failed binding's value. */
  @Order(Ordered.HIGHEST_PRECEDENCE)
  static final class Analyzer extends AbstractFailureAnalyzer<InvalidSettingException> {
    @Override
    protected FailureAnalysis analyze(Throwable failure, InvalidSettingException cause) {
      return new FailureAnalysis(cause.problem, cause.action, cause);
    }
  }
}
