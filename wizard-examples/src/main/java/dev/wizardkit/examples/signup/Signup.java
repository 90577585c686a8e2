package dev.wizardkit.examples.signup;

import jakarta.validation.constraints.AssertTrue;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Past;
import jakarta.validation.constraints.PositiveOrZero;
import java.math.BigDecimal;
import java.time.LocalDate;
import org.jspecify.annotations.NullUnmarked;

/** The sign-up's answers. Each is null until it is given. */
@NullUnmarked
public record Signup(
    @NotBlank String name,
    @NotBlank @Email String email,
    @NotNull Plan plan,
    @NotBlank String company,
    @NotNull @Past LocalDate birthDate,
    @NotNull @PositiveOrZero BigDecimal budget,
    boolean newsletter,
    @AssertTrue(message = "{signup.terms.needed}") boolean terms) {}
