package dev.wizardkit.forms.admin.internal.audit;

import dev.wizardkit.core.NavigationSlice;
import dev.wizardkit.core.Visit;
import dev.wizardkit.core.WizardDefinition;
import dev.wizardkit.core.WizardSnapshot;
import dev.wizardkit.core.WizardSnapshot.Standing;
import dev.wizardkit.forms.admin.Finding.Severity;
import dev.wizardkit.forms.admin.internal.scope.AdminTarget;
import dev.wizardkit.forms.admin.internal.text.PlainJson;
import dev.wizardkit.forms.internal.DeclaredSteps;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Whether the path, the marks and the visits tell one story, which the definition allows. */
final class PathChecks<T> {
  private final WizardDefinition<T> definition;
  private final AllowedPaths graph;
  private final DeclaredSteps steps;

  PathChecks(AdminTarget<T> target) {
    this.definition = target.definition();
    this.steps = new DeclaredSteps(definition);
    this.graph = new AllowedPaths(definition);
  }

  /** Takes from the visits what the path and the marks lack. */
  void restoreLostParts(DraftAudit draft) {
    ObjectNode tree = draft.tree;
    JsonNode visits = tree.path("visits");
    String last = visits.path(visits.size() - 1).path("step").asString("");
    if (tree.path("path").isEmpty()
        && tree.path("closedSteps").asInt(0) == 0
        && steps.contains(last)) {
      tree.putArray("path").add(last);
      draft.mended(
          Severity.ERROR, "/path", "it is missing", "end it in \"" + last + "\", as the visits do");
    }
    if (!"ACTIVE".equals(tree.path("status").asString(""))
        || (tree.hasNonNull("marks") && !tree.path("marks").isObject())) {
      return;
    }
    for (int i = visits.size() - 1; i >= 0; i--) {
      String step = visits.path(i).path("step").asString("");
      String leftBy = visits.path(i).path("leftBy").asString("");
      if (!leftBy.isEmpty() && !tree.path("marks").hasNonNull(step) && steps.contains(step)) {
        Standing standing = standingAfter(leftBy, step.equals(last));
        tree.withObjectProperty("marks")
            .putObject(step)
            .put("standing", standing.name())
            .put("visited", true);
        draft.mended(
            Severity.WARNING,
            PlainJson.pointer("/marks", step),
            "the step was left, but has no status",
            "set it to " + standing + ", as the visits say");
      }
    }
  }

  /** A step that is passed is validated again at the finish, so this lets no answer through. */
  private static Standing standingAfter(String leftBy, boolean current) {
    return switch (leftBy) {
      case "NEXT" -> Standing.PASSED;
      case "SKIP" -> current ? Standing.REVISITED : Standing.SKIPPED;
      default -> Standing.OPEN;
    };
  }

  void check(DraftAudit draft, WizardSnapshot<T> snapshot, NavigationSlice<T> navigation) {
    String current = snapshot.currentStepId();
    List<Visit> visits = snapshot.visits();
    Visit last = visits.isEmpty() ? null : visits.get(visits.size() - 1);
    Instant left = last == null ? null : last.left();
    if (left != null) {
      draft
          .tree
          .withArrayProperty("visits")
          .addObject()
          .put("step", current)
          .put("entered", left.toEpochMilli());
      draft.mended(
          Severity.WARNING,
          "/visits",
          "they lack the stay on the current step",
          "add the stay on \"" + current + "\"");
    } else if (last != null && !last.stepId().equals(current)) {
      String cause =
          "it ends in \"%s\", but the visits end in \"%s\"".formatted(current, last.stepId());
      rebuild(draft, snapshot, navigation, last.stepId(), cause, false);
      return;
    }
    objectionTo(snapshot.path(), snapshot.closedSteps(), navigation)
        .ifPresent(
            cause -> rebuild(draft, snapshot, navigation, current, cause, isOlderVersion(draft)));
  }

  /**
   * Parts are entered in any order and close nothing, so it is the steps outside them that tell.
   */
  private Optional<String> objectionTo(
      List<String> path, int closed, NavigationSlice<T> navigation) {
    Predicate<String> outside =
        step -> steps.all().containsKey(step) && navigation.partOf(step).isEmpty();
    List<String> topLevel = path.stream().filter(outside).toList();
    return topLevel.isEmpty()
        ? Optional.of("no run begins on \"" + path.get(0) + "\"")
        : graph.objectionTo(topLevel, (int) path.stream().limit(closed).filter(outside).count());
  }

  private static boolean isOlderVersion(DraftAudit draft) {
    return draft.changes().stream().anyMatch(change -> change.place().equals("/version"));
  }

  /**
   * The route never crosses an event, and a point of no return is not crossed here either.
   *
   * @param expected a new version may well have added or moved steps, which is no damage
   */
  private void rebuild(
      DraftAudit draft,
      WizardSnapshot<T> snapshot,
      NavigationSlice<T> navigation,
      String end,
      String cause,
      boolean expected) {
    int closed = snapshot.closedSteps();
    List<String> path = DeclaredSteps.pathTo(end, navigation);
    boolean certain =
        path.size() > closed
            && (closed == 0 || path.get(closed).equals(snapshot.path().get(closed)))
            && path.stream().skip(closed + 1L).noneMatch(step -> definition.step(step).isNoReturn())
            && objectionTo(path, closed, navigation).isEmpty();
    if (!certain) {

      draft.found(Severity.WARNING, "/path", cause);
      return;
    }
    path.forEach(draft.tree.putArray("path")::add);
    String change = snapshot.path() + " becomes " + path;
    if (expected) {
      draft.updated("/path", change);
    } else {
      draft.mended(Severity.WARNING, "/path", cause, change);
    }
  }
}
