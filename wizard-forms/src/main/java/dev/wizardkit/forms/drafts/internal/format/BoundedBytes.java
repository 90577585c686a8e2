package dev.wizardkit.forms.drafts.internal.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.wizardkit.forms.drafts.internal.mapping.FormatException;
import dev.wizardkit.forms.drafts.internal.mapping.Mappers;
import dev.wizardkit.forms.internal.PooledBytes;
import java.util.function.Consumer;
import java.util.function.Function;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.exc.StreamConstraintsException;

/** Takes JSON up to a limit, and stops its writer as soon as that is passed. */
public final class BoundedBytes extends PooledBytes {

  /** The JSON is past the size or nesting limit. */
  public static final class Overflow extends RuntimeException {
    Overflow(String reason) {
      super(reason, null, false, false);
    }
  }

  private final int maxBytes;
  private boolean full;

  private BoundedBytes(int maxBytes) {
    this.maxBytes = maxBytes;
  }

  public static String text(int maxBytes, Consumer<JsonGenerator> content) {
    return json(maxBytes, content, bytes -> bytes.toString(UTF_8));
  }

  public static byte[] bytes(int maxBytes, Consumer<JsonGenerator> content) {
    return json(maxBytes, content, BoundedBytes::toByteArray);
  }

  private static <R> R json(
      int maxBytes, Consumer<JsonGenerator> content, Function<BoundedBytes, R> copy) {
    BoundedBytes bytes = new BoundedBytes(maxBytes);
    try {
      try (JsonGenerator out = Mappers.STANDARD.createGenerator(bytes)) {
        content.accept(out);
      }
      return copy.apply(bytes);
    } catch (StreamConstraintsException e) {
      throw new Overflow(FormatException.reason(e));
    } catch (RuntimeException e) {
      throw bytes.full ? new Overflow(tooLarge(maxBytes)) : e;
    } finally {
      bytes.release();
    }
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
