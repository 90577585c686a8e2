package dev.wizardkit.examples.docs;

import static org.assertj.core.api.Assertions.assertThat;

import com.zaxxer.hikari.HikariDataSource;
import dev.wizardkit.core.Outcome;
import dev.wizardkit.core.Wizard;
import dev.wizardkit.core.WizardContext;
import dev.wizardkit.core.WizardDefinition;
import dev.wizardkit.forms.binding.Upload;
import dev.wizardkit.forms.drafts.AccessPolicy;
import dev.wizardkit.forms.drafts.Actor;
import dev.wizardkit.forms.drafts.Autosave;
import dev.wizardkit.forms.drafts.DraftFormat;
import dev.wizardkit.forms.drafts.DraftResult;
import dev.wizardkit.forms.drafts.Migration;
import dev.wizardkit.forms.drafts.WizardSessions;
import dev.wizardkit.forms.drafts.store.DraftStore;
import dev.wizardkit.forms.drafts.store.JdbcSchema;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Base64;
import java.util.concurrent.atomic.AtomicInteger;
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

  @Test
  void onlyAnApproverApproves() {
    WizardDefinition<Order> approval =
        WizardDefinition.createWizard("approval", Order.class)
            .step("decide", s -> s.on("approve", "approved"))
            .step("approved", s -> s.completes())
            .build();
    AccessPolicy<Order> policy =
        new AccessPolicy<>() {
          @Override
          public boolean mayOpen(Request<Order> request) {
            return request.isOwner() || request.actor().hasRole("approver");
          }

          @Override
          public boolean maySend(Request<Order> request, String event) {
            return event.equals("approve") ? !request.isOwner() : request.isOwner();
          }
        };
    WizardSessions<Order> sessions = WizardSessions.builder(approval, store).access(policy).build();

    String id = sessions.create(Actor.of("ada")).id();
    assertThat(sessions.send(Actor.of("ada"), id, 1, "approve").kind())
        .isEqualTo(DraftResult.Kind.FORBIDDEN);
    assertThat(sessions.send(Actor.of("bob").withRoles("approver"), id, 1, "approve").kind())
        .isEqualTo(DraftResult.Kind.FINISHED);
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
