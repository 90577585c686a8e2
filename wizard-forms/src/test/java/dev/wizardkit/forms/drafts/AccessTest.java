package dev.wizardkit.forms.drafts;

import static dev.wizardkit.forms.drafts.Orders.ADA;
import static dev.wizardkit.forms.drafts.Orders.BOB;
import static dev.wizardkit.forms.drafts.Orders.run;
import static org.assertj.core.api.Assertions.assertThat;

import dev.wizardkit.core.Outcome;
import dev.wizardkit.core.WizardDefinition;
import dev.wizardkit.forms.drafts.DraftResult.Kind;
import dev.wizardkit.forms.drafts.Orders.Order;
import dev.wizardkit.forms.drafts.store.DraftStore;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class AccessTest {
  private static final Actor APPROVER = BOB.withRoles("approver");

  private final List<String> calls = new ArrayList<>();
  private final WizardSessions<Order> sessions =
      WizardSessions.builder(
              WizardDefinition.createWizard("approval", Order.class)
                  .step("write", s -> s.fields("name").on("submit", "decide"))
                  .step(
                      "decide",
                      s -> s.fields("card").on("approve", "approved").on("withdraw", "write"))
                  .step("approved", s -> s.completes())
                  .onComplete(
                      (d, ctx) -> calls.add(ctx.service(Actor.class).name() + ": " + d.card()))
                  .build(),
              DraftStore.inMemory())
          .access(
              new AccessPolicy<>() {
                @Override
                public boolean mayOpen(Request<Order> request) {
                  return request.isOwner()
                      || (request.actor().hasRole("approver") && request.isOn("decide"));
                }

                @Override
                public boolean maySend(Request<Order> request, String event) {
                  return event.equals("approve") != request.isOwner();
                }
              })
          .build();

  private DraftResult<Order> submitted() {
    DraftResult<Order> draft = sessions.create(ADA);
    return sessions.send(ADA, draft.id(), draft.revision(), "submit");
  }

  @Test
  void anApproverSeesADraftOnlyOnceItIsSubmitted() {
    assertThat(sessions.find(APPROVER, sessions.create(ADA).id()).kind()).isEqualTo(Kind.NOT_FOUND);
    DraftResult<Order> seen = sessions.find(APPROVER, submitted().id());
    assertThat(seen.owner()).isEqualTo("ada");
    assertThat(seen.mayEdit()).isFalse();
    assertThat(seen.maySend("approve")).isTrue();
    assertThat(seen.maySend("withdraw")).isFalse();
  }

  @Test
  void theAuthorCannotApproveByAnyRoute() {
    DraftResult<Order> draft = submitted();
    assertThat(sessions.send(ADA, draft.id(), draft.revision(), "approve").kind())
        .isEqualTo(Kind.FORBIDDEN);

    DraftResult<Order> inACommand =
        run(
            sessions,
            draft,
            w -> w.actions().send("approve", d -> new Order(null, "mine", null)).join());
    assertThat(inACommand.kind()).isEqualTo(Kind.FORBIDDEN);
    assertThat(inACommand.revision()).isEqualTo(draft.revision());
    assertThat(inACommand.wizard().state().data().card()).isNull();
    assertThat(run(sessions, draft, w -> w.actions().finish().join()).outcome().orElseThrow())
        .isInstanceOf(Outcome.Refused.class);
    assertThat(calls).isEmpty();
  }

  @Test
  void anApproverCanNeitherEditNorDelete() {
    DraftResult<Order> draft = submitted();
    assertThat(
            sessions
                .run(APPROVER, draft.id(), draft.revision(), w -> w.actions().cancel().join())
                .kind())
        .isEqualTo(Kind.FORBIDDEN);
    assertThat(sessions.delete(APPROVER, draft.id())).isFalse();
  }

  @Test
  void aRefusedEventIsNoWayForAnApproverToEdit() {
    DraftResult<Order> draft = submitted();
    WizardSessions<Order> lax =
        WizardSessions.builder(sessions.definition(), sessions.settings().store())
            .access(
                new AccessPolicy<>() {
                  @Override
                  public boolean mayOpen(Request<Order> request) {
                    return true;
                  }

                  @Override
                  public boolean maySend(Request<Order> request, String event) {
                    return true;
                  }
                })
            .build();
    DraftResult<Order> result =
        lax.send(
            APPROVER,
            draft.id(),
            draft.revision(),
            "submit",
            (w, files) -> w.actions().updateField("card", "mine"));

    assertThat(result.outcome().orElseThrow()).isInstanceOf(Outcome.Refused.class);
    assertThat(result.wizard().state().data().card()).isNull();
    assertThat(sessions.find(ADA, draft.id()).revision()).isEqualTo(draft.revision());
  }

  @Test
  void anApproverSendsWithACommentAndSeesTheEnd() {
    DraftResult<Order> draft = submitted();
    sessions.send(
        APPROVER,
        draft.id(),
        draft.revision(),
        "approve",
        (w, files) -> w.actions().updateField("card", "fine"));

    assertThat(calls).containsExactly("bob: fine");
    assertThat(sessions.find(APPROVER, draft.id()).kind()).isEqualTo(Kind.FINISHED);
    assertThat(sessions.find(Actor.of("cy").withRoles("approver"), draft.id()).kind())
        .isEqualTo(Kind.NOT_FOUND);
  }
}
