package dev.wizardkit.forms.model;

import static java.util.concurrent.CompletableFuture.completedFuture;

import dev.wizardkit.core.Section;
import dev.wizardkit.core.Step;
import dev.wizardkit.core.WizardDefinition;
import dev.wizardkit.forms.model.Rule.Kind;
import dev.wizardkit.forms.validation.BeanRules;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A linear wizard as plain data, from which both the definition and the model are made. */
record Plan(List<Item> items) {
  private static final BeanRules BY_FIELDS = BeanRules.ofFields();
  private static final BeanRules BY_GROUPS = BeanRules.ofGroups(Form.InOrder.class);

  /** A step or, if it has a plan, a section, whose id is also the name of its field. */
  record Item(String id, List<Rule> rules, Plan section) {
    boolean has(Kind kind) {
      return rules.stream().anyMatch(rule -> rule.kind() == kind);
    }
  }

  /** The items of this plan and of its sections. */
  Stream<Item> allItems() {
    return items.stream()
        .flatMap(
            item ->
                Stream.concat(
                    Stream.of(item),
                    item.section == null ? Stream.empty() : item.section.allItems()));
  }

  /** Builds the wizard, whose hooks report each field that they fill. */
  WizardDefinition<Form> definition(Consumer<Rule> filled) {
    return definition("", filled);
  }

  private WizardDefinition<Form> definition(String prefix, Consumer<Rule> filled) {
    WizardDefinition.Builder<Form> wizard = WizardDefinition.createLinearWizard("w", Form.class);
    IdentityHashMap<Plan, WizardDefinition<Form>> built = new IdentityHashMap<>();
    for (Item item : items) {
      if (item.section == null) {
        wizard.step(item.id, s -> item.rules.forEach(rule -> apply(rule, s, prefix, filled)));
        continue;
      }
      // A hook cannot tell where its section was included, so each place needs its own.
      if (item.section.hasHooks() || !built.containsKey(item.section)) {
        built.put(item.section, item.section.definition(prefix + item.id + ".", filled));
      }
      wizard.include(
          item.id, item.id, built.get(item.section), s -> item.rules.forEach(r -> apply(r, s)));
    }
    // Groups alone would leave the default group to the finish, which is too late behind a barrier.
    if (prefix.isEmpty() || items.stream().anyMatch(item -> item.has(Kind.GROUPS))) {
      wizard.validateEachStep(BY_FIELDS);
    }
    return wizard.build();
  }

  private boolean hasHooks() {
    return allItems().anyMatch(item -> item.has(Kind.SUBMIT_FILLS) || item.has(Kind.LOAD_FILLS));
  }

  private static void apply(Rule rule, Section.Builder<Form> section) {
    switch (rule.kind()) {
      case ENABLED_WHEN -> section.enabledWhen(predicate(rule));
      case BRANCH -> section.branch(predicate(rule), rule.subject());
      case NEXT -> section.next(rule.subject());
      default -> throw new IllegalArgumentException("A section cannot have " + rule);
    }
  }

  private static void apply(Rule rule, Step.Builder<Form> s, String prefix, Consumer<Rule> filled) {
    String subject = rule.subject();
    Runnable report = () -> filled.accept(rule.within(prefix));
    switch (rule.kind()) {
      case OWNS -> s.fields(subject);
      case REQUIRED -> s.required(subject);
      case SHOW_WHEN -> s.showWhen(subject, predicate(rule));
      case OPTIONS -> s.options(subject, form -> rule.options(form.values()));
      case DEPENDS_ON -> s.dependsOn(subject, rule.source());
      case GROUPS -> s.validate(BY_GROUPS);
      case ENABLED_WHEN -> s.enabledWhen(predicate(rule));
      case BRANCH -> s.branch(predicate(rule), subject);
      case CHOICE -> s.choices(subject);
      case NEXT -> s.next(subject);
      case OPTIONAL -> s.optional();
      case NO_RETURN -> s.noReturn();
      case EVENT_ON -> s.on("on", subject);
      case EVENT_AGAIN -> s.on("again", subject);
      case SUBMIT_FILLS ->
          s.onSubmitAsync((form, ctx) -> completedFuture(fill(form, subject, report)));
      case LOAD_FILLS -> s.loadAsync((form, ctx) -> completedFuture(fill(form, subject, report)));
    }
  }

  private static Predicate<Form> predicate(Rule rule) {
    return form -> rule.holds(form.values());
  }

  private static Form fill(Form form, String field, Runnable report) {
    if (form.values().containsKey(field)) {
      return form;
    }
    report.run();
    return form.map("", (path, value) -> path.equals(field) ? Form.OK : value);
  }

  @Override
  public String toString() {
    return items.stream()
        .map(
            item ->
                (item.id + " " + item.rules + "\n")
                    + (item.section == null ? "" : item.section.toString().indent(4)))
        .collect(Collectors.joining());
  }
}
