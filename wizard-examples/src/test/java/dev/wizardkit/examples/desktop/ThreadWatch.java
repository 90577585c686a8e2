package dev.wizardkit.examples.desktop;

import java.awt.AWTEvent;
import java.awt.Component;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import javax.swing.JComponent;
import javax.swing.RepaintManager;
import javax.swing.SwingUtilities;

/** Notes each component that is changed off the event thread, and what is repainted on it. */
final class ThreadWatch extends RepaintManager {
  final List<Throwable> faults = new CopyOnWriteArrayList<>();
  final Set<JComponent> repainted = ConcurrentHashMap.newKeySet();

  @Override
  public synchronized void addInvalidComponent(JComponent component) {
    check(component);
    super.addInvalidComponent(component);
  }

  @Override
  public void addDirtyRegion(JComponent component, int x, int y, int width, int height) {
    check(component);
    if (component.isShowing()) {
      repainted.add(component);
    }
    super.addDirtyRegion(component, x, y, width, height);
  }

  /** Also hears of changes that paint nothing, such as {@code revalidate} from another thread. */
  void onEvent(AWTEvent event) {
    check((Component) event.getSource());
  }

  private void check(Component component) {
    if (!SwingUtilities.isEventDispatchThread()) {
      faults.add(
          new AssertionError(component.getClass().getName() + " was used off the event thread"));
    }
  }
}
