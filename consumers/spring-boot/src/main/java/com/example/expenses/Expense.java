package com.example.expenses;

import dev.wizardkit.forms.binding.Upload;
import dev.wizardkit.forms.binding.UploadLimits;
import jakarta.validation.constraints.DecimalMin;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import java.math.BigDecimal;
import org.jspecify.annotations.NullUnmarked;

@NullUnmarked
record Expense(
    @NotBlank @KnownProject String project,
    @NotNull @DecimalMin("0.01") BigDecimal amount,
    @NotNull @UploadLimits(maxBytes = 5_000_000) Upload receipt) {}
