package dev.wizardkit.forms.web.internal.template;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import com.github.mustachejava.DefaultMustacheFactory;
import com.github.mustachejava.MustacheResolver;
import com.github.mustachejava.TemplateFunction;
import com.github.mustachejava.reflect.SimpleObjectHandler;
import dev.wizardkit.forms.web.internal.text.TemplateValues;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RenderingTest {
  private static final Map<String, String> PARTIALS =
      Map.of(
          "tree", "({{name}}{{#children}}{{> tree}}{{/children}})",
          "frame", "[{{$top}}usual{{/top}}|{{$end}}{{name}}{{/end}}]",
          "checked", "{{?top}}<{{$top}}{{/top}}>{{/top}}.",
          "Ada", "a partial for {{name}}");

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "{{name}} {{{tag}}} {{&tag}} {{tag}} {{count}} {{yes}} {{none}} {{unknown}} –",
        "{{#yes}}a{{/yes}}{{#no}}b{{/no}}{{#empty}}c{{/empty}}{{#count}}{{.}}{{/count}}",
        "{{^yes}}a{{/yes}}{{^no}}b{{/no}}{{^empty}}c{{/empty}}{{^none}}d{{/none}}{{^app}}e{{/app}}",
        "{{#words}}<{{.}}{{name}}>{{/words}}{{^words}}none{{/words}}{{^children}}-{{/children}}",
        "{{#hiding}}[{{name}}|{{app.shop}}|{{tag}}]{{/hiding}}",
        "{{app.shop}} {{app.owner.name}} {{app.none.name}} {{name.none}} {{app.}}",
        "{{#app}}{{shop}} {{name}} {{#owner}}{{name}}{{/owner}}{{/app}}",
        "{{#app.links}}{{url}} {{name}};{{/app.links}}{{#app.tags}}{{.}}{{/app.tags}}",
        "{{#app.maybe}}<{{name}}>{{/app.maybe}}",
        "{{#app.loud}}hello {{name}}{{/app.loud}}!",
        "a\n  {{#yes}}\n  b\n  {{/yes}}\n{{! a comment }}\n  {{> Ada}}\nc",
        "{{=<% %>=}}<%name%> {{name}}",
        "{{> tree}}.",
        "{{< frame}} dropped {{$top}}{{tag}}{{/top}} dropped {{/frame}} and {{> frame}}",
        "{{< frame}}{{$top}}{{< frame}}{{$end}}!{{/end}}{{/frame}}{{/top}}{{/frame}}",
        "{{$alone}}{{name}}{{/alone}}.{{%IMPLICIT-ITERATOR}}{{#words}}{{.}}{{/words}}",
        "{{< checked}}{{$top}}{{name}}{{/top}}{{/checked}}|{{> checked}}",
        "{{#app.tags}}{{#yes}}{{> Ada}}{{/yes}}{{{tag}}} {{/app.tags}}{{^app.tags}}-{{/app.tags}}",
        "{{app.later}} {{#app.later}}<{{.}}>{{/app.later}}{{^app.later}}-{{/app.later}}",
        "{{app.perhaps.name}} {{#app.perhaps}}{{name}}{{/app.perhaps}}",
        "{{#app.again}}{{name}}{{#yes}} and {{/yes}}{{/app.again}}.",
        "{{#app.array}}{{.}}{{/app.array}} {{#app.word}}{{.}}{{/app.word}} {{app.a.b}}",
        "{{#app}}{{a.b}}{{/app}} {{#app.grid}}{{#.}}{{.}}{{/.}};{{/app.grid}} {{ name }}",
        "{{>*name}}."
      })
  void aTemplateGivesWhatMustacheJavaGives(String template) throws IOException {
    Map<String, @Nullable Object> hiding = new HashMap<>();
    hiding.put("name", null);
    hiding.put("app", null);
    UnaryOperator<String> loud = text -> text + "!";
    Map<String, @Nullable Object> values =
        new HashMap<>(Map.of("name", "Ada", "tag", "<b>&", "count", 0, "yes", true, "no", false));
    values.put("none", null);
    values.put("empty", "");
    values.put("words", List.of("é", "", "<"));
    values.put("hiding", List.of(hiding));
    values.put("children", List.of(Map.of("name", "Byron", "children", List.of())));
    Map<String, Object> app = new HashMap<>();
    app.put("shop", "Books & more");
    app.put("owner", Map.of("name", "Grace"));
    app.put("links", List.of(Map.of("url", "/help")));
    app.put("tags", Set.of("new"));
    app.put("maybe", List.of(Optional.of(Map.of("name", "Joan")), Optional.empty()));
    app.put("perhaps", Optional.of(Map.of("name", "Joan")));
    app.put("loud", loud);
    app.put("again", (TemplateFunction) text -> text + text);
    app.put("later", (Callable<String>) () -> "soon");
    app.put("array", new int[] {1, 2});
    app.put("grid", List.of(List.of(1, 2), List.of()));
    app.put("word", "false");
    app.put("a.b", "dotted");
    values.put("app", app);
    TemplateValues page = new TemplateValues();
    values.forEach(page::with);
    StringWriter expected = new StringWriter();
    DefaultMustacheFactory library = new DefaultMustacheFactory(sources(template));
    library.setObjectHandler(new SimpleObjectHandler());
    library.compile("page").execute(expected, values);

    assertThat(render(template, page)).isEqualTo(expected.toString());
  }

  @Test
  void textOfAnyScriptAndLengthIsEscapedWhereverItFalls() throws IOException {
    for (int length : new int[] {0, 1, 1020, 1021, 1022, 1023, 1024, 1025, 70_000}) {
      String plain = "x".repeat(length);
      TemplateValues page =
          new TemplateValues().with("plain", plain).with("typed", plain + "<a b=\"'\">&é漢😀");

      assertThat(render("({{plain}}){{typed}}", page))
          .isEqualTo("(" + plain + ")" + plain + "&lt;a b=&quot;&#39;&quot;&gt;&amp;é漢😀");
    }
  }

  @Test
  void aTemplateThatAlwaysIncludesItselfIsNamed() {
    TemplateValues page = new TemplateValues().with("children", true);

    assertThatIllegalStateException()
        .isThrownBy(() -> render("{{> tree}}", page))
        .withMessageContaining("\"tree\" includes itself");
  }

  private static String render(String template, TemplateValues page) throws IOException {
    ByteArrayOutputStream html = new ByteArrayOutputStream();
    Rendering.write(TemplateCompiler.compile("page", sources(template)), page, html);
    return html.toString(UTF_8);
  }

  private static MustacheResolver sources(String page) {
    return name -> new StringReader(PARTIALS.getOrDefault(name, page));
  }
}
