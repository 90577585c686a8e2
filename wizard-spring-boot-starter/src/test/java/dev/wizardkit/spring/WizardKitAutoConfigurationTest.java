package dev.wizardkit.spring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.when;

import dev.wizardkit.core.Outcome;
import dev.wizardkit.core.WizardDefinition;
import dev.wizardkit.core.testing.ManualClock;
import dev.wizardkit.forms.drafts.Actor;
import dev.wizardkit.forms.drafts.WizardSessions;
import dev.wizardkit.forms.drafts.store.DraftKey;
import dev.wizardkit.forms.drafts.store.DraftStore;
import dev.wizardkit.forms.drafts.store.FileStore;
import dev.wizardkit.forms.validation.BeanRules;
import dev.wizardkit.spring.internal.settings.MountPath;
import dev.wizardkit.spring.internal.settings.WizardKitProperties;
import dev.wizardkit.spring.internal.store.SweepSchedule;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotBlank;
import java.io.InputStream;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Base64;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import javax.sql.DataSource;
import org.h2.jdbcx.JdbcDataSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.health.contributor.HealthIndicator;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.context.ApplicationContext;

class WizardKitAutoConfigurationTest {
  private static final Actor ADA = Actor.of("ada");
  private static final String KEY = Base64.getEncoder().encodeToString(new byte[32]);

  record Signup(@NotBlank String name, String password) {}

  private final WizardDefinition<Signup> signup = define("signup").build();
  private final ApplicationContextRunner bare =
      new ApplicationContextRunner()
          .withConfiguration(AutoConfigurations.of(WizardKitAutoConfiguration.class));
  private final ApplicationContextRunner application =
      bare.withBean("signup", WizardDefinition.class, () -> signup);

  private static WizardDefinition.Builder<Signup> define(String id) {
    return WizardDefinition.createLinearWizard(id, Signup.class)
        .step("name", s -> s.fields(Signup::name, Signup::password))
        .validateEachStep(BeanRules.ofFields());
  }

  private static DataSource database() {
    JdbcDataSource database = new JdbcDataSource();
    database.setURL("jdbc:h2:mem:" + UUID.randomUUID() + ";DB_CLOSE_DELAY=-1");
    return database;
  }

  private WizardSessions<Signup> runs(ApplicationContext context) {
    return context.getBean(Wizards.class).sessions(signup);
  }

  private static void assertStops(ApplicationContextRunner application, String message) {
    application.run(context -> assertThat(context).getFailure().hasStackTraceContaining(message));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          expire-after=0 | wizardkit.expire-after must be longer than zero
          expire-after=soon | wizardkit.expire-after
          expires-after=1d | wizardkit.expires-after
          sweep.interval=-1s | wizardkit.sweep.interval must be longer than zero
          languages=en,german | wizardkit.languages must be tags
          keys=hunter2 | wizardkit.keys[0] is not 16, 24 or 32 bytes
          store.type=jdbc | wizardkit.store.type is jdbc, but the application has no DataSource
          store.type=directory | wizardkit.store.directory must name a directory
          files.directory=pom.xml | wizardkit.files.directory is pom.xml, which cannot be made
          limits.max-fields=0 | wizardkit.limits.max-fields is not valid
          limits.max-body-size=3GB | wizardkit.limits.max-body-size is not valid
          limits.starts=0 | wizardkit.limits.starts is not valid
          trusted-origins=example.com | wizardkit.trusted-origins is not valid
          pages.framing-origins=* | wizardkit.pages.framing-origins is not valid
          wizards.signup.pages=false | wizardkit.wizards.signup.pages
          wizards.singup.pages.path=/join | wizardkit.wizards.singup names none of the WizardDefinition beans, whose ids are [signup]
          """)
  void aBadSettingStopsTheStartAndIsNamed(String setting, String message) {
    assertStops(application.withPropertyValues("wizardkit." + setting), message);
  }

  @Test
  void twoWizardsCannotShareAnId() {
    assertStops(
        application.withBean("other", WizardDefinition.class, () -> define("signup").build()),
        "Two WizardDefinition beans have the id \"signup\"");
  }

  @Test
  void aCustomizerOfADefinitionThatIsNoBeanStopsTheStart() {
    assertStops(
        application.withBean(
            WizardCustomizer.class, () -> WizardCustomizer.of(define("signup").build())),
        "that is not a bean");
  }

  @Test
  void draftsAndFilesGoToTheDataSource() {
    DataSource database = database();
    application
        .withBean(DataSource.class, () -> database)
        .run(
            context -> {
              DraftKey key = new DraftKey("default", "signup", runs(context).create(ADA).id());
              context.getBean(FileStore.class).write(key, "f", InputStream.nullInputStream());
              assertThat(DraftStore.jdbc(database).load(key)).isPresent();
              assertThat(FileStore.jdbc(database).read(key, "f")).isPresent();
            });
  }

  @Test
  void missingTablesStopTheStartIfTheyAreNotToBeCreated() {
    assertStops(
        application
            .withBean(DataSource.class, WizardKitAutoConfigurationTest::database)
            .withPropertyValues("wizardkit.store.create-schema=false"),
        "wizardkit.store.create-schema=false");
  }

  @Test
  void secretsNeedAKeyAndOutliveARestartWithANewOne(@TempDir Path directory) {
    WizardDefinition<Signup> secret = define("secret").secret(Signup::password).build();
    ApplicationContextRunner durable =
        bare.withBean(WizardDefinition.class, () -> secret)
            .withPropertyValues("wizardkit.store.directory=" + directory);
    assertStops(durable, "wizardkit.keys has no key");
    durable
        .withPropertyValues("wizardkit.keys=" + KEY)
        .run(
            context ->
                context
                    .getBean(Wizards.class)
                    .sessions(secret)
                    .create(ADA, "run", new Signup("Ada", "hunter2")));
    durable
        .withPropertyValues("wizardkit.keys=" + KEY.replaceFirst("A", "B") + ", " + KEY)
        .run(
            context ->
                assertThat(
                        context
                            .getBean(Wizards.class)
                            .sessions(secret)
                            .find(ADA, "run")
                            .wizard()
                            .state()
                            .data()
                            .password())
                    .isEqualTo("hunter2"));
  }

  @Test
  void theApplicationsOwnStoreAndSessionsAreUsed() {
    DraftStore store = DraftStore.inMemory();
    application
        .withBean(DraftStore.class, () -> store)
        .run(
            context ->
                assertThat(
                        store.load(
                            new DraftKey("default", "signup", runs(context).create(ADA).id())))
                    .isPresent());
    WizardSessions<Signup> own = WizardSessions.of(signup, store);
    application
        .withBean(WizardSessions.class, () -> own)
        .run(context -> assertThat(runs(context)).isSameAs(own));
  }

  @Test
  void aWizardThatIsTurnedOffIsNotWired() {
    application
        .withPropertyValues("wizardkit.wizards.signup.enabled=false")
        .run(
            context ->
                assertThatIllegalArgumentException()
                    .isThrownBy(() -> runs(context))
                    .withMessageContaining("signup"));
  }

  @Test
  void aWizardsOwnPagesAndApiAreSetAsTheGeneralOnesAre() {
    application
        .withPropertyValues(
            "wizardkit.wizards.signup.pages.enabled=false",
            "wizardkit.wizards.signup.api.enabled=true",
            "wizardkit.wizards.signup.api.path=/join")
        .run(
            context -> {
              WizardKitProperties properties = context.getBean(WizardKitProperties.class);
              assertThat(properties.pagesOf("signup")).isEmpty();
              assertThat(properties.apiOf("signup").map(MountPath::path)).hasValue("/join");
            });
  }

  @Test
  void aWizardsOwnExpiryBeatsTheGeneralOneAndACustomizerBeatsBoth() {
    ApplicationContextRunner general =
        application
            .withBean(Clock.class, () -> Clock.fixed(Instant.EPOCH, ZoneOffset.UTC))
            .withPropertyValues("wizardkit.expire-after=3");
    ApplicationContextRunner own =
        general.withPropertyValues("wizardkit.wizards.sign-up.expire-after=2d");
    assertExpiry(general, 3);
    assertExpiry(own, 2);
    assertExpiry(
        own.withBean(
            WizardCustomizer.class,
            () -> WizardCustomizer.of(signup).sessions(s -> s.expireAfter(Duration.ofDays(1)))),
        1);
  }

  private void assertExpiry(ApplicationContextRunner runner, int days) {
    runner.run(
        context ->
            assertThat(runs(context).create(ADA).expiresAt())
                .isEqualTo(Instant.EPOCH.plus(Duration.ofDays(days))));
  }

  @Test
  void aSweepCountsExpiredDraftsAsAbandoned() {
    ManualClock clock = new ManualClock();
    MeterRegistry meters = new SimpleMeterRegistry();
    application
        .withBean(Clock.class, () -> clock)
        .withBean(MeterRegistry.class, () -> meters)
        .run(
            context -> {
              runs(context).create(ADA);
              clock.advance(Duration.ofDays(31));
              context.getBean(SweepSchedule.class).sweep();
              assertThat(
                      meters
                          .get("wizardkit.runs.abandoned")
                          .tags("wizard", "signup", "reason", "expired")
                          .counter()
                          .count())
                  .isOne();
            });
  }

  record Family(List<@Valid Signup> members) {}

  @Test
  void theEntriesOfARepeatedSectionShareTheirMeters() {
    WizardDefinition<Family> family =
        WizardDefinition.createLinearWizard("family", Family.class)
            .repeat("members", Family::members, signup)
            .build();
    MeterRegistry meters = new SimpleMeterRegistry();
    bare.withBean(WizardDefinition.class, () -> family)
        .withBean(MeterRegistry.class, () -> meters)
        .run(
            context -> {
              WizardSessions<Family> runs = context.getBean(Wizards.class).sessions(family);
              var run = runs.create(ADA);
              runs.run(
                  ADA,
                  run.id(),
                  run.revision(),
                  wizard -> {
                    for (int i = 0; i < 3; i++) {
                      wizard.navigation().addEntry("members").join();
                      wizard.navigation().goNext().join();
                      wizard.actions().updateField("members[" + i + "].name", "Ada");
                      wizard.navigation().goNext().join();
                    }
                    return new Outcome.Stayed();
                  });
              assertThat(
                      meters
                          .get("wizardkit.errors")
                          .tags("step", "members[].name", "field", "members[].name")
                          .counter()
                          .count())
                  .isEqualTo(3);
              assertThat(meters.get("wizardkit.step.time").timers())
                  .extracting(timer -> timer.getId().getTag("step"))
                  .containsExactlyInAnyOrder("members", "members[].name");
            });
  }

  @Test
  void sweepsGoOnAfterAFailureAndHealthShowsIt() {
    DraftStore broken = mock(DraftStore.class);
    var sweeps = new CountDownLatch(2);
    when(broken.load(any())).thenThrow(new IllegalStateException("down"));
    when(broken.scan(any(), any()))
        .thenAnswer(
            call -> {
              sweeps.countDown();
              throw new IllegalStateException("down");
            });
    application
        .withBean(DraftStore.class, () -> broken)
        .withPropertyValues("wizardkit.sweep.interval=20ms")
        .run(
            context -> {
              assertThat(sweeps.await(1, TimeUnit.MINUTES)).isTrue();
              assertThat(context.getBean(HealthIndicator.class).health().getStatus().getCode())
                  .isEqualTo("DOWN");
            });
  }
}
