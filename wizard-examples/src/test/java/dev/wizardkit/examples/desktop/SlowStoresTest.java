package dev.wizardkit.examples.desktop;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.wizardkit.core.Wizard;
import dev.wizardkit.core.WizardDefinition;
import dev.wizardkit.forms.binding.Upload;
import dev.wizardkit.forms.drafts.Autosave;
import dev.wizardkit.forms.drafts.store.DraftStore;
import dev.wizardkit.forms.drafts.store.FileStore;
import dev.wizardkit.forms.swing.WizardPanel;
import java.awt.Window;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.io.IOException;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import javax.swing.JTextField;
import javax.swing.SwingUtilities;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Stores may block: the window goes on working, and nothing is lost by an exit. */
class SlowStoresTest {
  record Scan(String name, Upload page) {}

  @RegisterExtension final Desk desk = new Desk();
  @RegisterExtension final Gate gate = new Gate();
  @TempDir Path directory;

  private final Set<String> onEventThread = ConcurrentHashMap.newKeySet();
  private final AtomicBoolean blocking = new AtomicBoolean();

  /** The real store, with something to do before each call. */
  private static <S> S intercepted(Class<S> type, S real, Consumer<String> before) {
    return type.cast(
        Proxy.newProxyInstance(
            type.getClassLoader(),
            new Class<?>[] {type},
            (proxy, method, arguments) -> {
              before.accept(method.getName());
              return method.invoke(real, arguments);
            }));
  }

  private <S> S watched(Class<S> type, S real) {
    return intercepted(
        type,
        real,
        call -> {
          if (SwingUtilities.isEventDispatchThread()) {
            onEventThread.add(call);
          } else if (blocking.get()) {
            gate.block();
          }
        });
  }

  /** Saves only on moves and at the end, so that the test knows which save it holds up. */
  private WizardPanel.Builder<Person> saved(WizardDefinition<Person> definition, DraftStore store) {
    return desk.builder(definition)
        .autosave(Autosave.builder(definition, store).mode(Autosave.Mode.ON_NAVIGATION).build());
  }

  private static Person draftIn(DraftStore store) {
    try (Autosave<Person> autosave = Autosave.of(Person.plain(), store)) {
      Wizard<Person> wizard =
          autosave.start(Wizard.builder(Person.plain(), new Person(null, null, null)));
      return autosave.resumed().join() ? wizard.state().data() : null;
    }
  }

  @Test
  void theResultWaitsUntilTheEndIsRecordedAndTheWindowDoesNot() {
    DraftStore store = DraftStore.inMemory();
    var definition = Person.wizard(s -> {}).onComplete((person, ctx) -> blocking.set(true)).build();
    var panel = desk.show(saved(definition, watched(DraftStore.class, store)));
    desk.typeIn("name", "Ada\n");
    desk.typeIn("city", "\n");

    desk.resultOf(gate.reached);
    desk.awaitText("All done.");
    assertThat(panel.result()).isNotDone();
    gate.open();

    assertThat(desk.resultOf(panel.result())).isPresent();
    assertThat(draftIn(store)).isNull();
    assertThat(onEventThread).isEmpty();
  }

  @Test
  void closeReturnsAfterTheLastSaveAndHandlesEventsMeanwhile() {
    DraftStore store = DraftStore.inMemory();
    var panel = desk.show(saved(Person.plain(), watched(DraftStore.class, store)));
    desk.typeIn("name", "Ada");
    desk.await("the name", () -> Desk.textOfField("name").equals("Ada"));
    blocking.set(true);

    AtomicBoolean handledEvents = new AtomicBoolean();
    var unused =
        gate.reached.thenRunAsync(
            () -> {
              handledEvents.set(true);
              gate.open();
            },
            SwingUtilities::invokeLater);
    boolean handledBeforeReturn =
        Desk.get(
            () -> {
              panel.close();
              return handledEvents.get();
            });

    assertThat(handledBeforeReturn).isTrue();
    assertThat(draftIn(store).name()).isEqualTo("Ada");
    assertThat(onEventThread).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void filesAreDeletedOffTheEventThread(boolean autosaved) throws IOException {
    var definition =
        WizardDefinition.createLinearWizard("scan", Scan.class)
            .step("scan", s -> s.fields("name", "page"))
            .build();
    FileStore real = FileStore.directory(directory.resolve("files"));
    FileStore files = watched(FileStore.class, real);
    var builder = desk.builder(definition);
    var result =
        desk.open(
            autosaved
                ? builder.autosave(
                    Autosave.builder(definition, DraftStore.inMemory()).files(files).build())
                : builder.files(files));
    for (String name : List.of("first.txt", "second.txt")) {
      desk.drop("page", Files.writeString(directory.resolve(name), name));
      desk.awaitText(name);
    }
    desk.click("next");

    assertThat(desk.resultOf(result)).isPresent();
    try (var left = real.scan(null, null)) {
      assertThat(left).isEmpty();
    }
    assertThat(onEventThread).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void anEndedRunsSlowDeletionSparesAFileAddedAfterAReset(boolean autosaved) throws IOException {
    var definition =
        WizardDefinition.createLinearWizard("scan", Scan.class)
            .step("scan", s -> s.fields("name", "page"))
            .build();
    FileStore real = FileStore.directory(directory.resolve("files"));
    FileStore files =
        intercepted(
            FileStore.class,
            real,
            call -> {
              if (call.equals("deleteAll")) {
                gate.block();
              }
            });
    var builder = desk.builder(definition);
    var panel =
        desk.show(
            autosaved
                ? builder.autosave(
                    Autosave.builder(definition, DraftStore.inMemory()).files(files).build())
                : builder.files(files));
    desk.click("next");
    desk.resultOf(gate.reached);
    desk.awaitText("All done.");
    panel.wizard().actions().reset();
    desk.drop("page", Files.writeString(directory.resolve("new.txt"), "new"));
    desk.await(
        "the file to wait, or to be taken",
        () -> Desk.lookUp("busy").isPresent() || panel.wizard().state().data().page() != null);
    gate.open();
    desk.awaitText("new.txt");
    desk.resultOf(panel.result());

    try (var left = real.scan(null, null)) {
      assertThat(left).hasSize(1);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"whenTheDialogReturns", "whenItsWindowHasClosed"})
  void whatWasTypedLastSurvivesAnExit(String when) throws Exception {
    Process application =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                HastyApplication.class.getName(),
                directory.toString(),
                when)
            .redirectErrorStream(true)
            .start();
    String output = new String(application.getInputStream().readAllBytes(), UTF_8);

    assertThat(application.waitFor()).as(output).isZero();
    assertThat(draftIn(DraftStore.directory(directory))).isEqualTo(new Person("Ada", null, null));
  }

  /** Enters a name and disposes of the dialog in one event, and exits as soon as it can. */
  static final class HastyApplication {
    private HastyApplication() {}

    public static void main(String[] args) {
      boolean byListener = args[1].equals("whenItsWindowHasClosed");
      CompletableFuture<Void> exiting = new CompletableFuture<>();
      Runtime.getRuntime().addShutdownHook(new Thread(() -> exiting.complete(null)));
      DraftStore store =
          intercepted(
              DraftStore.class,
              DraftStore.directory(Path.of(args[0])),
              call -> {
                if (byListener && call.equals("save")) {
                  exiting.join();
                }
              });
      WizardPanel.builder(Person.plain(), new Person(null, null, null))
          .autosave(Autosave.of(Person.plain(), store))
          .component(
              "who",
              view -> {
                JTextField name = view.bind(new JTextField(), "name");
                SwingUtilities.invokeLater(() -> typeAndLeave(name, byListener));
                return name;
              })
          .showDialog(null);
      System.exit(0);
    }

    private static void typeAndLeave(JTextField name, boolean byListener) {
      Window dialog = SwingUtilities.getWindowAncestor(name);
      if (byListener) {
        dialog.addWindowListener(
            new WindowAdapter() {
              @Override
              public void windowClosed(WindowEvent event) {
                System.exit(0);
              }
            });
      }
      name.setText("Ada");
      dialog.dispose();
    }
  }
}
