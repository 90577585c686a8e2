package dev.wizardkit.forms.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.when;

import dev.wizardkit.forms.web.internal.http.RequestData;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

class ServletHeadersTest {
  @Test
  void aWrapperThatKnowsOneSpellingGivesAllItsValuesBeforeTheAddedOnes() throws IOException {
    HttpServletRequest wrapper = mock(HttpServletRequest.class);
    when(wrapper.getMethod()).thenReturn("GET");
    when(wrapper.getContextPath()).thenReturn("");
    when(wrapper.getServletPath()).thenReturn("/order");
    when(wrapper.getServerName()).thenReturn("shop.example");
    when(wrapper.getServerPort()).thenReturn(8443);
    when(wrapper.getHeaderNames()).thenReturn(Collections.enumeration(List.of("Cookie")));
    when(wrapper.getHeaders("Cookie")).thenReturn(Collections.enumeration(List.of("a=1", "b=2")));

    RequestData request =
        WizardServlet.request(wrapper, "/order").header("COOKIE", "c=3").build().data;

    assertThat(request.header("cookie")).isEqualTo("a=1; b=2; c=3");
    assertThat(request.header("host")).isEqualTo("shop.example:8443");
    assertThat(request.header("origin")).isEmpty();
  }
}
