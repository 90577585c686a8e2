package com.example.expenses;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.boot.test.context.TestConfiguration;
import org.springframework.boot.test.web.server.LocalServerPort;
import org.springframework.context.annotation.Bean;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.security.core.userdetails.User;
import org.springframework.security.core.userdetails.UserDetailsService;
import org.springframework.security.provisioning.InMemoryUserDetailsManager;

@SpringBootTest(
    webEnvironment = SpringBootTest.WebEnvironment.RANDOM_PORT,
    properties = {"logging.level.root=warn", "spring.main.banner-mode=off"})
class ExpensesApplicationTest {
  /** Over the 1 MB that Boot allows a file by default. */
  private static final byte[] SCAN = "receipt ".repeat(250_000).getBytes(UTF_8);

  @TestConfiguration
  static class Staff {
    @Bean
    UserDetailsService users() {
      return new InMemoryUserDetailsManager(
          User.withUsername("ada").password("{noop}secret").build(),
          User.withUsername("bob").password("{noop}secret").build());
    }
  }

  @LocalServerPort private int port;
  @Autowired private JdbcClient jdbc;
  private Employee ada;

  @BeforeEach
  void signIn() throws IOException {
    ada = new Employee(port, "ada");
  }

  @AfterEach
  void closeBrowser() {
    ada.close();
  }

  private void reachReceipt() throws IOException {
    ada.open("/expense").type("project", "APOLLO").type("amount", "12.50").press("Next");
  }

  @Test
  void booksAnExpenseWithItsReceiptForWhoeverSignedIn() throws IOException {
    reachReceipt();
    ada.attach("receipt", "taxi.pdf", SCAN).press("Finish");

    assertThat(jdbc.sql("select owner, project, amount from expense").query().singleRow().values())
        .containsExactly("ada", "APOLLO", new BigDecimal("12.50"));
    assertThat(jdbc.sql("select receipt from expense").query((row, n) -> row.getBytes(1)).single())
        .isEqualTo(SCAN);
  }

  @Test
  void aFileOverItsLimitIsAnErrorOnTheField() throws IOException {
    reachReceipt();
    ada.attach("receipt", "poster.pdf", new byte[6_000_000]).press("Finish");

    assertThat(ada.sees()).contains("Receipt", "5 MB");
  }

  @Test
  void aConstraintAsksItsInjectedBeanAndQuotesInputAsTyped() throws IOException {
    String typed = "Zoë ${1+1} {code} a\\b";
    ada.open("/expense").type("project", typed).type("amount", "0").press("Next");

    assertThat(ada.sees()).contains("there is no project " + typed, "Enter 0.01 or more");
    assertThat(ada.valueOf("project")).isEqualTo(typed);
  }

  @Test
  void messagesAreInTheBrowsersLanguage() throws IOException {
    ada.speaking("de").open("/expense").press("Weiter");

    assertThat(ada.sees()).contains("Füllen Sie dieses Feld aus");
  }

  @Test
  void aDraftFollowsItsOwnerToAnotherBrowserAndNobodyElse() throws IOException {
    reachReceipt();

    try (Employee adaAtHome = new Employee(port, "ada");
        Employee bob = new Employee(port, "bob")) {
      assertThat(adaAtHome.open(ada.path()).status()).isEqualTo(200);
      assertThat(adaAtHome.path()).endsWith("/receipt");
      assertThat(bob.open(ada.path()).status()).isEqualTo(404);
    }
  }

  @Test
  void aPostWithoutTheCsrfTokenIsRefused() throws IOException {
    assertThat(ada.open("/expense").statusWithoutToken("Next")).isEqualTo(403);
    assertThat(ada.open("/feedback").statusWithoutToken("Next")).isEqualTo(403);
  }

  @Test
  void aFormWithAFileHasItsTokenInNoUrlAndStillNeedsIt() throws IOException {
    reachReceipt();
    assertThat(ada.formUrl()).doesNotContain("_csrf", ada.valueOf("_csrf"));
    assertThat(ada.attach("receipt", "taxi.pdf", SCAN).statusWithoutToken("Finish")).isEqualTo(403);
  }

  @Test
  void theJsonApiTakesTheTokenAsAHeader() throws IOException {
    var created = ada.open("/expense").post("/api/expense", "{}");

    assertThat(created.getStatusCode()).isEqualTo(201);
    assertThat(created.getContentAsString()).contains("\"cost\"");
  }

  @Test
  void aControllerDrivesAWizardInItsOwnTemplate() throws IOException {
    ada.open("/feedback").press("Next");
    assertThat(ada.sees()).contains("Tell us", "must not be blank");

    ada.type("topic", "Café <b>").press("Next");
    ada.type("remark", "Zoë’s idea").attach("screenshot", "menu.png", SCAN).press("Back");
    assertThat(ada.valueOf("topic")).isEqualTo("Café <b>");
    assertThat(ada.press("Next").sees()).contains("menu.png");
    ada.press("Finish");

    assertThat(
            jdbc.sql("select topic, remark, screenshot from feedback").query().singleRow().values())
        .containsExactly("Café <b>", "Zoë’s idea", "menu.png");
  }
}
