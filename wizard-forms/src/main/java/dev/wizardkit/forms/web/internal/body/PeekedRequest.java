package dev.wizardkit.forms.web.internal.body;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.wizardkit.forms.web.internal.http.HeaderValue;
import dev.wizardkit.forms.web.internal.http.Problem;
import jakarta.servlet.ReadListener;
import jakarta.servlet.ServletInputStream;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Collections;
import java.util.Enumeration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A multipart post whose leading fields are its parameters, and whose body is still whole. */
public final class PeekedRequest extends HttpServletRequestWrapper {
  private static final int PEEKED_BYTES = 64 * 1024;

  private final Map<String, String[]> parameters = new LinkedHashMap<>();
  private final ServletInputStream body;

  private PeekedRequest(HttpServletRequest http, byte[] head, String boundary) throws IOException {
    super(http);
    body = new Replay(new ByteArrayInputStream(head), http.getInputStream());
    FormBody form = FormBody.ofQuery(Objects.toString(http.getQueryString(), ""), BodyLimits.NONE);
    addLeadingFields(new MultipartReader(new ByteArrayInputStream(head), boundary), form);
    form.fields.forEach((name, texts) -> parameters.put(name, texts.toArray(String[]::new)));
  }

  /** The request itself if it is no such post, or if its body has been read. */
  public static HttpServletRequest of(HttpServletRequest http) throws IOException {
    HeaderValue type = HeaderValue.of(Objects.toString(http.getContentType(), ""));
    String boundary = type.parameters().getOrDefault("boundary", "");
    if (!http.getMethod().equals("POST")
        || !type.is(MultipartBody.TYPE)
        || !MultipartBody.isBoundary(boundary)) {
      return http;
    }
    byte[] head = http.getInputStream().readNBytes(PEEKED_BYTES);
    return head.length == 0 ? http : new PeekedRequest(http, head, boundary);
  }

  private static void addLeadingFields(MultipartReader reader, FormBody form) throws IOException {
    try {
      reader.readAllBytes();
      for (var headers = reader.nextPart(); headers != null; headers = reader.nextPart()) {
        HeaderValue disposition = HeaderValue.of(headers.getOrDefault("content-disposition", ""));
        if (!Objects.toString(disposition.fileName(), "").isEmpty()) {
          return;
        }
        String name = disposition.parameters().getOrDefault("name", "");
        form.add(name, new String(reader.readAllBytes(), UTF_8));
      }
    } catch (Problem cutOff) {
      // The rest is beyond what was peeked, or malformed, which the handler will say.
    }
  }

  @Override
  public ServletInputStream getInputStream() {
    return body;
  }

  @Override
  public @Nullable String getParameter(String name) {
    String[] texts = parameters.get(name);
    return texts == null ? null : texts[0];
  }

  @Override
  public String @Nullable [] getParameterValues(String name) {
    return parameters.get(name);
  }

  @Override
  public Map<String, String[]> getParameterMap() {
    return Collections.unmodifiableMap(parameters);
  }

  @Override
  public Enumeration<String> getParameterNames() {
    return Collections.enumeration(parameters.keySet());
  }

  private static final class Replay extends ServletInputStream {
    private final ByteArrayInputStream head;
    private final ServletInputStream rest;

    Replay(ByteArrayInputStream head, ServletInputStream rest) {
      this.head = head;
      this.rest = rest;
    }

    @Override
    public int read() throws IOException {
      return (head.available() > 0 ? head : rest).read();
    }

    @Override
    public int read(byte[] target, int offset, int length) throws IOException {
      return (head.available() > 0 ? head : rest).read(target, offset, length);
    }

    @Override
    public boolean isFinished() {
      return head.available() == 0 && rest.isFinished();
    }

    @Override
    public boolean isReady() {
      return head.available() > 0 || rest.isReady();
    }

    @Override
    public void setReadListener(ReadListener listener) {
      throw new IllegalStateException("Behind MultipartTokenFilter, a body is read by blocking");
    }
  }
}
