package dev.wizardkit.examples.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wizardkit.core.Wizard;
import dev.wizardkit.core.WizardPlugin;
import dev.wizardkit.core.WizardStatus;
import dev.wizardkit.examples.compatibility.EveryControl.Row;
import dev.wizardkit.forms.binding.Upload;
import dev.wizardkit.forms.drafts.WizardSessions;
import dev.wizardkit.forms.drafts.store.DraftStore;
import dev.wizardkit.forms.drafts.store.FileStore;
import dev.wizardkit.forms.web.WizardHandler;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** An application that replaced templates with copies of 0.1.0's loses no answer. */
class ReleasedTemplatesTest {
  private static final Path RELEASED = Path.of("src/test/resources/released/0.1.0/templates");
  private static final Path BUILT_IN = Path.of("../wizard-forms/src/main/resources");
  private static final Pattern CONTROL =
      Pattern.compile("<(input|select|textarea)\\b(?![^>]*type=\"(hidden|submit)\")");

  @TempDir Path uploads;
  private final Set<String> marksSeen = new HashSet<>();

  static List<Named<Map<String, String>>> replacements() throws IOException {
    Map<String, String> released = templatesIn(RELEASED);
    assertThat(released).hasSize(9);
    List<Named<Map<String, String>>> sets = new ArrayList<>();
    sets.add(Named.of("all", released));
    released.forEach((name, source) -> sets.add(Named.of(name, Map.of(name, source))));
    return sets;
  }

  @ParameterizedTest
  @MethodSource("replacements")
  void answersOutliveThePagesThatShowThem(Map<String, String> templates) {
    ExampleRun.ALL.forEach(example -> passUnchanged(templates, example));
    passUnchanged(templates, controls(EveryControl.FIRST));
  }

  /** Knows no control's markup: it fills each page as the same page of another run is filled. */
  @ParameterizedTest
  @MethodSource("replacements")
  void everyAnswerCanBeChanged(Map<String, String> templates) {
    Run<EveryControl> model = new Run<>(templates, controls(EveryControl.SECOND));
    Run<EveryControl> run = new Run<>(templates, controls(EveryControl.FIRST));
    run.complete(
        () -> {
          for (Element fields : run.visitor.page().select("#wk-fields")) {
            fields.replaceWith(model.visitor.page().expectFirst("#wk-fields").clone());
          }
          model.visitor.proceed();
        });
    assertThat(run.delivered).containsExactly(EveryControl.SECOND);
  }

  @ParameterizedTest
  @MethodSource("replacements")
  void rejectedTextRowsSecretsAndFilesAreKept(Map<String, String> templates) {
    Run<EveryControl> run = new Run<>(templates, controls(EveryControl.FIRST));
    PageVisitor visitor = run.visitor;
    run.control("texts.name").val("Grace");
    run.control("texts.count").val("a dozen");
    visitor.proceed();
    assertThat(visitor.page().select(".wk-summary li")).hasSize(1);
    assertThat(run.control("texts.count").val()).isEqualTo("a dozen");
    run.control("texts.count").val("12");
    run.proceedTo("rows");

    run.control("pin").val("9876");
    visitor.press(".wk-add");
    run.control("rows[2].item").val("Helmet");
    visitor.press(".wk-remove");
    run.control("rows[0].item").val("Chain");
    visitor.press("button[value=back]");
    run.proceedTo("files");

    visitor.upload("photo", "me.pdf");
    visitor.upload("papers", "deed.pdf");
    run.proceedTo("review");
    assertThat(visitor.page().text())
        .contains("Grace", "Helmet", "deed.pdf")
        .doesNotContain("9876");
    run.complete(() -> {});

    EveryControl delivered = run.delivered.get(0);
    assertThat(delivered.texts().name()).isEqualTo("Grace");
    assertThat(delivered.texts().count()).isEqualTo(12);
    assertThat(delivered.choices()).isEqualTo(EveryControl.FIRST.choices());
    assertThat(delivered.rows()).containsExactly(new Row("Chain", false), new Row("Helmet", false));
    assertThat(delivered.pin()).isEqualTo("9876");
    assertThat(delivered.photo().fileName()).isEqualTo("me.pdf");
    assertThat(delivered.papers()).extracting(Upload::fileName).containsExactly("deed.pdf");
  }

  @ParameterizedTest
  @MethodSource("replacements")
  void aHubsEntriesCanBeAddedChangedAndRemoved(Map<String, String> templates) {
    Run<EveryControl> run = new Run<>(templates, controls(EveryControl.FIRST));
    PageVisitor visitor = run.visitor;
    run.proceedTo("entries");
    visitor.press("button[value='askRemove:entries[0]']");
    visitor.proceed();
    visitor.press("button[value='addEntry:entries']");
    run.control("entries[1].item").val("Rope");
    visitor.proceed();
    visitor.press("button[value='open:entries[1]']");
    run.control("entries[0].item").val("Kettle");
    run.complete(() -> {});
    assertThat(run.delivered.get(0).entries())
        .containsExactly(new Row("Kettle", false), new Row("Rope", false));
  }

  /** A replaced {@code message} lacks the field to paste into, and so depends on the script. */
  @ParameterizedTest
  @MethodSource("replacements")
  void aResumeLinksPageHasWhatTheScriptNeeds(Map<String, String> templates) {
    PageVisitor visitor = new Run<>(templates, controls(EveryControl.FIRST)).visitor;
    visitor.open("/any/resume/confirm");
    assertThat(visitor.page().select("script[src]")).hasSize(1);
    assertThat(visitor.page().select("#wk-form[action$=/resume/confirm] button")).hasSize(1);
  }

  /** Keeps the tests above complete, as controls and pages are added. */
  @Test
  void theseRunsShowEveryBuiltInTemplateAndControl() throws IOException {
    Set<String> marks = new TreeSet<>();
    Map<String, String> marked = templatesIn(BUILT_IN);
    marked.replaceAll(
        (name, source) -> {
          marks.add(name);
          return CONTROL
                  .matcher(source)
                  .replaceAll(
                      control -> {
                        String mark =
                            name + ", line " + source.substring(0, control.end()).lines().count();
                        marks.add(mark);
                        return "$0 data-mark=\"" + mark + "\"";
                      })
              + "<template data-mark=\""
              + name
              + "\"></template>";
        });

    answersOutliveThePagesThatShowThem(marked);
    everyAnswerCanBeChanged(marked);
    rejectedTextRowsSecretsAndFilesAreKept(marked);
    aResumeLinksPageHasWhatTheScriptNeeds(marked);

    marks.removeAll(marksSeen);
    assertThat(marks).as("what no run shows, and EveryControl needs a field or step for").isEmpty();
  }

  private <T> void passUnchanged(Map<String, String> templates, ExampleRun<T> example) {
    Run<T> run = new Run<>(templates, example);
    run.complete(() -> {});
    assertThat(run.delivered).containsExactly(example.answers());
  }

  private static ExampleRun<EveryControl> controls(EveryControl answers) {
    return new ExampleRun<>(EveryControl.DEFINITION, EveryControl.BINDER, answers, Map.of());
  }

  private static Map<String, String> templatesIn(Path directory) throws IOException {
    Map<String, String> sources = new TreeMap<>();
    try (Stream<Path> all = Files.walk(directory)) {
      for (Path file : all.filter(path -> path.toString().endsWith(".mustache")).toList()) {
        sources.put(file.getFileName().toString().replace(".mustache", ""), Files.readString(file));
      }
    }
    return sources;
  }

  /** A visit to pages that start with the example's answers. */
  private final class Run<T> implements WizardPlugin<T> {
    final List<T> delivered = new ArrayList<>();
    final PageVisitor visitor;
    private final Map<String, String> events;
    private int pages;

    Run(Map<String, String> templates, ExampleRun<T> example) {
      WizardSessions<T> sessions =
          WizardSessions.builder(example.definition(), DraftStore.inMemory())
              .files(FileStore.directory(uploads))
              .configure(wizard -> wizard.use(this))
              .build();
      WizardHandler.Builder<T> handler =
          WizardHandler.builder(sessions)
              .binder(example.binder())
              .initialData(actor -> example.answers());
      templates.forEach(handler::template);
      events = example.events();
      visitor =
          new PageVisitor(
              handler.build(),
              page -> marksSeen.addAll(page.select("[data-mark]").eachAttr("data-mark")));
    }

    @Override
    public void onEnd(Wizard<T> wizard, WizardStatus status, String stepId) {
      if (status == WizardStatus.COMPLETED) {
        delivered.add(wizard.state().answers());
      }
    }

    Element control(String name) {
      return visitor.page().expectFirst("[name='" + name + "']");
    }

    void proceedTo(String step) {
      while (!visitor.step().equals(step)) {
        proceed();
      }
    }

    void complete(Runnable onEachPage) {
      while (delivered.isEmpty()) {
        onEachPage.run();
        proceed();
      }
      assertThat(visitor.page().select(".wk-succeeded")).isNotEmpty();
    }

    private void proceed() {
      String step = visitor.step();
      if (events.containsKey(step)) {
        visitor.press("button[value='send:" + events.get(step) + "']");
      } else {
        visitor.proceed();
      }
      assertThat(visitor.step()).as(visitor.page().text()).isNotEqualTo(step);
      assertThat(++pages).as("pages of a run that does not end").isLessThan(100);
    }
  }
}
