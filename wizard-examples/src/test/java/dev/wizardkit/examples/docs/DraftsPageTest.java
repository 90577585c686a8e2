package dev.wizardkit.examples.docs;

import static org.assertj.core.api.Assertions.assertThat;

import com.zaxxer.hikari.HikariDataSource;
import dev.wizardkit.core.Outcome;
import dev.wizardkit.core.Wizard;
import dev.wizardkit.core.WizardContext;
import dev.wizardkit.core.WizardDefinition;
import dev.wizardkit.forms.binding.Binder;
import dev.wizardkit.forms.binding.Guidance;
import dev.wizardkit.forms.binding.Upload;
import dev.wizardkit.forms.drafts.AccessPolicy;
import dev.wizardkit.forms.drafts.Actor;
import dev.wizardkit.forms.drafts.Autosave;
import dev.wizardkit.forms.drafts.DraftFormat;
import dev.wizardkit.forms.drafts.DraftResult;
import dev.wizardkit.forms.drafts.Migration;
import dev.wizardkit.forms.drafts.WizardSessions;
import dev.wizardkit.forms.drafts.store.DraftQuery;
import dev.wizardkit.forms.drafts.store.DraftStore;
import dev.wizardkit.forms.drafts.store.JdbcSchema;
import dev.wizardkit.forms.drafts.store.StoredDraft;
import dev.wizardkit.forms.web.WizardHandler;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import javax.crypto.SecretKey;
import javax.crypto.spec.SecretKeySpec;
import javax.sql.DataSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The code of docs/drafts.md. */
class DraftsPageTest {
  record Order(String name, String iban, Upload receipt) {}

  record OldOrder(String surname, String iban, Upload receipt) {}

  @TempDir Path directory;

  private final WizardDefinition<Order> order = steps().build();
  private final DraftStore store = DraftStore.inMemory();

  private static WizardDefinition.Builder<Order> steps() {
    return WizardDefinition.createLinearWizard("order", Order.class)
        .step("customer", s -> s.fields(Order::name, Order::iban, Order::receipt))
        .step("review");
  }

  @Test
  void runsACommandOnAStoredDraft() {
    try (HikariDataSource dataSource = new HikariDataSource()) {
      dataSource.setJdbcUrl("jdbc:h2:mem:drafts-page-start");
      JdbcSchema.create(dataSource);
      WizardSessions<Order> sessions = WizardSessions.of(order, DraftStore.jdbc(dataSource));
      passTheFirstStep(sessions);
    }
  }

  private static void passTheFirstStep(WizardSessions<Order> sessions) {
    Actor ada = Actor.of("ada");

    DraftResult<Order> draft = sessions.create(ada);
    DraftResult<Order> result =
        sessions.run(
            ada,
            draft.id(),
            draft.revision(),
            w -> {
              w.actions().updateField(Order::name, "Ada");
              return w.navigation().goNext().join();
            });

    assertThat(result.outcome()).contains(new Outcome.Moved("customer", "review"));
  }

  record Leave(Integer days, String comment) {}

  @Test
  void onlyAnApproverCommentsAndDecidesAndTheOwnerReadsWhy() {
    WizardDefinition<Leave> leave =
        WizardDefinition.createWizard("leave", Leave.class)
            .step("ask", s -> s.required("days").next("decide"))
            .step("decide", s -> s.fields("comment").on("approve", "yes").on("reject", "no"))
            .step("yes", s -> s.completes())
            .step("no", s -> s.aborts())
            .build();

    AccessPolicy<Leave> policy =
        new AccessPolicy<>() {
          @Override
          public boolean mayOpen(Request<Leave> request) {
            return request.isOwner() || request.actor().hasRole("approver");
          }

          @Override
          public boolean mayEdit(Request<Leave> request) {
            return request.isOwner() && !request.isOn("decide");
          }

          @Override
          public boolean maySend(Request<Leave> request, String event) {
            return request.isOn("decide") ? !request.isOwner() : request.isOwner();
          }
        };
    WizardSessions<Leave> sessions = WizardSessions.builder(leave, store).access(policy).build();
    Map<String, String> texts = Map.of("step.no.body", "The reason: {{comment}}");
    Binder binder = Binder.builder().messages((key, locale) -> texts.get(key)).build();
    WizardHandler.builder(sessions).binder(binder).build();
    Actor ada = Actor.of("ada").withRoles("approver");
    Actor bob = Actor.of("bob").withRoles("approver");
    sessions.create(bob);
    String id = sessions.create(ada, new Leave(3, null)).id();
    long waiting = sessions.run(ada, id, 1, w -> w.navigation().goNext().join()).revision();

    assertThat(
            List.of(
                sessions.run(ada, id, waiting, w -> w.actions().updateField("comment", "Fine")),
                sessions.send(ada, id, waiting, "approve")))
        .extracting(DraftResult::kind)
        .containsOnly(DraftResult.Kind.FORBIDDEN);

    DraftQuery open =
        DraftQuery.all().inTenant(bob.tenant()).ofWizard("leave").inState(StoredDraft.State.OPEN);
    List<DraftResult<Leave>> inbox;
    try (Stream<StoredDraft> drafts = store.scan(open, damaged -> {})) {
      inbox =
          drafts
              .map(draft -> sessions.find(bob, draft.key().id()))
              .filter(run -> run.kind() == DraftResult.Kind.OK && run.maySend("approve"))
              .filter(run -> run.wizard().state().matches("decide"))
              .toList();
    }
    assertThat(inbox).extracting(DraftResult::id).containsExactly(id);

    sessions.send(
        bob, id, waiting, "reject", (w, files) -> w.actions().updateField("comment", "Too busy"));
    assertThat(binder.bind(sessions.find(ada, id).wizard()).step().body())
        .extracting(Guidance::text)
        .isEqualTo("The reason: Too busy");
  }

  static void place(Order order, WizardContext ctx) throws SQLException {
    try (Connection connection = ctx.service(DataSource.class).getConnection();
        PreparedStatement insert =
            connection.prepareStatement(
                "insert into orders (completion_key, name) values (?, ?)")) {
      insert.setString(1, ctx.completionKey());
      insert.setString(2, order.name());
      insert.executeUpdate();
    } catch (SQLException e) {
      if (!"23505".equals(e.getSQLState())) { // a duplicate key: an earlier attempt placed it
        throw e;
      }
    }
  }

  @Test
  void aUniqueColumnMakesARepeatedCompletionHarmless() throws SQLException {
    try (HikariDataSource pool = new HikariDataSource()) {
      pool.setJdbcUrl("jdbc:h2:mem:drafts-page");
      JdbcSchema.create(pool);
      AtomicInteger attempts = new AtomicInteger();
      WizardDefinition<Order> failingOnce =
          steps()
              .onComplete(DraftsPageTest::place)
              .onComplete(
                  (d, ctx) -> {
                    if (attempts.incrementAndGet() == 1) {
                      throw new IOException("Failed after the insert");
                    }
                  })
              .build();
      WizardSessions<Order> sessions =
          WizardSessions.builder(failingOnce, DraftStore.jdbc(pool))
              .configure(w -> w.service(DataSource.class, pool).onError(expected -> {}))
              .build();

      try (Connection connection = pool.getConnection()) {
        connection
            .createStatement()
            .execute("create table orders (completion_key varchar unique, name varchar)");
        Actor ada = Actor.of("ada");
        DraftResult<Order> draft = sessions.create(ada);
        for (int click = 0; click < 3; click++) {
          draft =
              sessions.run(ada, draft.id(), draft.revision(), w -> w.navigation().goNext().join());
        }
        ResultSet orders = connection.createStatement().executeQuery("select count(*) from orders");
        orders.next();
        assertThat(draft.kind()).isEqualTo(DraftResult.Kind.FINISHED);
        assertThat(attempts).hasValue(2);
        assertThat(orders.getInt(1)).isOne();
      }
    }
  }

  @Test
  void migratesAndEncrypts() {
    WizardDefinition<OldOrder> first =
        WizardDefinition.createLinearWizard("order", OldOrder.class).step("person").build();
    String id =
        WizardSessions.of(first, store)
            .create(Actor.of("ada"), new OldOrder("Lovelace", null, null))
            .id();
    WizardDefinition<Order> order = steps().version(3).secret(Order::iban).build();
    String base64Key = Base64.getEncoder().encodeToString(new byte[32]);
    SecretKey previousKey = new SecretKeySpec(new byte[16], "AES");

    SecretKey key = new SecretKeySpec(Base64.getDecoder().decode(base64Key), "AES");
    DraftFormat<Order> format =
        DraftFormat.builder(order)
            .keys(key, previousKey)
            .migrateFrom(1, Migration.renameStep("person", "customer"))
            .migrateFrom(2, Migration.renameField("surname", "name"))
            .build();
    WizardSessions<Order> sessions = WizardSessions.builder(format, store).build();

    assertThat(sessions.find(Actor.of("ada"), id).wizard().state().data().name())
        .isEqualTo("Lovelace");
  }

  @Test
  void autosaveResumes() {
    try (Autosave<Order> autosave = Autosave.of(order, DraftStore.directory(directory))) {
      Wizard<Order> wizard = autosave.start(Wizard.builder(order, order.emptyData()));
      boolean resumed = autosave.resumed().join(); // a window would watch isRestoring() instead
      wizard.actions().updateField(Order::name, "Ada");
      assertThat(resumed).isFalse();
    }

    try (Autosave<Order> autosave = Autosave.of(order, DraftStore.directory(directory))) {
      Wizard<Order> wizard = autosave.start(Wizard.builder(order, order.emptyData()));
      assertThat(autosave.resumed().join()).isTrue();
      assertThat(wizard.state().data().name()).isEqualTo("Ada");
    }
  }
}
