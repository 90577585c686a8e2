package dev.wizardkit.forms.swing.internal.widget;

import dev.wizardkit.forms.binding.Guidance;
import java.awt.Color;
import java.awt.Desktop;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.event.FocusAdapter;
import java.awt.event.FocusEvent;
import java.awt.event.KeyEvent;
import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import javax.swing.BorderFactory;
import javax.swing.JEditorPane;
import javax.swing.UIManager;
import javax.swing.event.HyperlinkEvent;
import javax.swing.text.DefaultCaret;
import javax.swing.text.View;
import javax.swing.text.html.HTML;
import javax.swing.text.html.HTMLDocument;
import javax.swing.text.html.HTMLEditorKit;
import org.jspecify.annotations.Nullable;

/**
 * Shows guidance, and takes no room without any. An image is shown as its description, so nothing
 * is fetched. Tab goes from link to link, and Enter opens one in the user's browser.
 */
public final class GuidancePane extends JEditorPane implements HeightForWidth {
  /** All other angle brackets and quotes in guidance are escaped. */
  private static final Pattern IMAGE =
      Pattern.compile("<img src=\"[^\"]*\" alt=\"([^\"]*)\"[^>]*>");

  private record Link(int start, int end, String address) {}

  private final List<Link> links = new ArrayList<>();

  /** By width. Measuring asks for a new layout, which would measure again without end. */
  private final Map<Integer, Integer> heights = new HashMap<>();

  private @Nullable Guidance shown;
  private int selected;

  public GuidancePane(String name) {
    setName(name);
    setEditorKit(new HTMLEditorKit());
    setEditable(false);
    setVisible(false);
    setFocusTraversalKeysEnabled(false);
    putClientProperty(HONOR_DISPLAY_PROPERTIES, true);
    addHyperlinkListener(
        event -> {
          if (HyperlinkEvent.EventType.ACTIVATED.equals(event.getEventType())) {
            open(event.getDescription());
          }
        });
    addFocusListener(
        new FocusAdapter() {
          @Override
          public void focusGained(FocusEvent event) {
            if (event.getCause() != FocusEvent.Cause.MOUSE_EVENT && !links.isEmpty()) {
              selectLink(
                  event.getCause() == FocusEvent.Cause.TRAVERSAL_BACKWARD ? links.size() - 1 : 0);
            }
          }
        });
  }

  public void display(@Nullable Guidance guidance) {
    setVisible(guidance != null);
    if (guidance != null && !guidance.equals(shown)) {
      shown = guidance;
      write(guidance);
    }
  }

  @Override
  public void updateUI() {
    super.updateUI();
    // Also called while the superclass is constructed, when nothing is shown yet.
    if (shown != null) {
      write(shown);
    }
  }

  private void write(Guidance guidance) {
    setOpaque(false);
    setBackground(new Color(0, true));
    setBorder(BorderFactory.createEmptyBorder());
    setFont(Theme.font().deriveFont(Font.PLAIN));
    setForeground(Theme.foreground());
    if (getCaret() instanceof DefaultCaret caret) {
      caret.setUpdatePolicy(DefaultCaret.NEVER_UPDATE);
    }
    HTMLDocument document = (HTMLDocument) getEditorKit().createDefaultDocument();
    document
        .getStyleSheet()
        .addRule(
            """
            p, pre, ul, ol, blockquote { margin-top: 2; margin-bottom: 8 }
            ul, ol, blockquote { margin-left-ltr: 20; margin-right-rtl: 20 }
            h2, h3, h4, h5, h6 { margin-top: 6; margin-bottom: 2; font-size: %1$dpt }
            h2 { font-size: %2$dpt }
            code, pre { font-size: %1$dpt }
            a { color: #%3$06x }
            """
                .formatted(
                    getFont().getSize(),
                    Math.round(getFont().getSize() * 1.2f),
                    Theme.accentLine().getRGB() & 0xFFFFFF));
    setDocument(document);
    setText(IMAGE.matcher(guidance.html()).replaceAll("$1").replace(" />", ">"));
    getAccessibleContext().setAccessibleName(guidance.text());
    heights.clear();
    links.clear();
    for (var link = document.getIterator(HTML.Tag.A); link.isValid(); link.next()) {
      Object address = link.getAttributes().getAttribute(HTML.Attribute.HREF);
      links.add(new Link(link.getStartOffset(), link.getEndOffset(), Objects.toString(address)));
    }
    setFocusable(!links.isEmpty());
  }

  @Override
  protected void processKeyEvent(KeyEvent event) {
    boolean pressed = event.getID() == KeyEvent.KEY_PRESSED;
    if (pressed && event.getKeyCode() == KeyEvent.VK_TAB) {
      int next = selected + (event.isShiftDown() ? -1 : 1);
      if (next < 0) {
        transferFocusBackward();
      } else if (next >= links.size()) {
        transferFocus();
      } else {
        selectLink(next);
      }
      event.consume();
    } else if (pressed && event.getKeyCode() == KeyEvent.VK_ENTER && selected < links.size()) {
      open(links.get(selected).address());
      event.consume();
    } else {
      super.processKeyEvent(event);
    }
  }

  private void selectLink(int index) {
    selected = index;
    select(links.get(index).start(), links.get(index).end());
    getCaret().setSelectionVisible(true);
  }

  /** A relative address belongs to the web pages, and would be taken for a file here. */
  private void open(String address) {
    try {
      URI uri = new URI(address);
      if (uri.isAbsolute()) {
        Desktop.getDesktop().browse(uri);
        return;
      }
    } catch (URISyntaxException | IOException | UnsupportedOperationException cannotOpen) {
      setToolTipText(address);
    }
    UIManager.getLookAndFeel().provideErrorFeedback(this);
  }

  @Override
  public int heightFor(int width) {
    return heights.computeIfAbsent(width, this::measure);
  }

  private int measure(int width) {
    View root = getUI().getRootView(this);
    root.setSize((float) Math.max(1, width), 0);
    return (int) Math.ceil(root.getPreferredSpan(View.Y_AXIS));
  }

  @Override
  public Dimension getMaximumSize() {
    return new Dimension(Short.MAX_VALUE, Short.MAX_VALUE);
  }
}
