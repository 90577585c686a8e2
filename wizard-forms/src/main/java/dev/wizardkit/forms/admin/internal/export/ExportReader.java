package dev.wizardkit.forms.admin.internal.export;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.wizardkit.forms.drafts.store.StoredDraft;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.CodingErrorAction;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The lines of an export that are not blank, as editors and shells save them. */
public final class ExportReader {
  private static final int MAX_LINE_CHARS = 2 * StoredDraft.MAX_DOCUMENT_BYTES;
  private static final Pattern PADDING = Pattern.compile("[\\s\\h\\uFEFF\\u001A]");

  /** Stands for bytes that are no text. JSON never holds it unescaped. */
  private static final String UNDECODABLE = "\0";

  private final Reader in;
  private final char[] buffer = new char[8192];
  private int position;
  private int limit;
  private boolean afterReturn;
  private long number;
  private @Nullable ExportLine peeked;

  public ExportReader(InputStream source) throws IOException {
    BufferedInputStream bytes = new BufferedInputStream(source);
    bytes.mark(1);
    Charset charset = bytes.read() >= 0xFE ? UTF_16 : UTF_8;
    bytes.reset();
    in =
        new InputStreamReader(
            bytes,
            charset
                .newDecoder()
                .onMalformedInput(CodingErrorAction.REPLACE)
                .replaceWith(UNDECODABLE));
  }

  /** The line that {@link #next} will give; null at the end. */
  public @Nullable ExportLine peek() throws IOException {
    while (peeked == null && hasInput()) {
      peeked = read();
    }
    return peeked;
  }

  public @Nullable ExportLine next() throws IOException {
    ExportLine line = peek();
    peeked = null;
    return line;
  }

  private @Nullable ExportLine read() throws IOException {
    if (afterReturn && buffer[position] == '\n') {
      position++;
    }
    number++;
    StringBuilder text = new StringBuilder();
    afterReturn = false;
    while (hasInput()) {
      char c = buffer[position++];
      if (c == '\n' || c == '\r') {
        afterReturn = c == '\r';
        break;
      }
      if (text.length() <= MAX_LINE_CHARS) {
        text.append(c);
      }
    }
    if (text.length() > MAX_LINE_CHARS) {
      return ExportLine.bad(number, "it is longer than any draft can be");
    }
    if (text.indexOf(UNDECODABLE) >= 0) {
      return ExportLine.bad(number, "it is not UTF-8 text; save the file as UTF-8");
    }
    String content = trimmed(text);
    return content.isEmpty() ? null : ExportLine.parse(number, content);
  }

  private static String trimmed(StringBuilder text) {
    int start = 0;
    int end = text.length();
    while (start < end && PADDING.matcher(text).region(start, start + 1).matches()) {
      start++;
    }
    while (start < end && PADDING.matcher(text).region(end - 1, end).matches()) {
      end--;
    }
    return text.substring(start, end);
  }

  private boolean hasInput() throws IOException {
    if (position == limit) {
      position = 0;
      limit = Math.max(0, in.read(buffer));
    }
    return position < limit;
  }
}
