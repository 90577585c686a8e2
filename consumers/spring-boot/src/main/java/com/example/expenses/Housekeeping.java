package com.example.expenses;

import dev.wizardkit.forms.drafts.WizardSessions;
import java.util.List;
import org.springframework.context.annotation.Configuration;
import org.springframework.scheduling.annotation.Scheduled;

/** Fires the timers of parked drafts, and clears expired ones. */
@Configuration(proxyBeanMethods = false)
class Housekeeping {
  private final List<WizardSessions<?>> wizards;

  Housekeeping(List<WizardSessions<?>> wizards) {
    this.wizards = wizards;
  }

  @Scheduled(fixedDelayString = "1m")
  void sweep() {
    wizards.forEach(WizardSessions::sweep);
  }
}
