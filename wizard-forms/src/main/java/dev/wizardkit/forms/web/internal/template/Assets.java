package dev.wizardkit.forms.web.internal.template;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.wizardkit.forms.web.internal.http.Problem;
import dev.wizardkit.forms.web.internal.http.ResponseData;
import dev.wizardkit.forms.web.internal.identity.RandomTokens;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The stylesheet and the script, under names that change with their content. */
public final class Assets {
  public static final String SEGMENT = "_assets";
  static final Assets STYLESHEET = new Assets("css", "text/css;charset=utf-8");
  static final Assets SCRIPT = new Assets("js", "text/javascript;charset=utf-8");

  private final String extension;
  private final String type;
  private final String content;
  private final String name;

  private Assets(String extension, String type) {
    this.extension = extension;
    this.type = type;
    this.content =
        requireNonNull(resource("wizard." + extension))
            + requireNonNull(resource("controls." + extension));
    this.name = "wizard-" + RandomTokens.digest(content).substring(0, 10) + "." + extension;
  }

  public static @Nullable String resource(String name) {
    try (InputStream in = Assets.class.getResourceAsStream("/dev/wizardkit/forms/web/" + name)) {
      return in == null ? null : new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** During a rolling upgrade, another version's name is served too, but not cached. */
  public static ResponseData serve(String name) {
    for (Assets asset : List.of(STYLESHEET, SCRIPT)) {
      if (name.startsWith("wizard") && name.endsWith("." + asset.extension)) {
        return ResponseData.of(200, asset.type, asset.content.getBytes(UTF_8))
            .with("Cache-Control", name.equals(asset.name) ? "max-age=31536000, immutable" : "");
      }
    }
    throw Problem.notFound();
  }

  public String path() {
    return "/" + SEGMENT + "/" + name;
  }
}
