package dev.wizardkit.forms.web.internal.template;

import static dev.wizardkit.forms.web.internal.text.TemplateValues.ABSENT;

import dev.wizardkit.forms.web.internal.template.TemplateTag.Kind;
import dev.wizardkit.forms.web.internal.text.TemplateValues;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Fills compiled templates with one page's values, in one small loop: the library's own takes
 * several times as long. A page has flags, texts, numbers, lists and {@link TemplateValues}. Any
 * other value is one of the application's attributes, and its tag is left to the library.
 */
final class Rendering {
  private static final int MAX_INCLUDE_DEPTH = 200;

  private final HtmlOutput html;

  /** Outermost first. */
  private final ArrayList<Object> scopes = new ArrayList<>();

  private int includeDepth;

  private Rendering(OutputStream out) {
    this.html = new HtmlOutput(out);
  }

  static void write(TemplateTag[] template, TemplateValues page, OutputStream out)
      throws IOException {
    Rendering rendering = new Rendering(out);
    rendering.scopes.add(page);
    rendering.write(template);
    rendering.html.flush();
  }

  private void write(TemplateTag[] tags) throws IOException {
    for (TemplateTag tag : tags) {
      Kind kind = tag.kind;
      if (kind == Kind.SECTION || kind == Kind.INVERTED_SECTION) {
        section(tag, valueOf(tag));
      } else if (kind == Kind.VALUE || kind == Kind.UNESCAPED_VALUE) {
        value(tag, valueOf(tag));
      } else if (kind == Kind.INCLUDE) {
        include(tag);
      } else if (kind == Kind.DYNAMIC) {
        leaveToLibrary(tag);
      }
      if (tag.markupAfter.length > 0) {
        html.writeMarkup(tag.markupAfter);
      }
    }
  }

  private void value(TemplateTag tag, @Nullable Object value) throws IOException {
    if (value instanceof String || value instanceof Number) {
      if (tag.kind == Kind.VALUE) {
        html.writeText(value.toString());
      } else {
        html.writeMarkup(value.toString());
      }
    } else if (value != null) {
      leaveToLibrary(tag);
    }
  }

  private void section(TemplateTag tag, @Nullable Object value) throws IOException {
    List<?> items = null;
    int count;
    if (value == null) {
      count = 0;
    } else if (value instanceof Boolean flag) {
      count = flag ? 1 : 0;
    } else if (value instanceof String text) {
      count = text.isEmpty() ? 0 : 1;
    } else if (value instanceof TemplateValues || value instanceof Number) {
      count = 1;
    } else if (value instanceof List<?> list) {
      items = list;
      count = list.size();
    } else {
      leaveToLibrary(tag);
      return;
    }
    if (tag.kind == Kind.INVERTED_SECTION) {
      if (count == 0) {
        write(tag.inside);
      }
      return;
    }
    for (int i = 0; i < count; i++) {
      Object item = items == null ? value : items.get(i);
      Object scope = item instanceof Optional<?> optional ? optional.orElse(null) : item;
      if (scope != null) {
        scopes.add(scope);
      }
      write(tag.inside);
      if (scope != null) {
        scopes.remove(scopes.size() - 1);
      }
    }
  }

  private void include(TemplateTag tag) throws IOException {
    if (++includeDepth > MAX_INCLUDE_DEPTH) {
      throw new IllegalStateException(
          "The template \"" + tag.code.getName() + "\" includes itself without end");
    }
    write(tag.inside);
    includeDepth--;
  }

  private void leaveToLibrary(TemplateTag tag) throws IOException {
    StringWriter markup = new StringWriter();
    tag.code.execute(markup, new ArrayList<>(scopes));
    html.writeMarkup(markup.toString());
  }

  private @Nullable Object valueOf(TemplateTag tag) {
    String[] path = tag.path;
    if (path.length == 0) {
      return scopes.get(scopes.size() - 1);
    }
    for (int i = scopes.size() - 1; i >= 0; i--) {
      Object value = findFirstPart(tag, scopes.get(i));
      // A null hides a name further out, but not the start of a dotted one.
      if (value != ABSENT && (value != null || path.length == 1)) {
        for (int part = 1; part < path.length; part++) {
          value = find(path[part], value);
        }
        return value == ABSENT ? null : value;
      }
    }
    return null;
  }

  private static @Nullable Object findFirstPart(TemplateTag tag, Object scope) {
    String name = tag.path[0];
    if (!(scope instanceof TemplateValues values)) {
      return find(name, scope);
    }
    int place = values.placeOf(name, tag.lastPlace);
    if (place >= 0 && place != tag.lastPlace) {
      tag.lastPlace = place;
    }
    return values.valueOf(name, place);
  }

  /** Takes an interned name, and gives {@link TemplateValues#ABSENT} if the scope lacks it. */
  static @Nullable Object find(String name, @Nullable Object scope) {
    if (scope instanceof TemplateValues values) {
      return values.valueOf(name, values.placeOf(name, 0));
    }
    // Most other scopes are flags, and a class is ruled out much faster than an interface.
    if (scope instanceof Boolean || !(scope instanceof Map<?, ?> map)) {
      return ABSENT;
    }
    Object value = map.get(name);
    return value != null || map.containsKey(name) ? value : ABSENT;
  }
}
