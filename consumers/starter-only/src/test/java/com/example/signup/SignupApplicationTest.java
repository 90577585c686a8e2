package com.example.signup;

import static org.assertj.core.api.Assertions.assertThat;

import com.example.browser.Chromium;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.boot.test.web.server.LocalServerPort;

@SpringBootTest(webEnvironment = SpringBootTest.WebEnvironment.RANDOM_PORT)
@ExtendWith(OutputCaptureExtension.class)
class SignupApplicationTest {
  @LocalServerPort int port;

  private HttpResponse<String> get(String path, String languages) throws Exception {
    return HttpClient.newBuilder()
        .followRedirects(HttpClient.Redirect.NORMAL)
        .build()
        .send(
            HttpRequest.newBuilder(URI.create("http://localhost:" + port + path))
                .header("Accept-Language", languages)
                .build(),
            HttpResponse.BodyHandlers.ofString());
  }

  @Test
  void aVisitorSignsUpWithAFileBeyondBootsMultipartLimit(@TempDir Path files, CapturedOutput log)
      throws IOException {
    try (Chromium browser = new Chromium()) {
      browser.open("http://localhost:" + port + "/signup");
      assertThat(browser.text("h1")).isEqualTo("Your account");
      browser.type("name", "Zoe");
      browser.next();
      assertThat(browser.text(".wk-summary li")).startsWith("Email address");
      browser.type("email", "zoe@example.com");
      browser.next();
      browser
          .field("photo")
          .sendKeys(Files.write(files.resolve("me.bin"), new byte[3_000_000]).toString());
      browser.next();
      assertThat(browser.text("main")).contains("zoe@example.com", "me.bin");
      browser.next();
    }
    assertThat(log.getOut()).contains("Welcome, Zoe");
  }

  @Test
  void theLogWarnsOfMemoryAndSaysWhereThePagesAre(CapturedOutput log) {
    assertThat(log.getOut()).contains("Drafts are kept in memory", "pages of signup at /signup");
  }

  @Test
  void theFirstOfferedLanguageOfTheBrowserGetsItsMessages() throws Exception {
    assertThat(get("/signup", "ja, de;q=0.8").body()).contains("Ihr Konto", "Weiter");
  }

  @Test
  void theJsonApiIsOff() throws Exception {
    assertThat(get("/api/signup", "en").statusCode()).isEqualTo(404);
  }
}
