package dev.wizardkit.forms.web.internal.command;

import dev.wizardkit.core.NavigationSlice;
import dev.wizardkit.core.Outcome;
import dev.wizardkit.core.Wizard;
import dev.wizardkit.core.internal.access.CoreAccess;
import dev.wizardkit.forms.web.internal.context.Detours;
import dev.wizardkit.forms.web.internal.context.RequestContext;
import dev.wizardkit.forms.web.internal.http.Problem;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * What a button or a JSON request asks for. A button spells it {@code verb} or {@code
 * verb:argument}.
 */
public record Action(Verb verb, String argument) {
  /** What can be asked for. Those from {@code UPDATE} on are for pages alone. */
  public enum Verb {
    NEXT("next"),
    BACK("back"),
    SKIP("skip"),
    GOTO("goto"),
    SAVE("save"),
    FINISH("finish"),
    CANCEL("cancel"),
    SEND("send"),
    VALIDATE("validate"),
    ADD_ROW("addRow"),
    REMOVE_ROW("removeRow"),
    /** Goes to a part or a step by its permanent id, as the next two name their hub and entry. */
    OPEN("open"),
    ADD_ENTRY("addEntry"),
    REMOVE_ENTRY("removeEntry"),
    /** Saves, checks the answers so far, and leaves for another site. */
    DETOUR("detour"),
    REMOVE_FILE("removeFile"),
    /** Saves, and shows the same page. */
    UPDATE("update"),
    /** Saves, and asks whether to cancel. */
    LEAVE("leave"),
    /** Saves, and asks whether to remove an entry. */
    ASK_REMOVE("askRemove"),
    /** Shows the page as it would be with these answers, and saves nothing. */
    CHECK("check");

    public final String word;

    Verb(String word) {
      this.word = word;
    }

    public static Verb of(String word, List<Verb> offered) {
      for (Verb verb : offered) {
        if (verb.word.equals(word)) {
          return verb;
        }
      }
      String words = offered.stream().map(verb -> verb.word).collect(Collectors.joining(", "));
      throw Problem.badRequest(Problem.Detail.of("action", words));
    }

    public String with(String argument) {
      return word + ":" + argument;
    }
  }

  private static final List<Verb> VERBS = List.of(Verb.values());
  private static final Pattern ROW = Pattern.compile("(.+)\\[(\\d{1,9})]");

  public static Action parse(String text) {
    String[] sides = text.split(":", 2);
    return new Action(Verb.of(sides[0], VERBS), sides.length == 1 ? "" : sides[1]);
  }

  @Override
  public String toString() {
    return argument.isEmpty() ? verb.word : verb.with(argument);
  }

  public Outcome perform(RequestContext context, Wizard<?> wizard) {
    NavigationSlice<?> navigation = wizard.navigation();
    String stepId = wizard.state().currentStepId();
    return switch (verb) {
      case NEXT -> (argument.isEmpty() ? navigation.goNext() : navigation.goNext(argument)).join();
      case BACK -> navigation.goPrevious().join();
      case SKIP -> (argument.isEmpty() ? navigation.skip() : navigation.skip(argument)).join();
      case GOTO -> navigation.goToStep(argument).join();
      case OPEN -> withCurrentId(navigation, argument, navigation::goToStep);
      case ADD_ENTRY ->
          withCurrentId(
              navigation,
              argument.isEmpty() ? navigation.permanentId(stepId) : argument,
              navigation::addEntry);
      case REMOVE_ENTRY -> context.bind(wizard).removeEntry(argument);
      case FINISH -> wizard.actions().finish().join();
      case CANCEL -> wizard.actions().cancel().join();
      case VALIDATE -> wizard.actions().validate().join();
      case DETOUR ->
          Detours.existsOn(context, stepId)
              ? checkForReturn(wizard)
              : new Outcome.Refused(Outcome.Reason.UNKNOWN_EVENT, "The step has no detour");
      case SEND ->
          hasButtonOn(wizard)
              ? wizard.actions().send(argument).join()
              : new Outcome.Refused(
                  Outcome.Reason.UNKNOWN_EVENT, "The step has no button for this event");
      case ADD_ROW -> context.bind(wizard).addRow(stepId, argument);
      case REMOVE_ROW -> {
        Matcher row = ROW.matcher(argument);
        yield row.matches()
            ? context.bind(wizard).removeRow(stepId, row.group(1), Integer.parseInt(row.group(2)))
            : context.bind(wizard).removeRow(stepId, argument, -1);
      }
      case REMOVE_FILE -> new Attachments(context, wizard).remove(argument);
      case SAVE, UPDATE, LEAVE, ASK_REMOVE, CHECK -> new Outcome.Stayed();
    };
  }

  /** Stays only if the answers so far would let the return's event through. */
  private static Outcome checkForReturn(Wizard<?> wizard) {
    Outcome own = wizard.actions().validate().join();
    return own instanceof Outcome.Stayed ? CoreAccess.get().checkForEvent(wizard).join() : own;
  }

  private static Outcome withCurrentId(
      NavigationSlice<?> navigation,
      String permanentId,
      Function<String, CompletableFuture<Outcome>> move) {
    return navigation
        .currentId(permanentId)
        .map(id -> move.apply(id).join())
        .orElse(new Outcome.Refused(Outcome.Reason.UNREACHABLE, "The entry has been removed"));
  }

  boolean hasButtonOn(Wizard<?> wizard) {
    return verb == Verb.SEND && wizard.state().currentStep().buttons().containsKey(argument);
  }
}
