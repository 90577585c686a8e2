package dev.wizardkit.examples.signup;

/** The plans that one can sign up for. */
public enum Plan {
  FREE,
  BUSINESS
}
