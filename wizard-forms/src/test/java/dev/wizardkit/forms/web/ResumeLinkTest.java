package dev.wizardkit.forms.web;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wizardkit.forms.drafts.Actor;
import dev.wizardkit.forms.drafts.ResumeTokens;
import dev.wizardkit.forms.drafts.store.StoredDraft;
import dev.wizardkit.forms.web.Client.Reply;
import dev.wizardkit.forms.web.internal.http.Urls;
import java.time.Duration;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ResumeLinkTest extends TwoNodes {
  private final List<String> mails = new CopyOnWriteArrayList<>();
  private volatile boolean mailFails;

  @BeforeEach
  void serveWithLinks() {
    serve(
        handler ->
            handler
                .keepDraftsOnSignIn()
                .resumeLinks(
                    Duration.ofDays(3),
                    (draft, link) -> {
                      mails.add(link);
                      if (mailFails) {
                        throw new IllegalStateException("Cannot send " + link);
                      }
                      return true;
                    }));
  }

  private String token() {
    return mails.get(0).split("token=", -1)[1];
  }

  private Reply follow(String link) {
    return newClient().get(link).press("resume", "token", origin() + link);
  }

  @Test
  void theSavedPageSaysWhenTheLinkEndsIfItHasAToken() {
    String day =
        DateTimeFormatter.ofPattern("MMMM d, yyyy", Locale.ENGLISH)
            .format(clock.instant().plus(Duration.ofDays(3)).atZone(clock.getZone()));
    assertThat(begin().press("save").body).contains("The link works until " + day);
    client.headers.put("User", "ada");
    assertThat(begin().press("save").body).contains("sent you a link").doesNotContain("link works");
  }

  @Test
  void aScannerGainsNothingAndTheUserContinuesOnce() {
    Reply page = begin();
    assertThat(page.press("save", "amount", "12").body).contains("We have sent you a link");
    List<StoredDraft> saved = drafts();
    assertThat(saved.get(0).document()).contains("resumeTokens").doesNotContain(token());

    Client scanner = newClient();
    Reply scanned = scanner.get(mails.get(0));
    assertThat(scanned.header("Referrer-Policy")).isEqualTo("strict-origin");
    assertThat(scanned.body).doesNotContain(token());
    assertThat(scanner.get(page.path()).status).isEqualTo(404);
    assertThat(drafts()).isEqualTo(saved);

    Reply confirmation = newClient().get(mails.get(0));
    assertThat(confirmation.press("resume", "token", token()).value("amount")).isEqualTo("12");
    assertThat(confirmation.press("resume", "token", token()).value("amount")).isEqualTo("12");
    assertThat(scanned.press("resume", "token", token()).status).isEqualTo(410);
    assertThat(client.get(page.path()).status).isEqualTo(404);
  }

  @Test
  void anOlderLinkOutlastsFurtherWork() {
    Reply page = begin();
    page.press("save");
    page.press("next", "amount", "3").press("save");
    assertThat(follow(mails.get(0)).heading()).isEqualTo("Pay");
    assertThat(follow(mails.get(1)).status).isEqualTo(410);
  }

  @Test
  void aLinkExpires() {
    begin().press("save");
    clock.advance(Duration.ofDays(3));
    assertThat(follow(mails.get(0)).heading()).isEqualTo("This link no longer works");
  }

  @Test
  void onlyTheOwnerMakesOrRevokesLinks() {
    String id = idOf(begin().press("save"));
    ResumeTokens<Order> tokens = sessions.resumeTokens();
    assertThat(tokens.create(Actor.of("bo"), id, Duration.ofDays(1))).isEmpty();
    assertThat(tokens.revokeAll(Actor.of("bo"), id)).isFalse();
    assertThat(tokens.revokeAll(Actor.of(drafts().get(0).owner()), id)).isTrue();
    assertThat(follow(mails.get(0)).status).isEqualTo(410);
  }

  @Test
  void aTokenOpensNoOtherDraftTenantOrRoute() {
    String id = idOf(begin().press("save"));
    String other = idOf(begin().press("save"));
    assertThat(follow(mails.get(0).replace(id, other)).status).isEqualTo(410);
    assertThat(follow(mails.get(0).replace(token(), "0".repeat(32))).status).isEqualTo(410);
    Client stranger = newClient();
    assertThat(stranger.get("/app/order/" + id + "/return/" + token()).status).isEqualTo(404);
    stranger.headers.put("Tenant", "acme");
    assertThat(stranger.get(mails.get(0)).press("resume", "token", token()).status).isEqualTo(410);
    assertThat(follow(mails.get(0)).status).isEqualTo(200);
  }

  @Test
  void aPostFromAnotherSiteOrWithoutCookiesUsesNothingUp() {
    begin().press("save");
    Client phone = newClient();
    Reply confirmation = phone.get(mails.get(0));
    phone.headers.put("Sec-Fetch-Site", "cross-site");
    assertThat(confirmation.press("resume", "token", token()).status).isEqualTo(403);
    assertThat(newClient().form(confirmation.formUrl(), "token=" + token()).body)
        .contains("needs cookies");
    assertThat(follow(mails.get(0)).status).isEqualTo(200);
  }

  @Test
  void signingInEndsTheCookiesLinksAndAnAccountsLinkHasNoToken() {
    Reply page = begin();
    page.press("save");
    client.headers.put("User", "ada");
    page.press("save");
    assertThat(follow(mails.get(0)).status).isEqualTo(410);
    assertThat(mails.get(1)).isEqualTo("/app/order/" + idOf(page));
  }

  @Test
  void aFailedDeliveryIsToldAndLoggedWithoutTheToken() {
    mailFails = true;
    assertThat(begin().press("save").body).contains("Your answers are saved", "could not send");
    assertThat(logged).singleElement().asString().contains("Cannot send").doesNotContain(token());
  }

  @Test
  void theTokenIsInNoPartOfTheLinkThatABrowserSends() {
    String id = idOf(begin().press("save"));
    assertThat(mails).containsExactly("/app/order/" + id + "/resume/confirm#token=" + token());
  }

  @Test
  void aViewOfTheApplicationsLearnsThatTheLinkIsToBePasted() {
    WebRequest request = WebRequest.builder("GET", "/order", "/any/resume/confirm").build();
    assertThat(WizardHandler.of(sessions).pages(request).page().orElseThrow().linkPrompt())
        .contains("Paste the link that you were sent");
  }

  @Test
  void aLinkIsTakenAsPeoplePasteIt() {
    List<UnaryOperator<String>> ways =
        List.of(
            link -> " <" + origin() + link + ">.",
            link -> link.replaceAll("(.{20})", "$1\r\n\u00a0"),
            link -> link.toUpperCase(Locale.ROOT),
            link -> "https://mail.example/check?url=" + Urls.encode(link) + "&data=1");
    for (UnaryOperator<String> way : ways) {
      begin().press("save");
      String link = mails.get(mails.size() - 1);
      Reply again = newClient().get(link).press("resume", "token", link.split("#", -1)[0]);
      assertThat(again.status).isEqualTo(400);
      assertThat(again.body).contains("not the whole link", "Paste the link");
      assertThat(again.press("resume", "token", way.apply(link)).heading()).isEqualTo("What");
    }
  }

  @Test
  void anApplicationCanPutTheTokenInTheQueryToSpareThePasting() {
    begin().press("save");
    Reply confirmation = newClient().get(mails.get(0).replace('#', '?'));
    assertThat(confirmation.body).doesNotContain("Paste the link");
    assertThat(confirmation.formUrl()).doesNotContain(token());
    assertThat(confirmation.press("resume").heading()).isEqualTo("What");
  }

  @Test
  void theFirstPageOfADraftThatHasMovedAwayStartsAnotherRun() {
    Reply first = client.get("/app/order");
    first.press("save", "name", "Ada");
    Reply moved = follow(mails.get(0));
    Reply bookmarked = client.get(first.path());
    assertThat(bookmarked.value("name")).isEmpty();
    bookmarked.press("next", "name", "Bo");
    assertThat(dataOf(bookmarked.press("next", "name", "Bo")).name()).isEqualTo("Bo");
    assertThat(dataOf(moved).name()).isEqualTo("Ada");
    assertThat(drafts()).hasSize(2);
  }
}
