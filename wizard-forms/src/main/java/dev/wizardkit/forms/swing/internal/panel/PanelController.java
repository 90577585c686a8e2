package dev.wizardkit.forms.swing.internal.panel;

import dev.wizardkit.core.LoadingSlice;
import dev.wizardkit.core.NavigationSlice;
import dev.wizardkit.core.Outcome;
import dev.wizardkit.core.Subscription;
import dev.wizardkit.core.Wizard;
import dev.wizardkit.core.WizardStatus;
import dev.wizardkit.forms.binding.Outline;
import dev.wizardkit.forms.internal.TextDirection;
import dev.wizardkit.forms.swing.internal.session.PanelSession;
import dev.wizardkit.forms.swing.internal.session.ShownStep;
import dev.wizardkit.forms.swing.internal.step.ContentSwitcher;
import dev.wizardkit.forms.swing.internal.step.PanelMode;
import dev.wizardkit.forms.swing.internal.step.StepContent;
import dev.wizardkit.forms.swing.internal.widget.Column;
import dev.wizardkit.forms.swing.internal.widget.ThinBorder;
import java.awt.BorderLayout;
import java.awt.ComponentOrientation;
import java.awt.event.HierarchyEvent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.function.Function;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JRootPane;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;

/** Puts a panel's parts together, and has each follow its own slice of the session. */
public final class PanelController<T> implements StepContent.Host<T> {
  public final PanelSession<T> session;
  public final CompletableFuture<Optional<T>> result = new CompletableFuture<>();

  /** Completes when the panel has been closed and the result is known. */
  public final CompletableFuture<@Nullable Void> closed = new CompletableFuture<>();

  private final ContentSwitcher<T> content;
  private final UserMoves<T> moves;
  private final StepList steps;
  private final StepHeader header;
  private final StatusLine status;
  private final ButtonBar<T> buttons;
  private final CancelAndClose leaving;
  private final FocusKeeper focus;
  private final JComponent panel;
  private final List<Subscription> subscriptions = new ArrayList<>();

  /**
   * As last heard. The live one runs ahead of the page while an {@code onEnter} hook is at work.
   */
  private NavigationSlice<T> navigation;

  private Outline outline;
  private @Nullable String caption;

  private @Nullable Throwable shownFailure;
  private boolean closing;

  public PanelController(
      JComponent panel,
      PanelSession<T> session,
      Map<String, Function<StepContent<T>, JComponent>> components,
      boolean animated,
      boolean inDialog) {
    this.panel = panel;
    this.session = session;
    navigation = session.wizard.navigation();
    outline = session.form.outline();
    content = new ContentSwitcher<>(session, this, components, animated, this::swapped);
    status = new StatusLine(session, this::showBusy);
    moves = new UserMoves<>(session, content, () -> status.tell(null), this::moved);
    leaving = new CancelAndClose(session, content, status, this::close, inDialog);
    steps = new StepList(session, moves::goTo);
    header = new StepHeader(session);
    buttons = new ButtonBar<>(session, moves, leaving::cancel, inDialog);
    focus = new FocusKeeper(panel, content, buttons);
    assemble();
    KeyBindings.install(panel, content, buttons, leaving::cancel);
    subscribe();
  }

  private void assemble() {
    JPanel main = new JPanel(new BorderLayout());
    main.add(header, BorderLayout.NORTH);
    main.add(content.pane());
    main.add(status, BorderLayout.SOUTH);
    Column foot = new Column(0, buttons);
    foot.setBorder(ThinBorder.above(0));
    panel.add(steps, BorderLayout.LINE_START);
    panel.add(main);
    panel.add(foot, BorderLayout.SOUTH);
    panel.setLocale(session.wizard.locale());
    panel.applyComponentOrientation(
        TextDirection.isRightToLeft(session.wizard.locale())
            ? ComponentOrientation.RIGHT_TO_LEFT
            : ComponentOrientation.LEFT_TO_RIGHT);
    panel.getAccessibleContext().setAccessibleName(session.title());
    panel.addHierarchyListener(
        event -> {
          if ((event.getChangeFlags() & HierarchyEvent.SHOWING_CHANGED) != 0) {
            showingChanged();
          }
        });
  }

  private void subscribe() {
    Wizard<T> wizard = session.wizard;
    CoalescedUpdate page = coalesced(content::follow);
    CoalescedUpdate route = coalesced(this::readNavigation);
    CoalescedUpdate waiting = coalesced(this::noteWaiting);
    subscriptions.add(wizard.onState(state -> page.request()));
    subscriptions.add(wizard.onValidation(validation -> page.request()));
    subscriptions.add(wizard.onNavigation(changed -> route.request()));
    subscriptions.add(wizard.onLoading(loading -> waiting.request()));
    subscriptions.add(wizard.watch(data -> data, data -> leaving.setHasInput(true)));
    session.commands.onBusyChange(this::noteWaiting);
    session.listen(this::errorOccurred, this::close);
    showNavigation();
    noteWaiting();
    var unused =
        session.ready.thenAccept(resumed -> SwingUtilities.invokeLater(() -> begin(resumed)));
  }

  /** An update that was put off runs outside a listener, and needs the same care as one. */
  private CoalescedUpdate coalesced(Runnable update) {
    return new CoalescedUpdate(
        () -> {
          try {
            if (!closing) {
              update.run();
            }
          } catch (RuntimeException e) {
            session.wizard.reportError(e);
          }
        });
  }

  private void begin(boolean resumed) {
    if (closing) {
      return;
    }
    leaving.setHasInput(resumed);
    // Before the page comes, or after a slow start Next would be disabled and miss the focus.
    status.setWaiting(false);
    if (resumed && session.wizard.state().status() == WizardStatus.ACTIVE) {
      content.offerToResume(() -> moves.startAgain(() -> begin(false)));
    } else {
      content.open();
    }
    noteWaiting();
  }

  private void swapped() {
    moves.arrived();
    panel.getAccessibleContext().setAccessibleName(session.title());
    readNavigation();
    if (content.mode() == PanelMode.ENDED) {
      leaving.withdrawQuestion();
      status.tell(null);
      noteWaiting();
      Optional<T> outcome = session.result();
      // A program may exit on the result, and must not resume a run that it has completed.
      var unused =
          session
              .stored()
              .thenRunAsync(() -> result.complete(outcome), SwingUtilities::invokeLater);
    }
    if (!closing && !focus.isElsewhere()) {
      focus.toPage();
    }
  }

  private void readNavigation() {
    session.showSteadily(
        () -> {
          navigation = session.wizard.navigation();
          outline = session.form.outline();
          caption =
              content.step().flatMap(ShownStep::idNow).flatMap(session.form::caption).orElse(null);
        });
    showNavigation();
  }

  private void showNavigation() {
    session.showSteadily(this::showNavigationUnlessOvertaken);
  }

  private void showNavigationUnlessOvertaken() {
    if (content.isOvertaken()) {
      return;
    }
    PanelMode mode = content.mode();
    steps.update(outline, mode == PanelMode.STEP);
    header.update(outline, caption, mode, content.stepId());
    buttons.update(navigation, mode, content.stepId(), status.showsBusy());
    markPrimaryButton();
  }

  /** Only in a window of its own, since the default button answers Enter from all of the window. */
  private void markPrimaryButton() {
    JRootPane root = panel.getRootPane();
    if (root != null
        && (root.getContentPane().equals(panel)
            || Arrays.asList(root.getContentPane().getComponents()).equals(List.of(panel)))) {
      root.setDefaultButton(buttons.primary().orElse(null));
    }
  }

  private void noteWaiting() {
    LoadingSlice loading = session.wizard.loading();
    status.setWaiting(
        content.mode() == PanelMode.STARTING
            || (content.mode() != PanelMode.ENDED && session.commands.isBusy())
            || loading.isValidating()
            || loading.isSubmitting()
            || loading.isNavigating());
  }

  private void showBusy() {
    if (status.showsBusy()) {
      focus.offTheButtons();
    }
    showNavigation();
  }

  private void moved(Outcome outcome) {
    content.follow();
    status.tellOf(outcome);
    if (outcome instanceof Outcome.Invalid || content.pane().isFocusOwner()) {
      focus.toPage();
    }
  }

  private void errorOccurred(Throwable error) {
    if (!error.equals(shownFailure)) {
      status.tellOf(error);
    }
  }

  private void showingChanged() {
    focus.setShowing(panel.isShowing() && !closing);
    if (panel.isShowing()) {
      markPrimaryButton();
      SwingUtilities.invokeLater(focus::toPage);
    }
  }

  public void closeWindow() {
    leaving.closeWindow();
  }

  @Override
  public void perform(Function<Wizard<T>, ? extends CompletionStage<Outcome>> command) {
    moves.performOwn(command);
  }

  @Override
  public void change(String stepId) {
    moves.change(stepId);
  }

  @Override
  public void openPart(String permanentId) {
    moves.openPart(permanentId);
  }

  @Override
  public void addEntry() {
    moves.addEntry();
  }

  @Override
  public void failed(StepContent<T> page, Throwable cause) {
    if (content.showFailureOf(page)) {
      shownFailure = cause;
      session.wizard.reportError(cause);
    }
  }

  public void close() {
    if (closing) {
      return;
    }
    closing = true;
    subscriptions.forEach(Subscription::close);
    leaving.withdrawQuestion();
    content.close();
    status.setWaiting(false);
    focus.setShowing(false);
    var unused =
        session
            .close()
            .thenRunAsync(
                () -> {
                  result.complete(session.result());
                  closed.complete(null);
                },
                SwingUtilities::invokeLater);
  }
}
