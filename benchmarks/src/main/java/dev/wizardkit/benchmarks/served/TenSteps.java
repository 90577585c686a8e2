package dev.wizardkit.benchmarks.served;

import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;

/** The answers to 10 steps of two fields each. */
public record TenSteps(
    @NotBlank @Size(max = 60) String f0,
    @NotBlank @Size(max = 60) String f1,
    @NotBlank @Size(max = 60) String f2,
    @NotBlank @Size(max = 60) String f3,
    @NotBlank @Size(max = 60) String f4,
    @NotBlank @Size(max = 60) String f5,
    @NotBlank @Size(max = 60) String f6,
    @NotBlank @Size(max = 60) String f7,
    @NotBlank @Size(max = 60) String f8,
    @NotBlank @Size(max = 60) String f9,
    @NotBlank @Size(max = 60) String f10,
    @NotBlank @Size(max = 60) String f11,
    @NotBlank @Size(max = 60) String f12,
    @NotBlank @Size(max = 60) String f13,
    @NotBlank @Size(max = 60) String f14,
    @NotBlank @Size(max = 60) String f15,
    @NotBlank @Size(max = 60) String f16,
    @NotBlank @Size(max = 60) String f17,
    @NotBlank @Size(max = 60) String f18,
    @NotBlank @Size(max = 60) String f19) {}
