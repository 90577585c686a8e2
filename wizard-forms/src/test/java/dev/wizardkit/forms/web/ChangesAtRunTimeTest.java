package dev.wizardkit.forms.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.wizardkit.core.WizardDefinition;
import dev.wizardkit.forms.binding.Binder;
import dev.wizardkit.forms.drafts.WizardSessions;
import dev.wizardkit.forms.drafts.store.DraftStore;
import jakarta.validation.constraints.NotBlank;
import java.io.IOException;
import java.io.InputStream;
import java.lang.ref.Reference;
import java.lang.ref.WeakReference;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Enumeration;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.ResourceBundle;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What is computed once must not hide what the application changes later. */
class ChangesAtRunTimeTest {
  record Order(String name, String size, String note) {}

  /** A bundle that is a class, and answers from a map. */
  public static final class LiveTexts extends ResourceBundle {
    static final Map<String, String> TEXTS =
        new ConcurrentHashMap<>(Map.of("name.label", "Surname"));

    @Override
    protected @Nullable Object handleGetObject(String key) {
      return TEXTS.get(key);
    }

    @Override
    public Enumeration<String> getKeys() {
      return Collections.enumeration(TEXTS.keySet());
    }
  }

  sealed interface Payer permits Person, Firm {}

  record Person(String name) implements Payer {}

  record Firm(@NotBlank String name) implements Payer {}

  record Invoice(Payer payer) {}

  private final List<String> sizes = new ArrayList<>(List.of("small", "large"));

  @Test
  void theNextPageHasASourcesNewTexts() throws IOException {
    Map<String, String> texts = new HashMap<>(Map.of("name.label", "Surname"));
    WizardHandler handler = handler(Binder.builder().messages((key, locale) -> texts.get(key)));
    assertThat(firstPage(handler)).contains("Surname", ">Next<").doesNotContain("<textarea");

    texts.put("order.name.label", "Family name");
    texts.put("name.kind", "multiline");
    texts.put("size.option.small.hint", "For one person");
    texts.put("size.style", "search");
    texts.put("step.more.title", "Anything else?");
    texts.put("wizardkit.web.next", "Onward");

    assertThat(firstPage(handler))
        .contains("Family name", "<textarea", "For one person", "Anything else?", ">Onward<")
        .contains("data-found=\"Options found: {0}\"")
        .doesNotContain("Surname");
  }

  @Test
  void theNextPageHasAReloadedBundlesTexts(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("shop.properties"), "name.label=Surname");
    Thread thread = Thread.currentThread();
    ClassLoader usual = thread.getContextClassLoader();
    try (URLClassLoader loader = new URLClassLoader(new URL[] {folder.toUri().toURL()}, usual)) {
      thread.setContextClassLoader(loader);
      WizardHandler handler = handler(Binder.builder().messages("shop"));
      assertThat(firstPage(handler)).contains("Surname");
      Reference<ResourceBundle> old =
          new WeakReference<>(ResourceBundle.getBundle("shop", Locale.ROOT, loader));

      Files.writeString(file, "name.label=Family name\nwizardkit.web.next=Onward");
      ResourceBundle.clearCache(loader);

      assertThat(firstPage(handler)).contains("Family name", ">Onward<");
      System.gc();
      assertThat(old.get()).isNull();
      assertThat(firstPage(handler)).contains("Family name");
    } finally {
      thread.setContextClassLoader(usual);
    }
  }

  @Test
  void whatRequestsShareHoldsNobodysAnswers() throws IOException {
    List<Reference<String>> names = new ArrayList<>();
    WizardDefinition<Order> order =
        WizardDefinition.createLinearWizard("order", Order.class)
            .step("what", s -> s.fields("name", "size"))
            .build();
    WizardHandler handler =
        WizardHandler.builder(WizardSessions.of(order, DraftStore.inMemory()))
            .initialData(
                actor -> {
                  String name = "Ada " + names.size();
                  names.add(new WeakReference<>(name));
                  return new Order(name, "", "");
                })
            .build();
    assertThat(firstPage(handler)).contains("Ada ");

    System.gc();

    assertThat(names).isNotEmpty().allMatch(name -> name.get() == null);
    assertThat(firstPage(handler)).contains("Ada ");
  }

  @Test
  void theNextPageHasTheNewTextsOfABundleThatIsAClass() throws IOException {
    WizardHandler handler = handler(Binder.builder().messages(LiveTexts.class.getName()));
    assertThat(firstPage(handler)).contains("Surname");

    LiveTexts.TEXTS.put("name.label", "Family name");

    assertThat(firstPage(handler)).contains("Family name");
  }

  @Test
  void eachUserGetsLabelsWithTheirOwnAnswersAndInTheirOwnLanguage(@TempDir Path folder)
      throws IOException {
    Files.writeString(
        folder.resolve("shop.properties"),
        "name.label=Surname\nsize.label=Size for {{name}}\nstep.what.body=Hello *{{name}}*");
    Files.writeString(folder.resolve("shop_de.properties"), "order.name.label=Nachname");
    Thread thread = Thread.currentThread();
    ClassLoader usual = thread.getContextClassLoader();
    try (URLClassLoader loader = new URLClassLoader(new URL[] {folder.toUri().toURL()}, usual)) {
      thread.setContextClassLoader(loader);
      WizardDefinition<Order> order =
          WizardDefinition.createLinearWizard("order", Order.class)
              .step("what", s -> s.fields("name", "size"))
              .build();
      WizardHandler handler =
          WizardHandler.builder(WizardSessions.of(order, DraftStore.inMemory()))
              .binder(Binder.builder().messages("shop").build())
              .initialData(actor -> new Order(actor.name(), "", ""))
              .build();

      assertThat(firstPage(handler, request -> request.user("Ada")))
          .contains("Surname", "Size for Ada", "Hello <em>Ada</em>");
      assertThat(firstPage(handler, request -> request.user("<Bo>").locale(Locale.GERMANY)))
          .contains("Nachname", "Size for &lt;Bo&gt;", "Hello <em>&lt;Bo&gt;</em>")
          .doesNotContain("Ada", "Surname");
    } finally {
      thread.setContextClassLoader(usual);
    }
  }

  @Test
  void aFieldOfAnOpenTypeHasTheConstraintsOfEachUsersOwnClass() throws IOException {
    WizardDefinition<Invoice> invoice =
        WizardDefinition.createLinearWizard("invoice", Invoice.class)
            .step("who", s -> s.fields("payer.name"))
            .build();
    WizardHandler handler =
        WizardHandler.builder(WizardSessions.of(invoice, DraftStore.inMemory()))
            .initialData(
                actor -> new Invoice(actor.name().equals("firm") ? new Firm("") : new Person("")))
            .build();

    assertThat(firstPage(handler, request -> request.user("person"))).doesNotContain(" required>");
    assertThat(firstPage(handler, request -> request.user("firm"))).contains(" required>");
  }

  @Test
  void theNextPageHasAFunctionsNewOptions() throws IOException {
    WizardHandler handler = handler(Binder.builder());
    assertThat(firstPage(handler)).contains("value=\"large\"");

    sizes.set(1, "huge");

    assertThat(firstPage(handler)).contains("value=\"huge\"").doesNotContain("value=\"large\"");
  }

  private WizardHandler handler(Binder.Builder binder) {
    WizardDefinition<Order> order =
        WizardDefinition.createLinearWizard("order", Order.class)
            .step(
                "what",
                s -> s.fields("name", "size").options("size", (data, ctx) -> List.copyOf(sizes)))
            .step("more", s -> s.fields("note"))
            .build();
    return WizardHandler.builder(WizardSessions.of(order, DraftStore.inMemory()))
        .binder(binder.build())
        .build();
  }

  private static String firstPage(WizardHandler handler) throws IOException {
    return firstPage(handler, request -> request);
  }

  private static String firstPage(WizardHandler handler, UnaryOperator<WebRequest.Builder> user)
      throws IOException {
    String start =
        handler.pages(WebRequest.builder("GET", "/order", "").build()).headers().get("Location");
    WebRequest request =
        user.apply(WebRequest.builder("GET", "/order", ""))
            .query(start.substring(start.indexOf('?') + 1))
            .build();
    try (InputStream body = handler.pages(request).body()) {
      return new String(body.readAllBytes(), UTF_8);
    }
  }
}
