package dev.wizardkit.examples.catalog;

import dev.wizardkit.examples.approval.Purchase;
import dev.wizardkit.examples.checkout.Order;
import dev.wizardkit.examples.claim.Address;
import dev.wizardkit.examples.claim.Claim;
import dev.wizardkit.examples.household.Household;
import dev.wizardkit.examples.signup.Plan;
import dev.wizardkit.examples.signup.Signup;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;

/** Valid, made-up answers to the example wizards. */
final class SampleAnswers {
  private static final List<String> NAMES =
      List.of("Ada", "Björn", "Chloé", "Dev", "Emeka", "Fen", "Grace", "Hiro");
  private static final List<String> GOODS =
      List.of("Laptop", "Bicycle", "Camera", "Desk", "Printer");

  private SampleAnswers() {}

  static Signup signup(RandomGenerator random) {
    return new Signup(
        name(random),
        email(random),
        pick(random, List.of(Plan.values())),
        company(random),
        LocalDate.of(1950, 1, 1).plusDays(random.nextInt(20_000)),
        amount(random),
        random.nextBoolean(),
        true);
  }

  static Claim claim(RandomGenerator random) {
    String name = name(random);
    return new Claim(
        name,
        email(random),
        "HP-" + (100_000 + random.nextInt(900_000)),
        address(random),
        pick(random, List.of(Claim.Loss.values())),
        LocalDate.of(2025, 1, 1).plusDays(random.nextInt(365)),
        "It happened overnight.",
        random.nextInt(4) == 0,
        address(random),
        random.nextBoolean(),
        "CR-" + random.nextInt(10_000),
        pick(random, List.of(Claim.WaterSource.values())),
        random.nextBoolean(),
        random.nextBoolean(),
        random.nextBoolean(),
        List.of(new Claim.Item(pick(random, GOODS), amount(random))),
        List.of(),
        name,
        "GB33 BUKB 2020 1555 5555 55",
        true);
  }

  static Order order(RandomGenerator random) {
    return new Order(
        pick(random, List.of(Order.Edition.values())),
        1 + random.nextInt(3),
        email(random),
        name(random),
        street(random),
        "AB1 2CD",
        "Leeds",
        pick(random, List.of(Order.Method.values())),
        "4111 1111 1111 1111");
  }

  static Purchase purchase(RandomGenerator random) {
    return new Purchase(
        pick(random, GOODS), amount(random), "The old one is broken.", "Is there a cheaper one?");
  }

  static Household household(RandomGenerator random) {
    return new Household(
        new Household.Home(
            "Leeds", List.of(new Household.Pet("Rex", random.nextBoolean(), "Acme"))),
        some(random, 1, 3, SampleAnswers::member),
        new Household.Declaration(true));
  }

  private static Household.Member member(RandomGenerator random) {
    return new Household.Member(
        name(random),
        random.nextBoolean(),
        some(random, 1, 2, each -> new Household.Job(company(each), each.nextInt(4000))));
  }

  static <V> List<V> some(
      RandomGenerator random, int least, int most, Function<RandomGenerator, V> one) {
    return Stream.generate(() -> one.apply(random)).limit(random.nextInt(least, most + 1)).toList();
  }

  static String name(RandomGenerator random) {
    return pick(random, NAMES);
  }

  static String company(RandomGenerator random) {
    return "Company " + random.nextInt(1000);
  }

  private static Address address(RandomGenerator random) {
    return new Address(
        Address.Country.UNITED_KINGDOM, "England", street(random), "Leeds", "AB1 2CD");
  }

  static String street(RandomGenerator random) {
    return (1 + random.nextInt(200)) + " High Street";
  }

  static String email(RandomGenerator random) {
    return "user" + random.nextInt(1_000_000) + "@example.com";
  }

  static BigDecimal amount(RandomGenerator random) {
    return BigDecimal.valueOf(100 + random.nextInt(500_000), 2);
  }

  static <V> V pick(RandomGenerator random, List<V> values) {
    return values.get(random.nextInt(values.size()));
  }
}
