package dev.wizardkit.forms.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.wizardkit.forms.web.internal.http.Utf8Writer;
import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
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

  @Test
  void textOfAnyScriptAndLengthComesBack() throws IOException {
    String text = "x".repeat(255) + "é, 漢字 and 😀".repeat(20_000);

    try (InputStream body = bodyOf(text)) {
      assertThat(body.readAllBytes()).isEqualTo(text.getBytes(UTF_8));
    }
  }

  private static InputStream bodyOf(String text) throws IOException {
    PooledBytes bytes = new PooledBytes();
    try (Writer writer = new Utf8Writer(bytes)) {
      writer.write(text.toCharArray(), 0, 2);
      writer.write(text, 2, text.length() - 2);
    }
    return bytes.content();
  }
}
