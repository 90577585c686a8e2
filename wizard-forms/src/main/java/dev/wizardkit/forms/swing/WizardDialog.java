package dev.wizardkit.forms.swing;

import dev.wizardkit.forms.binding.BoundWizard;
import dev.wizardkit.forms.swing.internal.panel.PanelController;
import dev.wizardkit.forms.swing.internal.step.ContentSwitcher;
import java.awt.Component;
import java.awt.Dialog;
import java.awt.Dimension;
import java.awt.GraphicsEnvironment;
import java.awt.Rectangle;
import java.awt.Window;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;
import javax.swing.JDialog;
import javax.swing.SwingUtilities;
import javax.swing.WindowConstants;
import org.jspecify.annotations.Nullable;

/** A modal window around a panel, which goes when the run is over. */
final class WizardDialog {
  private WizardDialog() {}

  static <T> Optional<T> show(@Nullable Component parent, Supplier<WizardPanel<T>> panels) {
    if (SwingUtilities.isEventDispatchThread()) {
      return showAndWait(parent, panels);
    }
    try {
      return CompletableFuture.supplyAsync(
              () -> showAndWait(parent, panels), SwingUtilities::invokeLater)
          .join();
    } catch (CompletionException e) {
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
  }

  private static <T> Optional<T> showAndWait(
      @Nullable Component parent, Supplier<WizardPanel<T>> panels) {
    Window owner =
        parent == null || parent instanceof Window
            ? (Window) parent
            : SwingUtilities.getWindowAncestor(parent);
    JDialog dialog = new JDialog(owner, Dialog.ModalityType.APPLICATION_MODAL);
    WizardPanel<T> panel = panels.get();
    PanelController<T> controller = panel.controller;
    dialog.setTitle(controller.session.title());
    // The panel is named by the title, which may quote answers.
    panel
        .getAccessibleContext()
        .addPropertyChangeListener(
            event -> dialog.setTitle(panel.getAccessibleContext().getAccessibleName()));
    dialog.setContentPane(panel);
    dialog.setDefaultCloseOperation(WindowConstants.DO_NOTHING_ON_CLOSE);
    dialog.addWindowListener(
        new WindowAdapter() {
          @Override
          public void windowClosing(WindowEvent event) {
            controller.closeWindow();
          }
        });
    var unused =
        controller.result.thenRun(
            () -> {
              // A step that tells how the run ended stays until the user has read it.
              if (!ContentSwitcher.isClosingStep(panel.wizard().state().currentStep())
                  && !hasConfirmation(controller.session.form)) {
                dialog.dispose();
              }
            });
    var unusedToo = controller.closed.thenRun(dialog::dispose);
    place(dialog, owner);
    try {
      dialog.setVisible(true);
    } finally {
      panel.close();
      dialog.dispose();
    }
    return controller.result.getNow(controller.session.result());
  }

  /**
   * The dialog has its place before {@code pack} makes the native window. If it were moved
   * afterwards, X11's late word of the first position could leave Java wrong about where it is.
   */
  private static void place(JDialog dialog, @Nullable Window owner) {
    Rectangle screen = GraphicsEnvironment.getLocalGraphicsEnvironment().getMaximumWindowBounds();
    dialog.setSize(within(screen, dialog.getContentPane().getPreferredSize()));
    dialog.setLocationRelativeTo(owner);
    dialog.pack();
    dialog.setSize(within(screen, dialog.getSize()));
    dialog.setMinimumSize(dialog.getContentPane().getMinimumSize());
  }

  private static Dimension within(Rectangle screen, Dimension size) {
    return new Dimension(Math.min(size.width, screen.width), Math.min(size.height, screen.height));
  }

  private static boolean hasConfirmation(BoundWizard form) {
    return form.confirmation()
        .filter(each -> each.reference() != null || each.body() != null || each.answers() != null)
        .isPresent();
  }
}
