package dev.wizardkit.forms.binding.internal.content;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.wizardkit.forms.binding.internal.wording.FormWording;
import dev.wizardkit.forms.binding.internal.wording.Quotations;
import dev.wizardkit.forms.internal.BoundedCache;
import dev.wizardkit.forms.internal.TextDirection;
import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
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

/**
 * One text in Markdown. Its quotations are numbers while it is parsed, and are filled into the
 * finished HTML or tree, so nothing that a user typed can shape it. Immutable.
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

  /** The HTML of a source, both with numbers. Empty if an address quotes, and may prove unsafe. */
  private static final BoundedCache<String, Optional<String>> NUMBERED_HTML =
      new BoundedCache<>(1024, Markdown::numberedHtml);

  private final List<String> quoted = new ArrayList<>();
  private final Locale locale;
  private final String numbered;

  public Markdown(String source, FormWording texts) {
    this.locale = texts.locale();
    // A name that names nothing is set aside too, or its underscores could become emphasis.
    Quotations orAsWritten =
        (name, in) -> {
          String text = texts.quotations().textOf(name, in);
          return text == null && name.contains("_") ? "{{" + name + "}}" : text;
        };
    numbered = orAsWritten.fill(source, this::number);
  }

  public String html() {
    return NUMBERED_HTML
        .get(numbered)
        .map(html -> filled(html, text -> escape(isolate(text))))
        .orElseGet(() -> HTML.render(document()).strip());
  }

  public String text() {
    return TEXT.render(document()).strip();
  }

  private Node document() {
    List<Node> nodes = parse(numbered);
    nodes.forEach(
        node ->
            fill(
                node,
                text -> filled(text, this::isolate),
                address -> filled(address, Markdown::asPartOfAddress)));
    return nodes.get(0);
  }

  private static Optional<String> numberedHtml(String numbered) {
    List<Node> nodes = parse(numbered);
    if (nodes.stream().anyMatch(Markdown::quotesInAddress)) {
      return Optional.empty();
    }
    nodes.forEach(node -> fill(node, UnaryOperator.identity(), UnaryOperator.identity()));
    return Optional.of(HTML.render(nodes.get(0)).strip());
  }

  private static boolean quotesInAddress(Node node) {
    return (node instanceof Link link && link.getDestination().indexOf(OPEN) >= 0)
        || (node instanceof Image image && image.getDestination().indexOf(OPEN) >= 0);
  }

  /** The document, and then all that is in it. */
  private static List<Node> parse(String numbered) {
    List<Node> nodes = new ArrayList<>();
    collect(PARSER.parse(numbered), nodes);
    startAtSecondLevel(
        nodes.stream().filter(Heading.class::isInstance).map(Heading.class::cast).toList());
    return nodes;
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

  /** An address that is not safe loses its link. */
  private static void fill(
      Node node, UnaryOperator<String> asText, UnaryOperator<String> asAddress) {
    if (node instanceof Text text) {
      text.setLiteral(asText.apply(text.getLiteral()));
    } else if (node instanceof Code code) {
      code.setLiteral(asText.apply(code.getLiteral()));
    } else if (node instanceof HtmlInline html) {
      html.setLiteral(asText.apply(html.getLiteral()));
    } else if (node instanceof IndentedCodeBlock code) {
      code.setLiteral(asText.apply(code.getLiteral()));
    } else if (node instanceof FencedCodeBlock code) {
      code.setLiteral(asText.apply(code.getLiteral()));
      code.setInfo("");
    } else if (node instanceof Link link) {
      link.setTitle(link.getTitle() == null ? null : asText.apply(link.getTitle()));
      link.setDestination(ADDRESSES.sanitizeLinkUrl(asAddress.apply(link.getDestination())));
      unwrapIf(link.getDestination().isEmpty(), link);
    } else if (node instanceof Image image) {
      image.setTitle(image.getTitle() == null ? null : asText.apply(image.getTitle()));
      image.setDestination(ADDRESSES.sanitizeLinkUrl(asAddress.apply(image.getDestination())));
      unwrapIf(image.getDestination().isEmpty(), image);
    }
  }

  private String isolate(String text) {
    return text.isEmpty() ? text : TextDirection.isolate(text, locale);
  }

  private static String escape(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }

  private static String asPartOfAddress(String text) {
    return URLEncoder.encode(text, UTF_8).replace("+", "%20");
  }

  private String filled(String literal, UnaryOperator<String> written) {
    if (literal.indexOf(OPEN) < 0) {
      return literal;
    }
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
