package dev.wizardkit.forms.web.internal.detour;

import dev.wizardkit.forms.web.Detour;

/** An attempt as the application's detour sees it. */
record DetourAttempt<T>(String id, T answers) implements Detour.Attempt<T> {
  @Override
  public String toString() {
    return "Attempt[" + id + "]";
  }
}
