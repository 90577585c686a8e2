package dev.wizardkit.forms.swing.internal.widget;

import dev.wizardkit.forms.binding.Motion;
import dev.wizardkit.forms.internal.Easing;
import java.awt.AlphaComposite;
import java.awt.BorderLayout;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.Timer;
import org.jspecify.annotations.Nullable;

/** Holds the page, and brings the next one in by its motion. The new page takes input at once. */
public final class TransitionPane extends JPanel {
  private static final double FIRST_SCALE = 0.9;

  private final Timer frames = new Timer(15, event -> advance());
  private Motion motion = Motion.NONE;
  private @Nullable BufferedImage outgoing;
  private int direction;
  private long startedAt;
  private float progress;

  public TransitionPane() {
    super(new BorderLayout());
    // Somewhere for the focus to rest when a page has no control, so that keys still arrive.
    setFocusable(true);
  }

  public void present(JComponent page, Motion how, boolean forward) {
    stop();
    if (how.effect() != Motion.Effect.NONE
        && !desktopReducesMotion()
        && isShowing()
        && getWidth() > 0
        && getHeight() > 0) {
      outgoing = picture();
      motion = how;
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

  /** GNOME's is the only such setting that Java can see. */
  private boolean desktopReducesMotion() {
    return Integer.valueOf(0).equals(getToolkit().getDesktopProperty("gnome.Gtk/EnableAnimations"));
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
    long elapsed = System.nanoTime() - startedAt - motion.delay().toNanos();
    if (elapsed >= motion.duration().toNanos()) {
      stop();
    } else if (elapsed > 0) {
      double time = (double) elapsed / motion.duration().toNanos();
      progress = (float) Easing.parse(motion.easing()).orElseThrow().at(time);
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
    if (motion.effect() == Motion.Effect.SLIDE) {
      g.translate(Math.round(direction * (1 - progress) * getWidth()), 0);
      super.paintChildren(g);
      g.translate(-direction * getWidth(), 0);
    } else {
      Graphics2D incoming = (Graphics2D) g.create();
      if (motion.effect() == Motion.Effect.SCALE) {
        double scale = FIRST_SCALE + (1 - FIRST_SCALE) * progress;
        incoming.translate(getWidth() * (1 - scale) / 2, getHeight() * (1 - scale) / 2);
        incoming.scale(scale, scale);
      }
      super.paintChildren(incoming);
      incoming.dispose();
      // An easing may overshoot.
      g.setComposite(AlphaComposite.SrcOver.derive(Math.max(0, Math.min(1, 1 - progress))));
    }
    g.drawImage(old, 0, 0, getWidth(), getHeight(), null);
    g.dispose();
  }
}
