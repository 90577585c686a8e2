package dev.wizardkit.examples.desktop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.formdev.flatlaf.FlatLightLaf;
import dev.wizardkit.core.WizardDefinition;
import dev.wizardkit.forms.swing.WizardPanel;
import java.awt.AWTEvent;
import java.awt.AWTException;
import java.awt.Component;
import java.awt.Container;
import java.awt.GraphicsEnvironment;
import java.awt.KeyboardFocusManager;
import java.awt.MouseInfo;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.Robot;
import java.awt.Toolkit;
import java.awt.Window;
import java.awt.event.AWTEventListener;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.awt.event.MouseEvent;
import java.awt.event.WindowEvent;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.swing.AbstractButton;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JDialog;
import javax.swing.JFileChooser;
import javax.swing.JFrame;
import javax.swing.JLabel;
import javax.swing.JTextField;
import javax.swing.RepaintManager;
import javax.swing.SwingUtilities;
import javax.swing.UIManager;
import javax.swing.text.JTextComponent;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/**
 * A person at a real screen, with keyboard and mouse. It fails a test in which Swing is used off
 * the event thread, or an exception goes uncaught. It needs no window manager.
 */
final class Desk implements BeforeEachCallback, AfterEachCallback {
  private static final Duration PATIENCE = Duration.ofSeconds(30);
  private static final AtomicBoolean ADVISED = new AtomicBoolean();
  private static final String SHIFTED = "~!@#$%^&*()_+{}|:\"<>?";
  private static final String UNSHIFTED = "`1234567890-=[]\\;',./";

  final ThreadWatch watch = new ThreadWatch();

  /** What reached the session's {@code onError}. A test takes out what it expects. */
  private final List<Throwable> errors = new CopyOnWriteArrayList<>();

  private final AWTEventListener containerEvents = watch::onEvent;
  private final AtomicInteger released = new AtomicInteger();
  private volatile Object releasedOn;
  private final AWTEventListener releases =
      event -> {
        if (event.getID() == MouseEvent.MOUSE_RELEASED) {
          releasedOn = event.getSource();
          released.incrementAndGet();
        }
      };
  private Thread.UncaughtExceptionHandler earlierHandler;
  private Robot robot;
  private long lastClick;

  @Override
  public void beforeEach(ExtensionContext context) throws AWTException {
    String advice = "There is no display. Run the window tests with: xvfb-run -a mvn verify";
    if ("true".equals(System.getenv("CI"))) {
      assertThat(GraphicsEnvironment.isHeadless()).withFailMessage(advice).isFalse();
    }
    if (GraphicsEnvironment.isHeadless() && !ADVISED.getAndSet(true)) {
      // Maven prints only the number of tests that were skipped.
      System.err.println(advice);
    }
    assumeTrue(!GraphicsEnvironment.isHeadless(), advice);
    robot = new Robot();
    earlierHandler = Thread.getDefaultUncaughtExceptionHandler();
    Thread.setDefaultUncaughtExceptionHandler((thread, error) -> watch.faults.add(error));
    run(
        () -> {
          if (!(UIManager.getLookAndFeel() instanceof FlatLightLaf)) {
            FlatLightLaf.setup();
          }
          RepaintManager.setCurrentManager(watch);
        });
    Toolkit toolkit = Toolkit.getDefaultToolkit();
    toolkit.addAWTEventListener(containerEvents, AWTEvent.CONTAINER_EVENT_MASK);
    toolkit.addAWTEventListener(releases, AWTEvent.MOUSE_EVENT_MASK);
  }

  @Override
  public void afterEach(ExtensionContext context) {
    if (robot == null) {
      return;
    }
    run(() -> Arrays.stream(Window.getWindows()).forEach(Window::dispose));
    run(() -> {});
    Toolkit.getDefaultToolkit().removeAWTEventListener(containerEvents);
    Toolkit.getDefaultToolkit().removeAWTEventListener(releases);
    Thread.setDefaultUncaughtExceptionHandler(earlierHandler);
    assertThat(watch.faults).isEmpty();
    assertThat(errors).isEmpty();
  }

  <T> WizardPanel.Builder<T> builder(WizardDefinition<T> definition) {
    return WizardPanel.builder(definition, definition.emptyData())
        .session(session -> session.locale(Locale.UK).onError(errors::add));
  }

  /** Shows the dialog, and returns when its first page is there. */
  <T> CompletableFuture<Optional<T>> open(WizardPanel.Builder<T> builder) {
    CompletableFuture<Optional<T>> result =
        CompletableFuture.supplyAsync(() -> builder.showDialog(null), Desk::onNewThread);
    awaitFirstPage();
    return result;
  }

  static void onNewThread(Runnable task) {
    Thread thread = new Thread(task);
    thread.setDaemon(true);
    thread.start();
  }

  /** Shows a panel in a frame, and returns when its first page is there. */
  <T> WizardPanel<T> show(WizardPanel.Builder<T> builder) {
    return show(builder::build);
  }

  <T> WizardPanel<T> show(Supplier<WizardPanel<T>> factory) {
    WizardPanel<T> panel =
        get(
            () -> {
              JFrame frame = new JFrame();
              WizardPanel<T> built = factory.get();
              frame.add(built);
              frame.pack();
              frame.setVisible(true);
              return built;
            });
    awaitFirstPage();
    return panel;
  }

  void awaitFirstPage() {
    await("a page", () -> Stream.of("back", "resume").anyMatch(name -> lookUp(name).isPresent()));
    activate();
  }

  /** What a window manager would do for the window that has just come to the top. */
  void activate() {
    await(
        "the window to have the focus",
        () -> {
          Window top = top().orElseThrow();
          if (!top.isFocused()) {
            top.toFront();
            Objects.requireNonNullElse(top.getMostRecentFocusOwner(), top).requestFocus();
          }
          return top.isFocused() && focusOwner() != null;
        });
  }

  static Optional<Window> top() {
    return Arrays.stream(Window.getWindows())
        .filter(
            window -> window.isShowing() && (window instanceof JDialog || window instanceof JFrame))
        .reduce((lower, upper) -> upper);
  }

  static Component focusOwner() {
    return KeyboardFocusManager.getCurrentKeyboardFocusManager().getFocusOwner();
  }

  static Stream<Component> within(Component root) {
    return Stream.concat(
        Stream.of(root),
        root instanceof Container container
            ? Arrays.stream(container.getComponents()).flatMap(Desk::within)
            : Stream.empty());
  }

  static Stream<Component> showing() {
    return top().stream().flatMap(Desk::within).filter(Component::isShowing);
  }

  static List<String> texts() {
    return showing().map(Desk::textOf).filter(text -> text != null && !text.isEmpty()).toList();
  }

  private static String textOf(Component component) {
    if (component instanceof JLabel label) {
      return label.getText();
    }
    return component instanceof AbstractButton button ? button.getText() : null;
  }

  /** By its name or, for a button, its text. */
  static Optional<Component> lookUp(String name) {
    return showing()
        .filter(
            each ->
                name.equals(each.getName())
                    || (each instanceof AbstractButton && name.equals(textOf(each))))
        .findFirst();
  }

  <C extends Component> C find(String name, Class<C> type) {
    await(name + " to show", () -> lookUp(name).isPresent());
    return type.cast(get(() -> lookUp(name).orElseThrow()));
  }

  boolean shows(String name) {
    return get(() -> lookUp(name).isPresent());
  }

  String textIn(String name) {
    return get(find(name, JTextComponent.class)::getText);
  }

  /** For use within a condition. */
  static String textOfField(String name) {
    return lookUp(name).map(field -> ((JTextComponent) field).getText()).orElse("");
  }

  List<Throwable> takeErrors() {
    List<Throwable> taken = List.copyOf(errors);
    errors.clear();
    return taken;
  }

  void awaitText(String text) {
    await("the text " + text, () -> texts().stream().anyMatch(each -> each.contains(text)));
  }

  void awaitNoText(String text) {
    await("no text " + text, () -> texts().stream().noneMatch(each -> each.contains(text)));
  }

  void awaitStep(String title) {
    await("the step " + title, () -> lookUp("title").map(Desk::textOf).equals(Optional.of(title)));
  }

  void awaitFocus(String name) {
    await(
        "the focus on " + name, () -> focusOwner() != null && name.equals(focusOwner().getName()));
  }

  void click(String name) {
    await(name + " to be enabled", () -> lookUp(name).filter(Component::isEnabled).isPresent());
    JComponent target = find(name, JComponent.class);
    click(target);
    // The button may have moved after it was aimed at. A click that reached it is never repeated.
    if (target instanceof JButton && !target.equals(releasedOn) && get(target::isShowing)) {
      System.err.println("A click missed " + name + ", and is repeated");
      click(target);
    }
  }

  private void click(JComponent target) {
    // Otherwise it would count as a double click.
    Rectangle spot = get(() -> new Rectangle(target.getLocationOnScreen(), target.getSize()));
    int pause = spot.contains(MouseInfo.getPointerInfo().getLocation()) ? 550 : 300;
    robot.delay((int) Math.max(0, pause - (System.nanoTime() - lastClick) / 1_000_000));
    run(() -> target.scrollRectToVisible(new Rectangle(target.getSize())));
    run(() -> {});
    Point at =
        get(
            () -> {
              Point corner = target.getLocationOnScreen();
              corner.translate(Math.min(12, target.getWidth() / 2), target.getHeight() / 2);
              return corner;
            });
    robot.mouseMove(at.x, at.y);
    int expected = released.get() + 1;
    robot.mousePress(InputEvent.BUTTON1_DOWN_MASK);
    robot.mouseRelease(InputEvent.BUTTON1_DOWN_MASK);
    await("the click to arrive", () -> released.get() >= expected);
    lastClick = System.nanoTime();
  }

  /** With a time of our choosing, which a busy machine cannot stretch. */
  static void clickAt(JButton button, long when, int count) {
    for (int id : List.of(MouseEvent.MOUSE_PRESSED, MouseEvent.MOUSE_RELEASED)) {
      Desk.run(
          () ->
              button.dispatchEvent(
                  new MouseEvent(button, id, when, 0, 5, 5, count, false, MouseEvent.BUTTON1)));
    }
  }

  void turnWheelOver(JComponent target) {
    Point corner = get(target::getLocationOnScreen);
    robot.mouseMove(corner.x + 5, corner.y + 5);
    robot.mouseWheel(1);
  }

  /** Presses the keys together. */
  void press(int... keys) {
    Arrays.stream(keys).forEach(robot::keyPress);
    for (int i = keys.length - 1; i >= 0; i--) {
      robot.keyRelease(keys[i]);
    }
  }

  /** Types as fast as it can; a tab and a line feed stand for their keys. */
  void type(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      int shifted = SHIFTED.indexOf(c);
      int key = KeyEvent.getExtendedKeyCodeForChar(shifted < 0 ? c : UNSHIFTED.charAt(shifted));
      if (c == '\t') {
        tab();
      } else if (shifted >= 0 || Character.isUpperCase(c)) {
        press(KeyEvent.VK_SHIFT, key);
      } else {
        press(key);
      }
    }
  }

  /**
   * FlatLaf selects a field's text a moment after the focus arrives, and typing would replace it.
   */
  private void tab() {
    Component before = get(Desk::focusOwner);
    press(KeyEvent.VK_TAB);
    await("the focus to move", () -> focusOwner() != null && !focusOwner().equals(before));
    run(() -> {});
  }

  /** Types into the control that the wizard is expected to have put the focus on. */
  void typeIn(String name, String text) {
    awaitFocus(name);
    type(text);
  }

  void replace(String name, String text) {
    click(name);
    awaitFocus(name);
    press(KeyEvent.VK_CONTROL, KeyEvent.VK_A);
    press(KeyEvent.VK_BACK_SPACE);
    type(text);
  }

  /** Answers the question that the wizard asks in a window of its own. */
  void answer(String button) {
    find(button, JButton.class);
    activate();
    click(button);
    await("the question to go", () -> lookUp(button).isEmpty());
  }

  /** Picks a file in the chooser that the button opens. */
  void upload(String field, Path file) {
    click(field);
    await("the file chooser", () -> showing().anyMatch(JFileChooser.class::isInstance));
    activate();
    JComponent name =
        get(
            () ->
                (JComponent)
                    showing().filter(JTextField.class::isInstance).findFirst().orElseThrow());
    click(name);
    await("the focus in the chooser", name::isFocusOwner);
    type(file + "\n");
    await("the chooser to go", () -> showing().noneMatch(JFileChooser.class::isInstance));
    activate();
  }

  void closeWindow() {
    Window window = get(() -> top().orElseThrow());
    Toolkit.getDefaultToolkit()
        .getSystemEventQueue()
        .postEvent(new WindowEvent(window, WindowEvent.WINDOW_CLOSING));
  }

  /** Returns when the window has dealt with all that has reached it. */
  void settle() {
    robot.waitForIdle();
  }

  /** The condition is asked on the event thread. */
  void await(String what, BooleanSupplier condition) {
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    while (!get(condition::getAsBoolean)) {
      if (System.nanoTime() > deadline) {
        throw new AssertionError(
            "Gave up waiting for %s. Focus: %s. On the screen: %s. Errors: %s %s"
                .formatted(
                    what,
                    get(
                        () ->
                            focusOwner() == null
                                ? null
                                : focusOwner().getClass().getSimpleName()
                                    + " "
                                    + focusOwner().getName()),
                    get(Desk::texts),
                    errors,
                    watch.faults));
      }
      robot.delay(10);
    }
  }

  <V> V resultOf(CompletableFuture<V> future) {
    await("the result", future::isDone);
    return future.join();
  }

  static <V> V get(Supplier<V> query) {
    return CompletableFuture.supplyAsync(query, SwingUtilities::invokeLater)
        .orTimeout(PATIENCE.toSeconds(), TimeUnit.SECONDS)
        .join();
  }

  static void run(Runnable action) {
    get(
        () -> {
          action.run();
          return null;
        });
  }
}
