package com.example.models;

import jakarta.validation.Valid;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import java.util.List;
import lombok.Builder;
import lombok.Data;
import lombok.Getter;
import lombok.NonNull;
import lombok.Singular;
import lombok.Value;
import lombok.experimental.Accessors;
import lombok.experimental.SuperBuilder;

/** One order, in each of Lombok's styles. */
final class LombokModels {
  private LombokModels() {}

  @Value
  @Builder
  static class Line {
    @NotBlank String product;

    @Builder.Default
    @Min(1)
    int qty = 1;
  }

  @Value(staticConstructor = "of")
  static class Address {
    @NotBlank String street;
    String city;
  }

  @Value
  static class Immutable {
    @NotBlank @NonNull String name;
    boolean isUrgent;
    List<@Valid Line> lines;
    @Valid Address billing;
  }

  @Value
  @Builder
  static class Built {
    @NotBlank String name;
    boolean isUrgent;
    @Singular List<@Valid Line> lines;
    @Valid Address billing;
  }

  @Data
  static class Mutable {
    @NotBlank String name;
    boolean isUrgent;
    List<@Valid Line> lines;
    @Valid Address billing;
  }

  @Data
  @Accessors(fluent = true)
  static class Fluent {
    @NotBlank String name;
    boolean isUrgent;
    List<@Valid Line> lines;
    @Valid Address billing;
  }

  @Getter
  @SuperBuilder
  abstract static class Named {
    @NotBlank private final String name;
  }

  @Getter
  @SuperBuilder
  static class Inherited extends Named {
    private final boolean isUrgent;
    private final List<@Valid Line> lines;
    @Valid private final Address billing;
  }
}
