package dev.wizardkit.examples.household;

import jakarta.validation.Valid;
import jakarta.validation.constraints.AssertTrue;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.PositiveOrZero;
import jakarta.validation.constraints.Size;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Who lives in a home, and what they earn. */
public record Household(
    @Valid @Nullable Home home,
    @Size(min = 1, max = 6) List<@Valid Member> members,
    @Valid @Nullable Declaration declaration) {

  /** Where the household lives. */
  public record Home(@NotBlank @Nullable String town, @Size(max = 5) List<@Valid Pet> pets) {}

  /** The insurer is asked for only if the pet is insured. */
  public record Pet(@NotBlank @Nullable String name, boolean insured, @Nullable String insurer) {}

  /** The jobs are asked for only if the member works. */
  public record Member(
      @NotBlank @Nullable String name,
      boolean works,
      @Size(min = 1, max = 3) List<@Valid Job> jobs) {}

  /** The pay is by the month. */
  public record Job(@NotBlank @Nullable String employer, @NotNull @PositiveOrZero Integer pay) {}

  /** It is made last. */
  public record Declaration(@AssertTrue boolean confirmed) {}
}
