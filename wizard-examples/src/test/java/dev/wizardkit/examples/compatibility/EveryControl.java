package dev.wizardkit.examples.compatibility;

import dev.wizardkit.core.WizardDefinition;
import dev.wizardkit.forms.binding.Binder;
import dev.wizardkit.forms.binding.Upload;
import java.math.BigDecimal;
import java.net.URI;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The answers to a wizard that shows every control and every kind of page. Add each new one here,
 * with a different value in {@link #FIRST} and {@link #SECOND}.
 */
record EveryControl(
    Texts texts,
    Times times,
    Choices choices,
    List<Row> rows,
    String pin,
    Upload photo,
    List<Upload> papers,
    List<Row> entries) {
  enum Colour {
    RED,
    GREEN,
    BLUE
  }

  record Texts(
      String name,
      String story,
      String email,
      String phone,
      URI site,
      Integer count,
      BigDecimal price) {}

  record Times(
      LocalDate day, LocalDate born, LocalTime time, LocalDateTime moment, YearMonth month) {}

  record Choices(
      boolean ticked,
      boolean unticked,
      Boolean yesOrNo,
      Colour colour,
      Integer floor,
      Set<Colour> colours,
      Colour asRadios,
      Colour asList,
      Colour asSearch,
      Set<Colour> orNone,
      boolean member) {}

  record Row(String item, boolean insured) {}

  static final WizardDefinition<EveryControl> DEFINITION =
      WizardDefinition.createLinearWizard("controls", EveryControl.class)
          .step("texts", s -> s.fields("texts"))
          .step("times", s -> s.fields("times"))
          .step(
              "choices",
              s ->
                  s.fields("choices")
                      .options(
                          "choices.floor", data -> List.of(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12)))
          .step("rows", s -> s.fields("rows", "pin"))
          .step("files", s -> s.fields("photo", "papers"))
          .repeat(
              "entries",
              EveryControl::entries,
              WizardDefinition.createLinearWizard("entry", Row.class)
                  .step("item", s -> s.fields("item", "insured"))
                  .build(),
              r -> r.label(Row::item))
          .step("review")
          .secret("pin")
          .build();

  private static final Map<String, String> MESSAGES =
      Map.ofEntries(
          Map.entry("texts.story.kind", "multiline"),
          Map.entry("texts.email.kind", "email"),
          Map.entry("texts.price.prefix", "£"),
          Map.entry("times.born.style", "parts"),
          Map.entry("choices.yesOrNo.kind", "choice"),
          Map.entry("choices.asRadios.style", "radios"),
          Map.entry("choices.asList.style", "list"),
          Map.entry("choices.asSearch.style", "search"),
          Map.entry("texts.story.maxWords", "20"),
          Map.entry("texts.count.suffix", "kg"),
          Map.entry("choices.member.style", "radios"),
          Map.entry("choices.asRadios.option.RED.hint", "Like a rose"),
          Map.entry("choices.asSearch.option.RED.hint", "Like a rose"),
          Map.entry("choices.orNone.exclusive", "BLUE"));

  static final Binder BINDER =
      Binder.builder().messages((key, locale) -> MESSAGES.get(key)).build();

  static final EveryControl FIRST =
      new EveryControl(
          new Texts(
              "Zoë <\"Z\">",
              "One\nTwo & three",
              "z@example.com",
              "+44 113 496 0000",
              URI.create("https://example.com/a?b=c&d"),
              1200,
              new BigDecimal("1234.50")),
          new Times(
              LocalDate.of(2025, 3, 4),
              LocalDate.of(1990, 12, 31),
              LocalTime.of(9, 30),
              LocalDateTime.of(2025, 3, 4, 18, 45),
              YearMonth.of(2027, 5)),
          new Choices(
              true,
              false,
              false,
              Colour.RED,
              11,
              Set.of(Colour.RED, Colour.BLUE),
              Colour.RED,
              Colour.GREEN,
              Colour.BLUE,
              Set.of(Colour.RED, Colour.GREEN),
              true),
          List.of(new Row("Bicycle", true), new Row("Lock", false)),
          "1234",
          null,
          List.of(),
          List.of(new Row("Tent", true), new Row("Stove", false)));

  static final EveryControl SECOND =
      new EveryControl(
          new Texts(
              "Ada",
              "Four",
              "a@example.com",
              "0113 496 0001",
              URI.create("https://example.org"),
              3,
              new BigDecimal("0.99")),
          new Times(
              LocalDate.of(2024, 1, 2),
              LocalDate.of(1985, 6, 7),
              LocalTime.of(23, 5),
              LocalDateTime.of(2024, 1, 2, 3, 4),
              YearMonth.of(2030, 11)),
          new Choices(
              false,
              true,
              true,
              Colour.GREEN,
              2,
              Set.of(),
              Colour.GREEN,
              Colour.BLUE,
              Colour.RED,
              Set.of(Colour.BLUE),
              false),
          List.of(new Row("Desk", false), new Row("Lamp", true)),
          "1234",
          null,
          List.of(),
          List.of(new Row("Kite", false), new Row("Flute", true)));
}
