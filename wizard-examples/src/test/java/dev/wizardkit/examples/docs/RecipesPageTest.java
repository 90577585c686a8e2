package dev.wizardkit.examples.docs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wizardkit.core.Outcome;
import dev.wizardkit.core.StepValidator;
import dev.wizardkit.core.ValidationResult;
import dev.wizardkit.core.WizardDefinition;
import dev.wizardkit.core.preset.Checkout;
import dev.wizardkit.core.testing.Journey;
import dev.wizardkit.forms.admin.Finding;
import dev.wizardkit.forms.admin.WizardAdmin;
import dev.wizardkit.forms.binding.Binder;
import dev.wizardkit.forms.drafts.Actor;
import dev.wizardkit.forms.drafts.DraftFormat;
import dev.wizardkit.forms.drafts.DraftResult;
import dev.wizardkit.forms.drafts.Migration;
import dev.wizardkit.forms.drafts.WizardSessions;
import dev.wizardkit.forms.drafts.store.DraftKey;
import dev.wizardkit.forms.drafts.store.DraftStore;
import dev.wizardkit.forms.validation.BeanRules;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.node.ArrayNode;

/** The code of docs/recipes.md. */
class RecipesPageTest {
  record Guest(@NotBlank String name, boolean allergic, @NotBlank String allergy) {}

  record Party(@Size(min = 1, max = 8) List<@Valid Guest> guests) {}

  record Child(@NotBlank String name, boolean atSchool, @NotBlank String school) {}

  record Family(@Size(max = 10) List<@Valid Child> children) {}

  record Order(String item) {}

  record PickUp(String town, List<String> shops, String shop) {}

  interface Shops {
    CompletableFuture<List<String>> near(String town);
  }

  record OldOrder(String product) {}

  WizardDefinition<Party> party =
      WizardDefinition.createLinearWizard("party", Party.class)
          .step("who", s -> s.rows(Party::guests, r -> r.showWhen(Guest::allergy, Guest::allergic)))
          .validateEachStep(BeanRules.ofFields())
          .build();

  private final DraftStore store = DraftStore.inMemory();
  private final Actor ada = Actor.of("ada");

  @Test
  void onlyAnAllergicGuestIsAskedForTheAllergy() {
    Journey.start(party)
        .fill("guests[0].name", "Ada")
        .fill("guests[0].allergy", "Dust")
        .fill("guests[1].name", "Bob")
        .fill("guests[1].allergic", true)
        .next()
        .expectErrors("guests[1].allergy")
        .fill("guests[1].allergy", "Nuts")
        .expectAnswer("guests[0].allergy", null)
        .next()
        .expectCompleted();
  }

  @Test
  void eachChildHasPagesThatQuoteItsName() {
    WizardDefinition<Child> child =
        WizardDefinition.createLinearWizard("child", Child.class)
            .step("about", s -> s.fields(Child::name, Child::atSchool))
            .step("school", s -> s.fields(Child::school).enabledWhen(Child::atSchool))
            .build();

    WizardDefinition<Family> family =
        WizardDefinition.createLinearWizard("family", Family.class)
            .repeat("children", Family::children, child, r -> r.label(Child::name))
            .step("review")
            .validateEachStep(BeanRules.ofFields())
            .build();

    Journey<Family> journey =
        Journey.start(family)
            .addEntry("children")
            .fill("children[0].name", "Mia")
            .fill("children[0].atSchool", true)
            .next()
            .expectStep("children[0].school");
    Map<String, String> texts = Map.of("Child.school.label", "Which school does {{name}} go to?");
    Binder binder = Binder.builder().messages((key, locale) -> texts.get(key)).build();
    assertThat(binder.bind(journey.wizard()).step().heading())
        .isEqualTo("Which school does Mia go to?");
  }

  @Test
  void theShopsAreLoadedForEachTown() {
    WizardDefinition<PickUp> order =
        WizardDefinition.createLinearWizard("order", PickUp.class)
            .step("town", s -> s.required(PickUp::town))
            .step(
                "shop",
                s ->
                    s.loadAsync(
                            (data, ctx) ->
                                ctx.service(Shops.class)
                                    .near(data.town())
                                    .thenApply(
                                        found -> new PickUp(data.town(), found, data.shop())))
                        .required("shop")
                        .options("shop", data -> data.shops() == null ? List.of() : data.shops())
                        .dependsOn("shop", "town"))
            .build();
    Shops shops = town -> CompletableFuture.supplyAsync(() -> List.of(town + " Market"));

    Journey.start(order, order.emptyData(), settings -> settings.service(Shops.class, shops))
        .fill(PickUp::town, "Leeds")
        .next()
        .fill(PickUp::shop, "Leeds Market")
        .back()
        .fill(PickUp::town, "York")
        .next()
        .expectAnswer(PickUp::shop, null)
        .fill(PickUp::shop, "Leeds Market")
        .next()
        .expectErrors("shop")
        .fill(PickUp::shop, "York Market")
        .next()
        .expectCompleted();
  }

  @Test
  void aVisitorMustSignInOnceAndKeepsTheAnswers() {
    StepValidator<Order> signedIn =
        (data, ctx) ->
            ctx.service(Actor.class).hasRole("USER")
                ? ValidationResult.valid()
                : ValidationResult.error("", "Sign in to go on");

    WizardDefinition<Order> order =
        WizardDefinition.createLinearWizard("order", Order.class)
            .step("basket", s -> s.required(Order::item))
            .step("account", s -> s.validate(signedIn).validateOnce())
            .step("review")
            .build();

    WizardSessions<Order> sessions = WizardSessions.of(order, store);
    Actor visitor = Actor.of("visitor");
    String id = sessions.create(visitor, new Order("Lamp")).id();
    next(sessions, visitor, id);
    assertThat(next(sessions, visitor, id).outcome()).containsInstanceOf(Outcome.Invalid.class);

    sessions.transfer(visitor, ada);
    assertThat(sessions.find(ada, id).wizard().validation().errors()).isEmpty();
    assertThat(next(sessions, ada.withRoles("USER"), id).outcome())
        .contains(new Outcome.Moved("account", "review"));
    DraftResult<Order> withoutRoles = next(sessions, ada, id);
    assertThat(withoutRoles.outcome()).contains(new Outcome.Completed());
    assertThat(withoutRoles.wizard().state().data()).isEqualTo(new Order("Lamp"));
  }

  @Test
  void aWebhookFindsItsRunByTheIdThatAHookStored() {
    record Purchase(String number) {}
    record Payment(String tenant, String draftId, String owner) {}
    List<Payment> payments = new ArrayList<>();
    WizardDefinition<Purchase> checkout =
        Checkout.of("checkout", Purchase.class)
            .builder()
            .configureStep(
                Checkout.PROCESSING,
                s ->
                    s.onEnter(
                        (data, ctx) -> {
                          DraftKey draft = ctx.service(DraftKey.class);
                          String owner = ctx.service(Actor.class).name();
                          payments.add(new Payment(draft.tenant(), draft.id(), owner));
                        }))
            .build();
    WizardSessions<Purchase> sessions = WizardSessions.of(checkout, store);
    Actor customer = ada.inTenant("shop");
    String id = sessions.create(customer).id();
    sessions.send(customer, id, next(sessions, customer, id).revision(), "pay");

    Payment payment = payments.get(0);
    Actor owner = Actor.of(payment.owner()).inTenant(payment.tenant());
    DraftResult<Purchase> run = sessions.find(owner, payment.draftId());
    if (run.kind() == DraftResult.Kind.OK) {
      run = sessions.send(owner, run.id(), run.revision(), "paymentSucceeded");
    }
    assertThat(run.outcome()).contains(new Outcome.Completed());
  }

  record Parcel(String item, String delivery) {}

  private final List<Parcel> sent = new ArrayList<>();

  private WizardDefinition<Parcel> parcel(int version, String... steps) {
    var builder = WizardDefinition.createLinearWizard("parcel", Parcel.class).version(version);
    for (String step : steps) {
      switch (step) {
        case "paid" -> builder.step(step, s -> s.noReturn());
        case "delivery" -> builder.step(step, s -> s.fields("delivery").required("delivery"));
        default -> builder.step(step);
      }
    }
    return builder.onComplete((data, ctx) -> sent.add(data)).build();
  }

  /** A draft of version 1 on its last step, whose finish has failed in version 2. */
  private String stuckDraft() {
    WizardSessions<Parcel> first = WizardSessions.of(parcel(1, "basket", "paid", "done"), store);
    String id = first.create(ada).id();
    next(first, ada, id);
    next(first, ada, id);
    WizardSessions<Parcel> second =
        WizardSessions.of(parcel(2, "basket", "delivery", "paid", "done"), store);
    List<Finding> left = new ArrayList<>();
    WizardAdmin.of(second).dryRun(change -> {}, left::add);
    assertThat(left).extracting(Finding::place).containsExactly("/path");
    assertThat(next(second, ada, id).outcome()).containsInstanceOf(Outcome.Failed.class);
    return id;
  }

  @Test
  void aStepThatIsMovedPastThePointOfNoReturnIsAskedFor() {
    String id = stuckDraft();
    WizardSessions<Parcel> sessions =
        WizardSessions.of(parcel(2, "basket", "paid", "delivery", "done"), store);

    assertThat(next(sessions, ada, id).wizard().state().currentStepId()).isEqualTo("delivery");
  }

  @Test
  void aMigrationGivesTheAnswerOfAStepBehindThePointOfNoReturn() {
    String id = stuckDraft();
    Migration byPost =
        document -> {
          ArrayNode path = document.withArrayProperty("path");
          int closed = document.path("closedSteps").asInt(0);
          boolean missed = path.valueStream().noneMatch(step -> step.asString().equals("delivery"));
          if (closed > 0 && missed) {
            path.insert(1, "delivery");
            document.put("closedSteps", closed + 1);
            Migration.editData(data -> data.put("delivery", "post")).apply(document);
          }
        };
    WizardDefinition<Parcel> third = parcel(3, "basket", "delivery", "paid", "done");
    WizardSessions<Parcel> sessions =
        WizardSessions.builder(DraftFormat.builder(third).migrateFrom(2, byPost).build(), store)
            .build();

    assertThat(WizardAdmin.of(sessions).audit(finding -> {}).hasFindings()).isFalse();
    assertThat(next(sessions, ada, id).outcome()).contains(new Outcome.Completed());
    assertThat(sent).extracting(Parcel::delivery).containsExactly("post");
  }

  private static <T> DraftResult<T> next(WizardSessions<T> sessions, Actor actor, String id) {
    long revision = sessions.find(actor, id).revision();
    return sessions.run(actor, id, revision, w -> w.navigation().goNext().join());
  }

  @Test
  void aDraftOpensAfterItsFieldIsRenamed() {
    WizardDefinition<OldOrder> first =
        WizardDefinition.createLinearWizard("order", OldOrder.class).step("basket").build();
    String id = WizardSessions.of(first, store).create(ada, new OldOrder("Lamp")).id();
    WizardDefinition<Order> order =
        WizardDefinition.createLinearWizard("order", Order.class).version(2).step("basket").build();

    DraftFormat<Order> format =
        DraftFormat.builder(order).migrateFrom(1, Migration.renameField("product", "item")).build();
    WizardSessions<Order> sessions = WizardSessions.builder(format, store).build();

    assertThat(sessions.find(ada, id).wizard().state().data()).isEqualTo(new Order("Lamp"));
  }
}
