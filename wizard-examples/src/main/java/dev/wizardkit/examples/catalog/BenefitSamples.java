package dev.wizardkit.examples.catalog;

import static dev.wizardkit.examples.catalog.SampleAnswers.amount;
import static dev.wizardkit.examples.catalog.SampleAnswers.company;
import static dev.wizardkit.examples.catalog.SampleAnswers.email;
import static dev.wizardkit.examples.catalog.SampleAnswers.name;
import static dev.wizardkit.examples.catalog.SampleAnswers.pick;
import static dev.wizardkit.examples.catalog.SampleAnswers.some;
import static dev.wizardkit.examples.catalog.SampleAnswers.street;

import dev.wizardkit.examples.benefit.Application;
import dev.wizardkit.examples.benefit.Application.Account;
import dev.wizardkit.examples.benefit.Application.Applicant;
import dev.wizardkit.examples.benefit.Application.Contact;
import dev.wizardkit.examples.benefit.Application.Costs;
import dev.wizardkit.examples.benefit.Application.Format;
import dev.wizardkit.examples.benefit.Application.Home;
import dev.wizardkit.examples.benefit.Application.Income;
import dev.wizardkit.examples.benefit.Application.Job;
import dev.wizardkit.examples.benefit.Application.Member;
import dev.wizardkit.examples.benefit.Application.Relation;
import dev.wizardkit.examples.benefit.Application.Source;
import dev.wizardkit.examples.benefit.Application.Tenure;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Set;
import java.util.random.RandomGenerator;

/** Made-up answers to the benefit example. A few of them lead to an exit. */
final class BenefitSamples {
  private BenefitSamples() {}

  static Application application(RandomGenerator random) {
    String name = name(random);
    return new Application(
        random.nextInt(30) > 0,
        random.nextInt(30) > 0,
        BigDecimal.valueOf(random.nextInt(12_500)),
        new Applicant(
            name,
            born(random),
            pick(random, List.of(Contact.values())),
            email(random),
            "01632 960 123",
            Set.of(pick(random, List.of(Format.values())))),
        home(random),
        new Income(random.nextBoolean(), jobs(random), sources(random), amount(random)),
        some(random, 0, 2, BenefitSamples::member),
        new Costs(random.nextBoolean(), amount(random), "We are behind with the bills."),
        new Account(name, "00-11-22", "12345678"),
        true);
  }

  /** Nobody rents, since a tenant needs a file and seeding stores none. */
  private static Home home(RandomGenerator random) {
    return new Home(
        street(random),
        "Q1 2AB",
        pick(random, List.of("Aldermere", "Marlsea", "Tarnwick")),
        month(random),
        pick(random, List.of(Tenure.MORTGAGE, Tenure.NEITHER)),
        null,
        null,
        null,
        amount(random),
        amount(random));
  }

  private static Member member(RandomGenerator random) {
    return new Member(
        name(random),
        born(random),
        pick(random, List.of(Relation.values())),
        random.nextBoolean(),
        random.nextBoolean(),
        jobs(random),
        sources(random),
        amount(random));
  }

  private static List<Job> jobs(RandomGenerator random) {
    return some(random, 1, 2, BenefitSamples::job);
  }

  private static Job job(RandomGenerator random) {
    BigDecimal hours = BigDecimal.valueOf(1 + random.nextInt(40));
    return new Job(company(random), month(random), hours, amount(random), List.of());
  }

  private static Set<Source> sources(RandomGenerator random) {
    return Set.of(pick(random, List.of(Source.values())));
  }

  private static LocalDate born(RandomGenerator random) {
    return LocalDate.of(1950, 1, 1).plusDays(random.nextInt(20_000));
  }

  private static YearMonth month(RandomGenerator random) {
    return YearMonth.of(2015, 1).plusMonths(random.nextInt(120));
  }
}
