package dev.wizardkit.forms.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class PooledBytesTest {
  @Test
  void aClosedBodyShowsNothingOfTheNextOne() throws IOException {
    InputStream closed = bodyOf("Ada's page");
    closed.close();
    closed.close();
    List<InputStream> others = new ArrayList<>();
    for (int i = 0; i < 100; i++) {
      others.add(bodyOf("page " + i));
    }
    closed.reset();

    assertThat(closed.readAllBytes()).isEmpty();
    for (int i = 0; i < 100; i++) {
      assertThat(others.get(i)).hasContent("page " + i);
    }
  }

  private static InputStream bodyOf(String text) throws IOException {
    PooledBytes bytes = new PooledBytes();
    bytes.write(text.getBytes(UTF_8));
    return bytes.content();
  }
}
