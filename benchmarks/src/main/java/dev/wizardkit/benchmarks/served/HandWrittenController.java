package dev.wizardkit.benchmarks.served;

import jakarta.servlet.http.HttpSession;
import jakarta.validation.Valid;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;

/**
 * The ten steps as one would write them without a library: an object a step in the HTTP session,
 * validated when it is posted, and a redirect to the next step.
 */
@Controller
public class HandWrittenController {
  private static final int STEPS = 10;
  private static final String ANSWERS = "answers";

  @GetMapping("/steps/{step}")
  public String show(@PathVariable("step") int step, HttpSession session, Model model) {
    StepAnswers[] all = answersIn(session);
    if (step > 0 && all[step - 1] == null) {
      return "redirect:/mvc/steps/0";
    }
    model.addAttribute(ANSWERS, all[step] == null ? new StepAnswers() : all[step]);
    return page(step, model);
  }

  @PostMapping("/steps/{step}")
  public String post(
      @PathVariable("step") int step,
      @Valid @ModelAttribute(ANSWERS) StepAnswers answers,
      BindingResult errors,
      HttpSession session,
      Model model) {
    if (errors.hasErrors()) {
      return page(step, model);
    }
    answersIn(session)[step] = answers;
    if (step + 1 < STEPS) {
      return "redirect:/mvc/steps/" + (step + 1);
    }
    session.invalidate();
    return "redirect:/mvc/done";
  }

  @GetMapping("/done")
  public String done() {
    return "completed";
  }

  private static String page(int step, Model model) {
    model.addAttribute("step", step).addAttribute("formUrl", "/mvc/steps/" + step);
    return "step";
  }

  private static StepAnswers[] answersIn(HttpSession session) {
    if (session.getAttribute(ANSWERS) == null) {
      session.setAttribute(ANSWERS, new StepAnswers[STEPS]);
    }
    return (StepAnswers[]) session.getAttribute(ANSWERS);
  }
}
