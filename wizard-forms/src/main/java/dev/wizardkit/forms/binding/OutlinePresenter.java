package dev.wizardkit.forms.binding;

import dev.wizardkit.core.HubPart;
import dev.wizardkit.core.NavigationSlice;
import dev.wizardkit.core.Progress;
import dev.wizardkit.core.Section;
import dev.wizardkit.core.StateSlice;
import dev.wizardkit.core.Step;
import dev.wizardkit.core.StepStatus;
import dev.wizardkit.core.Transition;
import dev.wizardkit.core.WizardStatus;
import dev.wizardkit.forms.binding.Outline.Item;
import dev.wizardkit.forms.binding.internal.describe.UnchosenSteps;
import dev.wizardkit.forms.binding.internal.wording.PartNames;
import dev.wizardkit.forms.binding.internal.wording.PlaceInPart;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes the {@link Outline} of one state. */
final class OutlinePresenter {
  private final StateSlice<?> state;
  private final NavigationSlice<?> navigation;
  private final PartNames names;
  private final Item unchosenItem;
  private final Set<String> unchosen = new HashSet<>();

  /** The parts that the current step is in, innermost first. */
  private final List<HubPart> around = new ArrayList<>();

  OutlinePresenter(StateSlice<?> state, PartNames names) {
    this.state = state;
    this.navigation = names.navigation();
    this.names = names;
    this.unchosenItem =
        new Item(
            null,
            names.texts().message("wizardkit.outline.unchosen"),
            StepStatus.UPCOMING,
            null,
            List.of());
    for (HubPart part = navigation.partOf(state.currentStepId()).orElse(null);
        part != null;
        part = navigation.partOf(part.hubId()).orElse(null)) {
      around.add(part);
    }
  }

  Outline outline() {
    String here = around.isEmpty() ? state.currentStepId() : around.get(around.size() - 1).hubId();
    List<String> steps = including(here, topLevel());
    unchosen.addAll(UnchosenSteps.among(steps, null, names.definition(), navigation));
    List<Item> items = new ArrayList<>(steps.size());
    int hereAt = steps.indexOf(here);
    int position = 0;
    int weights = 0;
    double behind = 0;
    String place = around.isEmpty() ? null : placeInHub();
    for (int start = 0, end; start < steps.size(); start = end) {
      Section section = outermost(steps.get(start));
      end = start + 1;
      while (section != null && end < steps.size() && section.equals(outermost(steps.get(end)))) {
        end++;
      }
      Item item =
          section == null
              ? step(steps.get(start), true)
              : section(section, steps.subList(start, end));
      int weight = section == null ? weight(state.step(steps.get(start))) : 1;
      boolean added = add(item, items);
      if (start <= hereAt && hereAt < end) {
        position = items.size();
        behind = weights;
        if (section != null) {
          behind += Math.max(0, current(item.steps())) / (double) item.steps().size();
          place = around.isEmpty() ? place(section.id(), item.title(), item.steps()) : place;
        } else if (state.step(here).isHub()) {
          behind += weight * shareDone(navigation.parts(here));
        }
      }
      weights += added ? weight : 0;
    }
    Progress route = navigation.progress();
    String last = steps.get(steps.size() - 1);
    boolean endKnown =
        navigation.isLastStep()
            || (state.step(here).isHub()
                ? state.step(here).isLast() || !here.equals(last)
                : route.position() < route.total() || leadsToNoFurtherPage(here));
    weights += state.step(last).isExit() ? weightOffTheRoute(steps) : 0;
    int percent = state.isCompleted() ? 100 : (int) (100 * behind / weights);
    return new Outline(items, position, endKnown && !isExitAhead(last), percent, place);
  }

  /** As a payment step does whose events end the run, or lead back. */
  private boolean leadsToNoFurtherPage(String id) {
    List<? extends Transition<?>> ways = state.step(id).transitions();
    return !ways.isEmpty()
        && ways.stream()
            .allMatch(
                way -> {
                  Step<?> target = state.step(way.target());
                  return target.completes()
                      || target.aborts()
                      || navigation.route().contains(target.id());
                });
  }

  /** Its title would turn the user away on an answer that is yet to be given, or changed. */
  private boolean isExitAhead(String id) {
    return state.step(id).isExit() && !id.equals(state.currentStepId());
  }

  /** Leaving the hub counts as one more part, so that it is never wholly behind the user on it. */
  private static double shareDone(List<HubPart> parts) {
    return countDone(parts) / (parts.size() + 1.0);
  }

  private static long countDone(List<HubPart> parts) {
    return parts.stream().filter(part -> part.status() == HubPart.Status.DONE).count();
  }

  /** In the percentage, each task counts as much as an item. */
  private static int weight(Step<?> step) {
    return 1 + step.tasks().size();
  }

  /** What an exit cuts off, without which being turned away would look like nearly finishing. */
  private int weightOffTheRoute(List<String> steps) {
    return names.definition().steps().stream()
        .filter(step -> !step.isExit() && step.section().isEmpty() && !steps.contains(step.id()))
        .mapToInt(OutlinePresenter::weight)
        .sum();
  }

  /** The route without the parts of hubs, each of which follows its hub. */
  private List<String> topLevel() {
    List<String> steps = new ArrayList<>();
    Set<String> tasks = new HashSet<>();
    for (String id : navigation.route()) {
      Step<?> step = state.step(id);
      boolean inPart = tasks.contains(id);
      for (Section in = step.section().orElse(null); in != null; in = in.parent().orElse(null)) {
        inPart |= in.isEntry() || tasks.contains(in.id());
      }
      if (!inPart) {
        steps.add(id);
      }
      if (step.isHub()) {
        tasks.addAll(step.tasks());
      }
    }
    return steps;
  }

  /** An answer can take the very step that the user is on off the route. */
  private List<String> including(String here, List<String> steps) {
    if (steps.contains(here)) {
      return steps;
    }
    List<String> all = new ArrayList<>(steps);
    all.add(navigation.stepHistory().stream().mapToInt(all::indexOf).max().orElse(-1) + 1, here);
    return all;
  }

  private List<Item> partItems() {
    HubPart part = around.get(0);
    List<String> steps = including(state.currentStepId(), part.steps());
    unchosen.addAll(UnchosenSteps.among(steps, part.hubId(), names.definition(), navigation));
    return items(steps);
  }

  private List<Item> items(List<String> steps) {
    List<Item> items = new ArrayList<>();
    steps.forEach(id -> add(step(id, false), items));
    return items;
  }

  /** Items that are yet to be chosen run together into one. */
  private boolean add(Item item, List<Item> items) {
    return (item.id() != null || items.isEmpty() || items.get(items.size() - 1).id() != null)
        && items.add(item);
  }

  private Item step(String id, boolean withPart) {
    if (unchosen.contains(id) || isExitAhead(id)) {
      return unchosenItem;
    }
    String title = names.titles().shortTitle(state.step(id));
    boolean open = state.status() == WizardStatus.ACTIVE && !navigation.isClosed(id);
    if (!around.isEmpty() && around.stream().anyMatch(part -> part.hubId().equals(id))) {
      return new Item(
          id, title, StepStatus.CURRENT, open ? id : null, withPart ? partItems() : List.of());
    }
    StepStatus status = navigation.stepStatus(id);
    boolean seen = status != StepStatus.UPCOMING && status != StepStatus.CURRENT;
    return new Item(id, title, status, open && seen ? id : null, List.of());
  }

  private Item section(Section section, List<String> run) {
    if (unchosen.containsAll(run)) {
      return unchosenItem;
    }
    List<Item> steps = items(run);
    List<StepStatus> all = steps.stream().map(Item::status).toList();
    StepStatus status =
        Stream.of(StepStatus.CURRENT, StepStatus.VISITED, StepStatus.UPCOMING, StepStatus.PASSED)
            .filter(all::contains)
            .findFirst()
            .orElse(StepStatus.SKIPPED);
    String target = status == StepStatus.CURRENT ? null : steps.get(0).target();
    return new Item(section.id(), names.title(section), status, target, steps);
  }

  private @Nullable String place(String partId, String title, List<Item> steps) {
    return new PlaceInPart(names.texts(), state.currentStep())
        .in(partId, title, current(steps), steps.size());
  }

  /** A task list is one item however long it is, so the place also tells how much of it is done. */
  private @Nullable String placeInHub() {
    String place = place(around.get(0).id(), names.quoted(around.get(0)), partItems());
    for (HubPart part : around) {
      if (!state.step(part.hubId()).tasks().isEmpty()) {
        List<HubPart> tasks = navigation.parts(part.hubId());
        String done =
            names
                .texts()
                .message(
                    "wizardkit.outline.tasksDone",
                    Long.toString(countDone(tasks)),
                    Integer.toString(tasks.size()));
        return place == null ? done : place + " · " + done;
      }
    }
    return place;
  }

  private static int current(List<Item> steps) {
    return steps.stream().map(Item::status).toList().indexOf(StepStatus.CURRENT);
  }

  private @Nullable Section outermost(String stepId) {
    List<Section> sections = PartNames.sectionsAround(state.step(stepId));
    return sections.isEmpty() ? null : sections.get(sections.size() - 1);
  }
}
