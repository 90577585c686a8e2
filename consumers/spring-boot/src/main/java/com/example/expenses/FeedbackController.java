package com.example.expenses;

import dev.wizardkit.forms.drafts.WizardSessions;
import dev.wizardkit.forms.web.WebResponse;
import dev.wizardkit.forms.web.WizardHandler;
import dev.wizardkit.forms.web.WizardServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.RequestMapping;

/** Shows a wizard in the application's own Thymeleaf template. */
@Controller
class FeedbackController {
  private final WizardHandler handler;

  FeedbackController(WizardSessions<FeedbackWizard.Feedback> sessions) {
    this.handler = WizardHandler.of(sessions);
  }

  @RequestMapping("/feedback/**")
  @Nullable String feedback(HttpServletRequest http, HttpServletResponse response, Model model)
      throws IOException {
    WebResponse answer = handler.pages(WizardServlet.request(http, "/feedback").build());
    if (answer.page().isEmpty()) {
      WizardServlet.send(answer, response); // a redirect or a download
      return null;
    }
    WizardServlet.sendHeaders(answer, response);
    model.addAttribute("page", answer.page().get());
    return "wizard";
  }
}
