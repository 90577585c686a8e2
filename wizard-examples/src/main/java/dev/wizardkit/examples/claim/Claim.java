package dev.wizardkit.examples.claim;

import dev.wizardkit.forms.binding.Upload;
import dev.wizardkit.forms.binding.UploadLimits;
import jakarta.validation.Valid;
import jakarta.validation.constraints.AssertTrue;
import jakarta.validation.constraints.Digits;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.PastOrPresent;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.NullUnmarked;

/** The claim's answers. Each is null until it is given. */
@NullUnmarked
public record Claim(
    @NotBlank String name,
    @NotBlank @Email String email,
    @NotBlank @Pattern(regexp = "(?i)HP-?\\d{6}", message = "must look like HP-123456")
        String policyNumber,
    Address home,
    @NotNull Loss loss,
    @NotNull @PastOrPresent LocalDate lossDate,
    @NotBlank @Size(max = 2000) String story,
    boolean awayFromHome,
    Address scene,
    boolean reportedToPolice,
    @NotBlank String policeReference,
    @NotNull WaterSource waterSource,
    boolean leakStopped,
    boolean fireBrigadeCame,
    boolean habitable,
    @Size(min = 1, max = 50) List<@Valid Item> items,
    @Size(max = 5) @UploadLimits(types = {"image/*", "application/pdf"}) List<Upload> receipts,
    @NotBlank String accountHolder,
    @NotBlank
        @Pattern(
            regexp = "(?i)\\s*[A-Z]{2}\\d{2}(\\s*[A-Z\\d]){11,30}\\s*",
            message = "must be an IBAN, such as GB33 BUKB 2020 1555 5555 55")
        String iban,
    @AssertTrue(message = "must be confirmed") boolean declaration) {

  /** What happened. */
  public enum Loss {
    THEFT,
    WATER,
    FIRE
  }

  /** Where the water came from. */
  public enum WaterSource {
    PIPE,
    APPLIANCE,
    ROOF,
    FLOOD
  }

  /** One thing that was lost or damaged. */
  public record Item(
      @NotBlank @Size(max = 100) String description,
      @NotNull @Positive @Digits(integer = 7, fraction = 2) BigDecimal amount) {}
}
