package dev.wizardkit.examples.benefit;

import dev.wizardkit.examples.benefit.Application.Costs;
import dev.wizardkit.examples.benefit.Application.Home;
import dev.wizardkit.examples.benefit.Application.Income;
import dev.wizardkit.examples.benefit.Application.Job;
import dev.wizardkit.examples.benefit.Application.Member;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The monthly sums. An answer that is missing, or was abandoned, counts as nothing. */
final class Totals {
  private static final BigDecimal OWN_SHARE = new BigDecimal("0.3");
  private static final BigDecimal MOST = BigDecimal.valueOf(400);

  private Totals() {}

  static BigDecimal income(Application application) {
    Stream<BigDecimal> own = Stream.ofNullable(application.income()).map(Totals::incomeOfApplicant);
    return sum(Stream.concat(own, all(application.members()).map(Totals::incomeOfMember)));
  }

  static BigDecimal costs(Application application) {
    Stream<BigDecimal> home = Stream.ofNullable(application.home()).map(Totals::costsOfHome);
    return sum(Stream.concat(home, Stream.ofNullable(application.costs()).map(Costs::care)));
  }

  /** The costs beyond the share of its income that a household bears itself. */
  static BigDecimal allowance(Application application) {
    BigDecimal beyond = costs(application).subtract(income(application).multiply(OWN_SHARE));
    return beyond.max(BigDecimal.ZERO).min(MOST).setScale(2, RoundingMode.HALF_UP);
  }

  private static BigDecimal incomeOfApplicant(Income income) {
    return sum(Stream.concat(all(income.jobs()).map(Job::pay), Stream.ofNullable(income.other())));
  }

  private static BigDecimal incomeOfMember(Member member) {
    return sum(Stream.concat(all(member.jobs()).map(Job::pay), Stream.ofNullable(member.other())));
  }

  private static BigDecimal costsOfHome(Home home) {
    return sum(Stream.of(home.rent(), home.mortgage(), home.energy()));
  }

  private static <E> Stream<E> all(@Nullable List<E> list) {
    return list == null ? Stream.empty() : list.stream();
  }

  private static BigDecimal sum(Stream<BigDecimal> amounts) {
    return amounts.filter(Objects::nonNull).reduce(new BigDecimal("0.00"), BigDecimal::add);
  }
}
