package dev.wizardkit.forms.validation;

import static java.util.Objects.requireNonNull;

import dev.wizardkit.core.internal.data.FieldPath;
import dev.wizardkit.core.internal.data.Types;
import jakarta.validation.ConstraintViolation;
import jakarta.validation.Path;
import jakarta.validation.metadata.ConstraintDescriptor;
import java.lang.annotation.Annotation;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One validation of the part of the data that a filter selects. Dropping errors afterwards would
 * not do, since an error stops a group sequence. So properties that do not count are never reached.
 * Where a rule reports only shows once it has run: if only such errors as do not count are found,
 * their rules are switched off and the validation is repeated.
 *
 * <p>Validators are shared and take no arguments, so this travels on the thread.
 */
final class FilteredValidation {
  private static final ThreadLocal<@Nullable FilteredValidation> CURRENT = new ThreadLocal<>();

  /** A call of {@link Validators#filtered}. */
  interface Call extends Function<FilteredValidation, Set<? extends ConstraintViolation<?>>> {}

  /** A constraint on the bean itself, or on a property of it. Beans are compared by identity. */
  private record Rule(Annotation constraint, @Nullable Object bean, boolean onProperty) {
    @Override
    @SuppressWarnings("ReferenceEquality") // Equal rows are different rows.
    public boolean equals(@Nullable Object other) {
      return other instanceof Rule rule
          && bean == rule.bean
          && onProperty == rule.onProperty
          && constraint.equals(rule.constraint);
    }

    @Override
    public int hashCode() {
      return System.identityHashCode(bean);
    }
  }

  private final String at;
  private final FieldFilter filter;
  private final Set<Rule> rulesOff = new HashSet<>();
  private final Set<String> gettersOff = new HashSet<>();

  // Where the validator is.
  private @Nullable Object bean;
  private String field = "";
  private @Nullable Annotation running;
  private @Nullable Object runningOn;

  private FilteredValidation(String at, FieldFilter filter) {
    this.at = at;
    this.filter = filter;
  }

  /** Adds the violations that count, of a call that validates the value at the path {@code at}. */
  static void run(String at, FieldFilter filter, List<Violation> found, Call call) {
    new FilteredValidation(at, filter).repeat(call, found);
  }

  static FilteredValidation current() {
    return requireNonNull(CURRENT.get());
  }

  private void repeat(Call call, List<Violation> found) {
    int before = found.size();
    boolean again = true;
    while (again && found.size() == before) {
      again = false;
      try {
        for (ConstraintViolation<?> broken : once(call)) {
          Violation violation =
              Violation.of(
                  filter
                      .paths()
                      .fieldOf(
                          at,
                          ValidatorPaths.nodesOf(broken.getPropertyPath()),
                          broken.getLeafBean()),
                  broken);
          if (filter.counts().test(violation.field())) {
            found.add(violation);
          } else {
            again |= switchOff(broken.getConstraintDescriptor(), broken);
          }
        }
      } catch (RuntimeException e) {
        again = lacksAValue(e) && switchOffWhatThrew() && isGuarded(call);
        if (!again) {
          throw e;
        }
      }
    }
  }

  private Set<? extends ConstraintViolation<?>> once(Call call) {
    FilteredValidation outer = CURRENT.get();
    CURRENT.set(this);
    running = null;
    try {
      return call.apply(this);
    } finally {
      CURRENT.set(outer);
    }
  }

  @SuppressWarnings("ReferenceEquality") // A class-level rule is given the very bean.
  private boolean switchOff(ConstraintDescriptor<?> constraint, ConstraintViolation<?> broken) {
    Object holder = broken.getLeafBean();
    boolean changed =
        rulesOff.add(
            new Rule(constraint.getAnnotation(), holder, holder != broken.getInvalidValue()));
    for (ConstraintDescriptor<?> part : constraint.getComposingConstraints()) {
      changed |= switchOff(part, broken);
    }
    return changed;
  }

  private static boolean lacksAValue(Throwable thrown) {
    Throwable cause = thrown.getCause();
    return thrown instanceof NullPointerException || (cause != null && lacksAValue(cause));
  }

  /** Only a getter, or a rule about a whole bean, can have read a field that was left out. */
  private boolean switchOffWhatThrew() {
    if (running == null) {
      return !isInput() && gettersOff.add(field);
    }
    return runningOn != null
        && !Types.propertiesOf(runningOn.getClass()).isEmpty()
        && rulesOff.add(new Rule(running, runningOn, false));
  }

  /**
   * Whether plain validation stops before the rule that threw. The rule then relies on a field that
   * is left out here, and has nothing to say without it.
   */
  private boolean isGuarded(Call call) {
    try {
      return !new FilteredValidation(at, filter.all()).once(call).isEmpty();
    } catch (RuntimeException e) {
      return false;
    }
  }

  /** Whether the validator may go on to this property of the bean at the path {@code holder}. */
  boolean reaches(@Nullable Object bean, Path holder, Path.Node property) {
    List<Path.Node> nodes = ValidatorPaths.nodesOf(holder);
    nodes.add(property);
    String path = filter.paths().fieldOf(at, nodes, bean);
    moveTo(bean, path);
    return filter.reaches().test(path) && !gettersOff.contains(path);
  }

  /** The constraints that come next are those of this field of the bean. */
  void moveTo(@Nullable Object bean, String field) {
    this.bean = bean;
    this.field = field;
  }

  /** Whether the constraint is to be checked. If so, {@link #ended} follows unless it throws. */
  boolean starts(Annotation constraint, @Nullable Object value) {
    if (!rulesOff.isEmpty()
        && (rulesOff.contains(new Rule(constraint, value, false))
            || rulesOff.contains(new Rule(constraint, bean, true)))) {
      return false;
    }
    running = constraint;
    runningOn = value;
    return true;
  }

  void ended() {
    running = null;
  }

  boolean isOnAskedField() {
    return filter.asks().test(field) && isInput();
  }

  /** False for a getter that computes its value. */
  private boolean isInput() {
    return bean == null || Types.propertyOf(bean.getClass(), FieldPath.last(field)) != null;
  }
}
