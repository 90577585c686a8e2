package dev.wizardkit.forms.web.internal.template;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.github.mustachejava.Code;
import com.github.mustachejava.DefaultMustacheFactory;
import com.github.mustachejava.DefaultMustacheVisitor;
import com.github.mustachejava.MustacheResolver;
import com.github.mustachejava.MustacheVisitor;
import com.github.mustachejava.TemplateContext;
import com.github.mustachejava.codes.DynamicPartialCode;
import com.github.mustachejava.codes.IterableCode;
import com.github.mustachejava.codes.NotIterableCode;
import com.github.mustachejava.codes.ValueCode;
import com.github.mustachejava.codes.WriteCode;
import com.github.mustachejava.reflect.SimpleObjectHandler;
import dev.wizardkit.forms.web.internal.template.TemplateTag.Kind;
import dev.wizardkit.forms.web.internal.text.TemplateValues;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Has mustache.java parse the templates and resolve what they include, and turns the result into
 * tags whose markup is encoded and whose names are split already.
 */
final class TemplateCompiler {
  private static final Code[] NO_CODES = {};

  private final IdentityHashMap<Code[], TemplateTag[]> translated = new IdentityHashMap<>();

  private TemplateCompiler() {}

  static TemplateTag[] compile(String name, MustacheResolver sources) {
    return new TemplateCompiler().translate(new Factory(sources).compile(name).getCodes());
  }

  private TemplateTag[] translate(Code[] codes) {
    TemplateTag[] known = translated.get(codes);
    if (known != null) {
      return known;
    }
    int[] starts =
        IntStream.range(0, codes.length)
            .filter(i -> i == 0 || !(codes[i] instanceof WriteCode))
            .toArray();
    TemplateTag[] tags = new TemplateTag[starts.length];
    translated.put(codes, tags);
    for (int i = 0; i < tags.length; i++) {
      StringWriter markup = new StringWriter();
      for (int at = starts[i]; at < (i + 1 < tags.length ? starts[i + 1] : codes.length); at++) {
        if (codes[at] instanceof WriteCode text) {
          text.execute(markup, List.of());
        }
      }
      Code code = codes[starts[i]];
      String name = Objects.toString(code.getName(), "");
      tags[i] =
          new TemplateTag(
              kindOf(code, name),
              name,
              code,
              markup.toString().getBytes(UTF_8),
              translate(Objects.requireNonNullElse(code.getCodes(), NO_CODES)));
    }
    return tags;
  }

  private static Kind kindOf(Code code, String name) {
    if (name.startsWith("*") || code instanceof DynamicPartialCode) {
      return Kind.DYNAMIC;
    } else if (code instanceof ValueCode) {
      return code instanceof UnescapedValue ? Kind.UNESCAPED_VALUE : Kind.VALUE;
    } else if (code instanceof IterableCode) {
      return code instanceof NotIterableCode ? Kind.INVERTED_SECTION : Kind.SECTION;
    }
    return code.getCodes() == null ? Kind.NOTHING : Kind.INCLUDE;
  }

  private static final class Factory extends DefaultMustacheFactory {
    Factory(MustacheResolver resolver) {
      super(resolver);
      setObjectHandler(new MapsOnly());
    }

    @Override
    public MustacheVisitor createMustacheVisitor() {
      return new Visitor(this);
    }

    @Override
    public void encode(String value, Writer writer) {
      try {
        writer.write(HtmlOutput.escape(value));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }

  /** Shows what the library's own codes hide: the markup after a tag, and whether it escapes. */
  private static final class Visitor extends DefaultMustacheVisitor {
    Visitor(DefaultMustacheFactory factory) {
      super(factory);
    }

    @Override
    public void write(TemplateContext context, String text) {
      if (!text.isEmpty()) {
        list.add(new WriteCode(context, df, text));
      }
    }

    @Override
    public void value(TemplateContext context, String name, boolean escaped) {
      list.add(
          escaped ? new ValueCode(context, df, name, true) : new UnescapedValue(context, df, name));
    }
  }

  private static final class UnescapedValue extends ValueCode {
    UnescapedValue(TemplateContext context, DefaultMustacheFactory factory, String name) {
      super(context, factory, name, false);
    }
  }

  /** Without reflection, templates work on the module path and cannot call methods. */
  private static final class MapsOnly extends SimpleObjectHandler {
    @Override
    public @Nullable Object get(String name, @Nullable Object scope) {
      Object value = Rendering.find(name.intern(), scope);
      return value == TemplateValues.ABSENT ? NOT_FOUND : value;
    }
  }
}
