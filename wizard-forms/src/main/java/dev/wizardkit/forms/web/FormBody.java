package dev.wizardkit.forms.web;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.wizardkit.forms.binding.FormField;
import java.io.Closeable;
import java.io.IOException;
import java.net.URLDecoder;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What a form posted. Closing it deletes the temporary copies of its files. */
final class FormBody implements Closeable {
  static final String URL_ENCODED = "application/x-www-form-urlencoded";

  final Map<String, List<String>> fields = new LinkedHashMap<>();
  final List<IncomingFile> files = new ArrayList<>();
  private final List<Path> temporary = new ArrayList<>();

  /**
   * Reads the request's body into this.
   *
   * @param fileFields finds a file field by its path, from the fields read so far
   */
  void read(WebRequest request, BodyLimits limits, Function<String, Optional<FormField>> fileFields)
      throws IOException {
    HeaderValue type = HeaderValue.of(request.header("content-type"));
    if (request.parsedFields != null) {
      fields.putAll(request.parsedFields);
      files.addAll(request.parsedFiles);
      limits.checkFields(fields.values().stream().mapToLong(List::size).sum() + files.size());
      limits.checkBytes(
          fields.values().stream().flatMap(List::stream).mapToLong(String::length).sum());
    } else if (type.is(URL_ENCODED)) {
      addPairs(new String(limits.read(request), ISO_8859_1), type.charset(), limits);
    } else if (type.is(MultipartBody.TYPE)) {
      new MultipartBody(this, limits, fileFields).read(request.body, type);
    } else {
      throw new Problem(
          Problem.Type.MEDIA_TYPE, "Send " + URL_ENCODED + " or " + MultipartBody.TYPE + ".");
    }
  }

  static FormBody ofQuery(String query, BodyLimits limits) {
    FormBody parameters = new FormBody();
    parameters.addPairs(new String(query.getBytes(UTF_8), ISO_8859_1), UTF_8, limits);
    return parameters;
  }

  /** The field's last text, or null. */
  @Nullable String get(String name) {
    List<String> texts = fields.getOrDefault(name, List.of());
    return texts.isEmpty() ? null : texts.get(texts.size() - 1);
  }

  void add(String name, String text) {
    fields.computeIfAbsent(name, key -> new ArrayList<>()).add(text);
  }

  Path newTemporaryFile() throws IOException {
    Path file = Files.createTempFile("wizardkit-", ".upload");
    temporary.add(file);
    return file;
  }

  @Override
  public void close() {
    for (Path file : temporary) {
      try {
        Files.deleteIfExists(file);
      } catch (IOException e) {
        Problem.log("The temporary copy of an upload was left behind", e);
      }
    }
  }

  /** Refuses malformed bytes, where the JDK's default would quietly change the answer. */
  static String decode(byte[] bytes, Charset charset) {
    try {
      return charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException e) {
      throw Problem.badRequest(
          "The text is not valid "
              + charset
              + ". Send UTF-8, or name the charset in Content-Type.");
    }
  }

  /** Takes one character for each byte. */
  private void addPairs(String bytes, Charset charset, BodyLimits limits) {
    limits.checkFields(bytes.chars().filter(c -> c == '&').count() + 1);
    for (String pair : bytes.split("&", -1)) {
      if (!pair.isEmpty()) {
        String[] sides = pair.split("=", 2);
        add(unescape(sides[0], charset), sides.length == 1 ? "" : unescape(sides[1], charset));
      }
    }
  }

  private static String unescape(String bytes, Charset charset) {
    try {
      return decode(URLDecoder.decode(bytes, ISO_8859_1).getBytes(ISO_8859_1), charset);
    } catch (IllegalArgumentException e) {
      throw Problem.badRequest("A percent sign is not followed by two hexadecimal digits.");
    }
  }
}
