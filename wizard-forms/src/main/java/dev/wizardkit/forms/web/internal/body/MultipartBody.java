package dev.wizardkit.forms.web.internal.body;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.wizardkit.forms.binding.FormField;
import dev.wizardkit.forms.drafts.store.StoreException;
import dev.wizardkit.forms.web.internal.http.HeaderValue;
import dev.wizardkit.forms.web.internal.http.IncomingFile;
import dev.wizardkit.forms.web.internal.http.Problem;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Reads a form with files. They wait in temporary files, since the button that says what to do with
 * them comes last, and a slow connection should not hold one to the database.
 */
public final class MultipartBody {
  public static final String TYPE = "multipart/form-data";

  /** Refused files are read past, up to this much, so that the other answers are not lost. */
  private static final long MAX_REFUSED_BYTES = 100_000_000;

  private static final int MAX_FILES = 200;

  private final FormBody form;
  private final BodyLimits limits;
  private final FileFields fileFields;
  private final Map<String, Integer> counts = new HashMap<>();
  private final byte[] chunk = new byte[32 * 1024];
  private long fileBytes;
  private long refusedBytes;
  private @Nullable StoreException failure;

  MultipartBody(FormBody form, BodyLimits limits, FileFields fileFields) {
    this.form = form;
    this.limits = limits;
    this.fileFields = fileFields;
  }

  public void read(InputStream body, HeaderValue type) throws IOException {
    String boundary = type.parameters().getOrDefault("boundary", "");
    if (!isBoundary(boundary)) {
      throw Problem.badRequest(Problem.Detail.of("boundary"));
    }
    MultipartReader reader = new MultipartReader(body, boundary);
    // After a byte-order mark or a space, the first field would pass for the preamble and be lost.
    if (new String(readText(reader), ISO_8859_1).contains("--" + boundary)) {
      throw Problem.badRequest(Problem.Detail.of("boundaryInside"));
    }
    int parts = 0;
    int files = 0;
    for (var headers = reader.nextPart(); headers != null; headers = reader.nextPart()) {
      limits.checkFields(++parts);
      HeaderValue disposition = HeaderValue.of(headers.getOrDefault("content-disposition", ""));
      String name = disposition.parameters().getOrDefault("name", "");
      String fileName = disposition.fileName();
      String contentType = headers.getOrDefault("content-type", "");
      if (fileName == null) {
        form.add(name, FormBody.decode(readText(reader), HeaderValue.of(contentType).charset()));
      } else if (fileName.isEmpty()) {
        readText(reader);
      } else if (++files > MAX_FILES) {
        throw Problem.tooLarge(Problem.Detail.of("files", MAX_FILES));
      } else {
        readFile(reader, name, fileName, contentType);
      }
    }
    if (failure != null) {
      throw failure;
    }
  }

  static boolean isBoundary(String text) {
    return !text.isEmpty() && text.length() <= 200;
  }

  private byte[] readText(MultipartReader reader) throws IOException {
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    for (int count = 0; count >= 0; count = reader.read(chunk)) {
      limits.checkBytes(reader.position() - fileBytes);
      text.write(chunk, 0, count);
    }
    return text.toByteArray();
  }

  /** After a failure the rest is still read, for the page that says so to hold what was typed. */
  private void readFile(MultipartReader reader, String name, String fileName, String contentType)
      throws IOException {
    if (failure == null) {
      try {
        FormField field = fileFields.find(name).orElse(null);
        if (field != null) {
          form.files.add(copy(reader, field, fileName, contentType));
          return;
        }
      } catch (StoreException e) {
        failure = e;
      }
    }
    if (failure != null || fileFields.areClosed()) {
      transfer(reader, OutputStream.nullOutputStream(), -1);
    } else {
      readText(reader);
    }
    form.files.add(new IncomingFile(name, fileName, contentType, 0, null));
  }

  private IncomingFile copy(
      MultipartReader reader, FormField field, String fileName, String contentType) {
    boolean wanted = counts.merge(field.path(), 1, Integer::sum) <= FileFields.maxCount(field);
    long room = wanted ? FileFields.maxBytes(field) : -1;
    try {
      UploadSpool.Copy copy = form.spool.add(out -> transfer(reader, out, room));
      return new IncomingFile(
          field.path(),
          fileName,
          contentType,
          copy.size(),
          copy.size() <= room ? copy.content() : null);
    } catch (IOException e) {
      throw new StoreException("An upload could not be written to java.io.tmpdir", e);
    }
  }

  /** Writes as much of the part as there is room for, and gives its whole size. */
  private long transfer(MultipartReader reader, OutputStream out, long room) throws IOException {
    long size = 0;
    for (int count = next(reader); count >= 0; count = next(reader)) {
      size += count;
      fileBytes += count;
      if (size <= room) {
        out.write(chunk, 0, count);
      } else if ((refusedBytes += count) > MAX_REFUSED_BYTES) {
        throw Problem.tooLarge(Problem.Detail.of("fileSize"));
      }
    }
    return size;
  }

  /** Keeps a client that hangs up apart from a disk that fails. */
  private int next(MultipartReader reader) {
    try {
      return reader.read(chunk);
    } catch (IOException e) {
      throw Problem.of(e);
    }
  }
}
