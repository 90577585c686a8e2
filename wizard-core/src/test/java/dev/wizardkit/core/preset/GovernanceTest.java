package dev.wizardkit.core.preset;

import static dev.wizardkit.core.preset.Governance.ADMIT;
import static dev.wizardkit.core.preset.Governance.DISCARD;
import static dev.wizardkit.core.preset.Governance.DISCARDED;
import static dev.wizardkit.core.preset.Governance.GATHERING;
import static dev.wizardkit.core.preset.Governance.PASSED;
import static dev.wizardkit.core.preset.Governance.PROPOSAL;
import static dev.wizardkit.core.preset.Governance.PROPOSE;
import static dev.wizardkit.core.preset.Governance.REJECTED;
import static dev.wizardkit.core.preset.Governance.REVIEW;
import static dev.wizardkit.core.preset.Governance.SUPPORT;
import static dev.wizardkit.core.preset.Governance.VOTE_AGAINST;
import static dev.wizardkit.core.preset.Governance.VOTE_FOR;
import static dev.wizardkit.core.preset.Governance.VOTING;
import static java.time.Duration.ofDays;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.wizardkit.core.Outcome.Reason;
import dev.wizardkit.core.WizardContext;
import dev.wizardkit.core.WizardDefinition;
import dev.wizardkit.core.WizardStatus;
import dev.wizardkit.core.testing.Journey;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class GovernanceTest {
  interface Member {
    String name();
  }

  record Motion(String text, Set<String> supporters, Map<String, Boolean> votes) {
    Motion supported(WizardContext ctx) {
      Set<String> more = new HashSet<>(supporters);
      more.add(ctx.service(Member.class).name());
      return new Motion(text, more, votes);
    }

    Motion voted(boolean inFavour, WizardContext ctx) {
      Map<String, Boolean> more = new HashMap<>(votes);
      more.put(ctx.service(Member.class).name(), inFavour);
      return new Motion(text, supporters, more);
    }

    boolean hasMajority() {
      return 2 * Collections.frequency(votes.values(), true) > votes.size();
    }
  }

  private String acting = "ada";

  private static WizardDefinition<Motion> governance(
      boolean review, boolean timed, boolean buttons) {
    Governance<Motion> governance =
        Governance.of("motion", Motion.class)
            .support(2, motion -> motion.supporters().size(), Motion::supported)
            .voting(ofDays(7), Motion::voted, Motion::hasMajority);
    governance = review ? governance.review() : governance;
    governance = timed ? governance.supportWithin(ofDays(30)) : governance;
    governance = buttons ? governance.decisionButtons() : governance;
    return governance.builder().configureStep(PROPOSAL, s -> s.required("text")).build();
  }

  private Journey<Motion> proposed(WizardDefinition<Motion> definition) {
    return Journey.start(
            definition,
            new Motion("More benches", Set.of(), Map.of()),
            settings -> settings.service(Member.class, () -> acting))
        .press(PROPOSE);
  }

  private Journey<Motion> press(Journey<Motion> journey, String member, String event) {
    acting = member;
    return journey.press(event).restore();
  }

  private Journey<Motion> supported(WizardDefinition<Motion> definition) {
    return press(press(proposed(definition), "ada", SUPPORT), "grace", SUPPORT);
  }

  private Journey<Motion> voting(WizardDefinition<Motion> definition, boolean review) {
    Journey<Motion> journey = supported(definition);
    return (review ? journey.expectStep(REVIEW).send(ADMIT) : journey).expectStep(VOTING);
  }

  @ParameterizedTest
  @MethodSource("dev.wizardkit.core.preset.Switches#three")
  void everyEndingIsReachedWithEveryOption(boolean review, boolean timed, boolean buttons) {
    WizardDefinition<Motion> definition = governance(review, timed, buttons);

    press(voting(definition, review), "ada", VOTE_FOR)
        .advance(ofDays(7))
        .expectStep(PASSED)
        .expectCompleted();
    press(voting(definition, review), "ada", VOTE_AGAINST)
        .advance(ofDays(7))
        .expectStep(REJECTED)
        .expectStatus(WizardStatus.ABORTED);
    (review ? supported(definition) : proposed(definition))
        .send(DISCARD)
        .expectStep(DISCARDED)
        .expectStatus(WizardStatus.ABORTED);
    press(proposed(definition).advance(ofDays(29)), "ada", SUPPORT)
        .advance(ofDays(1))
        .expectStep(timed ? DISCARDED : GATHERING);

    Set<String> offered = new HashSet<>();
    definition.steps().forEach(step -> offered.addAll(step.buttons().keySet()));
    assertThat(offered.contains(DISCARD)).isEqualTo(buttons);
    assertThat(offered.contains(ADMIT)).isEqualTo(buttons && review);
  }

  @Test
  void theSupporterWhoReachesTheThresholdIsRecordedAndNobodyCountsTwice() {
    Journey<Motion> journey = proposed(governance(false, false, false));
    press(press(journey, "ada", SUPPORT), "ada", SUPPORT).expectStep(GATHERING);
    press(journey, "grace", SUPPORT)
        .expectStep(VOTING)
        .expectAnswer(Motion::supporters, Set.of("ada", "grace"));
  }

  @Test
  void votesNeitherEndTheVoteEarlyNorProlongIt() {
    Journey<Motion> journey = voting(governance(false, false, false), false).advance(ofDays(6));
    press(press(journey, "ada", VOTE_AGAINST), "ada", VOTE_FOR)
        .finish()
        .expectRefused(Reason.UNREACHABLE)
        .advance(ofDays(1))
        .expectCompleted()
        .expectAnswer(Motion::votes, Map.of("ada", true))
        .send(VOTE_AGAINST)
        .expectRefused(Reason.ENDED);
  }

  private Journey<Map<String, Object>> poll(String... options) {
    WizardDefinition<Map<String, Object>> poll =
        Governance.of("poll")
            .support(1, data -> 1, (data, ctx) -> data)
            .voting(
                ofDays(7),
                List.of(options),
                (data, option, ctx) -> {
                  Map<String, Object> more = new HashMap<>(data);
                  more.put(ctx.service(Member.class).name(), option);
                  return more;
                },
                data -> data.size() == 2 && Set.copyOf(data.values()).size() == 1)
            .builder()
            .build();
    assertThat(poll.step(VOTING).buttons().values()).containsExactly(options);
    return Journey.start(poll, Map.of(), settings -> settings.service(Member.class, () -> acting))
        .press(PROPOSE)
        .press(SUPPORT);
  }

  @Test
  void aMembersLastNamedOptionCountsWhenTheTimeIsUp() {
    Journey<Map<String, Object>> poll = poll("Park", "Town hall", "Neither");
    poll.press(Governance.voteEvent("Park")).restore().press(Governance.voteEvent("Town hall"));
    acting = "grace";
    poll.advance(ofDays(6))
        .press(Governance.voteEvent("Town hall"))
        .expectStep(VOTING)
        .advance(ofDays(1))
        .expectStep(PASSED)
        .expectAnswer("ada", "Town hall");

    poll("a", "b").press(Governance.voteEvent("a")).advance(ofDays(7)).expectStep(REJECTED);
  }

  @Test
  void aBallotNeedsDifferentOptions() {
    for (String[] options : new String[][] {{"a"}, {"a", "a"}, {"a", " "}}) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> poll(options))
          .withMessageContaining("two or more options");
    }
  }

  @Test
  void missingRulesAreNamed() {
    assertThatIllegalStateException()
        .isThrownBy(() -> Governance.of("motion").builder())
        .withMessageContaining("support(...) and voting(...)");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Governance.of("motion").support(0, Map::size, (data, ctx) -> data));
  }
}
