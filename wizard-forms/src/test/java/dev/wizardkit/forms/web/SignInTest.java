package dev.wizardkit.forms.web;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wizardkit.forms.drafts.Actor;
import dev.wizardkit.forms.drafts.store.StoredDraft;
import dev.wizardkit.forms.web.Client.Reply;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class SignInTest extends TwoNodes {
  @Test
  void theOpenPageGoesOnAndTheCookieAloneNoLongerOpensTheDraft() {
    serve(WizardHandler.Builder::keepDraftsOnSignIn);
    Reply first = client.get("/app/order");
    Reply page = first.press("next", "name", "Ada");
    Reply second = begin();
    client.headers.put("User", "ada");
    assertThat(page.press("next", "amount", "5").heading()).isEqualTo("Pay");
    assertThat(client.get(first.path()).value("name")).isEqualTo("Ada");
    assertThat(drafts()).extracting(StoredDraft::owner).containsExactly("ada", "ada");

    client.headers.remove("User");
    assertThat(client.get(page.path()).status).isEqualTo(404);
    assertThat(client.get(second.path()).status).isEqualTo(404);
    client.headers.put("User", "bo");
    assertThat(client.get(page.path()).status).isEqualTo(404);
    Client phone = newClient();
    phone.headers.put("User", "ada");
    assertThat(phone.get(page.path()).status).isEqualTo(200);
  }

  @Test
  void theActorTellsAVisitorFromASignedInUser() {
    List<Actor> seen = new ArrayList<>();
    serve(
        handler ->
            handler.startWith(
                (actor, parameters) -> {
                  seen.add(actor);
                  return new Order(null, null, null, null, null);
                }));
    begin();
    assertThat(seen).isNotEmpty().allMatch(Actor::isVisitor);
    String owner = drafts().get(0).owner();
    assertThat(List.of(owner, "shop/" + owner)).map(Actor::of).allMatch(Actor::isVisitor);

    seen.clear();
    client.headers.put("User", "visitor:ada");
    begin();
    assertThat(seen).isNotEmpty().noneMatch(Actor::isVisitor);
  }

  @Test
  void aPageThatWasStaleBeforeStaysStale() {
    serve(WizardHandler.Builder::keepDraftsOnSignIn);
    Reply page = begin();
    page.press("update", "amount", "5");
    client.headers.put("User", "ada");
    assertThat(page.press("next", "amount", "6").status).isEqualTo(409);
  }

  @Test
  void finishedDraftsGoAlongAndOtherVisitorsDraftsDoNot() {
    serve(WizardHandler.Builder::keepDraftsOnSignIn);
    Reply ended = begin().press("cancel");
    Reply foreign = newClient().get("/app/order").press("next", "name", "Bo");
    client.headers.put("User", "ada");
    assertThat(client.get("/app/api").json().get("drafts")).isEmpty();
    assertThat(client.get(ended.path()).heading()).isEqualTo("Cancelled");
    assertThat(client.get(foreign.path()).status).isEqualTo(404);
    client.headers.remove("User");
    assertThat(client.get(ended.path()).status).isEqualTo(404);
  }

  @Test
  void withoutOptingInTheDraftStaysWithTheCookie() {
    serve(handler -> handler);
    Reply page = begin();
    client.headers.put("User", "ada");
    assertThat(client.get(page.path()).status).isEqualTo(404);
    client.headers.remove("User");
    assertThat(client.get(page.path()).status).isEqualTo(200);
    assertThat(drafts().get(0).document()).doesNotContain("access");
  }

  @Test
  void afterSigningOutTheSameFirstPageStartsARunForTheNextVisitor() {
    serve(WizardHandler.Builder::keepDraftsOnSignIn);
    Reply first = client.get("/app/order");
    Reply adas = first.press("next", "name", "Ada");
    client.headers.put("User", "ada");
    client.get(adas.path());
    client.headers.remove("User");
    Reply again = client.get(first.path());
    assertThat(again.body).doesNotContain("Ada");
    assertThat(dataOf(again.press("next", "name", "Bo")).name()).isEqualTo("Bo");
    assertThat(dataOf(adas).name()).isEqualTo("Ada");
  }

  @Test
  void signingInTakesOnlyTheDraftsOfItsTenant() {
    serve(WizardHandler.Builder::keepDraftsOnSignIn);
    Reply page = begin();
    client.headers.put("User", "ada");
    client.headers.put("Tenant", "acme");
    assertThat(client.get("/app/api").json().get("drafts")).isEmpty();
    assertThat(client.get(page.path()).status).isEqualTo(404);
    assertThat(drafts().get(0).owner()).startsWith("visitor:");
  }
}
