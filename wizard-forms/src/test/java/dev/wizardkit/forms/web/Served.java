package dev.wizardkit.forms.web;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wizardkit.forms.drafts.Actor;
import dev.wizardkit.forms.drafts.WizardSessions;
import dev.wizardkit.forms.drafts.store.DraftQuery;
import dev.wizardkit.forms.drafts.store.DraftStore;
import dev.wizardkit.forms.drafts.store.StoredDraft;
import dev.wizardkit.forms.web.Trips.Trip;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** The trips, served anew for each test. */
abstract class Served {
  @TempDir Path files;
  final Trips trips = new Trips();
  final DraftStore store = DraftStore.inMemory();
  WizardSessions<Trip> sessions;
  Host host;
  Client client;

  @BeforeEach
  void serveTheTrips() {
    sessions = trips.sessions(store, files);
    serve(new Host(WizardHandler.of(sessions)));
  }

  @AfterEach
  void stop() {
    host.close();
  }

  void serve(Host next) {
    if (host != null) {
      host.close();
    }
    host = next;
    client = new Client(host.origin());
  }

  List<StoredDraft> drafts() {
    try (Stream<StoredDraft> all = store.scan(DraftQuery.all(), unreadable -> {})) {
      return all.toList();
    }
  }

  /** The data of the only draft. */
  Trip data() {
    assertThat(drafts()).hasSize(1);
    StoredDraft draft = drafts().get(0);
    return sessions.find(Actor.of(draft.owner()), draft.key().id()).wizard().state().data();
  }
}
