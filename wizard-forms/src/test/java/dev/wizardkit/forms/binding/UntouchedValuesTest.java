package dev.wizardkit.forms.binding;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.Size;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class UntouchedValuesTest {
  record Contact(
      String street, @Email String email, @Size(max = 999) String story, List<String> topics) {}

  private static final Contact PREFILLED =
      new Contact(
          "1 High St\r\nLondon\n", " ada@example.com\n", "\none\rtwo\n ", List.of("b", "a"));

  private final OneStep<Contact> step =
      OneStep.of(
          Contact.class,
          PREFILLED,
          s ->
              s.fields("street", "email", "story", "topics")
                  .options("topics", data -> List.of("a", "b")));

  @Test
  void whatABrowserPostsForUntouchedControlsChangesNothing() {
    step.form()
        .applyForm(
            "a",
            Map.of(
                "street",
                List.of("1 High StLondon"),
                "email",
                List.of("ada@example.com"),
                "story",
                List.of("\r\none\r\ntwo\r\n "),
                "topics",
                List.of("a", "b")));

    assertThat(step.data()).isEqualTo(PREFILLED);
  }

  @Test
  void anEditIsTaken() {
    step.post("street", "1 High St London");

    assertThat(step.data().street()).isEqualTo("1 High St London");
  }

  @Test
  void aClientThatSendsValuesMeansWhatItSends() {
    step.form().applyValues("a", Map.of("street", "1 High StLondon", "topics", List.of("a", "b")));

    assertThat(step.data().street()).isEqualTo("1 High StLondon");
    assertThat(step.data().topics()).containsExactly("a", "b");
  }
}
