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
import java.awt.Point;
import java.awt.Robot;
import java.awt.Toolkit;
import java.awt.Window;
import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.Transferable;
import java.awt.event.AWTEventListener;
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
import javax.swing.TransferHandler;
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
  private final Pointer pointer = new Pointer();
  private Thread.UncaughtExceptionHandler earlierHandler;
  private Robot robot;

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
    toolkit.addAWTEventListener(pointer, AWTEvent.MOUSE_EVENT_MASK);
  }

  @Override
  public void afterEach(ExtensionContext context) {
    if (robot == null) {
      return;
    }
    run(() -> Arrays.stream(Window.getWindows()).forEach(Window::dispose));
    run(() -> {});
    Toolkit.getDefaultToolkit().removeAWTEventListener(containerEvents);
    Toolkit.getDefaultToolkit().removeAWTEventListener(pointer);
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
    run(() -> pointer.learnPlaceOf(top().orElseThrow()));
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
    click(name, () -> lookUp(name));
  }

  /** Clicks once, and fails if that did not reach the control. */
  private void click(String what, Supplier<Optional<Component>> control) {
    await(
        what + " to be ready for a click",
        () -> control.get().filter(target -> pointer.clickIfReady(robot, target)).isPresent());
    await("the click to arrive", pointer::hasArrived);
    assertThat(get(pointer::miss)).as("what the click on " + what + " hit instead").isEmpty();
  }

  /** With a time of our choosing, which a busy machine cannot stretch. */
  static void clickAt(JButton button, long when, int count) {
    for (int id : List.of(MouseEvent.MOUSE_PRESSED, MouseEvent.MOUSE_RELEASED)) {
      run(() -> dispatch(button, id, when, count));
    }
  }

  static void dispatch(JButton button, int id, long when, int count) {
    button.dispatchEvent(
        new MouseEvent(button, id, when, 0, 5, 5, count, false, MouseEvent.BUTTON1));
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
    click("the file's name", () -> Optional.of(name));
    await("the focus in the chooser", name::isFocusOwner);
    type(file + "\n");
    await("the chooser to go", () -> showing().noneMatch(JFileChooser.class::isInstance));
    activate();
  }

  void drop(String field, Path... files) {
    JComponent target = (JComponent) get(find(field, JButton.class)::getParent);
    Transferable dragged =
        new Transferable() {
          @Override
          public DataFlavor[] getTransferDataFlavors() {
            return new DataFlavor[] {DataFlavor.javaFileListFlavor};
          }

          @Override
          public boolean isDataFlavorSupported(DataFlavor flavor) {
            return flavor.equals(DataFlavor.javaFileListFlavor);
          }

          @Override
          public Object getTransferData(DataFlavor flavor) {
            return Arrays.stream(files).map(Path::toFile).toList();
          }
        };
    run(
        () ->
            target
                .getTransferHandler()
                .importData(new TransferHandler.TransferSupport(target, dragged)));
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
