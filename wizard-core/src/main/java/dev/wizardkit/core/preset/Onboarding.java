package dev.wizardkit.core.preset;

import static java.util.Objects.requireNonNull;

import dev.wizardkit.core.AsyncStepValidator;
import dev.wizardkit.core.Field;
import dev.wizardkit.core.Middleware.Decision;
import dev.wizardkit.core.Move;
import dev.wizardkit.core.RejectedException;
import dev.wizardkit.core.ValidationResult;
import dev.wizardkit.core.WizardAction;
import dev.wizardkit.core.WizardContext;
import dev.wizardkit.core.WizardDefinition;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * An onboarding: signup, optional e-mail verification, profile, optional terms, welcome. Not safe
 * from several threads.
 *
 * @param <T> the wizard's data
 */
public final class Onboarding<T> {
  /** The first step. It must own the e-mail address if that is to be verified. */
  public static final String SIGNUP = "signup";

  /** The step that {@link #verifyEmail} adds. */
  public static final String VERIFY_EMAIL = "verifyEmail";

  /** The step for what else the application wants to know. */
  public static final String PROFILE = "profile";

  /** The step that {@link #terms} adds. */
  public static final String TERMS = "terms";

  /** The step that completes the run. */
  public static final String WELCOME = "welcome";

  /** The user's event that has another code sent. Like any event, it closes the steps before it. */
  public static final String RESEND_CODE = "resendCode";

  /** The user's event that leads from {@link #VERIFY_EMAIL} to {@link #SIGNUP}, closed or not. */
  public static final String CHANGE_EMAIL = "changeEmail";

  private record Verification<T>(
      String field, WizardAction<T> sendCode, AsyncStepValidator<? super T> checkCode) {

    /** An onSubmit, since its success holds only for the address with which it was reached. */
    CompletionStage<T> check(T data, WizardContext context) {
      return checkCode
          .validate(data, context)
          .thenApply(
              result -> {
                if (!result.isValid()) {
                  throw new RejectedException(result);
                }
                return data;
              });
    }

    Decision<T> resend(Move<T> move) {
      try {
        sendCode.run(move.data(), move.context());
        return Decision.proceed();
      } catch (Exception e) {
        return Decision.await(CompletableFuture.failedFuture(e));
      }
    }
  }

  private final Supplier<WizardDefinition.Builder<T>> blank;
  private @Nullable Verification<T> verification;
  private @Nullable String termsField;

  private Onboarding(Supplier<WizardDefinition.Builder<T>> blank) {
    this.blank = blank;
  }

  /** An onboarding without verification and terms. */
  public static <T> Onboarding<T> of(String id, Class<T> dataType) {
    return new Onboarding<>(() -> WizardDefinition.createWizard(id, dataType));
  }

  /** As {@link #of(String, Class)}, over a map. */
  public static Onboarding<Map<String, Object>> of(String id) {
    return new Onboarding<>(() -> WizardDefinition.createWizard(id));
  }

  /**
   * Adds {@link #VERIFY_EMAIL}. When an answer of {@link #SIGNUP} changes, a code is sent and
   * checked anew; otherwise a code that was accepted is not checked again.
   *
   * @param code the field into which the user types the code
   * @param sendCode runs as the signup's {@code onSubmit}, and on {@link #RESEND_CODE}; limiting
   *     how often is up to it
   * @param checkCode says whether the code is the one that was sent to the address
   */
  public Onboarding<T> verifyEmail(
      Field<T, ?> code, WizardAction<T> sendCode, AsyncStepValidator<? super T> checkCode) {
    return verifyEmail(code.name(), sendCode, checkCode);
  }

  /** As {@link #verifyEmail(Field, WizardAction, AsyncStepValidator)}, at a path. */
  public Onboarding<T> verifyEmail(
      String code, WizardAction<T> sendCode, AsyncStepValidator<? super T> checkCode) {
    verification =
        new Verification<>(
            requireNonNull(code, "code"),
            requireNonNull(sendCode, "sendCode"),
            requireNonNull(checkCode, "checkCode"));
    return this;
  }

  /** Adds {@link #TERMS}, which owns the field and is passed only when that is true. */
  public Onboarding<T> terms(Field<T, Boolean> accepted) {
    return terms(accepted.name());
  }

  /** As {@link #terms(Field)}, at a path. */
  public Onboarding<T> terms(String accepted) {
    termsField = requireNonNull(accepted, "accepted");
    return this;
  }

  /** A new builder with the steps of today's options. Go on with its {@code configureStep}. */
  public WizardDefinition.Builder<T> builder() {
    WizardDefinition.Builder<T> builder = blank.get();
    builder.step(SIGNUP, s -> s.title("Create your account").next(PROFILE));
    if (verification != null) {
      addVerification(builder, verification);
    }
    builder.step(PROFILE, s -> s.title("Your profile").next(WELCOME));
    if (termsField != null) {
      addTerms(builder, termsField);
    }
    return builder.step(WELCOME, s -> s.title("Welcome").completes());
  }

  private static <T> void addVerification(
      WizardDefinition.Builder<T> builder, Verification<T> verification) {
    builder
        .configureStep(SIGNUP, s -> s.onSubmit(verification.sendCode()).next(VERIFY_EMAIL))
        .step(
            VERIFY_EMAIL,
            s ->
                s.title("Verify your e-mail address")
                    .required(verification.field())
                    .onSubmitAsync(verification::check)
                    .next(PROFILE)
                    .on(
                        RESEND_CODE,
                        VERIFY_EMAIL,
                        t -> t.unchecked().use(verification::resend).button("Send a new code"))
                    .on(CHANGE_EMAIL, SIGNUP, t -> t.unchecked().button("Change the address")));
  }

  private static <T> void addTerms(WizardDefinition.Builder<T> builder, String field) {
    builder
        .configureStep(PROFILE, s -> s.next(TERMS))
        .step(
            TERMS,
            s ->
                s.title("Terms")
                    .fields(field)
                    .validate((data, context) -> checkAccepted(data, context, field))
                    .next(WELCOME));
  }

  @SuppressWarnings("unchecked") // The data came with the context, so it is of its definition.
  private static <T> ValidationResult checkAccepted(T data, WizardContext context, String field) {
    if (((WizardDefinition<T>) context.definition()).read(data, field) instanceof Boolean accepted
        && accepted) {
      return ValidationResult.valid();
    }
    return ValidationResult.error(
        field,
        switch (context.locale().getLanguage()) {
          case "de" -> "muss akzeptiert werden";
          case "fr" -> "doit être accepté";
          case "es" -> "debe aceptarse";
          default -> "must be accepted";
        });
  }
}
