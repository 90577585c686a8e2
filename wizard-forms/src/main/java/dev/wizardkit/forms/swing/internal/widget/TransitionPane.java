package dev.wizardkit.forms.swing.internal.widget;

import dev.wizardkit.forms.binding.StepForm;
import java.awt.AlphaComposite;
import java.awt.BorderLayout;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.time.Duration;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.Timer;
import org.jspecify.annotations.Nullable;

/** Holds the page, and fades or slides the next one in. The new page takes input at once. */
public final class TransitionPane extends JPanel {
  private static final long DURATION_NANOS = Duration.ofMillis(200).toNanos();

  private final Timer frames = new Timer(15, event -> advance());
  private StepForm.Animation animation = StepForm.Animation.NONE;
  private @Nullable BufferedImage outgoing;
  private int direction;
  private long startedAt;
  private float progress;

  public TransitionPane() {
    super(new BorderLayout());
    // Somewhere for the focus to rest when a page has no control, so that keys still arrive.
    setFocusable(true);
  }

  public void present(JComponent page, StepForm.Animation how, boolean forward) {
    stop();
    if (how != StepForm.Animation.NONE && isShowing() && getWidth() > 0 && getHeight() > 0) {
      outgoing = picture();
      animation = how;
      direction = forward == getComponentOrientation().isLeftToRight() ? 1 : -1;
      progress = 0;
      frames.start();
    }
    if (ControlTree.holdsFocus(this)) {
      // Otherwise the focus would wander to whatever follows the page that goes.
      requestFocusInWindow();
    }
    removeAll();
    page.applyComponentOrientation(getComponentOrientation());
    add(page);
    validate();
    repaint();
    startedAt = System.nanoTime();
  }

  private void stop() {
    frames.stop();
    outgoing = null;
  }

  private BufferedImage picture() {
    double scale = getGraphicsConfiguration().getDefaultTransform().getScaleX();
    BufferedImage image =
        new BufferedImage(
            (int) Math.ceil(getWidth() * scale),
            (int) Math.ceil(getHeight() * scale),
            BufferedImage.TYPE_INT_RGB);
    Graphics2D g = image.createGraphics();
    g.scale(scale, scale);
    paint(g);
    g.dispose();
    return image;
  }

  private void advance() {
    float left = 1 - (System.nanoTime() - startedAt) / (float) DURATION_NANOS;
    progress = 1 - left * left;
    if (left <= 0) {
      stop();
    }
    repaint();
  }

  /** A caret that blinks in mid-move must not paint its field in the final place. */
  @Override
  protected boolean isPaintingOrigin() {
    return outgoing != null;
  }

  @Override
  protected void paintChildren(Graphics graphics) {
    BufferedImage old = outgoing;
    if (old == null) {
      super.paintChildren(graphics);
      return;
    }
    Graphics2D g = (Graphics2D) graphics.create();
    if (animation == StepForm.Animation.SLIDE) {
      g.translate(Math.round(direction * (1 - progress) * getWidth()), 0);
      super.paintChildren(g);
      g.translate(-direction * getWidth(), 0);
    } else {
      super.paintChildren(g);
      g.setComposite(AlphaComposite.SrcOver.derive(1 - progress));
    }
    g.drawImage(old, 0, 0, getWidth(), getHeight(), null);
    g.dispose();
  }
}
