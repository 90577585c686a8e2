package dev.wizardkit.forms.validation;

import jakarta.validation.MessageInterpolator.Context;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.util.HashMap;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.hibernate.validator.messageinterpolation.HibernateMessageInterpolatorContext;
import org.jspecify.annotations.Nullable;

/** Changes the values that a message is written from. */
final class MessageContexts {
  private static final Pattern TEMPLATE_SYNTAX = Pattern.compile("[\\\\{}$]");
  private static final boolean PROVIDER_ESCAPES = providerEscapes();

  private MessageContexts() {}

  /** The text as a template that stands for it. */
  static String escape(String text) {
    return TEMPLATE_SYNTAX.matcher(text).replaceAll("\\\\$0");
  }

  /** Older releases of Hibernate Validator read a parameter's text as part of the template. */
  static Context withEscapedParameters(Context context) {
    if (PROVIDER_ESCAPES) {
      return context;
    }
    return changed(
        context,
        value -> value,
        parameter -> parameter instanceof CharSequence text ? escape(text.toString()) : parameter);
  }

  /** The first change is for the validated value and the expression variables. */
  static Context changed(
      Context context,
      UnaryOperator<@Nullable Object> values,
      UnaryOperator<@Nullable Object> parameters) {
    Class<?> type =
        context instanceof HibernateMessageInterpolatorContext
            ? HibernateMessageInterpolatorContext.class
            : Context.class;
    return (Context)
        Proxy.newProxyInstance(
            type.getClassLoader(),
            new Class<?>[] {type},
            (proxy, method, arguments) -> {
              Object result;
              try {
                result = method.invoke(context, arguments);
              } catch (InvocationTargetException e) {
                throw e.getCause();
              }
              return switch (method.getName()) {
                case "getValidatedValue" -> values.apply(result);
                case "getExpressionVariables" -> changeEach((Map<?, ?>) result, values);
                case "getMessageParameters" -> changeEach((Map<?, ?>) result, parameters);
                case "unwrap" -> result == context ? proxy : result;
                default -> result;
              };
            });
  }

  private static Map<Object, @Nullable Object> changeEach(
      Map<?, ?> values, UnaryOperator<@Nullable Object> change) {
    Map<Object, @Nullable Object> changed = new HashMap<>();
    values.forEach((name, value) -> changed.put(name, change.apply(value)));
    return changed;
  }

  private static boolean providerEscapes() {
    Class<?> neighbour = HibernateMessageInterpolatorContext.class;
    String setting = neighbour.getPackageName() + ".MessageParameterEscaping";
    return Class.forName(neighbour.getModule(), setting) != null;
  }
}
