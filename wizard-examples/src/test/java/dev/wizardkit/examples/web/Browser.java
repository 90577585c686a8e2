package dev.wizardkit.examples.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import com.deque.html.axecore.selenium.AxeBuilder;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.WebDriverException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.support.ui.WebDriverWait;

/** Headless Chromium, used as a person would: by labels and button texts. */
final class Browser implements AutoCloseable {
  final ChromeDriver driver;

  Browser() {
    File binary = find("chromium", "chromium-browser", "google-chrome");
    File driverBinary = find("chromedriver");
    ChromeOptions options =
        new ChromeOptions()
            .setBinary(binary)
            .addArguments(
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--hide-scrollbars",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--disable-dev-shm-usage",
                "--accept-lang=en-GB",
                "--window-size=1100,900");
    if ("root".equals(System.getProperty("user.name"))) {
      options.addArguments("--no-sandbox");
    }
    options.setCapability("goog:loggingPrefs", Map.of("browser", "WARNING"));
    driver =
        new ChromeDriver(
            new ChromeDriverService.Builder().usingDriverExecutable(driverBinary).build(), options);
  }

  private static File find(String... names) {
    for (String directory : System.getenv("PATH").split(File.pathSeparator, -1)) {
      for (String name : names) {
        for (File file : List.of(new File(directory, name), new File(directory, name + ".exe"))) {
          if (file.canExecute()) {
            return file;
          }
        }
      }
    }
    String message = "The browser tests need " + names[0] + " on the PATH";
    if ("true".equals(System.getenv("CI"))) {
      throw new AssertionError(message);
    }
    System.err.println(message + ", and are skipped.");
    return abort(message);
  }

  /** Becomes a new visitor. */
  void reset(boolean javaScript) {
    driver.executeCdpCommand("Network.clearBrowserCookies", Map.of());
    driver.executeCdpCommand("Emulation.setScriptExecutionDisabled", Map.of("value", !javaScript));
    driver.executeCdpCommand("Emulation.setEmulatedMedia", Map.of("features", List.of()));
    driver.manage().logs().get(LogType.BROWSER);
  }

  void prefer(String feature, String value) {
    driver.executeCdpCommand(
        "Emulation.setEmulatedMedia",
        Map.of("features", List.of(Map.of("name", feature, "value", value))));
  }

  void open(String url) {
    driver.get(url);
  }

  WebElement css(String selector) {
    return driver.findElement(By.cssSelector(selector));
  }

  List<WebElement> all(String selector) {
    return driver.findElements(By.cssSelector(selector));
  }

  String heading() {
    return css("h1").getText();
  }

  String text() {
    return css("main").getText();
  }

  WebElement field(String name) {
    return driver.findElement(By.name(name));
  }

  String value(String name) {
    return field(name).getDomProperty("value");
  }

  String error(String name) {
    return css("[data-field='" + name + "'] .wk-errors").getDomProperty("textContent");
  }

  /** Takes names and texts in turn, and replaces what the fields hold. */
  void type(String... namesAndTexts) {
    for (int i = 0; i < namesAndTexts.length; i += 2) {
      field(namesAndTexts[i]).sendKeys(Keys.chord(Keys.CONTROL, "a"), namesAndTexts[i + 1]);
    }
  }

  void tick(String label) {
    driver.findElement(By.xpath("//label[normalize-space()='" + label + "']")).click();
  }

  /** Presses a button or follows a link, and waits for the next page. */
  void press(String label) {
    By control = By.xpath("(//button|//a)[normalize-space()='" + label + "']");
    // A check that comes back may put a new button in place of the one that was found.
    leave(
        () ->
            until(
                () -> {
                  driver.findElement(control).click();
                  return true;
                }));
  }

  void leave(Runnable action) {
    WebElement before = css("html");
    action.run();
    until(
        () ->
            !before.equals(css("html"))
                && "complete".equals(driver.executeScript("return document.readyState")));
  }

  void until(Supplier<Boolean> condition) {
    new WebDriverWait(driver, Duration.ofSeconds(30), Duration.ofMillis(25))
        .ignoring(WebDriverException.class)
        .until(unused -> condition.get());
  }

  /** Script errors and breaches of the Content-Security-Policy since the last call. */
  List<String> consoleErrors() {
    return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
        .map(LogEntry::getMessage)
        .filter(message -> !message.contains("Failed to load resource"))
        .toList();
  }

  private void size(int width, int height) {
    driver.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", width, "height", height, "deviceScaleFactor", 1, "mobile", false));
  }

  /** What is wrong with the page, at phone width in dark and at desktop width in light. */
  List<String> findings(String name) throws IOException {
    List<String> findings = new ArrayList<>();
    until(() -> (Boolean) driver.executeScript("return !document.getAnimations().length"));
    check(name, 320, "dark", findings);
    check(name, 1100, "light", findings);
    return findings;
  }

  private void check(String name, int width, String scheme, List<String> findings)
      throws IOException {
    String pictures = System.getProperty("screenshots");
    if (pictures != null) {
      for (String each : List.of("light", "dark")) {
        prefer("prefers-color-scheme", each);
        int shown = Math.max(width, 375);
        size(shown, 300);
        size(shown, css("html").getSize().height);
        Files.write(
            Path.of(pictures, name + "-" + shown + "-" + each + ".png"),
            driver.getScreenshotAs(OutputType.BYTES));
      }
    }
    size(width, 900);
    prefer("prefers-color-scheme", scheme);
    accessibilityViolations().forEach(each -> findings.add(name + " " + width + ": " + each));
    String overflows =
        "return [...document.querySelectorAll('body *')].some(e => e.getBoundingClientRect().right > innerWidth)";
    if ((Boolean) driver.executeScript(overflows)) {
      findings.add(name + " is wider than " + width);
    }
  }

  @SuppressWarnings("deprecation") // The other mode opens a window for each run, to check frames.
  private List<String> accessibilityViolations() {
    var results =
        new AxeBuilder()
            .withTags(
                List.of("wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa", "best-practice"))
            .setLegacyMode(true)
            .analyze(driver);
    assertThat(results.getPasses()).as("rules that axe checked").isNotEmpty();
    return results.getViolations().stream()
        .map(rule -> rule.getId() + ": " + rule.getNodes().get(0).getHtml())
        .toList();
  }

  @Override
  public void close() {
    driver.quit();
  }
}
