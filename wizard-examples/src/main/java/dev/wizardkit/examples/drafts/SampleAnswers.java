package dev.wizardkit.examples.drafts;

import dev.wizardkit.examples.approval.Purchase;
import dev.wizardkit.examples.checkout.Order;
import dev.wizardkit.examples.claim.Address;
import dev.wizardkit.examples.claim.Claim;
import dev.wizardkit.examples.signup.Plan;
import dev.wizardkit.examples.signup.Signup;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.random.RandomGenerator;

/** Valid, made-up answers to each example wizard. */
final class SampleAnswers {
  private static final List<String> NAMES =
      List.of("Ada", "Björn", "Chloé", "Dev", "Emeka", "Fen", "Grace", "Hiro");
  private static final List<String> GOODS =
      List.of("Laptop", "Bicycle", "Camera", "Desk", "Printer");

  private SampleAnswers() {}

  static Signup signup(RandomGenerator random) {
    return new Signup(
        pick(random, NAMES),
        email(random),
        pick(random, List.of(Plan.values())),
        "Company " + random.nextInt(1000),
        LocalDate.of(1950, 1, 1).plusDays(random.nextInt(20_000)),
        amount(random),
        random.nextBoolean(),
        true);
  }

  static Claim claim(RandomGenerator random) {
    String name = pick(random, NAMES);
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
        pick(random, NAMES),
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

  private static Address address(RandomGenerator random) {
    return new Address(
        Address.Country.UNITED_KINGDOM, "England", street(random), "Leeds", "AB1 2CD");
  }

  private static String street(RandomGenerator random) {
    return (1 + random.nextInt(200)) + " High Street";
  }

  private static String email(RandomGenerator random) {
    return "user" + random.nextInt(1_000_000) + "@example.com";
  }

  private static BigDecimal amount(RandomGenerator random) {
    return BigDecimal.valueOf(100 + random.nextInt(500_000), 2);
  }

  private static <V> V pick(RandomGenerator random, List<V> values) {
    return values.get(random.nextInt(values.size()));
  }
}
