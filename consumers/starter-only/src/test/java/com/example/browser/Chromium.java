package com.example.browser;

import static org.junit.jupiter.api.Assumptions.abort;

import java.io.File;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.openqa.selenium.By;
import org.openqa.selenium.WebDriverException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.support.ui.WebDriverWait;

/** A headless browser. */
public final class Chromium implements AutoCloseable {
  private final ChromeDriver driver;

  public Chromium() {
    ChromeOptions options =
        new ChromeOptions()
            .setBinary(onPath("chromium", "chromium-browser", "google-chrome"))
            .addArguments("--headless", "--disable-gpu", "--disable-quic", "--no-first-run")
            .addArguments("--disable-background-networking", "--disable-component-update")
            .addArguments("--disable-sync", "--disable-dev-shm-usage", "--accept-lang=en-GB");
    if (System.getProperty("user.name").equals("root")) {
      options.addArguments("--no-sandbox");
    }
    driver =
        new ChromeDriver(
            new ChromeDriverService.Builder().usingDriverExecutable(onPath("chromedriver")).build(),
            options);
  }

  private static File onPath(String... names) {
    String missing = "The browser tests need " + names[0] + " on the PATH";
    Optional<File> found =
        Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
            .flatMap(folder -> Stream.of(names).map(name -> new File(folder, name)))
            .filter(File::canExecute)
            .findFirst();
    return "true".equals(System.getenv("CI"))
        ? found.orElseThrow(() -> new AssertionError(missing))
        : found.orElseGet(() -> abort(missing));
  }

  /** Becomes a new visitor. */
  public void reset(boolean javaScript) {
    driver.executeCdpCommand("Network.clearBrowserCookies", Map.of());
    driver.executeCdpCommand("Emulation.setScriptExecutionDisabled", Map.of("value", !javaScript));
  }

  public void open(String url) {
    driver.get(url);
  }

  public WebElement find(String selector) {
    return driver.findElement(By.cssSelector(selector));
  }

  public String text(String selector) {
    return find(selector).getText();
  }

  public WebElement field(String name) {
    return find("[name='" + name + "']");
  }

  public void type(String name, String text) {
    field(name).clear();
    field(name).sendKeys(text);
  }

  public void next() {
    press(".wk-primary");
  }

  /** Waits for the page that the button leads to. */
  public void press(String selector) {
    WebElement page = find("html");
    WebDriverWait wait = new WebDriverWait(driver, Duration.ofSeconds(60), Duration.ofMillis(50));
    wait.ignoring(WebDriverException.class);
    // A check of the field that was left may put a new button in place of the one found.
    wait.until(
        browser -> {
          find(selector).click();
          return true;
        });
    wait.until(browser -> !find("html").equals(page));
    wait.until(browser -> "complete".equals(driver.executeScript("return document.readyState")));
  }

  @Override
  public void close() {
    driver.quit();
  }
}
