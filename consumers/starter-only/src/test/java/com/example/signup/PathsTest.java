package com.example.signup;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.example.signup.SignupApplication.Signup;
import dev.wizardkit.core.WizardDefinition;
import dev.wizardkit.forms.web.WizardHandler;
import dev.wizardkit.forms.web.WizardServlet;
import dev.wizardkit.spring.Wizards;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.boot.web.servlet.ServletRegistrationBean;
import org.springframework.context.ApplicationContext;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Profile;

class PathsTest {
  @Configuration
  @Profile("by-hand")
  static class ByHand {
    @Bean
    WizardHandler handler(WizardDefinition<Signup> signup, Wizards wizards) {
      return WizardHandler.builder(wizards.sessions(signup)).stylesheet("/own.css").build();
    }

    @Bean
    ServletRegistrationBean<WizardServlet> api(WizardHandler handler) {
      return new ServletRegistrationBean<>(WizardServlet.pages(handler), "/json/signup/*");
    }
  }

  private static ConfigurableApplicationContext start(String... properties) {
    return new SpringApplicationBuilder(SignupApplication.class, ByHand.class)
        .properties("server.port=0")
        .properties(properties)
        .run();
  }

  private static String get(ApplicationContext application, String path) throws IOException {
    String port = application.getEnvironment().getProperty("local.server.port");
    try (InputStream body = URI.create("http://localhost:" + port + path).toURL().openStream()) {
      return new String(body.readAllBytes(), UTF_8);
    }
  }

  @Test
  void theApplicationsOwnHandlerAndServletAreUsedUnderItsContextPath() throws IOException {
    try (var application =
        start(
            "spring.profiles.active=by-hand",
            "server.servlet.context-path=/club",
            "spring.web.locale=de",
            "spring.web.locale-resolver=fixed",
            "wizardkit.pages.path=forms/",
            "wizardkit.api.enabled=true",
            "wizardkit.api.path=/json")) {
      assertThat(get(application, "/club/forms/signup"))
          .contains("/own.css", "action=\"/club/forms/signup", "Weiter");
      assertThat(get(application, "/club/json/signup")).contains("wk-form");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "wizardkit.pages.path=/forms/*, wizardkit.pages.path must be a plain path",
    "wizardkit.wizards.signup.pages.path=/, wizardkit.wizards.signup.pages.path must not be /",
    "wizardkit.api.path=/, wizardkit.wizards.signup.api.path is /signup"
  })
  void aBadPathStopsTheStart(String setting, String message) {
    assertThatThrownBy(() -> start(setting, "wizardkit.api.enabled=true").close())
        .hasStackTraceContaining(message);
  }
}
