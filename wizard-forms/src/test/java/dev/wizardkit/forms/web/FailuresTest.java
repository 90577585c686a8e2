package dev.wizardkit.forms.web;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wizardkit.forms.drafts.store.StoredDraft;
import dev.wizardkit.forms.drafts.store.TestDrafts;
import java.net.http.HttpRequest.BodyPublishers;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.logging.Handler;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import java.util.logging.StreamHandler;
import org.junit.jupiter.api.Test;

/**
 * What the user and the log are told of a draft that cannot be read and of a callback that fails.
 */
class FailuresTest extends Served {
  @Test
  void anUnreadableDraftIsListedAsThat() {
    String id = client.json("/app/api/trip", "{}").json().get("id").asString();
    StoredDraft draft = drafts().get(0);
    store.save(TestDrafts.revised(draft, "{\"format\":99}"), draft.revision());
    client.json("/app/api/trip", "{}");

    var list = client.get("/app/api/trip").json();
    assertThat(list.get("drafts")).hasSize(1);
    assertThat(list.get("unreadable")).hasToString("[{\"id\":\"" + id + "\"}]");
    assertThat(client.start().find(id + "\">([^<]*)<")).contains("cannot be opened");

    client.send("DELETE", "/app/api/trip/" + id, null, BodyPublishers.noBody());
    assertThat(client.get("/app/api/trip").json().has("unreadable")).isFalse();
  }

  @Test
  void aFailedCallbackIsLoggedOnce() {
    RuntimeException failure = new IllegalStateException("no seats");
    trips.beforeCompletion =
        () -> {
          throw failure;
        };
    List<Throwable> logged = new CopyOnWriteArrayList<>();
    Logger log = Logger.getLogger("dev.wizardkit");
    Handler handler =
        new StreamHandler() {
          @Override
          public synchronized void publish(LogRecord entry) {
            logged.add(entry.getThrown());
          }
        };
    log.addHandler(handler);
    try {
      client.start().until("Review").press("next");
    } finally {
      log.removeHandler(handler);
    }
    assertThat(logged).containsExactly(failure);
  }
}
