package dev.wizardkit.forms.model.hubs;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;

/** All that one seed decides: a plan, the kind of run, and a seed for each command. */
final class HubTrial {
  private final long seed;
  private final Item plan;
  private final Person.Form<?> form;
  private final boolean prefilled;
  private final boolean listens;

  /** Of 4 commands, how many a save and a restore follow. */
  private final int restores;

  private final List<Long> commands = new ArrayList<>();
  private HubRun<?> run;

  HubTrial(long seed) {
    this.seed = seed;
    Random random = new Random(new SplittableRandom(seed).nextLong());
    plan = new ItemGenerator(random).draw();
    form = random.nextBoolean() ? Person.Form.RECORD : Person.Form.BEAN;
    prefilled = random.nextInt(4) == 0;
    listens = random.nextInt(4) == 0;
    restores = List.of(0, 0, 1, 4).get(random.nextInt(4));
    random.longs(random.nextInt(70)).forEach(commands::add);
  }

  /** The situations that the run came to. */
  Set<String> play() {
    Throwable failure = attempt();
    if (failure != null) {
      throw shortened(checkOf(failure));
    }
    return run.situations;
  }

  private Throwable attempt() {
    try {
      run = null;
      HubModel model = new HubModel(plan);
      if (prefilled) {
        model.prefill(new Random(seed));
      }
      run = new HubRun<>(model, form, prefilled, listens);
      HubUser<?> user = new HubUser<>(run);
      for (int i = 0; i < commands.size() && run.delivered == null; i++) {
        user.doAnything(commands.get(i));
        if ((commands.get(i) & 3) < restores && run.delivered == null) {
          run.saveAndRestore();
        }
      }
      user.complete(seed);
      return null;
    } catch (AssertionError | RuntimeException failure) {
      return failure;
    }
  }

  /** Drops the commands and rules without which the same check still fails. */
  private AssertionError shortened(String check) {
    for (int i = commands.size() - 1; i >= 0; i--) {
      Long command = commands.remove(i);
      if (!check.equals(checkOf(attempt()))) {
        commands.add(i, command);
      }
    }
    for (Item item : plan.all().toList()) {
      for (Item.Rule rule : List.copyOf(item.rules.keySet())) {
        String value = item.rules.remove(rule);
        if (rule == Item.Rule.BEAN_RULES || !check.equals(checkOf(attempt()))) {
          item.rules.put(rule, value);
        }
      }
    }
    Throwable last = attempt();
    List<String> log = run == null ? List.of() : run.log;
    return new AssertionError(
        "Seed %d, %s%s\n%s%s\n%s"
            .formatted(
                seed,
                form.type().getSimpleName(),
                prefilled ? ", prefilled" : "",
                plan.describe(),
                String.join("\n", log.subList(Math.max(0, log.size() - 30), log.size())),
                last.getMessage()),
        last);
  }

  /** The name in brackets with which an assertion's message starts, or the kind of exception. */
  private static String checkOf(Throwable failure) {
    return failure instanceof AssertionError
        ? failure.getMessage().split("]", 2)[0]
        : failure == null ? "" : failure.getClass().getName();
  }
}
