package com.example.expenses;

import dev.wizardkit.core.WizardContext;
import dev.wizardkit.forms.drafts.Actor;
import dev.wizardkit.forms.drafts.Uploads;
import java.io.IOException;
import java.io.InputStream;
import org.springframework.dao.DuplicateKeyException;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** The application's own tables. */
@Repository
class Ledger {
  private final JdbcClient jdbc;

  Ledger(JdbcClient jdbc) {
    this.jdbc = jdbc;
  }

  boolean hasProject(String code) {
    return jdbc.sql("select code from project where code = ?")
        .param(code)
        .query(String.class)
        .optional()
        .isPresent();
  }

  void book(Expense expense, WizardContext ctx) throws IOException {
    String owner = ctx.service(Actor.class).name();
    try (InputStream receipt = ctx.service(Uploads.class).open(expense.receipt())) {
      jdbc.sql("insert into expense values (?, ?, ?, ?, ?)")
          .params(ctx.completionKey(), owner, expense.project(), expense.amount(), receipt)
          .update();
    } catch (DuplicateKeyException ignored) {
      // An earlier attempt booked it.
    }
  }
}
