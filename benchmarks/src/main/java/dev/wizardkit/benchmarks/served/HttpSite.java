package dev.wizardkit.benchmarks.served;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.HttpURLConnection;
import java.net.URI;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Servers on loopback. Each request goes to the next of them. */
final class HttpSite implements Site {
  private final List<String> nodes;
  private int requests;

  HttpSite(List<String> nodes) {
    this.nodes = nodes;
  }

  @Override
  public Reply send(String path, String cookie, @Nullable String form) throws IOException {
    // Shifted by each pair, so that no node gets all the posts.
    int turn = requests + requests / 2;
    requests++;
    URI url = URI.create(nodes.get(turn % nodes.size()) + path);
    HttpURLConnection http = (HttpURLConnection) url.toURL().openConnection();
    http.setInstanceFollowRedirects(false);
    http.setRequestProperty("Accept", "text/html");
    http.setRequestProperty("Accept-Language", Browser.LANGUAGES);
    http.setRequestProperty("Cookie", cookie);
    if (form != null) {
      http.setDoOutput(true);
      http.setRequestProperty("Content-Type", Browser.FORM_TYPE);
      try (OutputStream out = http.getOutputStream()) {
        out.write(form.getBytes(UTF_8));
      }
    }
    try (InputStream in = http.getInputStream()) {
      return new Reply(
          http.getResponseCode(),
          http.getHeaderField("Location"),
          http.getHeaderField("Set-Cookie"),
          new String(in.readAllBytes(), UTF_8),
          http.getHeaderFieldInt(ServedNode.STATEMENTS, -1));
    }
  }
}
