package dev.wizardkit.forms.validation;

import jakarta.validation.MessageInterpolator;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Writes messages in the session's language, with users' text as typed and without their secrets.
 * Validators are shared by all sessions and take no arguments, so the session travels on the
 * thread.
 */
final class SessionMessages implements MessageInterpolator {
  private static final String MASK = "••••••••";
  private static final ThreadLocal<@Nullable Session> CURRENT = new ThreadLocal<>();

  private final MessageInterpolator delegate;

  SessionMessages(MessageInterpolator delegate) {
    this.delegate = delegate;
  }

  /** The secrets are only asked for once there is a message to write. */
  record Session(Locale locale, Supplier<List<String>> secrets) {}

  static <R> R within(Session session, Supplier<R> validation) {
    Session outer = CURRENT.get();
    CURRENT.set(session);
    try {
      return validation.get();
    } finally {
      CURRENT.set(outer);
    }
  }

  @Override
  public String interpolate(String template, Context given) {
    Session session = CURRENT.get();
    if (session == null) {
      return delegate.interpolate(template, given);
    }
    Context context = MessageContexts.withEscapedParameters(given);
    String message = interpolate(quoteInput(template, context), context, session.locale());
    List<String> secrets = session.secrets().get();
    if (secrets.stream().noneMatch(message::contains)) {
      return message;
    }
    // Blanking the match would mangle "too short" for the password "o", and so give it away.
    String declared = context.getConstraintDescriptor().getMessageTemplate();
    return interpolate(declared, masked(context, secrets), session.locale());
  }

  @Override
  public String interpolate(String template, Context context, Locale locale) {
    return delegate.interpolate(template, context, locale);
  }

  /** A validator that pastes the input into its template would have it read as a template. */
  private static String quoteInput(String template, Context context) {
    if (context.getValidatedValue() instanceof String input
        && !template.equals(context.getConstraintDescriptor().getMessageTemplate())
        && template.contains(input)
        && !template.matches("\\{[\\w.]+}")) {
      return template.replace(input, MessageContexts.escape(input));
    }
    return template;
  }

  private static Context masked(Context context, List<String> secrets) {
    UnaryOperator<@Nullable Object> mask = value -> mask(value, secrets);
    return MessageContexts.changed(context, mask, mask);
  }

  private static @Nullable Object mask(@Nullable Object value, List<String> secrets) {
    // Message parameters arrive escaped.
    String text = String.valueOf(value).replace("\\", "");
    return secrets.stream().anyMatch(secret -> text.contains(secret.replace("\\", "")))
        ? MASK
        : value;
  }
}
