package dev.wizardkit.examples.claim;

import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.util.List;
import org.jspecify.annotations.NullUnmarked;

/** The data of the address sub-wizard. */
@NullUnmarked
public record Address(
    @NotNull Country country,
    @NotBlank String region,
    @NotBlank @Size(max = 100) String street,
    @NotBlank @Size(max = 60) String city,
    @NotBlank @Size(max = 10) String postcode) {

  /** The countries in which the insurer works. */
  public enum Country {
    UNITED_KINGDOM,
    IRELAND,
    BELGIUM;

    List<String> regions() {
      return switch (this) {
        case UNITED_KINGDOM -> List.of("England", "Northern Ireland", "Scotland", "Wales");
        case IRELAND -> List.of("Connacht", "Leinster", "Munster", "Ulster");
        case BELGIUM -> List.of("Brussels", "Flanders", "Wallonia");
      };
    }
  }

  List<String> possibleRegions() {
    return country == null ? List.of() : country.regions();
  }
}
