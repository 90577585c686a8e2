package dev.wizardkit.forms.web.internal.template;

import com.github.mustachejava.Code;
import java.util.stream.Stream;

/** One tag of a compiled template, with the markup that follows it. */
final class TemplateTag {
  enum Kind {
    /** A comment, or the place of markup that follows no tag. */
    NOTHING,
    VALUE,
    UNESCAPED_VALUE,
    SECTION,
    INVERTED_SECTION,
    /** A partial, a parent template or one of its blocks. */
    INCLUDE,
    /** A tag whose name is itself a value. */
    DYNAMIC
  }

  final Kind kind;

  /** The parts of its dotted name, interned; none for the dot itself. */
  final String[] path;

  /** The tag as mustache.java has it, without the markup. */
  final Code code;

  /** In UTF-8. */
  final byte[] markupAfter;

  /** A partial may include itself, so this is filled after the tag is made. */
  final TemplateTag[] inside;

  /** Where its name was last found. This is only a guess, so threads may race for it. */
  int lastPlace;

  TemplateTag(Kind kind, String name, Code code, byte[] markupAfter, TemplateTag[] inside) {
    this.kind = kind;
    this.path =
        name.equals(".")
            ? new String[0]
            : Stream.of(name.split("\\.", -1)).map(String::intern).toArray(String[]::new);
    this.code = code;
    this.markupAfter = markupAfter;
    this.inside = inside;
  }
}
