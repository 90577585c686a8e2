package dev.wizardkit.examples.models;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonProperty;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import java.beans.ConstructorProperties;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Date;
import java.util.HashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.UUID;

/** The ways in which applications declare form data. */
@SuppressWarnings({"ArrayRecordComponent", "unused"}) // The library reaches them by reflection.
final class DataClasses {
  private DataClasses() {}

  record Item(@NotBlank String product, @Min(1) int qty) {}

  static class Base<T> {
    private List<@Valid T> rows = new ArrayList<>();

    public List<T> getRows() {
      return rows;
    }

    public void setRows(List<T> rows) {
      this.rows = rows;
    }
  }

  static class Basket extends Base<Item> {}

  record Pair<A, B>(@Valid A first, B second) {}

  record Generic(@Valid Pair<Item, Integer> pair) {}

  record Optionals(
      Optional<@NotBlank String> name,
      Optional<String> nick,
      OptionalInt age,
      Optional<@Valid Item> item) {}

  static class OptionalGetter {
    @NotBlank private String name;

    public Optional<String> getName() {
      return Optional.ofNullable(name);
    }

    public void setName(String name) {
      this.name = name;
    }
  }

  /** Its parameters are not in the order of its fields. */
  static final class Immutable {
    @NotBlank private final String first;
    private final String last;
    private final UUID id = UUID.randomUUID();
    private final String full;

    Immutable(String last, String first) {
      this.first = first;
      this.last = last;
      this.full = first + " " + last;
    }

    public String getFirst() {
      return first;
    }

    public String getLast() {
      return last;
    }

    public UUID getId() {
      return id;
    }

    public String getFull() {
      return full;
    }
  }

  record Nested(@Valid @NotNull Immutable person, List<@Valid Immutable> others) {}

  static final class Built {
    @NotBlank private final String first;
    private final String last;

    private Built(Builder builder) {
      first = builder.first;
      last = builder.last;
    }

    static Builder builder() {
      return new Builder();
    }

    public String getFirst() {
      return first;
    }

    public String getLast() {
      return last;
    }

    static final class Builder {
      private String first;
      private String last;

      Builder first(String first) {
        this.first = first;
        return this;
      }

      Builder withLast(String last) {
        this.last = last;
        return this;
      }

      Built build() {
        return new Built(this);
      }
    }
  }

  static final class Created {
    @NotBlank private final String first;
    private final String last;

    private Created(String[] both) {
      first = both[0];
      last = both[1];
    }

    @JsonCreator
    static Created named(@JsonProperty("last") String a, @JsonProperty("first") String b) {
      return new Created(new String[] {b, a});
    }

    public String getFirst() {
      return first;
    }

    public String getLast() {
      return last;
    }
  }

  static final class Annotated {
    @NotBlank public final String first;
    public final String last;

    @ConstructorProperties({"last", "first"})
    private Annotated(String a, String b) {
      last = Objects.requireNonNull(a);
      first = Objects.requireNonNull(b);
    }
  }

  static class PublicFields {
    @NotBlank public String first;
    public String last;
  }

  static class Fluent {
    @NotBlank private String first;
    private String last;

    String first() {
      return first;
    }

    Fluent first(String first) {
      this.first = first;
      return this;
    }

    String last() {
      return last;
    }

    void last(String last) {
      this.last = last;
    }
  }

  static class Chained {
    @NotBlank private String first;
    private String last;

    private Chained() {}

    public String getFirst() {
      return first;
    }

    public Chained setFirst(String first) {
      this.first = first;
      return this;
    }

    public String getLast() {
      return last;
    }

    public Chained setLast(String last) {
      this.last = last;
      return this;
    }
  }

  static class Withers {
    @NotBlank private String first;
    private String last;

    public String getFirst() {
      return first;
    }

    public String getLast() {
      return last;
    }

    Withers withFirst(String changed) {
      Withers copy = withLast(last);
      copy.first = changed;
      return copy;
    }

    Withers withLast(String changed) {
      Withers copy = new Withers();
      copy.first = first;
      copy.last = changed;
      return copy;
    }
  }

  static class GettersOnly {
    @NotBlank private String first;
    private String last;

    public String getFirst() {
      return first;
    }

    public String getLast() {
      return last;
    }
  }

  static class GetterOnlyRows {
    private final List<@Valid Item> rows = new ArrayList<>();

    public List<Item> getRows() {
      return Collections.unmodifiableList(rows);
    }
  }

  static class OddNames {
    @NotBlank private String eMail;
    private boolean isActive;

    public String getEMail() {
      return eMail;
    }

    public void setEMail(String eMail) {
      this.eMail = eMail;
    }

    public boolean isActive() {
      return isActive;
    }

    public void setActive(boolean active) {
      isActive = active;
    }
  }

  record InSet(Set<@Valid Item> rows) {}

  record InArray(@Valid Item[] rows, int[] counts) {}

  record InCollection(Collection<@Valid ? extends Item> rows) {}

  record InLinkedList(LinkedList<@Valid Item> rows) {}

  enum Meal {
    LUNCH,
    DINNER
  }

  record InMaps(Map<Meal, @Valid Item> meals, Map<String, Integer> counts) {}

  record Dated(@NotNull Date day) {}

  static final class Sku {
    private final String code;

    private Sku(String code) {
      this.code = code;
    }

    public static Sku valueOf(String text) {
      if (!text.startsWith("S")) {
        throw new IllegalArgumentException("not a stock number");
      }
      return new Sku(text);
    }
  }

  record Stock(@NotNull Sku sku, List<Sku> others) {}

  sealed interface Pet permits Dog, Cat {}

  record Dog(@NotBlank String name, String breed) implements Pet {}

  record Cat(@NotBlank String name, int lives) implements Pet {}

  record Home(@Valid Pet pet, List<@Valid Pet> guests) {}

  /** Equal by id, so all that are not yet saved are equal. */
  abstract static class Entity {
    Long id;

    public Long getId() {
      return id;
    }

    @Override
    public boolean equals(Object other) {
      return getClass().isInstance(other) && Objects.equals(id, ((Entity) other).id);
    }

    @Override
    public int hashCode() {
      return Objects.hashCode(id);
    }
  }

  static class Order extends Entity {
    @NotBlank private String name;
    private Set<@Valid Line> lines = new HashSet<>();

    public String getName() {
      return name;
    }

    public void setName(String name) {
      this.name = name;
    }

    public Set<Line> getLines() {
      return lines;
    }

    public void setLines(Set<Line> lines) {
      this.lines = lines;
    }
  }

  static class Line extends Entity {
    @NotNull private Order order;
    @NotBlank private String product;

    public Order getOrder() {
      return order;
    }

    public void setOrder(Order order) {
      this.order = order;
    }

    public String getProduct() {
      return product;
    }

    public void setProduct(String product) {
      this.product = product;
    }
  }
}
