package dev.wizardkit.benchmarks;

/** The validation group of the first two fields. */
public interface FirstStep {}
