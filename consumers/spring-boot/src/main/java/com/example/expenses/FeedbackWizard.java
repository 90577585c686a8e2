package com.example.expenses;

import dev.wizardkit.core.WizardContext;
import dev.wizardkit.core.WizardDefinition;
import dev.wizardkit.forms.binding.Upload;
import dev.wizardkit.forms.drafts.WizardSessions;
import dev.wizardkit.forms.drafts.store.DraftStore;
import dev.wizardkit.forms.drafts.store.FileStore;
import dev.wizardkit.forms.drafts.store.JdbcSchema;
import dev.wizardkit.forms.validation.BeanRules;
import jakarta.validation.constraints.NotBlank;
import javax.sql.DataSource;
import org.jspecify.annotations.NullUnmarked;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.jdbc.core.simple.JdbcClient;

/** A wizard for {@link FeedbackController}. Its rules need no bean, so it brings no factory. */
@Configuration(proxyBeanMethods = false)
class FeedbackWizard {
  @NullUnmarked
  record Feedback(@NotBlank String topic, String remark, Upload screenshot) {}

  @Bean
  WizardSessions<Feedback> feedbackSessions(DataSource database, JdbcClient jdbc) {
    WizardDefinition<Feedback> feedback =
        WizardDefinition.createLinearWizard("feedback", Feedback.class)
            .step("topic", s -> s.fields(Feedback::topic))
            .step("details", s -> s.fields(Feedback::remark, Feedback::screenshot))
            .validateEachStep(BeanRules.ofFields())
            .onComplete((data, ctx) -> keep(data, ctx, jdbc))
            .build();
    JdbcSchema.create(database);
    return WizardSessions.builder(feedback, DraftStore.jdbc(database))
        .files(FileStore.jdbc(database))
        .build();
  }

  private static void keep(Feedback data, WizardContext ctx, JdbcClient jdbc) {
    String file = data.screenshot() == null ? "" : data.screenshot().fileName();
    jdbc.sql("merge into feedback values (?, ?, ?, ?)")
        .params(ctx.completionKey(), data.topic(), data.remark(), file)
        .update();
  }
}
