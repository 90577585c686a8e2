package dev.wizardkit.examples.approval;

import jakarta.validation.constraints.Digits;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import org.jspecify.annotations.NullUnmarked;

/** The author's request and the approver's comment. Each is null until it is given. */
@NullUnmarked
public record Purchase(
    @NotBlank @Size(max = 100) String item,
    @NotNull @Positive @Digits(integer = 7, fraction = 2) BigDecimal amount,
    @NotBlank @Size(max = 1000) String reason,
    @Size(max = 1000) String comment) {

  Purchase withoutComment() {
    return new Purchase(item, amount, reason, null);
  }
}
