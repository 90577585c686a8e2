package dev.wizardkit.forms.web;

import java.io.IOException;

/** How much a request may hold, apart from files. */
record BodyLimits(int maxBytes, int maxFields) {
  static final BodyLimits NONE = new BodyLimits(Integer.MAX_VALUE, Integer.MAX_VALUE);

  byte[] read(WebRequest request) throws IOException {
    checkBytes(declaredLength(request));
    byte[] body = request.body.readNBytes(maxBytes);
    checkBytes(body.length + (request.body.read() < 0 ? 0L : 1L));
    return body;
  }

  static long declaredLength(WebRequest request) {
    String length = request.header("content-length");
    return length.matches("\\d{1,18}") ? Long.parseLong(length) : 0;
  }

  void checkBytes(long bytes) {
    if (bytes > maxBytes) {
      throw Problem.tooLarge("The body is larger than " + maxBytes + " bytes.");
    }
  }

  void checkFields(long fields) {
    if (fields > maxFields) {
      throw Problem.tooLarge("The body has more than " + maxFields + " fields.");
    }
  }
}
