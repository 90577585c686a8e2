package dev.wizardkit.core.guarantees;

import dev.wizardkit.core.guarantees.Command.Verb;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/**
 * One thing that a user, a remote service or the clock does.
 *
 * @param luck decides its arguments, and how callbacks behave while it runs
 */
record Command(Verb verb, long luck) {
  /** The kinds of command, each with how often it is drawn. */
  enum Verb {
    /** Fills the step with valid answers and takes one of its ways on. */
    PROCEED(34),
    NEXT(5),
    SKIP(7),
    BACK(7),
    JUMP(6),
    SUBMIT(3),
    FINISH(7),
    SEND(8),
    EDIT(16),
    REJECT_INPUT(2),
    VALIDATE(2),
    CANCEL(1),
    RESET(1),
    WAIT(7),
    PAUSE(2),
    RESUME(2),
    RESET_TIMER(1),
    /** Completes one of the futures that callbacks have given. */
    ANSWER(3);

    static final Set<Verb> MOVES = Set.of(PROCEED, NEXT, SKIP, BACK, JUMP, SUBMIT, FINISH, SEND);
    static final Set<Verb> INTERRUPTIONS = Set.of(EDIT, REJECT_INPUT, CANCEL, RESET);

    private final int weight;

    Verb(int weight) {
      this.weight = weight;
    }
  }

  private static final List<Verb> WEIGHTED =
      Stream.of(Verb.values()).flatMap(t -> Collections.nCopies(t.weight, t).stream()).toList();

  static Command from(Random random) {
    return new Command(WEIGHTED.get(random.nextInt(WEIGHTED.size())), random.nextLong());
  }

  /** Mostly valid. */
  static String value(int percent) {
    if (percent < 70) {
      return percent % 2 == 0 ? "x" : "y";
    }
    return percent < 82 ? Blueprint.BAD : percent < 92 ? Blueprint.TAKEN : null;
  }

  /** The same for the same question, so that two sessions can be given the very same luck. */
  int roll(String question, int bound) {
    return new SplittableRandom(luck + question.hashCode()).nextInt(bound);
  }

  <E> E pick(String question, List<E> options) {
    return options.get(roll(question, options.size()));
  }
}
