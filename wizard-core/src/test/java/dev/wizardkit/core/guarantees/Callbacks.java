package dev.wizardkit.core.guarantees;

import dev.wizardkit.core.Middleware;
import dev.wizardkit.core.Middleware.Decision;
import dev.wizardkit.core.RejectedException;
import dev.wizardkit.core.Wizard;
import dev.wizardkit.core.guarantees.Call.Role;
import dev.wizardkit.core.guarantees.Command.Verb;
import dev.wizardkit.core.testing.ManualClock;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;

/** An application's callbacks. By the luck of the command they are slow, throw or reject. */
final class Callbacks<T> {
  final List<Call> calls = new ArrayList<>();

  /** The calls that have given their result, in the order in which they did. */
  final List<Call> successes = new ArrayList<>();

  /** What predicates were given. They must be pure, so it is scribbled on only afterwards. */
  final List<T> lent = new ArrayList<>();

  /** The command that is running. */
  Command command = new Command(Verb.WAIT, 0);

  /** While set, every callback succeeds at once and changes nothing. */
  boolean calm;

  /** If set, the field that every {@code onSubmit} and {@code onComplete} rejects. */
  String rejects;

  /** Null while the session starts. */
  Wizard<T> wizard;

  private final Blueprint blueprint;
  private final Carrier<T> carrier;
  private final ManualClock clock;

  Callbacks(Blueprint blueprint, Carrier<T> carrier, ManualClock clock) {
    this.blueprint = blueprint;
    this.carrier = carrier;
    this.clock = clock;
  }

  Call note(Role role, String step, Map<String, String> data) {
    String current = wizard == null ? step : wizard.state().currentStepId();
    Call call = new Call(role, step, data, current, clock.instant());
    calls.add(call);
    return call;
  }

  /** A callback that gives nothing back. */
  void run(Role role, String step, Map<String, String> data) {
    Call call = note(role, step, data);
    if (roll(call, "fails") < 2) {
      throw new IllegalStateException("injected");
    }
    call.result = data;
  }

  /** A callback whose answer follows from the data. */
  <V> CompletableFuture<V> ask(Role role, String step, Map<String, String> data, V answer) {
    Call call = note(role, step, data);
    return reply(call, () -> answer);
  }

  /** A hook that may change a field. It leaves closed ones alone, since the engine trusts it. */
  CompletableFuture<T> hook(Role role, String step, T given) {
    Call call = note(role, step, carrier.take(given));
    Map<String, String> result = new TreeMap<>(call.data);
    String field =
        roll(call, "note") < 50 ? Blueprint.NOTE : command.pick(role + step, Blueprint.FIELDS);
    boolean closed =
        wizard != null
            && blueprint.owners(field).stream().anyMatch(s -> wizard.navigation().isClosed(s.id));
    if (role != Role.COMPLETE && !closed && roll(call, "changes") < 60) {
      result.put(field, Command.value(roll(call, "value") * 82 / 100));
    }
    return reply(
        call,
        () -> {
          call.result = result;
          successes.add(call);
          return carrier.write(result);
        });
  }

  Middleware<T> middleware(String name) {
    return move -> {
      Map<String, String> data = carrier.take(move.data());
      Call call = note(Role.MIDDLEWARE, name, data);
      int whim = roll(call, "whim");
      Decision<T> decision;
      if (whim < 8) {
        Map<String, String> changed = new TreeMap<>(data);
        changed.put(command.pick(name, Blueprint.FIELDS), Command.value(roll(call, "value")));
        decision = Decision.proceed(carrier.write(changed));
      } else if (whim < 15) {
        decision = Decision.redirect(command.pick(name, blueprint.steps()).id);
      } else if (whim < 17) {
        decision = Decision.refuse("not now");
      } else {
        call.result = data;
        decision = Decision.proceed();
      }
      return roll(call, "asks") < 25 ? Decision.await(reply(call, () -> decision)) : decision;
    };
  }

  private <V> CompletableFuture<V> reply(Call call, Supplier<V> value) {
    if (rejects != null && call.hasEffects()) {
      return CompletableFuture.failedFuture(new RejectedException(rejects, "rejected"));
    }
    int trouble = roll(call, "trouble");
    String blamed = command.pick("blamed", Blueprint.FIELDS);
    boolean ignoresCancel = roll(call, "deaf") < 50;
    CompletableFuture<V> future =
        new CompletableFuture<>() {
          @Override
          public boolean cancel(boolean interrupt) {
            call.cancelled |= !isDone();
            return !ignoresCancel && super.cancel(interrupt);
          }
        };
    Runnable answer =
        () -> {
          call.answered = true;
          if (trouble < 6) {
            future.completeExceptionally(new IllegalStateException("injected"));
          } else if (trouble < 11 && call.hasEffects()) {

            future.completeExceptionally(new RejectedException(blamed, "rejected"));
          } else {
            future.complete(value.get());
          }
        };
    if (roll(call, "slow") < 40) {
      call.answer = answer;
    } else {
      answer.run();
    }
    return future;
  }

  private int roll(Call call, String question) {
    return calm ? 99 : command.roll(call.role + call.step + question, 100);
  }
}
