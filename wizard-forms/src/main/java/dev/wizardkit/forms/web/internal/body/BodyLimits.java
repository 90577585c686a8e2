package dev.wizardkit.forms.web.internal.body;

import dev.wizardkit.forms.web.internal.http.Problem;
import dev.wizardkit.forms.web.internal.http.RequestData;
import java.io.IOException;

/** How much a request may hold, apart from files. */
public record BodyLimits(int maxBytes, int maxFields) {
  public static final BodyLimits NONE = new BodyLimits(Integer.MAX_VALUE, Integer.MAX_VALUE);

  public byte[] read(RequestData request) throws IOException {
    checkBytes(declaredLength(request));
    byte[] body = request.body().readNBytes(maxBytes);
    checkBytes(body.length + (request.body().read() < 0 ? 0L : 1L));
    return body;
  }

  public static long declaredLength(RequestData request) {
    String length = request.header("content-length");
    return length.matches("\\d{1,18}") ? Long.parseLong(length) : 0;
  }

  void checkBytes(long bytes) {
    if (bytes > maxBytes) {
      throw Problem.tooLarge(Problem.Detail.of("bytes", maxBytes));
    }
  }

  public void checkFields(long fields) {
    if (fields > maxFields) {
      throw Problem.tooLarge(Problem.Detail.of("fields", maxFields));
    }
  }
}
