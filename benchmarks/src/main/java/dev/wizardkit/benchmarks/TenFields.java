package dev.wizardkit.benchmarks;

import jakarta.validation.constraints.NotBlank;
import jakarta.validation.groups.Default;

/** Every field has a constraint; the first step owns two. */
public record TenFields(
    @NotBlank(groups = {Default.class, FirstStep.class}) String f0,
    @NotBlank(groups = {Default.class, FirstStep.class}) String f1,
    @NotBlank String f2,
    @NotBlank String f3,
    @NotBlank String f4,
    @NotBlank String f5,
    @NotBlank String f6,
    @NotBlank String f7,
    @NotBlank String f8,
    @NotBlank String f9) {}
