package com.example.booking;

import dev.wizardkit.forms.swing.WizardPanel;
import java.awt.Component;
import java.awt.Container;
import java.awt.Window;
import java.awt.event.WindowEvent;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.FutureTask;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javax.swing.AbstractButton;
import javax.swing.JLabel;
import javax.swing.SwingUtilities;
import javax.swing.text.JTextComponent;

/** Runs the application twice and works its window, in a JVM without a test library. */
public final class Guest {
  private Guest() {}

  public static void main(String[] args) throws Exception {
    System.out.println("Module " + WizardPanel.class.getModule().getName());

    CompletableFuture<Void> first = open(args);
    type("email", "ada@example.com");
    type("day", "4 March 2031");
    press("Next");
    awaitText("Your deposit");
    type("deposit", "5");
    press("Finish");
    awaitText("Enter 10 or more");
    Window window = SwingUtilities.getWindowAncestor(await("deposit", named("deposit")));
    SwingUtilities.invokeLater(
        () -> window.dispatchEvent(new WindowEvent(window, WindowEvent.WINDOW_CLOSING)));
    first.get();

    CompletableFuture<Void> second = open(args);
    press("Resume");
    type("deposit", "1,250.50");
    press("Finish");
    second.get();
  }

  private static CompletableFuture<Void> open(String[] args) {
    return CompletableFuture.runAsync(() -> BookingApp.main(args), run -> new Thread(run).start());
  }

  private static void type(String field, String text) throws Exception {
    JTextComponent control = (JTextComponent) await(field, named(field));
    SwingUtilities.invokeAndWait(() -> control.setText(text));
  }

  private static void press(String label) throws Exception {
    AbstractButton button =
        (AbstractButton)
            await(label, c -> c instanceof AbstractButton b && label.equals(b.getText()));
    SwingUtilities.invokeLater(button::doClick);
  }

  private static void awaitText(String text) throws Exception {
    await(text, c -> textOf(c).contains(text));
  }

  private static String textOf(Component component) {
    if (component instanceof JLabel label) {
      return String.valueOf(label.getText());
    }
    return component instanceof JTextComponent text ? text.getText() : "";
  }

  private static Predicate<Component> named(String name) {
    return c -> c instanceof JTextComponent && name.equals(c.getName());
  }

  private static Component await(String what, Predicate<Component> wanted) throws Exception {
    for (int attempt = 0; attempt < 600; attempt++) {
      FutureTask<Optional<Component>> search =
          new FutureTask<>(() -> usable(Window.getWindows()).filter(wanted).findFirst());
      SwingUtilities.invokeLater(search);
      if (search.get().isPresent()) {
        return search.get().get();
      }
      Thread.sleep(50);
    }
    throw new AssertionError("The window does not show " + what);
  }

  private static Stream<Component> usable(Component[] components) {
    return Stream.of(components)
        .filter(c -> c.isShowing() && c.isEnabled())
        .flatMap(
            c ->
                c instanceof Container parent
                    ? Stream.concat(Stream.of(c), usable(parent.getComponents()))
                    : Stream.of(c));
  }
}
