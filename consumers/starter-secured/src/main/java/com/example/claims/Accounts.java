package com.example.claims;

import dev.wizardkit.core.WizardContext;
import dev.wizardkit.forms.drafts.Actor;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.springframework.stereotype.Service;

@Service
class Accounts {
  final List<String> paid = new CopyOnWriteArrayList<>();

  boolean isOpen(String project) {
    return project.equals("APOLLO");
  }

  void pay(Claim claim, WizardContext ctx) {
    paid.add(ctx.service(Actor.class).name() + ": " + claim.note() + ", " + claim.receipt().size());
  }
}
