package dev.wizardkit.examples.benefit;

import dev.wizardkit.forms.binding.Upload;
import dev.wizardkit.forms.binding.UploadLimits;
import jakarta.validation.Valid;
import jakarta.validation.constraints.AssertTrue;
import jakarta.validation.constraints.DecimalMax;
import jakarta.validation.constraints.Digits;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotEmpty;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.PastOrPresent;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.PositiveOrZero;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.NullUnmarked;

/**
 * The applicant's answers. Each is null until it is given, and all income and costs are monthly.
 */
@NullUnmarked
public record Application(
    @NotNull Boolean resident,
    @NotNull Boolean adult,
    @NotNull @PositiveOrZero @Digits(integer = 9, fraction = 2) BigDecimal savings,
    @Valid Applicant applicant,
    @Valid Home home,
    @Valid Income income,
    @Size(max = 12) List<@Valid Member> members,
    @Valid Costs costs,
    @Valid Account account,
    @AssertTrue boolean declaration) {

  /** Who applies, and how to reach them. */
  public record Applicant(
      @NotBlank @Size(max = 100) String name,
      @NotNull @PastOrPresent LocalDate born,
      @NotNull Contact contact,
      @NotBlank @Email String email,
      @NotBlank @Pattern(regexp = "\\+?[\\d ()-]{7,20}") String phone,
      @NotEmpty Set<Format> formats) {}

  /** Only a tenant is asked about rent, and only a borrower about a mortgage. */
  public record Home(
      @NotBlank String street,
      @NotBlank String postcode,
      @NotBlank String town,
      @NotNull @PastOrPresent YearMonth movedIn,
      @NotNull Tenure tenure,
      @NotBlank String landlord,
      @NotNull @Positive @Digits(integer = 5, fraction = 2) BigDecimal rent,
      @NotNull @UploadLimits(types = {"image/*", "application/pdf"}) Upload agreement,
      @NotNull @Positive @Digits(integer = 5, fraction = 2) BigDecimal mortgage,
      @NotNull @PositiveOrZero @Digits(integer = 5, fraction = 2) BigDecimal energy) {}

  /** The applicant's own income. */
  public record Income(
      @NotNull Boolean works,
      @Size(min = 1, max = 5) List<@Valid Job> jobs,
      @NotEmpty Set<Source> sources,
      @NotNull @Positive @Digits(integer = 5, fraction = 2) BigDecimal other) {}

  /** Someone who lives with the applicant. A task of its own asks for their other income. */
  public record Member(
      @NotBlank @Size(max = 100) String name,
      @NotNull @PastOrPresent LocalDate born,
      @NotNull Relation relation,
      @NotNull Boolean needsCare,
      @NotNull Boolean works,
      @Size(min = 1, max = 5) List<@Valid Job> jobs,
      @NotEmpty Set<Source> sources,
      @NotNull @Positive @Digits(integer = 5, fraction = 2) BigDecimal other) {}

  /** A job of the applicant or of a member. */
  public record Job(
      @NotBlank @Size(max = 100) String employer,
      @NotNull @PastOrPresent YearMonth started,
      @NotNull @Positive @DecimalMax("100") BigDecimal hours,
      @NotNull @Positive @Digits(integer = 5, fraction = 2) BigDecimal pay,
      @Size(max = 3) @UploadLimits(types = {"image/*", "application/pdf"}) List<Upload> payslips) {}

  /** What the household pays besides its home. */
  public record Costs(
      @NotNull Boolean paysForCare,
      @NotNull @Positive @Digits(integer = 5, fraction = 2) BigDecimal care,
      @Size(max = 2000) String circumstances) {}

  /** Where the allowance is paid. */
  public record Account(
      @NotBlank String holder,
      @NotBlank @Pattern(regexp = "\\d{2}[ -]?\\d{2}[ -]?\\d{2}") String sortCode,
      @NotBlank @Pattern(regexp = "(\\d ?){8}") String number) {}

  /** How the applicant wants to hear from us. */
  public enum Contact {
    EMAIL,
    PHONE,
    POST
  }

  /** What makes letters readable. */
  public enum Format {
    LARGE_PRINT,
    BRAILLE,
    AUDIO,
    NONE
  }

  /** On what terms the household has its home. */
  public enum Tenure {
    RENT,
    MORTGAGE,
    NEITHER
  }

  /** What a member is to the applicant. */
  public enum Relation {
    PARTNER,
    CHILD,
    RELATIVE,
    OTHER
  }

  /** Income that is not pay. */
  public enum Source {
    PENSION,
    MAINTENANCE,
    STUDY_GRANT,
    NONE
  }
}
