package dev.wizardkit.examples.web;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wizardkit.core.WizardDefinition;
import dev.wizardkit.forms.binding.Binder;
import dev.wizardkit.forms.binding.Upload;
import dev.wizardkit.forms.drafts.WizardSessions;
import dev.wizardkit.forms.drafts.store.DraftStore;
import dev.wizardkit.forms.drafts.store.FileStore;
import dev.wizardkit.forms.web.WizardHandler;
import dev.wizardkit.forms.web.WizardServlet;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.Filter;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.eclipse.jetty.ee10.servlet.ServletContextHandler;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The upload's progress bar, transitions and right-to-left pages, in Chromium. */
class UploadAndMotionTest {
  record Report(String note, Upload scan) {}

  private static final Map<String, String> ARABIC =
      Map.of(
          "Report.note.label", "ملاحظة",
          "Report.scan.label", "المستند",
          "wizardkit.web.next", "التالي");
  private static final Server JETTY = new Server();
  @TempDir static Path directory;
  private static Browser browser;
  private static String url;
  private static Path scan;

  /** What stands between the browser and the wizard while it uploads. */
  private static volatile CompletableFuture<Integer> proxy;

  @BeforeAll
  static void start() throws Exception {
    browser = new Browser();
    scan = Files.write(directory.resolve("scan (1).pdf"), new byte[200_000]);
    var report =
        WizardDefinition.createLinearWizard("report", Report.class)
            .defaultMeta("transition", "scale 400ms ease-in 50ms")
            .step("papers", s -> s.fields("note", "scan").meta("transition", "slide"))
            .step("review")
            .build();
    var sessions =
        WizardSessions.builder(report, DraftStore.inMemory())
            .files(FileStore.directory(directory.resolve("store")))
            .build();
    Binder binder =
        Binder.builder()
            .messages((key, locale) -> locale.getLanguage().equals("ar") ? ARABIC.get(key) : null)
            .build();
    WizardServlet pages =
        WizardServlet.pages(WizardHandler.builder(sessions).binder(binder).build());
    ServletContextHandler context = new ServletContextHandler();
    context.addServlet(pages, "/report/*");
    context.addServlet(
        pages.customize((http, request) -> request.locale(Locale.forLanguageTag("ar"))), "/ar/*");
    Filter between =
        (request, response, chain) -> {
          boolean uploads = String.valueOf(request.getContentType()).startsWith("multipart/");
          int status = uploads ? proxy.join() : 200;
          if (status == 200) {
            chain.doFilter(request, response);
          } else {
            request.getInputStream().transferTo(OutputStream.nullOutputStream());
            ((HttpServletResponse) response).setStatus(status);
          }
        };
    context.addFilter(between, "/*", EnumSet.of(DispatcherType.REQUEST));
    ServerConnector connector = new ServerConnector(JETTY);
    connector.setHost("127.0.0.1");
    JETTY.addConnector(connector);
    JETTY.setHandler(context);
    JETTY.start();
    url = "http://127.0.0.1:" + connector.getLocalPort();
  }

  @AfterAll
  static void stop() throws Exception {
    JETTY.stop();
    if (browser != null) {
      browser.close();
    }
  }

  @BeforeEach
  void fillIn() {
    proxy = CompletableFuture.completedFuture(200);
    browser.reset(true);
    fillIn("/report");
  }

  private static void fillIn(String path) {
    browser.open(url + path);
    browser.type("note", "12 High St.");
    browser.field("scan").sendKeys(scan.toString());
  }

  private static void clickNext() {
    browser.until(
        () -> {
          browser.css(".wk-primary").click();
          return true;
        });
  }

  private static String style(String property) {
    return (String)
        browser.driver.executeScript(
            "return getComputedStyle(arguments[0]).getPropertyValue(arguments[1])",
            browser.css(".wk-step"),
            property);
  }

  @Test
  void aBarShowsTheUploadAndAFailureLosesNothing() throws IOException {
    proxy = new CompletableFuture<>();
    clickNext();
    browser.until(() -> !browser.css("#wk-upload-bar").getDomProperty("value").equals("0"));
    assertThat(browser.css("#wk-upload-bar").getAccessibleName()).isEqualTo("Uploading…");
    // Else the button's spinner never rests.
    browser.prefer("prefers-reduced-motion", "reduce");
    assertThat(browser.findings("uploading")).isEmpty();

    proxy.complete(502);
    browser.until(() -> browser.css("[role=alert]").getText().contains("The upload failed"));
    assertThat(browser.all("#wk-upload-bar")).isEmpty();

    proxy = CompletableFuture.completedFuture(200);
    browser.press("Next");
    assertThat(browser.text()).contains("12 High St.", "scan (1).pdf");
    assertThat(browser.consoleErrors()).isEmpty();
  }

  @Test
  void aStoppedUploadLeavesThePageReadyToSendAgain() {
    proxy = new CompletableFuture<>();
    clickNext();
    browser.css(".wk-uploading button").click();
    proxy.complete(502);
    assertThat(browser.all("#wk-upload-bar, [aria-busy], [role=alert]")).isEmpty();

    proxy = CompletableFuture.completedFuture(200);
    browser.press("Upload");
    assertThat(browser.css(".wk-files").getText()).contains("scan (1).pdf");
    assertThat(browser.value("note")).isEqualTo("12 High St.");
  }

  @Test
  void aConflictIsShownAsItsPage() {
    browser.press("Next");
    browser.press("Back");
    browser.driver.executeScript("document.querySelector('[name=_revision]').value = 1");
    browser.type("note", "Newer");
    browser.field("scan").sendKeys(scan.toString());
    browser.press("Next");
    assertThat(browser.text()).contains("another tab");
    assertThat(browser.value("note")).isEqualTo("Newer");
  }

  @Test
  void aStepComesInAsTheWizardSaysUnlessMotionIsReduced() {
    browser.press("Next");
    assertThat(
            Stream.of("animation-duration", "animation-timing-function", "animation-delay")
                .map(UploadAndMotionTest::style))
        .containsExactly("0.4s", "ease-in", "0.05s");
    assertThat(style("--wk-scale")).isEqualTo(".9");
    browser.prefer("prefers-reduced-motion", "reduce");
    assertThat(style("animation-name")).isEqualTo("none");
  }

  @Test
  void arabicRunsFromRightToLeftAndAnswersTheirOwnWay() throws IOException {
    fillIn("/ar");
    browser.press("التالي");
    assertThat(browser.css(".wk-value > span").getCssValue("unicode-bidi")).isEqualTo("plaintext");
    assertThat(browser.findings("arabic-review")).isEmpty();
    browser.press("Back");
    assertThat(style("direction")).isEqualTo("rtl");
    assertThat(style("--wk-from")).as("going back comes from the right").isEqualTo("2rem");
    assertThat(browser.findings("arabic")).isEmpty();
  }
}
