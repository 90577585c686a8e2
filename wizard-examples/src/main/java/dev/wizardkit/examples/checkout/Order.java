package dev.wizardkit.examples.checkout;

import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Size;
import org.hibernate.validator.constraints.CreditCardNumber;
import org.jspecify.annotations.NullUnmarked;

/** The checkout's answers. Each is null until it is given. */
@NullUnmarked
public record Order(
    @NotNull Edition edition,
    @NotNull @Min(1) @Max(10) Integer quantity,
    @NotBlank @Email String email,
    @NotBlank @Size(max = 100) String name,
    @NotBlank @Size(max = 100) String street,
    @NotBlank @Size(max = 12) String postcode,
    @NotBlank @Size(max = 100) String city,
    Method method,
    // The check digit alone lets a number of any length pass.
    @NotNull
        @CreditCardNumber(ignoreNonDigitCharacters = true)
        @Pattern(
            regexp = "\\D*(\\d\\D*){12,19}",
            message = "{org.hibernate.validator.constraints.CreditCardNumber.message}")
        String cardNumber) {

  /** What the shop sells. */
  public enum Edition {
    HARDBACK,
    PAPERBACK,
    EBOOK
  }

  /** How the shop can be paid. */
  public enum Method {
    CARD,
    INVOICE
  }

  /** Leaves out the card number. */
  @Override
  public String toString() {
    return "Order[" + quantity + " " + edition + "]";
  }
}
