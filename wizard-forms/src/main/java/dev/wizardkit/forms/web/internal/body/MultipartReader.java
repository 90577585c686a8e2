package dev.wizardkit.forms.web.internal.body;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.wizardkit.forms.web.internal.http.Problem;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Splits a multipart body in constant memory. As a stream, it is the current part's content. */
public final class MultipartReader extends InputStream {
  private static final int MAX_HEADER_BYTES = 8 * 1024;

  private final InputStream source;
  private final byte[] delimiter;
  private final byte[] buffer = new byte[32 * 1024];
  private int start;
  private int end;

  /** The bytes from {@code start} up to here are known to be content. */
  private int contentEnd;

  private boolean atDelimiter;
  private long filled;

  public MultipartReader(InputStream source, String boundary) {
    this.source = source;
    this.delimiter = ("\r\n--" + boundary).getBytes(ISO_8859_1);
    // The first delimiter comes without the line break that the others have.
    buffer[end++] = '\r';
    buffer[end++] = '\n';
  }

  /** How many bytes of the body have been taken. */
  public long position() {
    return filled - (end - start);
  }

  /**
   * Goes on to the next part, once the current one has been read to its end.
   *
   * @return its headers by their names in lower case, or null after the last part
   */
  public @Nullable Map<String, String> nextPart() throws IOException {
    start += delimiter.length;
    require(2);
    if (buffer[start] == '-' && buffer[start + 1] == '-') {
      return null;
    }
    long limit = position() + MAX_HEADER_BYTES;
    Map<String, String> headers = new HashMap<>();
    if (!line(limit).isBlank()) {
      throw Problem.badRequest(Problem.Detail.of("boundaryInside"));
    }
    for (String line = line(limit); !line.isEmpty(); line = line(limit)) {
      String[] sides = line.split(":", 2);
      headers.put(sides[0].toLowerCase(Locale.ROOT), sides.length == 1 ? "" : sides[1].strip());
    }
    contentEnd = start;
    atDelimiter = false;
    return headers;
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
  }

  @Override
  public int read(byte[] target, int offset, int length) throws IOException {
    if (start == contentEnd && !atDelimiter) {
      findContent();
    }
    if (start == contentEnd) {
      return length == 0 ? 0 : -1;
    }
    int count = Math.min(length, contentEnd - start);
    System.arraycopy(buffer, start, target, offset, count);
    start += count;
    return count;
  }

  private void findContent() throws IOException {
    require(delimiter.length);
    int at = start;
    for (; at + delimiter.length <= end; at++) {
      if (buffer[at] == '\r'
          && Arrays.equals(buffer, at, at + delimiter.length, delimiter, 0, delimiter.length)) {
        atDelimiter = true;
        break;
      }
    }
    contentEnd = at;
  }

  private String line(long limit) throws IOException {
    ByteArrayOutputStream line = new ByteArrayOutputStream();
    for (require(2); buffer[start] != '\r' || buffer[start + 1] != '\n'; require(2)) {
      if (position() >= limit) {
        throw Problem.tooLarge(Problem.Detail.of("partHeaders", MAX_HEADER_BYTES));
      }
      line.write(buffer[start++]);
    }
    start += 2;
    return line.toString(UTF_8);
  }

  private void require(int bytes) throws IOException {
    while (end - start < bytes) {
      System.arraycopy(buffer, start, buffer, 0, end - start);
      end -= start;
      start = 0;
      int count = source.read(buffer, end, buffer.length - end);
      if (count < 0) {
        throw Problem.badRequest(Problem.Detail.of("boundaryMissing"));
      }
      end += count;
      filled += count;
    }
  }
}
