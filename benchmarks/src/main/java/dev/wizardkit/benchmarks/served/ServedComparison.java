package dev.wizardkit.benchmarks.served;

import dev.wizardkit.core.WizardDefinition;
import dev.wizardkit.forms.drafts.store.DraftStore;
import dev.wizardkit.forms.web.WizardServlet;
import jakarta.servlet.Servlet;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;

/**
 * Prints what a served step costs the server: a post, and the page after it. The contenders take
 * turns in one JVM, and those with a container share one Tomcat.
 *
 * <p>The optional arguments are the steps in a round, and a part of the names to run.
 */
public final class ServedComparison {
  private static final int WARM_UP_ROUNDS = 10;
  private static final int ROUNDS = 7;

  private record Subject(
      String name, Site site, String start, List<String> buttons, Supplier<Cost> spent) {
    static Subject onTomcat(
        String name, LoopbackTomcat tomcat, String start, List<String> buttons) {
      return new Subject(
          "Tomcat: " + name, new HttpSite(List.of(tomcat.url())), start, buttons, tomcat::spent);
    }

    static Subject inHandler(
        String name, WizardDefinition.Builder<?> wizard, List<String> buttons) {
      HandlerSite site = new HandlerSite(Wizards.handler(wizard, DraftStore.inMemory()));
      return new Subject("Handler: " + name, site, HandlerSite.MOUNT + "/", buttons, site::spent);
    }

    /** The mean cost of a step in whole runs, with their first and last pages. */
    Cost round(int atLeast) throws IOException {
      Cost before = spent.get();
      int steps = 0;
      while (steps < atLeast) {
        steps += Browser.complete(site, start, buttons).size();
      }
      Cost all = spent.get().minus(before);
      return new Cost(all.cpuNanos() / steps, all.bytes() / steps);
    }
  }

  private ServedComparison() {}

  public static void main(String[] args) throws Exception {
    int steps = args.length > 0 ? Integer.parseInt(args[0]) : 2_000;
    String wanted = args.length > 1 ? args[1] : "";
    Map<String, Servlet> servlets =
        Map.of(
            "/form/*",
            pages(Wizards.linear(TenSteps.class)),
            "/source/*",
            WizardServlet.pages(
                Wizards.handler(Wizards.linear(TenSteps.class), SpringPeers.texts())),
            "/household/*",
            pages(Wizards.household()),
            "/fixed/*",
            new FixedPageServlet(),
            "/mvc/*",
            SpringPeers.handWritten(),
            "/flow/*",
            SpringPeers.webFlow());
    try (LoopbackTomcat tomcat = new LoopbackTomcat(10, servlets)) {
      List<String> ten = Wizards.next(10);
      compare(
          Stream.of(
                  Subject.onTomcat("a fixed page", tomcat, "/fixed/x", ten),
                  Subject.onTomcat("WizardKit", tomcat, "/form/", ten),
                  Subject.onTomcat("with a MessageSource", tomcat, "/source/", ten),
                  Subject.onTomcat("hand-written Spring MVC", tomcat, "/mvc/steps/0", ten),
                  Subject.onTomcat("Spring Web Flow", tomcat, "/flow/steps", ten),
                  Subject.onTomcat(
                      "guidance and a hub", tomcat, "/household/", Wizards.HOUSEHOLD_BUTTONS),
                  Subject.inHandler("10 steps", Wizards.linear(TenSteps.class), ten),
                  Subject.inHandler(
                      "100 steps", Wizards.linear(HundredSteps.class), Wizards.next(100)),
                  Subject.inHandler(
                      "guidance and a hub", Wizards.household(), Wizards.HOUSEHOLD_BUTTONS))
              .filter(subject -> subject.name().contains(wanted))
              .toList(),
          steps);
    }
  }

  private static Servlet pages(WizardDefinition.Builder<?> wizard) {
    return WizardServlet.pages(Wizards.handler(wizard, DraftStore.inMemory()));
  }

  private static void compare(List<Subject> subjects, int steps) throws IOException {
    Map<String, List<Cost>> costs = new LinkedHashMap<>();
    for (int round = -WARM_UP_ROUNDS; round < ROUNDS; round++) {
      for (Subject subject : subjects) {
        Cost cost = subject.round(steps);
        if (round >= 0) {
          costs.computeIfAbsent(subject.name(), name -> new ArrayList<>()).add(cost);
        }
      }
    }
    costs.forEach(
        (name, rounds) ->
            System.out.printf(
                Locale.ROOT,
                "%-32s CPU %-22s allocated %s%n",
                name,
                thousands(rounds, Cost::cpuNanos, "us"),
                thousands(rounds, Cost::bytes, "kB")));
  }

  /** The median, and the range. */
  private static String thousands(List<Cost> rounds, ToLongFunction<Cost> figure, String unit) {
    double[] sorted =
        rounds.stream().mapToDouble(cost -> figure.applyAsLong(cost) / 1e3).sorted().toArray();
    return String.format(
        Locale.ROOT,
        "%.0f %s (%.0f-%.0f)",
        sorted[sorted.length / 2],
        unit,
        sorted[0],
        sorted[sorted.length - 1]);
  }
}
