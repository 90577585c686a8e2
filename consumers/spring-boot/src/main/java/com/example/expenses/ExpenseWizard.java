package com.example.expenses;

import dev.wizardkit.core.WizardDefinition;
import dev.wizardkit.forms.drafts.WizardSessions;
import dev.wizardkit.forms.drafts.store.DraftStore;
import dev.wizardkit.forms.drafts.store.FileStore;
import dev.wizardkit.forms.drafts.store.JdbcSchema;
import dev.wizardkit.forms.validation.BeanRules;
import dev.wizardkit.forms.web.WizardHandler;
import dev.wizardkit.forms.web.WizardServlet;
import jakarta.validation.ValidatorFactory;
import javax.sql.DataSource;
import org.springframework.boot.web.servlet.ServletRegistrationBean;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** A wizard with the built-in pages, and its JSON API. */
@Configuration(proxyBeanMethods = false)
class ExpenseWizard {
  @Bean
  WizardDefinition<Expense> expense(ValidatorFactory validation, Ledger ledger) {
    return WizardDefinition.createLinearWizard("expense", Expense.class)
        .step("cost", s -> s.fields(Expense::project, Expense::amount))
        .step("receipt", s -> s.fields(Expense::receipt))
        .validateEachStep(BeanRules.ofFields(validation))
        .onComplete(ledger::book)
        .build();
  }

  @Bean
  WizardSessions<Expense> expenseSessions(WizardDefinition<Expense> expense, DataSource database) {
    JdbcSchema.create(database);
    return WizardSessions.builder(expense, DraftStore.jdbc(database))
        .files(FileStore.jdbc(database))
        .build();
  }

  @Bean
  ServletRegistrationBean<WizardServlet> expensePages(WizardSessions<Expense> sessions) {
    WizardServlet pages = WizardServlet.pages(WizardHandler.of(sessions));
    return new ServletRegistrationBean<>(pages, "/expense/*");
  }

  @Bean
  ServletRegistrationBean<WizardServlet> expenseApi(WizardSessions<Expense> sessions) {
    WizardServlet api = WizardServlet.api(WizardHandler.of(sessions));
    return new ServletRegistrationBean<>(api, "/api/expense/*");
  }
}
