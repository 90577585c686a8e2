package dev.wizardkit.core.preset;

import static java.util.Objects.requireNonNull;

import dev.wizardkit.core.Middleware.Decision;
import dev.wizardkit.core.Step;
import dev.wizardkit.core.Transition;
import dev.wizardkit.core.WizardContext;
import dev.wizardkit.core.WizardDefinition;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/**
 * A proposal's way to a decision: support up to a threshold, optional review, voting for a set
 * time, and then passed, rejected or discarded. {@link #support} and {@link #voting} must be
 * called. Keep supporters and votes in fields that no step owns, so that no form can write them.
 * Not safe from several threads.
 *
 * @param <T> the wizard's data
 */
public final class Governance<T> {
  /** The first step. */
  public static final String PROPOSAL = "proposal";

  /** The step that gathers supporters. */
  public static final String GATHERING = "gathering";

  /** The step that {@link #review()} adds. */
  public static final String REVIEW = "review";

  /** The step that takes votes until its time is up. */
  public static final String VOTING = "voting";

  /** The step that completes the run. */
  public static final String PASSED = "passed";

  /** The step that aborts the run after a lost vote. */
  public static final String REJECTED = "rejected";

  /** The step that aborts the run before a vote. */
  public static final String DISCARDED = "discarded";

  /** The author's event that closes the proposal's text. */
  public static final String PROPOSE = "propose";

  /** A member's event on {@link #GATHERING}. */
  public static final String SUPPORT = "support";

  /** A member's event on {@link #VOTING}. */
  public static final String VOTE_FOR = "voteFor";

  /** A member's event on {@link #VOTING}. */
  public static final String VOTE_AGAINST = "voteAgainst";

  /** The moderator's event that leads from {@link #REVIEW} to {@link #VOTING}. */
  public static final String ADMIT = "admit";

  /** The moderator's event on {@link #GATHERING} and {@link #REVIEW}. */
  public static final String DISCARD = "discard";

  /**
   * Records a vote. It must be pure.
   *
   * @param <T> the wizard's data
   */
  @FunctionalInterface
  public interface Ballot<T> {
    /** The data with the vote of whoever the context says is acting, in place of an earlier one. */
    T cast(T data, boolean inFavour, WizardContext context);
  }

  /**
   * Records a vote for one of several named options. It must be pure.
   *
   * @param <T> the wizard's data
   */
  @FunctionalInterface
  public interface OptionBallot<T> {
    /** The data with the vote of whoever the context says is acting, in place of an earlier one. */
    T cast(T data, String option, WizardContext context);
  }

  private record Support<T>(
      int threshold, ToIntFunction<T> count, BiFunction<T, WizardContext, T> add) {

    void configure(Step.Builder<T> step, String onward) {
      Consumer<Transition.Builder<T>> counted = recorded(add, "Support");
      // Guards come before middleware, so this one must count the supporter itself.
      Consumer<Transition.Builder<T>> enough =
          t ->
              t.guardName("enoughSupport")
                  .when((data, ctx) -> count.applyAsInt(add.apply(data, ctx)) >= threshold);
      step.on(SUPPORT, onward, counted.andThen(enough)).on(SUPPORT, GATHERING, counted);
    }
  }

  private record Vote<T>(String event, String label, BiFunction<T, WizardContext, T> cast) {}

  private record Voting<T>(Duration period, List<Vote<T>> votes, Predicate<T> passes) {
    Voting {
      requireNonNull(period, "period");
      requireNonNull(passes, "passes");
    }

    void configure(Step.Builder<T> step) {
      votes.forEach(vote -> step.on(vote.event(), VOTING, recorded(vote.cast(), vote.label())));
      DecisionSteps.withAnswers(step, "Voting")
          .after(period, PASSED, t -> t.guardName("votePassed").when(passes))
          .after(period, REJECTED);
    }
  }

  private final Supplier<WizardDefinition.Builder<T>> blank;
  private @Nullable Support<T> support;
  private @Nullable Voting<T> voting;
  private @Nullable Duration supportPeriod;
  private boolean review;
  private DecisionButtons decisions = DecisionButtons.HIDDEN;

  private Governance(Supplier<WizardDefinition.Builder<T>> blank) {
    this.blank = blank;
  }

  /** A flow without a review, which waits for ever for support. */
  public static <T> Governance<T> of(String id, Class<T> dataType) {
    return new Governance<>(() -> WizardDefinition.createWizard(id, dataType));
  }

  /** As {@link #of(String, Class)}, over a map. */
  public static Governance<Map<String, Object>> of(String id) {
    return new Governance<>(() -> WizardDefinition.createWizard(id));
  }

  /**
   * Says how support is counted. Both functions must be pure.
   *
   * @param threshold the count at which the proposal goes on; 1 or more
   * @param count the supporters in the data
   * @param add the data with whoever the context says is acting as a supporter, once only
   */
  public Governance<T> support(
      int threshold, ToIntFunction<T> count, BiFunction<T, WizardContext, T> add) {
    if (threshold < 1) {
      throw new IllegalArgumentException("The threshold must be 1 or more, not " + threshold);
    }
    support = new Support<>(threshold, requireNonNull(count, "count"), requireNonNull(add, "add"));
    return this;
  }

  /** Discards a proposal that has not found its support within this time. */
  public Governance<T> supportWithin(Duration period) {
    supportPeriod = requireNonNull(period, "period");
    return this;
  }

  /** Adds {@link #REVIEW}. */
  public Governance<T> review() {
    review = true;
    return this;
  }

  /**
   * Says how the vote is held.
   *
   * @param period how long it is open; votes do not prolong it
   * @param ballot records one vote
   * @param passes asked when the time is up; the place for a majority and a quorum
   */
  public Governance<T> voting(Duration period, Ballot<T> ballot, Predicate<T> passes) {
    requireNonNull(ballot, "ballot");
    List<Vote<T>> votes =
        List.of(
            new Vote<>(VOTE_FOR, "Vote for", (data, ctx) -> ballot.cast(data, true, ctx)),
            new Vote<>(VOTE_AGAINST, "Vote against", (data, ctx) -> ballot.cast(data, false, ctx)));
    voting = new Voting<>(period, votes, passes);
    return this;
  }

  /**
   * As {@link #voting(Duration, Ballot, Predicate)}, with named options in place of for and
   * against. Each has the event {@link #voteEvent(String)}, and a button that bears its name.
   *
   * @param options two or more different names, in the order of their buttons
   * @param passes asked when the time is up: whether the votes have made a decision
   */
  public Governance<T> voting(
      Duration period, List<String> options, OptionBallot<T> ballot, Predicate<T> passes) {
    requireNonNull(ballot, "ballot");
    if (options.size() < 2
        || Set.copyOf(options).size() < options.size()
        || options.stream().anyMatch(String::isBlank)) {
      throw new IllegalArgumentException(
          "A ballot needs two or more options, none blank and none twice, not " + options);
    }
    List<Vote<T>> votes = new ArrayList<>();
    for (String option : options) {
      votes.add(
          new Vote<>(voteEvent(option), option, (data, ctx) -> ballot.cast(data, option, ctx)));
    }
    voting = new Voting<>(period, votes, passes);
    return this;
  }

  /** A member's event on {@link #VOTING} for a named option: {@code vote.OPTION}. */
  public static String voteEvent(String option) {
    return "vote." + requireNonNull(option, "option");
  }

  /**
   * Gives {@link #ADMIT} and {@link #DISCARD} buttons. Keep them from all but moderators with an
   * access policy or a middleware.
   */
  public Governance<T> decisionButtons() {
    decisions = DecisionButtons.SHOWN;
    return this;
  }

  /**
   * A new builder with the steps of today's options. Go on with its {@code configureStep}.
   *
   * @throws IllegalStateException if {@link #support} or {@link #voting} was not called
   */
  public WizardDefinition.Builder<T> builder() {
    Support<T> supporters = support;
    if (supporters == null || voting == null) {
      throw new IllegalStateException(
          "Call support(...) and voting(...) first: they say how your data is counted");
    }
    DecisionButtons buttons = decisions;
    String onward = review ? REVIEW : VOTING;
    Consumer<Step.Builder<T>> discardable =
        s -> s.on(DISCARD, DISCARDED, buttons.labelled("Discard"));
    WizardDefinition.Builder<T> builder =
        blank
            .get()
            .step(
                PROPOSAL, s -> s.title("Proposal").on(PROPOSE, GATHERING, t -> t.button("Propose")))
            .step(
                GATHERING,
                s ->
                    supporters.configure(DecisionSteps.withAnswers(s, "Gathering support"), onward))
            .configureStep(GATHERING, discardable);
    Duration limit = supportPeriod;
    if (limit != null) {
      builder.configureStep(GATHERING, s -> s.after(limit, DISCARDED));
    }
    if (review) {
      builder
          .step(
              REVIEW,
              s ->
                  DecisionSteps.withAnswers(s, "In review")
                      .on(ADMIT, VOTING, buttons.labelled("Put to the vote")))
          .configureStep(REVIEW, discardable);
    }
    return builder
        .step(VOTING, voting::configure)
        .step(PASSED, s -> s.title("Passed").completes())
        .step(REJECTED, s -> s.title("Rejected").aborts())
        .step(DISCARDED, s -> s.title("Discarded").aborts());
  }

  /** A button that changes the data. A middleware does it, since an update is not told who acts. */
  private static <T> Consumer<Transition.Builder<T>> recorded(
      BiFunction<T, WizardContext, T> change, String label) {
    return t ->
        t.button(label).use(move -> Decision.proceed(change.apply(move.data(), move.context())));
  }
}
