package dev.wizardkit.forms.web;

import java.io.IOException;

/** How much a request may hold, apart from files. */
record BodyLimits(int maxBytes, int maxFields) {
  byte[] read(WebRequest request) throws IOException {
    String length = request.header("content-length");
    if (length.matches("\\d{1,18}")) {
      checkBytes(Long.parseLong(length));
    }
    byte[] body = request.body.readNBytes(maxBytes);
    checkBytes(body.length + (request.body.read() < 0 ? 0L : 1L));
    return body;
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
