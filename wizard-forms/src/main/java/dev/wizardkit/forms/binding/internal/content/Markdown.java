package dev.wizardkit.forms.binding.internal.content;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.wizardkit.forms.binding.internal.wording.FormWording;
import dev.wizardkit.forms.binding.internal.wording.Quotations;
import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.node.BlockQuote;
import org.commonmark.node.Code;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Image;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.Link;
import org.commonmark.node.ListBlock;
import org.commonmark.node.Node;
import org.commonmark.node.Text;
import org.commonmark.node.ThematicBreak;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.DefaultUrlSanitizer;
import org.commonmark.renderer.html.HtmlRenderer;
import org.commonmark.renderer.html.UrlSanitizer;
import org.commonmark.renderer.text.LineBreakRendering;
import org.commonmark.renderer.text.TextContentRenderer;
import org.jspecify.annotations.Nullable;

/**
 * One text in Markdown. Its quotations are numbers while it is parsed, and are filled into the
 * finished tree, so nothing that a user typed can shape it.
 */
public final class Markdown {
  private static final char OPEN = '\uE000';
  private static final char CLOSE = '\uE001';
  private static final Pattern NUMBERED = Pattern.compile(OPEN + "(\\d{1,6})" + CLOSE);
  private static final Parser PARSER =
      Parser.builder()
          .enabledBlockTypes(
              Set.of(
                  Heading.class,
                  ThematicBreak.class,
                  FencedCodeBlock.class,
                  IndentedCodeBlock.class,
                  BlockQuote.class,
                  ListBlock.class))
          .build();

  /** The library's own list also has {@code data}. */
  private static final UrlSanitizer ADDRESSES =
      new DefaultUrlSanitizer(List.of("http", "https", "mailto", "tel"));

  private static final HtmlRenderer HTML = HtmlRenderer.builder().escapeHtml(true).build();
  private static final TextContentRenderer TEXT =
      TextContentRenderer.builder().lineBreakRendering(LineBreakRendering.SEPARATE_BLOCKS).build();

  private final List<String> quoted = new ArrayList<>();
  private final FormWording texts;
  private final Node document;

  public Markdown(String source, FormWording texts) {
    this.texts = texts;
    // A name that names nothing is set aside too, or its underscores could become emphasis.
    Quotations orAsWritten =
        name -> {
          String text = texts.quotations().textOf(name);
          return text == null && name.contains("_") ? "{{" + name + "}}" : text;
        };
    document = PARSER.parse(orAsWritten.fill(source, this::number));
    List<Node> nodes = new ArrayList<>();
    collect(document, nodes);
    nodes.forEach(this::fill);
    startAtSecondLevel(
        nodes.stream().filter(Heading.class::isInstance).map(Heading.class::cast).toList());
  }

  public String html() {
    return HTML.render(document).strip();
  }

  public String text() {
    return TEXT.render(document).strip();
  }

  private String number(String text) {
    quoted.add(text);
    return "" + OPEN + (quoted.size() - 1) + CLOSE;
  }

  private static void collect(Node node, List<Node> nodes) {
    nodes.add(node);
    for (Node child = node.getFirstChild(); child != null; child = child.getNext()) {
      collect(child, nodes);
    }
  }

  private void fill(Node node) {
    if (node instanceof Text text) {
      text.setLiteral(asText(text.getLiteral()));
    } else if (node instanceof Code code) {
      code.setLiteral(asText(code.getLiteral()));
    } else if (node instanceof HtmlInline html) {
      html.setLiteral(asText(html.getLiteral()));
    } else if (node instanceof IndentedCodeBlock code) {
      code.setLiteral(asText(code.getLiteral()));
    } else if (node instanceof FencedCodeBlock code) {
      code.setLiteral(asText(code.getLiteral()));
      code.setInfo("");
    } else if (node instanceof Link link) {
      link.setTitle(asTitle(link.getTitle()));
      link.setDestination(asAddress(link.getDestination()));
      unwrapIf(link.getDestination().isEmpty(), link);
    } else if (node instanceof Image image) {
      image.setTitle(asTitle(image.getTitle()));
      image.setDestination(asAddress(image.getDestination()));
      unwrapIf(image.getDestination().isEmpty(), image);
    }
  }

  private String asText(String literal) {
    return filled(literal, texts::isolate);
  }

  private @Nullable String asTitle(@Nullable String title) {
    return title == null ? null : asText(title);
  }

  /** Empty if it is not safe. A quotation is one encoded part of it. */
  private String asAddress(String address) {
    return ADDRESSES.sanitizeLinkUrl(
        filled(address, text -> URLEncoder.encode(text, UTF_8).replace("+", "%20")));
  }

  private String filled(String literal, UnaryOperator<String> written) {
    return NUMBERED
        .matcher(literal)
        .replaceAll(
            match -> {
              int index = Integer.parseInt(match.group(1));
              return index < quoted.size()
                  ? Matcher.quoteReplacement(written.apply(quoted.get(index)))
                  : "";
            });
  }

  private static void unwrapIf(boolean unsafe, Node node) {
    if (unsafe) {
      for (Node child = node.getFirstChild(); child != null; child = node.getFirstChild()) {
        node.insertBefore(child);
      }
      node.unlink();
    }
  }

  /** The page has the first level already, and a screen reader expects none to be left out. */
  private static void startAtSecondLevel(List<Heading> headings) {
    List<Integer> levels = headings.stream().map(Heading::getLevel).distinct().sorted().toList();
    int before = 1;
    for (Heading heading : headings) {
      before = Math.min(Math.min(2 + levels.indexOf(heading.getLevel()), before + 1), 6);
      heading.setLevel(before);
    }
  }
}
