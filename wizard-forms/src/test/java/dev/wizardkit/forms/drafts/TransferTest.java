package dev.wizardkit.forms.drafts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.wizardkit.core.WizardDefinition;
import dev.wizardkit.forms.drafts.DraftResult.Kind;
import dev.wizardkit.forms.drafts.store.DraftStore;
import dev.wizardkit.forms.drafts.store.JdbcSchema;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import javax.crypto.spec.SecretKeySpec;
import org.h2.jdbcx.JdbcDataSource;
import org.junit.jupiter.api.Test;

/** Changes of owner in a database, with secrets, hooks and drafts that cannot be read. */
class TransferTest {
  record Login(String password) {}

  private static final Actor VISITOR = Actor.of("visitor");
  private static final Actor ADA = Actor.of("ada");

  private final DraftStore store = database();
  private Runnable duringCompletion = () -> {};
  private final WizardDefinition<Login> definition =
      WizardDefinition.createLinearWizard("login", Login.class)
          .step("password", s -> s.fields("password"))
          .secret("password")
          .onComplete((data, ctx) -> duringCompletion.run())
          .build();
  private final WizardSessions<Login> sessions = withKey(16);

  private static DraftStore database() {
    JdbcDataSource source = new JdbcDataSource();
    source.setURL("jdbc:h2:mem:" + UUID.randomUUID() + ";DB_CLOSE_DELAY=-1");
    JdbcSchema.create(source);
    return DraftStore.jdbc(source);
  }

  private WizardSessions<Login> withKey(int bytes) {
    var format = DraftFormat.builder(definition).keys(new SecretKeySpec(new byte[bytes], "AES"));
    return WizardSessions.builder(format.build(), store).waitForHooks(Duration.ZERO).build();
  }

  @Test
  void secretsAndTimesGoAlong() {
    DraftResult<Login> before = sessions.create(VISITOR, new Login("s3cret"));
    assertThat(sessions.transfer(VISITOR, ADA)).isEqualTo(1);
    DraftResult<Login> after = sessions.list(ADA).get(0);
    assertThat(after.wizard().state().data().password()).isEqualTo("s3cret");
    assertThat(after.expiresAt()).isEqualTo(before.expiresAt());
    assertThat(sessions.list(VISITOR)).isEmpty();
  }

  @Test
  void anUnreadableDraftChangesHandsAndItsTokensEnd() {
    String id = sessions.create(VISITOR, new Login("s3cret")).id();
    String token = sessions.resumeTokens().create(VISITOR, id, Duration.ofDays(1)).orElseThrow();
    assertThat(withKey(32).transfer(VISITOR, ADA)).isEqualTo(1);
    assertThat(sessions.resumeTokens().resume(VISITOR, id, token).kind()).isEqualTo(Kind.NOT_FOUND);
    assertThat(sessions.find(ADA, id).kind()).isEqualTo(Kind.OK);
  }

  @Test
  void aRunningHookIsNotDisturbed() {
    DraftResult<Login> draft = sessions.create(VISITOR, new Login("s3cret"));
    List<Integer> moved = new ArrayList<>();
    duringCompletion = () -> moved.add(sessions.transfer(VISITOR, ADA));
    sessions.run(VISITOR, draft.id(), draft.revision(), w -> w.actions().finish().join());
    assertThat(moved).containsExactly(0);
    assertThat(sessions.transfer(VISITOR, ADA)).isEqualTo(1);
    assertThat(sessions.find(ADA, draft.id()).kind()).isEqualTo(Kind.FINISHED);
    assertThat(sessions.find(VISITOR, draft.id()).kind()).isEqualTo(Kind.NOT_FOUND);
  }

  @Test
  void noDraftLeavesItsTenant() {
    assertThatThrownBy(() -> sessions.transfer(VISITOR, ADA.inTenant("acme")))
        .hasMessageContaining("another tenant");
  }
}
