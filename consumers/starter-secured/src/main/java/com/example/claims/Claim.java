package com.example.claims;

import dev.wizardkit.forms.binding.Upload;
import dev.wizardkit.forms.binding.UploadLimits;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import java.math.BigDecimal;

record Claim(
    @NotBlank @OpenProject String project,
    @NotNull BigDecimal amount,
    String note,
    @UploadLimits(maxBytes = 2_000_000) Upload receipt) {}
