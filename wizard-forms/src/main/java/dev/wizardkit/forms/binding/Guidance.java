package dev.wizardkit.forms.binding;

import dev.wizardkit.forms.binding.internal.content.Markdown;
import dev.wizardkit.forms.binding.internal.wording.FormWording;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A text that the application wrote in Markdown, with its quotations filled in. Immutable. */
public final class Guidance extends ComparedByParts {
  private final Markdown markdown;
  private final String html;

  /** Made when it is first asked for, since a page never asks. */
  private @Nullable String text;

  private Guidance(Markdown markdown) {
    this.markdown = markdown;
    this.html = markdown.html();
  }

  static @Nullable Guidance find(FormWording texts, List<String> keys, String suffix) {
    String source = texts.findAsWritten(keys, suffix);
    return source == null || source.isBlank() ? null : new Guidance(new Markdown(source, texts));
  }

  /**
   * As HTML that is safe to put into a page. Raw HTML and quotations are escaped, links are
   * relative or use http, https, mailto or tel, and headings start at the second level.
   */
  public String html() {
    return html;
  }

  /** Without markup, and with each link's address after its text. */
  public String text() {
    String known = text;
    if (known == null) {
      known = markdown.text();
      text = known;
    }
    return known;
  }

  @Override
  List<?> parts() {
    return List.of(html, text());
  }
}
