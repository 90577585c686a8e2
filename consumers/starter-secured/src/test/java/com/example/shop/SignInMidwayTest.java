package com.example.shop;

import static org.assertj.core.api.Assertions.assertThat;

import com.example.browser.Chromium;
import org.junit.jupiter.api.Test;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.boot.test.context.TestConfiguration;
import org.springframework.boot.test.web.server.LocalServerPort;
import org.springframework.context.annotation.Bean;
import org.springframework.security.core.userdetails.User;
import org.springframework.security.core.userdetails.UserDetailsService;
import org.springframework.security.provisioning.InMemoryUserDetailsManager;

/** Has another name for its properties, since application.properties is about claims. */
@SpringBootTest(
    webEnvironment = SpringBootTest.WebEnvironment.RANDOM_PORT,
    properties = "spring.config.name=shop")
class SignInMidwayTest {
  @LocalServerPort int port;

  @TestConfiguration
  static class People {
    @Bean
    UserDetailsService users() {
      return new InMemoryUserDetailsManager(
          User.withUsername("ada").password("{noop}pw").roles("USER").build());
    }

    @Bean
    ShopApplication.Customers customers() {
      return name -> "The house of " + name;
    }
  }

  @Test
  void aVisitorSignsInComesBackToTheStepAndFindsTheAddressFilledIn() {
    try (Chromium browser = new Chromium()) {
      browser.open("http://localhost:" + port + "/order");
      browser.type("item", "Lamp");
      browser.next();

      browser.type("username", "ada");
      browser.type("password", "pw");
      browser.press("button");
      assertThat(browser.text("h1")).isEqualTo("You are signed in");

      browser.next();
      assertThat(browser.field("address").getDomProperty("value")).isEqualTo("The house of ada");
      browser.next();
      assertThat(browser.text("main")).contains("Lamp", "The house of ada");
      browser.next();
      assertThat(browser.text("h1")).isEqualTo("All done");
    }
  }
}
