package dev.wizardkit.examples.docs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wizardkit.core.WizardContext;
import dev.wizardkit.core.WizardDefinition;
import dev.wizardkit.core.preset.Checkout;
import dev.wizardkit.core.preset.Governance;
import dev.wizardkit.core.testing.Journey;
import dev.wizardkit.forms.binding.Binder;
import dev.wizardkit.forms.drafts.Actor;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

class PresetsPageTest {
  record Order(String item, boolean physical, String address, String method) {}

  record Motion(String text, Set<String> supporters, Map<String, Boolean> votes) {
    Motion withSupporter(WizardContext ctx) {
      Set<String> more = new HashSet<>(supporters);
      more.add(ctx.service(Actor.class).name());
      return new Motion(text, more, votes);
    }

    Motion withVote(boolean inFavour, WizardContext ctx) {
      Map<String, Boolean> more = new HashMap<>(votes);
      more.put(ctx.service(Actor.class).name(), inFavour);
      return new Motion(text, supporters, more);
    }

    boolean hasMajority() {
      return 2 * Collections.frequency(votes.values(), true) > votes.size();
    }
  }

  record Poll(Map<String, String> votes) {
    Poll withVote(String option, WizardContext ctx) {
      Map<String, String> more = new HashMap<>(votes);
      more.put(ctx.service(Actor.class).name(), option);
      return new Poll(more);
    }

    boolean hasWinner() {
      return 2 * Collections.frequency(votes.values(), "park") != votes.size();
    }
  }

  private final List<String> calls = new ArrayList<>();

  private void charge(Order order) {
    calls.add("charge " + order.item());
  }

  private void ship(Order order) {
    calls.add("ship " + order.item());
  }

  @Test
  void anOrderIsChargedAndThenShipped() {
    WizardDefinition<Order> checkout =
        Checkout.of("checkout", Order.class)
            .shippingWhen(Order::physical)
            .paymentMethods(Order::method, List.of("card", "invoice"))
            .builder()
            .configureStep(Checkout.CART, s -> s.required("item"))
            .configureStep(Checkout.SHIPPING, s -> s.required("address"))
            .configureStep(Checkout.PROCESSING, s -> s.onEnter((order, ctx) -> charge(order)))
            .onComplete((order, ctx) -> ship(order))
            .build();

    Journey.start(checkout, new Order("book", true, "1 Quay St", "card"))
        .next()
        .next()
        .press(Checkout.PAY)
        .send(Checkout.PAYMENT_SUCCEEDED)
        .expectCompleted();
    assertThat(calls).containsExactly("charge book", "ship book");
  }

  @Test
  void aNamedOptionIsVotedForAndLabelled() {
    WizardDefinition<Poll> poll =
        Governance.of("venue", Poll.class)
            .support(1, p -> 1, (p, ctx) -> p)
            .voting(Duration.ofDays(7), List.of("park", "hall"), Poll::withVote, Poll::hasWinner)
            .builder()
            .build();

    Journey<Poll> journey =
        Journey.start(poll, poll.emptyData(), s -> s.service(Actor.class, Actor.of("ada")))
            .press(Governance.PROPOSE)
            .press(Governance.SUPPORT)
            .press(Governance.voteEvent("park"));
    Binder binder =
        Binder.builder()
            .messages((key, locale) -> key.equals("button.vote.park") ? "In the park" : null)
            .build();
    assertThat(binder.bind(journey.wizard()).buttonLabel(Governance.VOTING, "vote.park"))
        .isEqualTo("In the park");
    journey
        .advance(Duration.ofDays(7))
        .expectCompleted()
        .expectAnswer(Poll::votes, Map.of("ada", "park"));
  }

  @Test
  void oneMemberIsOneSupporter() {
    WizardDefinition<Motion> motion =
        Governance.of("motion", Motion.class)
            .support(25, m -> m.supporters().size(), Motion::withSupporter)
            .voting(Duration.ofDays(7), Motion::withVote, Motion::hasMajority)
            .builder()
            .configureStep(Governance.PROPOSAL, s -> s.required("text"))
            .build();

    Journey.start(motion, motion.emptyData(), s -> s.service(Actor.class, Actor.of("ada")))
        .fill("text", "More benches")
        .press(Governance.PROPOSE)
        .press(Governance.SUPPORT)
        .press(Governance.SUPPORT)
        .expectAnswer(Motion::supporters, Set.of("ada"));
  }
}
