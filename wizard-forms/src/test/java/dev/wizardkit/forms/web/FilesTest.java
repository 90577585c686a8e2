package dev.wizardkit.forms.web;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.wizardkit.forms.binding.Upload;
import dev.wizardkit.forms.drafts.store.ChildJvm;
import dev.wizardkit.forms.web.Client.Attachment;
import dev.wizardkit.forms.web.Client.Reply;
import dev.wizardkit.forms.web.internal.body.MultipartReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Uploads through the pages. */
class FilesTest extends Served {
  private static Attachment photo(String name, int size) {
    return new Attachment("photos", name, "image/png", size);
  }

  private long storedFiles() throws IOException {
    try (Stream<Path> all = Files.walk(files)) {
      return all.filter(Files::isRegularFile).count();
    }
  }

  @Test
  void aFileOutlastsBackAndIsDeletedWhenReplacedOrRemoved() throws IOException {
    Reply page =
        client
            .start()
            .until("Papers")
            .attach("back", new Attachment("passport", "old.pdf", "application/pdf", 5));
    page = page.press("next");
    assertThat(page.body).contains("old.pdf", ">Replace<");
    page = page.attach("update", new Attachment("passport", "new.pdf", "application/pdf", 6));
    assertThat(page.body).contains("new.pdf").doesNotContain("old.pdf");
    assertThat(storedFiles()).isEqualTo(1);
    page.attach(page.find("value=\"(removeFile:\\w+)\""));
    assertThat(data().passport()).isNull();
    assertThat(storedFiles()).isZero();
  }

  @Test
  void refusedFilesAreNamedAndTheOthersKept() throws IOException {
    Reply page =
        client.start().until("Papers").attach("next", photo("big.png", 1001), photo("a.png", 1000));
    assertThat(page.errors("photos")).contains("big.png", "larger than 1\u00a0kB");
    page = page.attach("next", new Attachment("photos", "b.exe", "application/x-msdownload", 1));
    assertThat(page.errors("photos")).contains("b.exe", "images");
    page = page.attach("next", photo("c.png", 1), photo("d.png", 1));
    assertThat(page.errors("photos")).contains("d.png", "allowed is 2");
    assertThat(page.attach("next").heading()).isEqualTo("Account");
    assertThat(data().photos()).extracting(Upload::fileName).containsExactly("a.png", "c.png");
    assertThat(storedFiles()).isEqualTo(2);
  }

  @Test
  void aDoubleClickAddsAFileOnce() {
    Reply page = client.start().until("Papers");
    page.attach("update", photo("a.png", 3));
    assertThat(page.attach("update", photo("a.png", 3)).body).doesNotContain("wk-notice");
    assertThat(data().photos()).hasSize(1);
  }

  @Test
  void aLargeFileSentAgainAfterTheEndLeadsToTheConfirmation() {
    Reply papers = client.start().until("Papers");
    papers.until("Review").press("next");
    Attachment scan = new Attachment("passport", "scan.pdf", "application/pdf", 3_000_000);
    assertThat(papers.attach("next", scan).heading()).isEqualTo("All done");
  }

  @Test
  void onlyTheOwnerDownloadsAFileAndOnlyAsAnAttachment() {
    Attachment html =
        new Attachment(
            "passport", "..\\../Re%22çu;.html", "text/html", BodyPublishers.ofString("<p>hi"));
    String url =
        client.start().until("Papers").attach("update", html).find("href=\"([^\"]*/files/\\w+)\"");
    Reply file = client.get(url);
    assertThat(file.body).isEqualTo("<p>hi");
    assertThat(file.header("Content-Type")).isEqualTo("application/octet-stream");
    assertThat(file.header("Content-Disposition"))
        .isEqualTo("attachment; filename=\"Re__u_.html\"; filename*=UTF-8''Re%22%C3%A7u%3B.html");
    assertThat(new Client(host.origin()).get(url).status).isEqualTo(404);
  }

  @Test
  void anUploadThatBreaksOffLeavesNothing() throws IOException {
    String body =
        "--b\r\nContent-Disposition: form-data; name=\"passport\"; filename=\"a\"\r\n\r\nhalf of it";
    String url = client.start().until("Papers").formUrl();
    assertThat(
            client.send(
                    "POST", url, "multipart/form-data; boundary=b", BodyPublishers.ofString(body))
                .status)
        .isEqualTo(400);
    assertThat(storedFiles()).isZero();
  }

  @Test
  void aFirstFieldThatAByteOrderMarkHidesIsNotDroppedSilently() {
    String part = "--b\r\nContent-Disposition: form-data; name=\"%s\"\r\n\r\n1\r\n";
    String body = "\uFEFF" + part.formatted("name") + part.formatted("nights") + "--b--";
    Reply reply =
        client.send(
            "POST", "/app/trip", "multipart/form-data; boundary=b", BodyPublishers.ofString(body));
    assertThat(reply.status).isEqualTo(400);
    assertThat(reply.body).contains("boundary");
  }

  @Test
  void partsAreSplitRightHoweverTheBytesArrive() throws IOException {
    Random random = new Random(7);
    String[] pieces = {
      "\r", "\n", "\r\n", "--", "\r\n--", "\r\n--boundar", "-", "x", "\u00ff", "z".repeat(9000)
    };
    for (int round = 0; round < 300; round++) {
      List<String> parts =
          Stream.generate(
                  () ->
                      random
                          .ints(random.nextInt(12), 0, pieces.length)
                          .mapToObj(i -> pieces[i])
                          .collect(Collectors.joining()))
              .limit(3)
              .toList();
      String body =
          parts.stream()
                  .map(part -> "--boundary\r\nA: b\r\n\r\n" + part + "\r\n")
                  .collect(Collectors.joining())
              + "--boundary--";
      int most = 1 << random.nextInt(17);
      InputStream trickle =
          new ByteArrayInputStream(body.getBytes(ISO_8859_1)) {
            @Override
            public synchronized int read(byte[] target, int offset, int length) {
              return super.read(target, offset, Math.min(length, 1 + random.nextInt(most)));
            }
          };
      MultipartReader reader = new MultipartReader(trickle, "boundary");
      assertThat(reader.readAllBytes()).isEmpty();
      for (String part : parts) {
        assertThat(reader.nextPart()).isEqualTo(Map.of("a", "b"));
        assertThat(new String(reader.readAllBytes(), ISO_8859_1)).isEqualTo(part);
      }
      assertThat(reader.nextPart()).isNull();
    }
  }

  @Test
  void aHundredMegabytesPassOnASmallHeapAndNoAwtClassIsLoaded(@TempDir Path scratch)
      throws Exception {
    Path temporary = Files.createDirectory(scratch.resolve("tmp"));
    Process server =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx64m",
                "-XX:TieredStopAtLevel=1",
                "-Xlog:class+load:file=classes.log",
                "-Djava.io.tmpdir=" + temporary,
                "-cp",
                System.getProperty("java.class.path"),
                Host.class.getName(),
                files.toString())
            .directory(scratch.toFile())
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    try {
      Client visitor = new Client(server.inputReader(UTF_8).readLine());
      var content = BodyPublishers.ofByteArrays(Collections.nCopies(1000, new byte[100_000]));
      Reply page =
          visitor
              .start()
              .until("Papers")
              .attach("update", new Attachment("passport", "scan.tif", "image/tiff", content));
      String url = page.find("href=\"([^\"]*/files/\\w+)\"");
      try (InputStream file =
          visitor
              .exchange(
                  "GET",
                  url,
                  null,
                  BodyPublishers.noBody(),
                  HttpResponse.BodyHandlers.ofInputStream())
              .body()) {
        assertThat(file.transferTo(OutputStream.nullOutputStream())).isEqualTo(100_000_000);
      }
      page.until("All done");
      assertThat(storedFiles()).isZero();
      assertThat(temporary).isEmptyDirectory();
    } finally {
      server.getOutputStream().close();
      if (!server.waitFor(20, TimeUnit.SECONDS)) {
        server.destroyForcibly();
      }
    }
    assertThat(Files.readAllLines(scratch.resolve("classes.log")))
        .anyMatch(line -> line.contains("WizardServlet"))
        .noneMatch(line -> line.contains(" java.awt.") || line.contains(" javax.swing."));
  }

  @Test
  void killingTheServerDuringAnUploadLeavesNoTemporaryFile(@TempDir Path scratch) throws Exception {
    Path temporary = Files.createDirectory(scratch.resolve("tmp"));
    try (ChildJvm server =
        new ChildJvm(List.of("-Djava.io.tmpdir=" + temporary), Host.class, files.toString())) {
      String origin = server.readLine();
      while (!origin.startsWith("http")) {
        origin = server.readLine();
      }
      Reply page = new Client(origin).start().until("Papers");
      // More than the sockets can buffer, so the server has been writing by the time it is killed.
      Iterable<byte[]> content =
          () ->
              IntStream.range(0, 1000)
                  .mapToObj(
                      piece -> {
                        if (piece == 400) {
                          server.kill();
                        }
                        return new byte[100_000];
                      })
                  .iterator();
      Attachment scan =
          new Attachment(
              "passport", "scan.tif", "image/tiff", BodyPublishers.ofByteArrays(content));
      assertThatThrownBy(() -> page.attach("update", scan)).hasCauseInstanceOf(IOException.class);
    }
    assertThat(temporary).isEmptyDirectory();
  }
}
