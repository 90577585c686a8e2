package dev.wizardkit.forms.web.internal.post;

import dev.wizardkit.core.Wizard;
import dev.wizardkit.forms.web.Detour;
import dev.wizardkit.forms.web.internal.identity.RandomTokens;

/** An attempt as the application's detour sees it. */
public record DetourAttempt<T>(String id, T answers) implements Detour.Attempt<T> {
  public static <T> DetourAttempt<T> of(String token, Wizard<T> wizard) {
    return new DetourAttempt<>(RandomTokens.digest("attempt" + token), wizard.state().answers());
  }

  @Override
  public String toString() {
    return "Attempt[" + id + "]";
  }
}
