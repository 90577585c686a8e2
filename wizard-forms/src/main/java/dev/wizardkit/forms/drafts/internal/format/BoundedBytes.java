package dev.wizardkit.forms.drafts.internal.format;

import dev.wizardkit.forms.drafts.internal.mapping.FormatException;
import dev.wizardkit.forms.drafts.internal.mapping.Mappers;
import java.io.ByteArrayOutputStream;
import java.util.function.Consumer;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.exc.StreamConstraintsException;

/** Takes JSON up to a limit, and stops its writer as soon as that is passed. */
public final class BoundedBytes extends ByteArrayOutputStream {
  /** The JSON is past the size or nesting limit. */
  public static final class Overflow extends RuntimeException {

    Overflow(String reason) {
      super(reason, null, false, false);
    }
  }

  private final int maxBytes;
  private boolean full;

  private BoundedBytes(int maxBytes) {
    super(0);
    this.maxBytes = maxBytes;
  }

  public static BoundedBytes json(int maxBytes, Consumer<JsonGenerator> content) {
    BoundedBytes bytes = new BoundedBytes(maxBytes);
    try (JsonGenerator out = Mappers.STANDARD.createGenerator(bytes)) {
      content.accept(out);
    } catch (StreamConstraintsException e) {
      throw new Overflow(FormatException.reason(e));
    } catch (RuntimeException e) {
      throw bytes.full ? new Overflow(tooLarge(maxBytes)) : e;
    }
    return bytes;
  }

  static String tooLarge(int maxBytes) {
    return "it is larger than the limit of " + maxBytes + " bytes";
  }

  @Override
  public synchronized void write(byte[] source, int offset, int length) {
    if (length > maxBytes - count) {
      full = true;
      throw new Overflow(tooLarge(maxBytes));
    }
    super.write(source, offset, length);
  }
}
