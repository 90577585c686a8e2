package dev.wizardkit.forms.drafts;

import static dev.wizardkit.forms.drafts.Orders.ADA;
import static org.assertj.core.api.Assertions.assertThat;

import dev.wizardkit.core.Outcome;
import dev.wizardkit.core.ValidationResult;
import dev.wizardkit.core.Wizard;
import dev.wizardkit.core.WizardDefinition;
import dev.wizardkit.core.testing.ManualClock;
import dev.wizardkit.forms.binding.Upload;
import dev.wizardkit.forms.drafts.DraftResult.Kind;
import dev.wizardkit.forms.drafts.Orders.Order;
import dev.wizardkit.forms.drafts.internal.format.EncodedDocument;
import dev.wizardkit.forms.drafts.store.DraftStore;
import dev.wizardkit.forms.drafts.store.StoredDraft;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Month;
import java.time.OffsetDateTime;
import java.time.Period;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Date;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.json.JsonMapper;

/** A node that saved a draft skips parsing it, and nobody can tell. */
class RecentDocumentsTest {
  private final DraftStore store = DraftStore.inMemory();
  private final ManualClock clock = new ManualClock();
  private final WizardSessions<Order> orders =
      WizardSessions.builder(Orders.wizard().build(), store).clock(clock).build();

  private static <T> @Nullable EncodedDocument<T> kept(WizardSessions<T> sessions, String id) {
    return sessions.settings().recent().find(Orders.stored(sessions, id));
  }

  private static <T> void assertKeptAsParsed(WizardSessions<T> sessions, String id) {
    StoredDraft stored = Orders.stored(sessions, id);
    EncodedDocument<T> parsed =
        sessions.settings().format().decode(stored.key(), stored.document());
    EncodedDocument<T> kept = kept(sessions, id);
    assertThat(kept).isEqualTo(parsed);
    // Equality heeds neither the order of a set nor that of a map.
    assertThat(sessions.settings().format().encode(stored.key(), kept.document()).text())
        .isEqualTo(sessions.settings().format().encode(stored.key(), parsed.document()).text());
  }

  private static <T> WizardSessions<T> sessionsOf(Class<T> type) {
    return WizardSessions.of(
        WizardDefinition.createLinearWizard("any", type).step("only").build(),
        DraftStore.inMemory());
  }

  record Numbers(byte a, short b, int c, Long d, float e, Double f, BigDecimal g, BigInteger h) {}

  record Days(LocalDate day, LocalDateTime at, OffsetDateTime there, YearMonth month) {}

  record Times(LocalTime time, Instant instant, Duration duration, Period period, Month month) {}

  record Others(String text, char letter, Boolean flag, UUID id, Upload upload) {}

  record Everything(
      List<Numbers> numbers, List<Days> days, List<Times> times, List<Others> others) {}

  @Test
  void extremeValuesAreAsParsed() {
    Everything data =
        new Everything(
            List.of(
                new Numbers(
                    Byte.MIN_VALUE,
                    Short.MAX_VALUE,
                    -1,
                    Long.MIN_VALUE,
                    Float.NaN,
                    -0.0,
                    new BigDecimal("1E+400"),
                    BigInteger.TEN.pow(2_000)),
                new Numbers(
                    (byte) 0,
                    (short) 0,
                    0,
                    null,
                    Float.MIN_VALUE,
                    Double.NEGATIVE_INFINITY,
                    new BigDecimal("0.000"),
                    null)),
            List.of(
                new Days(LocalDate.MIN, LocalDateTime.MIN, OffsetDateTime.MIN, YearMonth.of(-1, 1)),
                new Days(
                    LocalDate.MAX, LocalDateTime.MAX, OffsetDateTime.MAX, YearMonth.of(10_000, 1))),
            List.of(
                new Times(
                    LocalTime.MAX,
                    Instant.MAX,
                    Duration.ofNanos(-1),
                    Period.of(0, 14, -3),
                    Month.MAY),
                new Times(LocalTime.MIN, Instant.MIN, Duration.ZERO, Period.ZERO, null)),
            Arrays.asList(
                new Others(
                    " \0\"\ud83d \ud83d\ude00",
                    '\ud83d',
                    true,
                    new UUID(-1, 0),
                    new Upload("id", "a.pdf", "application/pdf", 1)),
                new Others("", '\0', null, null, null),
                null));
    WizardSessions<Everything> sessions = sessionsOf(Everything.class);

    assertKeptAsParsed(sessions, sessions.create(ADA, data).id());
  }

  record Rows(List<String> list, Set<String> texts, Set<DayOfWeek> days, Set<Order> orders) {}

  @Test
  void collectionsAreOfTheClassesThatParsingGives() {
    WizardSessions<Rows> sessions = sessionsOf(Rows.class);
    Rows given =
        new Rows(
            Arrays.asList("b", null),
            new TreeSet<>(List.of("b", "a")).descendingSet(),
            EnumSet.of(DayOfWeek.FRIDAY),
            Set.of(new Order("Ada", null, List.of())));
    String id = sessions.create(ADA, given).id();

    assertKeptAsParsed(sessions, id);
    Rows kept = sessions.find(ADA, id).wizard().state().data();
    Rows parsed = anotherNode(sessions).find(ADA, id).wizard().state().data();
    List.<Function<Rows, Object>>of(Rows::list, Rows::texts, Rows::days, Rows::orders)
        .forEach(part -> assertThat(part.apply(kept)).hasSameClassAs(part.apply(parsed)));
  }

  private static <T> WizardSessions<T> anotherNode(WizardSessions<T> sessions) {
    return WizardSessions.builder(sessions.definition(), sessions.settings().store())
        .clock(sessions.clock())
        .build();
  }

  @Test
  void aListThatIsChangedInPlaceReachesNoOtherCall() {
    WizardSessions<Rows> sessions = sessionsOf(Rows.class);
    List<String> given = new ArrayList<>(List.of("saved"));
    String id = sessions.create(ADA, new Rows(given, null, null, null)).id();

    given.add("after the save");
    sessions.find(ADA, id).wizard().state().data().list().add("after a read");

    assertThat(sessions.find(ADA, id).wizard().state().data().list()).containsExactly("saved");
    assertKeptAsParsed(sessions, id);
  }

  record Restless(String built, String read) {
    static final AtomicBoolean REFUSES = new AtomicBoolean();

    Restless {
      if (REFUSES.get()) {
        throw new IllegalArgumentException("no longer");
      }
      built += "+";
    }

    Restless() {
      this("other", "constructor");
    }

    @Override
    public String read() {
      return read + "?";
    }
  }

  @Test
  void aRecordsConstructorAndAccessorsActAsInParsing() {
    WizardSessions<Restless> sessions = sessionsOf(Restless.class);
    String id = sessions.create(ADA, new Restless("a", "b")).id();
    assertKeptAsParsed(sessions, id);

    Restless.REFUSES.set(true);
    try {
      assertThat(sessions.find(ADA, id).kind()).isEqualTo(Kind.UNREADABLE);
    } finally {
      Restless.REFUSES.set(false);
    }
  }

  record Dated(Date day) {}

  record Tree(List<Tree> children) {}

  record Loose(List<Object> values) {}

  record Priced(BigDecimal price) {}

  @Test
  void dataThatIsNotPlainIsParsed() {
    for (Class<?> type : List.of(Dated.class, Tree.class, Loose.class)) {
      WizardSessions<?> sessions = sessionsOf(type);
      assertThat(kept(sessions, sessions.create(ADA).id())).isNull();
    }
    WizardSessions<Priced> priced = sessionsOf(Priced.class);
    assertThat(kept(priced, priced.create(ADA, new Priced(new BigDecimal(1) {})).id())).isNull();
  }

  @Test
  void nothingIsKeptOfAWizardWithASecretOrItsOwnMapper() {
    for (DraftFormat<Order> format :
        List.of(
            DraftFormat.of(Orders.wizard().secret("card").build()),
            DraftFormat.builder(Orders.wizard().build()).mapper(new JsonMapper()).build())) {
      WizardSessions<Order> sessions = WizardSessions.builder(format, store).build();
      assertThat(kept(sessions, Orders.onReview(sessions).id())).isNull();
    }
  }

  @Test
  void whatOthersDoInTheStoreIsSeen() {
    DraftResult<Order> draft = Orders.onCard(orders);
    StoredDraft old = Orders.stored(orders, draft.id());

    store.delete(old.key(), old.revision());
    assertThat(orders.find(ADA, draft.id()).kind()).isEqualTo(Kind.NOT_FOUND);

    // The revision is the same, as after an edit by hand.
    store.save(
        new StoredDraft(
            old.key(),
            old.revision(),
            old.owner(),
            old.state(),
            old.updatedAt(),
            old.expiresAt(),
            null,
            old.document().replace("Ada", "Eve")),
        DraftStore.ABSENT);
    assertThat(orders.find(ADA, draft.id()).wizard().state().data().name()).isEqualTo("Eve");

    Orders.run(anotherNode(orders), draft, Orders.next("card", "4111"));
    assertThat(orders.find(ADA, draft.id()).wizard().state().data().card()).isEqualTo("4111");
  }

  @Test
  void answersAreForgottenAtTheEndOnDeletionAndAfterFiveMinutes() {
    DraftResult<Order> finished = Orders.onReview(orders);
    List<StoredDraft> drafts =
        List.of(
            Orders.stored(orders, finished.id()),
            Orders.stored(orders, Orders.onCard(orders).id()),
            Orders.stored(orders, Orders.onCard(orders).id()));

    Orders.run(orders, finished, Orders::next);
    orders.delete(ADA, drafts.get(1).key().id());
    assertThat(drafts).filteredOn(this::isKept).containsExactly(drafts.get(2));

    clock.advance(Duration.ofMinutes(5));
    orders.sweep();
    assertThat(drafts).noneMatch(this::isKept);
  }

  private boolean isKept(StoredDraft draft) {
    return orders.settings().recent().find(draft) != null;
  }

  @Test
  void onlyTheNewestMebiCharacterIsKeptAndNoLargeDraft() {
    List<StoredDraft> drafts = IntStream.range(0, 30).mapToObj(i -> saveOf(25_000)).toList();

    assertThat(isKept(saveOf(40_000))).isFalse();
    assertThat(drafts).filteredOn(this::isKept).isEqualTo(drafts.subList(10, 30));
  }

  private StoredDraft saveOf(int letters) {
    return Orders.stored(orders, orders.create(ADA, new Order("x".repeat(letters), "", null)).id());
  }

  record Pet(String name, Integer age) {}

  record Owner(String name, String card, String note, List<Pet> pets) {}

  @Property(tries = 100, seed = "1", shrinking = ShrinkingMode.OFF)
  void everySaveOfARandomRunIsKeptAsParsed(@ForAll long seed) {
    WizardDefinition<Pet> pet =
        WizardDefinition.createLinearWizard("pet", Pet.class)
            .step("name", s -> s.fields("name", "age").onSubmit((data, ctx) -> {}))
            .build();
    WizardDefinition<Owner> definition =
        WizardDefinition.createLinearWizard("owner", Owner.class)
            .step(
                "name",
                s ->
                    s.fields("name", "note")
                        .required("name")
                        .showWhen("note", data -> "a".equals(data.name()))
                        .validateOnce()
                        .validateAsync(
                            (data, ctx) ->
                                CompletableFuture.completedFuture(ValidationResult.valid())))
            .repeat("pets", Owner::pets, pet, repeat -> {})
            .step("card", s -> s.fields("card").optional().after(Duration.ofHours(1), "paid"))
            .step("paid", s -> s.noReturn())
            .build();
    ManualClock time = new ManualClock();
    WizardSessions<Owner> sessions =
        WizardSessions.builder(definition, DraftStore.inMemory()).clock(time).build();
    Actor actor = ADA.withLocale(new Locale("no", "NO", "not well-formed"));
    Random random = new Random(seed);
    DraftResult<Owner> draft = sessions.create(actor);
    for (int turn = 0; turn < 30 && draft.kind() == Kind.OK; turn++) {
      assertKeptAsParsed(sessions, draft.id());
      time.advance(Duration.ofNanos(random.nextInt(1_000_000_000)));
      draft = sessions.run(actor, draft.id(), draft.revision(), w -> act(w, random));
    }
  }

  private static Outcome act(Wizard<Owner> wizard, Random random) {
    List<String> fields = wizard.state().currentStep().fields();
    boolean onHub = wizard.state().currentStepId().equals("pets");
    String field = onHub || fields.isEmpty() ? null : fields.get(0);
    return switch (random.nextInt(10)) {
      case 0, 1, 2 ->
          onHub
              ? wizard.navigation().addEntry("pets").join()
              : field == null
                  ? new Outcome.Stayed()
                  : wizard.actions().updateField(field, random.nextBoolean() ? "a" : "b");
      case 3 ->
          field == null
              ? new Outcome.Stayed()
              : wizard.actions().rejectInput(field, "x", "is wrong");
      case 4 -> wizard.navigation().goPrevious().join();
      case 5 -> wizard.navigation().skip().join();
      case 6 -> wizard.timers().pause();
      default -> Orders.next(wizard);
    };
  }
}
