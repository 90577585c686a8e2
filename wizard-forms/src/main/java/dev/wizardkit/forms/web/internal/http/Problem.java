package dev.wizardkit.forms.web.internal.http;

import dev.wizardkit.forms.drafts.DraftResult;
import dev.wizardkit.forms.drafts.DraftTooLargeException;
import dev.wizardkit.forms.drafts.store.StoreException;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.Locale;
import java.util.ResourceBundle;
import org.jspecify.annotations.Nullable;

/** Ends a request with an error status. Its message is for the client, and quotes no answer. */
public final class Problem extends RuntimeException {
  private static final System.Logger LOG =
      System.getLogger("dev.wizardkit.forms.web.WizardHandler");

  /** Each has a title and a text for pages, under its key. */
  public enum Type {
    BAD_REQUEST(400, "Bad Request", "badRequest"),
    FORBIDDEN(403, "Forbidden", "forbidden"),
    OTHER_ORIGIN(403, "Forbidden", "otherOrigin"),
    NOT_FOUND(404, "Not Found", "notFound"),
    BAD_START(400, "Bad Request", "badStart"),
    SPENT_LINK(410, "Gone", "spentLink"),
    TOO_MANY(429, "Too Many Requests", "tooMany"),
    METHOD(405, "Method Not Allowed", "badRequest"),
    EXPIRED(410, "Gone", "expired"),
    TOO_LARGE(413, "Content Too Large", "tooLarge"),
    MEDIA_TYPE(415, "Unsupported Media Type", "badRequest"),
    FAULT(500, "Internal Server Error", "failed"),
    UNAVAILABLE(503, "Service Unavailable", "failed"),
    UNREADABLE(503, "Service Unavailable", "unreadable");

    public final int status;
    public final String title;
    public final String key;

    Type(int status, String title, String key) {
      this.status = status;
      this.title = title;
      this.key = key;
    }
  }

  /** A cause that pages say in the user's language, by a text's key and its argument. */
  public record Detail(String key, String argument) {
    public static Detail of(String name) {
      return of(name, "");
    }

    public static Detail of(String name, Object argument) {
      return new Detail("problem." + name, argument.toString());
    }

    private String inEnglish() {
      return ResourceBundle.getBundle("dev.wizardkit.forms.web.messages", Locale.ROOT)
          .getString("wizardkit.web." + key)
          .replace("{0}", argument);
    }
  }

  public final Type type;

  /** Null if the message is in English alone, as for the JSON API. */
  public final @Nullable Detail detail;

  public final String allowedMethods;

  /** The value of {@code Retry-After}, or the empty string. */
  public String retryAfter = "";

  public Problem(Type type, String detail) {
    this(type, detail, null, "");
  }

  public Problem(Type type, Detail detail) {
    this(type, detail.inEnglish(), detail, "");
  }

  private Problem(Type type, String message, @Nullable Detail detail, String allowedMethods) {
    super(message, null, false, false);
    this.type = type;
    this.detail = detail;
    this.allowedMethods = allowedMethods;
  }

  public static Problem badRequest(String detail) {
    return new Problem(Type.BAD_REQUEST, detail);
  }

  public static Problem badRequest(Detail detail) {
    return new Problem(Type.BAD_REQUEST, detail);
  }

  public static Problem tooLarge(Detail detail) {
    return new Problem(Type.TOO_LARGE, detail);
  }

  public static Problem noBody() {
    return badRequest(Detail.of("noBody"));
  }

  public static Problem notFound() {
    return new Problem(Type.NOT_FOUND, "There is nothing of yours at this address.");
  }

  public static Problem forbidden() {
    return new Problem(Type.FORBIDDEN, "You may not do this with the draft.");
  }

  public static void allow(RequestData request, String... methods) {
    if (!List.of(methods).contains(request.isRead() ? "GET" : request.method())) {
      String allowed = String.join(", ", methods).replace("GET", "GET, HEAD");
      Detail detail = Detail.of("method", allowed);
      throw new Problem(Type.METHOD, detail.inEnglish(), detail, allowed);
    }
  }

  /** The result, if it comes with a draft. */
  public static DraftResult<?> unlessFound(DraftResult<?> result) {
    if (result.hasDraft()) {
      return result;
    }
    throw switch (result.kind()) {
      case EXPIRED -> new Problem(Type.EXPIRED, "The draft has expired. Start again.");
      case UNREADABLE -> {
        log("A draft cannot be read", result.problem().orElse(null));
        yield new Problem(Type.UNREADABLE, "The draft cannot be read at present. It is kept.");
      }
      default -> notFound();
    };
  }

  /** What the client may learn of an exception. */
  public static Problem of(Exception cause) {
    if (cause instanceof Problem problem) {
      return problem;
    }
    if (cause instanceof IOException) {
      return badRequest(Detail.of("brokenOff"));
    }
    if (cause instanceof DraftTooLargeException) {
      return draftTooLarge();
    }
    log("A request failed", cause);
    return cause instanceof StoreException
        ? new Problem(Type.UNAVAILABLE, "The draft could not be loaded or saved. Try again.")
        : new Problem(Type.FAULT, "The request failed. The cause is in the server's log.");
  }

  public static Problem draftTooLarge() {
    return tooLarge(Detail.of("draftSize"));
  }

  /** For an application's failure, whose messages may quote an address with a token. */
  public static void logWithout(String token, String message, Throwable cause) {
    StringWriter trace = new StringWriter();
    cause.printStackTrace(new PrintWriter(trace));
    log(message + ": " + trace.toString().replace(token, "[token]"), null);
  }

  public static void log(String message, @Nullable Throwable cause) {
    LOG.log(System.Logger.Level.ERROR, message, cause);
  }
}
