package dev.wizardkit.forms.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.wizardkit.core.WizardDefinition;
import dev.wizardkit.forms.binding.Binder;
import dev.wizardkit.forms.binding.Upload;
import dev.wizardkit.forms.binding.UploadLimits;
import dev.wizardkit.forms.drafts.Actor;
import dev.wizardkit.forms.drafts.WizardSessions;
import dev.wizardkit.forms.drafts.store.DraftQuery;
import dev.wizardkit.forms.drafts.store.DraftStore;
import dev.wizardkit.forms.drafts.store.FileStore;
import dev.wizardkit.forms.drafts.store.StoredDraft;
import dev.wizardkit.forms.validation.BeanRules;
import dev.wizardkit.forms.web.Client.Attachment;
import dev.wizardkit.forms.web.Client.Reply;
import java.io.IOException;
import java.io.InputStream;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which files pages and the JSON API take, and what a refusal leaves. */
class FileAdmissionTest {
  record Papers(
      String note,
      @UploadLimits(types = "image/*") Upload photo,
      @UploadLimits(types = "text/csv") Upload list,
      List<Upload> others) {}

  @TempDir Path files;
  private final DraftStore store = DraftStore.inMemory();
  private final List<Throwable> reported = new CopyOnWriteArrayList<>();
  private WizardSessions<Papers> sessions;
  private Host host;
  private Client client;

  private static boolean isInfected(InputStream content) throws IOException {
    String text = new String(content.readAllBytes(), UTF_8);
    if (text.contains("crash")) {
      throw new IOException("The scanner is down");
    }
    return text.endsWith("virus");
  }

  @BeforeEach
  void serve() {
    Binder binder =
        Binder.builder()
            .inspectUploads(
                file -> {
                  try (InputStream content = file.open()) {
                    return isInfected(content)
                        ? Optional.of("This file has a virus.")
                        : Optional.empty();
                  }
                })
            .build();
    var definition =
        WizardDefinition.createLinearWizard("trip", Papers.class)
            .step("papers", s -> s.fields("note", "photo", "list", "others"))
            .step("review")
            .validateEachStep(BeanRules.ofFields())
            .build();
    sessions =
        WizardSessions.builder(definition, store)
            .files(FileStore.directory(files))
            .configure(wizard -> wizard.onError(reported::add))
            .build();
    host = new Host(WizardHandler.builder(sessions).binder(binder).build());
    client = new Client(host.origin());
  }

  @AfterEach
  void stop() {
    host.close();
  }

  private static Attachment file(String field, String name, String type, String content) {
    return new Attachment(field, name, type, BodyPublishers.ofString(content));
  }

  private Reply post(Attachment... attached) {
    return client.multipart(client.start().formUrl(), List.of(Map.entry("note", "kept")), attached);
  }

  private Papers data() {
    try (Stream<StoredDraft> all = store.scan(DraftQuery.all(), unreadable -> {})) {
      StoredDraft draft = all.findFirst().orElseThrow();
      return sessions.find(Actor.of(draft.owner()), draft.key().id()).wizard().state().data();
    }
  }

  private long storedFiles() throws IOException {
    try (Stream<Path> all = Files.walk(files)) {
      return all.filter(Files::isRegularFile).count();
    }
  }

  @Test
  void filesWhoseTypeIsStatedBadlyAreAcceptedAsWhatTheyAre() {
    Reply page =
        post(
            file("photo", "IMG_0001.HEIC", "application/octet-stream", "\0\0\0\030ftypheic"),
            file("list", "list.csv", "application/vnd.ms-excel", "a,b\r\n".repeat(200)));
    assertThat(page.heading()).isEqualTo("Review");
    assertThat(data().photo().contentType()).isEqualTo("image/heic");
    assertThat(data().list().contentType()).isEqualTo("text/csv");
    assertThat(data().list().size()).isEqualTo(1000);
  }

  @ParameterizedTest
  @CsvSource({"'', it is empty", "a virus, This file has a virus.", "crash, could not be checked"})
  void aRefusedFileIsExplainedAndDeletedAndTheRestKept(String content, String message)
      throws IOException {
    Reply page =
        post(file("others", "bad.txt", "text/plain", content), file("others", "ok", "", "fine"));
    assertThat(page.errors("others")).contains(message).doesNotContain("scanner");
    assertThat(page.value("note")).isEqualTo("kept");
    assertThat(data().others()).extracting(Upload::fileName).containsExactly("ok");
    assertThat(storedFiles()).isEqualTo(1);
    assertThat(reported).hasSize(content.equals("crash") ? 1 : 0);
  }

  @Test
  void theJsonApiAsksTheInspectorToo() throws IOException {
    var draft = client.json("/app/api/trip", "{}").json();
    Reply reply =
        client.multipart(
            "/app/api/trip/" + draft.get("id").asString() + "/files",
            List.of(Map.entry("revision", draft.get("revision").asString())),
            file("others", "bad.txt", "text/plain", "x".repeat(9000) + "virus"));
    assertThat(reply.body).contains("This file has a virus.");
    assertThat(storedFiles()).isZero();
  }

  @Test
  void aNameIsAsItWasBeforeItsClientEscapedIt() {
    Reply page =
        post(
            Stream.of(
                    "a %22b%22%0D%0Ac 100%25.txt",
                    "a \\\"b\\\"; c.txt", "x\"; filename*=UTF-8''%C3%A9+.txt; y=\"")
                .map(name -> file("others", name, "text/plain", "text"))
                .toArray(Attachment[]::new));
    assertThat(data().others())
        .extracting(Upload::fileName)
        .containsExactly("a \"b\"\r\nc 100%25.txt", "a \"b\"; c.txt", "é+.txt");
    assertThat(client.get(page.find("href=\"([^\"]*/files/\\w+)\"")).header("Content-Disposition"))
        .endsWith("%22b%22%0D%0Ac%20100%2525.txt");
  }
}
