package dev.wizardkit.forms.model.hubs;

import static java.util.concurrent.CompletableFuture.completedFuture;

import dev.wizardkit.core.Step;
import dev.wizardkit.core.ValidationResult;
import dev.wizardkit.core.WizardDefinition;
import dev.wizardkit.forms.validation.BeanRules;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A drawn definition, or a step, section or hub in one. */
final class Item {
  enum Kind {
    STEP,
    /** A step with a list whose rows show, require and empty {@code b} by their {@code a}. */
    ROWS,
    SECTION,
    REPEAT,
    FIXED,
    TASKS
  }

  /** A rule's value is an earlier field of the same data, which is asked for "x", or an id. */
  enum Rule {
    ENABLED_WHEN,
    /** Of the last field. */
    SHOW_WHEN,
    /** Of the last field, or of the list. */
    DEPENDS_ON,
    REQUIRED,
    OPTIONAL,
    EXIT,
    /** Goes round the next item. */
    BRANCH,
    /** Offers to go round the next item. */
    CHOICE,
    AFTER,
    NO_RETURN,
    /** Waits for "on", which leads to the next item, or "again", which leads to the value. */
    EVENT,
    /** This hook and the next fill the step's first field if it is empty. */
    SUBMIT,
    LOAD,
    VALIDATE_ONCE,
    BEAN_RULES
  }

  /** A hook that ran, with the data that it was given. */
  record Call(Rule hook, Item item, Map<String, String> saw) {}

  final Kind kind;
  final String id;

  /** A step's texts, or the one list or section. */
  final List<String> fields = new ArrayList<>();

  final Map<Rule, String> rules = new EnumMap<>(Rule.class);
  final List<Item> items = new ArrayList<>();

  Item(Kind kind, String id, String... fields) {
    this.kind = kind;
    this.id = id;
    this.fields.addAll(List.of(fields));
  }

  boolean has(Rule rule) {
    return rules.containsKey(rule);
  }

  /** The last, where there are several. */
  String field() {
    return fields.get(fields.size() - 1);
  }

  Stream<Item> all() {
    return Stream.concat(Stream.of(this), items.stream().flatMap(Item::all));
  }

  <T extends Person> WizardDefinition<T> definition(Person.Form<T> form, Consumer<Call> calls) {
    WizardDefinition.Builder<T> builder = WizardDefinition.createLinearWizard(id, form.type());
    items.forEach(item -> item.declare(builder, items, form, calls));
    return (has(Rule.BEAN_RULES) ? builder.validateEachStep(BeanRules.ofFields()) : builder)
        .build();
  }

  private <T extends Person> void declare(
      WizardDefinition.Builder<T> builder,
      List<Item> level,
      Person.Form<T> form,
      Consumer<Call> calls) {
    String[] after = Stream.ofNullable(rules.get(Rule.AFTER)).toArray(String[]::new);
    switch (kind) {
      case STEP -> builder.step(id, s -> s.fields(fields.toArray(String[]::new)));
      case ROWS ->
          builder.step(
              id,
              s ->
                  s.rows(
                      form.rows(),
                      row -> row.showWhen("b", isX("a")).required("b").dependsOn("b", "a")));
      case SECTION -> {
        builder.include(
            id,
            field(),
            definition(form, calls),
            s -> {
              s.after(after);
              if (has(Rule.ENABLED_WHEN)) {
                s.enabledWhen(isX(rules.get(Rule.ENABLED_WHEN)));
              }
            });
        return;
      }
      case REPEAT, FIXED ->
          builder.repeat(
              id,
              field(),
              definition(form, calls),
              r ->
                  (kind == Kind.FIXED ? r.fixed() : r)
                      .after(after)
                      .label(entry -> entry.text("a")));
      case TASKS -> {
        builder.taskList(id, items.stream().map(task -> task.id).toArray(String[]::new));
        items.forEach(task -> task.declare(builder, items, form, calls));
      }
    }
    List<Item> later = level.subList(level.indexOf(this) + 1, level.size());
    builder.configureStep(
        id, s -> rules.keySet().forEach(rule -> apply(rule, s, later, form, calls)));
  }

  private <T extends Person> void apply(
      Rule rule,
      Step.Builder<T> step,
      List<Item> later,
      Person.Form<T> form,
      Consumer<Call> calls) {
    String value = rules.get(rule);
    Consumer<T> note = data -> calls.accept(new Call(rule, this, data.flat()));
    switch (rule) {
      case ENABLED_WHEN -> step.enabledWhen(isX(value));
      case SHOW_WHEN -> step.showWhen(field(), isX(value));
      case DEPENDS_ON -> step.dependsOn(field(), value);
      case REQUIRED -> step.required(field());
      case OPTIONAL -> step.optional();
      case EXIT -> step.enabledWhen(isX(value)).exit();
      case BRANCH -> step.branch(isX(value), later.get(1).id).next(later.get(0).id);
      case CHOICE -> step.choices(later.get(0).id, later.get(1).id);
      case NO_RETURN -> step.noReturn();
      case EVENT -> step.on("on", later.get(0).id).on("again", value);
      case SUBMIT ->
          step.onSubmitAsync((data, context) -> completedFuture(filled(data, form, note)));
      case LOAD -> step.loadAsync((data, context) -> completedFuture(filled(data, form, note)));
      case VALIDATE_ONCE ->
          step.validateOnce()
              .validateAsync(
                  (data, context) -> {
                    note.accept(data);
                    return completedFuture(ValidationResult.valid());
                  });
      case AFTER, BEAN_RULES -> {}
    }
  }

  private <T extends Person> T filled(T data, Person.Form<T> form, Consumer<T> note) {
    note.accept(data);
    return form.copy(
        data,
        "",
        (path, value) ->
            value == null && kind == Kind.STEP && path.equals(fields.get(0)) ? "ok" : value);
  }

  private static <T extends Person> Predicate<T> isX(String field) {
    return data -> "x".equals(data.text(field));
  }

  String describe() {
    return "%s %s %s %s\n%s"
        .formatted(
            kind,
            id,
            fields,
            rules,
            items.stream().map(Item::describe).collect(Collectors.joining()).indent(2));
  }

  @Override
  public String toString() {
    return id;
  }
}
