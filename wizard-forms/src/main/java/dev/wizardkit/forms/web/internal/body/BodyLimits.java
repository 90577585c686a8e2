package dev.wizardkit.forms.web.internal.body;

import dev.wizardkit.forms.web.internal.http.Digits;
import dev.wizardkit.forms.web.internal.http.Problem;
import dev.wizardkit.forms.web.internal.http.RequestData;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;

/** How much a request may hold, apart from files. */
public record BodyLimits(int maxBytes, int maxFields) {
  public static final BodyLimits NONE = new BodyLimits(Integer.MAX_VALUE, Integer.MAX_VALUE);

  private static final int USUAL_BYTES = 512;

  public byte[] read(RequestData request) throws IOException {
    long declared = declaredLength(request);
    checkBytes(declared);
    // Most forms are small, and readNBytes would begin with 8 kB.
    InputStream in = request.body();
    int expected = (int) Math.min(maxBytes, declared > 0 ? declared : USUAL_BYTES);
    byte[] start = in.readNBytes(expected);
    int next = start.length < expected ? -1 : in.read();
    if (next < 0) {
      return start;
    }
    checkBytes(start.length + 1L);
    ByteArrayOutputStream body = new ByteArrayOutputStream();
    body.write(start);
    body.write(next);
    body.write(in.readNBytes(maxBytes - body.size()));
    checkBytes(body.size() + (in.read() < 0 ? 0L : 1L));
    return body.toByteArray();
  }

  public static long declaredLength(RequestData request) {
    String length = request.header("content-length");
    return Digits.areAllOf(length) ? Long.parseLong(length) : 0;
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
