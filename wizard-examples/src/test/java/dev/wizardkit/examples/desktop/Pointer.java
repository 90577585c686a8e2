package dev.wizardkit.examples.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.AWTEvent;
import java.awt.Component;
import java.awt.EventQueue;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.Robot;
import java.awt.Toolkit;
import java.awt.Window;
import java.awt.event.AWTEventListener;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.awt.event.MouseEvent;
import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.swing.AbstractButton;
import javax.swing.JComponent;
import javax.swing.SwingUtilities;

/** The desk's mouse, which aims so that one click is enough. Used on the event thread. */
final class Pointer implements AWTEventListener {
  private static final Duration PATIENCE = Duration.ofSeconds(20);

  private final Set<Window> placed = new HashSet<>();
  private final Map<Component, Long> releasedAt = new HashMap<>();
  private Component aimedAt;
  private Component hit;

  /**
   * X11 tells of a new window's first position late, and Java can take that for the present one: it
   * then has the window at 0,0 for good, and every aim is off. Swing's question and file chooser
   * are made at 0,0 and moved. Once a window has the focus that news is in, and one more move makes
   * both sides agree.
   */
  void learnPlaceOf(Window focused) {
    if (placed.add(focused)) {
      focused.setLocation(focused.getX() + 1, focused.getY());
    }
  }

  /** Holds the event thread from the aim to the press, so that nothing moves in between. */
  boolean clickIfReady(Robot robot, Component target) {
    if (events().peekEvent() != null || !target.isEnabled() || wouldIgnoreAClick(target)) {
      return false;
    }
    SwingUtilities.getWindowAncestor(target).validate();
    ((JComponent) target).scrollRectToVisible(new Rectangle(target.getSize()));
    Point at = target.getLocationOnScreen();
    at.translate(Math.min(12, target.getWidth() / 2), target.getHeight() / 2);
    // After a move, a click does not count as the second half of a double click.
    robot.mouseMove(at.x + 10, at.y);
    robot.mouseMove(at.x, at.y);
    awaitInQueue(robot, MouseEvent.MOUSE_MOVED);
    if (events().peekEvent(KeyEvent.KEY_PRESSED) != null) {
      // What was typed before is still on its way, and may change the layout.
      return false;
    }
    aimedAt = target;
    hit = null;
    robot.mousePress(InputEvent.BUTTON1_DOWN_MASK);
    robot.mouseRelease(InputEvent.BUTTON1_DOWN_MASK);
    awaitInQueue(robot, MouseEvent.MOUSE_RELEASED);
    return true;
  }

  private static EventQueue events() {
    return Toolkit.getDefaultToolkit().getSystemEventQueue();
  }

  private static void awaitInQueue(Robot robot, int id) {
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    while (events().peekEvent(id) == null) {
      assertThat(System.nanoTime()).as("the pointer reaches a window in time").isLessThan(deadline);
      robot.delay(1);
      // Posting makes the toolkit hand over the events that it holds.
      SwingUtilities.invokeLater(() -> {});
    }
  }

  /** The wizard's buttons take two presses in quick succession for one. */
  private boolean wouldIgnoreAClick(Component target) {
    return target instanceof AbstractButton button
        && System.currentTimeMillis() - releasedAt.getOrDefault(target, 0L)
            <= button.getMultiClickThreshhold();
  }

  boolean hasArrived() {
    return hit != null;
  }

  Optional<Component> miss() {
    return Optional.of(hit).filter(other -> !SwingUtilities.isDescendingFrom(other, aimedAt));
  }

  @Override
  public void eventDispatched(AWTEvent event) {
    if (event.getID() == MouseEvent.MOUSE_RELEASED) {
      hit = (Component) event.getSource();
      releasedAt.put(hit, System.currentTimeMillis());
    }
  }
}
