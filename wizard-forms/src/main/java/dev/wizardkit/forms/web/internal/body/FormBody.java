package dev.wizardkit.forms.web.internal.body;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.wizardkit.forms.web.internal.http.HeaderValue;
import dev.wizardkit.forms.web.internal.http.IncomingFile;
import dev.wizardkit.forms.web.internal.http.ParsedForm;
import dev.wizardkit.forms.web.internal.http.Problem;
import dev.wizardkit.forms.web.internal.http.RequestData;
import java.io.Closeable;
import java.io.IOException;
import java.io.PushbackInputStream;
import java.net.URLDecoder;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** What a form posted. Closing it deletes the temporary copies of its files. */
public final class FormBody implements Closeable {
  public static final String URL_ENCODED = "application/x-www-form-urlencoded";
  public static final String CHARSET = "_utf8";

  /** Comes back garbled if the form was read in the wrong charset. */
  public static final String PROBE = "é";

  private static final char REPLACEMENT = '\uFFFD';
  private static final String MISREAD_PROBE = new String(PROBE.getBytes(UTF_8), ISO_8859_1);

  public final Map<String, List<String>> fields = new LinkedHashMap<>();
  public final List<IncomingFile> files = new ArrayList<>();
  final UploadSpool spool = new UploadSpool();
  private boolean takesLatin1;

  /**
   * Reads the request's body into this.
   *
   * @param fileFields finds a file field by its path, from the fields read so far
   */
  public void read(RequestData request, BodyLimits limits, FileFields fileFields)
      throws IOException {
    HeaderValue type = HeaderValue.of(request.header("content-type"));
    if (request.form() != null) {
      take(request.form(), limits);
    } else if (type.is(URL_ENCODED)) {
      Charset charset = type.charset();
      byte[] body = limits.read(request);
      if (body.length == 0) {
        take(request.formIfBodyIsSpent().get(), limits);
      }
      for (String pair : pairs(body, limits)) {
        addPair(pair, charset);
      }
    } else if (type.is(MultipartBody.TYPE)) {
      PushbackInputStream body = new PushbackInputStream(request.body());
      int first = body.read();
      if (first < 0) {
        take(request.formIfBodyIsSpent().get(), limits);
      } else {
        body.unread(first);
        new MultipartBody(this, limits, fileFields).read(body, type);
      }
    } else {
      throw new Problem(Problem.Type.MEDIA_TYPE, Problem.Detail.of("mediaType"));
    }
    // Taken as a form, it would untick every box.
    if (fields.isEmpty() && files.isEmpty()) {
      throw Problem.noBody();
    }
  }

  /** Leaves out what cannot be read, since other sites add what they like to a link. */
  public static FormBody ofQuery(String query, BodyLimits limits) {
    return new FormBody().withQuery(query, limits);
  }

  /** Reads a pair that is not in its charset as ISO-8859-1, which other sites send unannounced. */
  public FormBody takingLatin1() {
    takesLatin1 = true;
    return this;
  }

  public FormBody withQuery(String query, BodyLimits limits) {
    for (String pair : pairs(query.getBytes(UTF_8), limits)) {
      try {
        addPair(pair, UTF_8);
      } catch (Problem unreadable) {
        // None of the wizard's own parameters can be.
      }
    }
    return this;
  }

  /** The field's last text, or null. */
  public @Nullable String get(String name) {
    List<String> texts = fields.getOrDefault(name, List.of());
    return texts.isEmpty() ? null : texts.get(texts.size() - 1);
  }

  public void add(String name, String text) {
    fields.computeIfAbsent(name, key -> new ArrayList<>(1)).add(text);
  }

  @Override
  public void close() {
    try {
      spool.close();
    } catch (IOException e) {
      Problem.log("The temporary copy of an upload could not be closed", e);
    }
  }

  /** Refuses malformed bytes, where the JDK's default would quietly change the answer. */
  public static String decode(byte[] bytes, Charset charset) {
    String lenient = new String(bytes, charset);
    if (lenient.indexOf(REPLACEMENT) < 0) {
      return lenient;
    }
    try {
      return charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException e) {
      throw Problem.badRequest(Problem.Detail.of("encoding", charset));
    }
  }

  private void take(ParsedForm form, BodyLimits limits) {
    // ISO-8859-1 is the servlet default, and it is fixed by the first filter that reads a field.
    boolean misread = form.fields().getOrDefault(CHARSET, List.of()).contains(MISREAD_PROBE);
    UnaryOperator<String> mend = text -> misread ? decode(text.getBytes(ISO_8859_1), UTF_8) : text;
    form.fields()
        .forEach((name, texts) -> texts.forEach(text -> add(mend.apply(name), mend.apply(text))));
    files.addAll(form.files());
    limits.checkFields(fields.values().stream().mapToLong(List::size).sum() + files.size());
    limits.checkBytes(
        fields.values().stream().flatMap(List::stream).mapToLong(String::length).sum());
  }

  /** Each has one character for each byte. */
  private static List<String> pairs(byte[] bytes, BodyLimits limits) {
    if (bytes.length == 0) {
      return List.of();
    }
    long fields = 1;
    for (byte each : bytes) {
      fields += each == '&' ? 1 : 0;
    }
    limits.checkFields(fields);
    List<String> pairs = new ArrayList<>();
    for (int start = 0, end = 0; end <= bytes.length; end++) {
      if (end == bytes.length || bytes[end] == '&') {
        if (end > start) {
          pairs.add(new String(bytes, start, end - start, ISO_8859_1));
        }
        start = end + 1;
      }
    }
    return pairs;
  }

  private void addPair(String pair, Charset charset) {
    int equals = pair.indexOf('=');
    try {
      add(
          unescape(equals < 0 ? pair : pair.substring(0, equals), charset),
          equals < 0 ? "" : unescape(pair.substring(equals + 1), charset));
    } catch (Problem unreadable) {
      if (!takesLatin1 || charset.equals(ISO_8859_1)) {
        throw unreadable;
      }
      addPair(pair, ISO_8859_1);
    }
  }

  private static String unescape(String bytes, Charset charset) {
    if (charset.equals(UTF_8) && isPlain(bytes)) {
      return bytes.replace('+', ' ');
    }
    try {
      return decode(URLDecoder.decode(bytes, ISO_8859_1).getBytes(ISO_8859_1), charset);
    } catch (IllegalArgumentException e) {
      throw Problem.badRequest(Problem.Detail.of("percent"));
    }
  }

  private static boolean isPlain(String bytes) {
    for (int i = 0; i < bytes.length(); i++) {
      if (bytes.charAt(i) == '%' || bytes.charAt(i) >= 128) {
        return false;
      }
    }
    return true;
  }
}
