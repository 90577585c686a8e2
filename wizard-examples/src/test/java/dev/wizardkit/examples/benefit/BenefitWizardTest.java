package dev.wizardkit.examples.benefit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wizardkit.examples.compatibility.PageVisitor;
import dev.wizardkit.forms.drafts.WizardSessions;
import dev.wizardkit.forms.drafts.store.DraftStore;
import dev.wizardkit.forms.drafts.store.FileStore;
import dev.wizardkit.forms.web.WizardHandler;
import java.nio.file.Path;
import java.time.Year;
import java.time.ZoneOffset;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The whole application through its pages, without scripts. */
class BenefitWizardTest {
  private final Set<String> screens = new HashSet<>();
  private PageVisitor visitor;

  @BeforeEach
  void open(@TempDir Path files) {
    visitor =
        new PageVisitor(
            WizardHandler.builder(
                    WizardSessions.builder(BenefitWizard.DEFINITION, DraftStore.inMemory())
                        .files(FileStore.directory(files))
                        .build())
                .binder(BenefitWizard.BINDER)
                .build(),
            page -> {
              assertThat(page.text()).doesNotContain("{{");
              screens.add(page.select("html").attr("data-step").replaceAll("\\d", ""));
            });
  }

  private List<String> texts(String selector) {
    return visitor.page().select(selector).eachText();
  }

  private void type(String... texts) {
    List<Element> boxes = visitor.page().select("#wk-fields input:not([type=hidden])");
    for (int i = 0; i < texts.length; i++) {
      boxes.get(i).val(texts[i]);
    }
    next();
  }

  private void choose(String label) {
    visitor.page().select("#wk-fields input").removeAttr("checked");
    visitor
        .page()
        .expectFirst("#wk-fields label:matches(^" + label + ") input")
        .attr("checked", "");
    next();
  }

  private void next() {
    visitor.proceed();
    assertThat(texts(".wk-summary li")).as(visitor.step()).isEmpty();
  }

  private void job(String employer, String pay) {
    visitor.press(".wk-add");
    type(employer);
    type("1", "2020");
    type("20");
    assertThat(texts("h1")).containsExactly("How much does " + employer + " pay?");
    type(pay);
    next();
  }

  private void member(String name, int age, String relation) {
    visitor.press(".wk-add");
    type(name);
    type("1", "1", Year.now(ZoneOffset.UTC).minusYears(age).toString());
    choose(relation);
    choose("No");
  }

  private void eligibility() {
    next();
    choose("No");
    assertThat(texts("h1")).containsExactly("You cannot apply in Quillshire");
    visitor.proceed();
    choose("Yes");
    choose("Yes");
    type("13,000");
    assertThat(texts("#wk-body p").get(0)).contains("has £13,000");
    visitor.proceed();
    type("500");
  }

  private void applicantAndHome() {
    next();
    type("Ada Quill");
    type("3", "3", "1985");
    choose("By email");
    type("ada@example.com");
    choose("Large print");

    next();
    visitor.page().expectFirst("option[value=Marlsea]").attr("selected", "");
    next();
    type("1 Mill Lane", "Q1 2AB");
    type("9", "2021");
    choose("Rent");
    type("Oak & Sons");
    type("700");
    visitor.upload("home.agreement", "lease.pdf");
    next();
    type("120.5");
  }

  private void incomeOfEveryone() {
    next();
    choose("Yes");
    job("The Inn", "600");
    next();
    choose("A study grant");
    type("150");

    next();
    member("Bo", 40, "My partner");
    choose("Yes");
    job("The Mill", "900");
    job("The Farm", "300");
    next();
    member("Cy", 5, "My child");
    next();

    next();
    next();
    choose("None of these");
    next();
    choose("Maintenance from a parent or former partner");
    type("50");
    next();
  }

  @Test
  void aFamilyAppliesAndGetsAnEstimateAReferenceAndACopy() {
    eligibility();
    applicantAndHome();
    incomeOfEveryone();
    next();
    choose("Yes");
    type("80");
    next();
    next();
    type("A Quill", "00-11-22", "12345678");
    next();

    assertThat(texts("#wk-body").get(0)).contains("£300.50 a month", "£2,000.00", "£900.50");
    next();
    List<String> headings = texts(".wk-review h2");
    assertThat(headings)
        .contains("Your age", "Bo – The Farm", "Cy", "Cy – Other income in your household");
    next();
    choose("I, Ada Quill, confirm that my answers are true and complete");

    assertThat(texts("#wk-reference").get(0)).matches("HA-\\d{6}");
    assertThat(texts("#wk-body").get(0)).contains("£300.50");
    assertThat(texts(".wk-review h2")).containsAll(headings);
    assertThat(texts(".wk-review dd")).contains("£120.50 a month", "lease.pdf");
    assertThat(screens).hasSizeGreaterThan(40);
  }
}
