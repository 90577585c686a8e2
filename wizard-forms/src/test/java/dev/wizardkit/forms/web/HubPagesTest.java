package dev.wizardkit.forms.web;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wizardkit.core.WizardDefinition;
import dev.wizardkit.forms.binding.Households;
import dev.wizardkit.forms.binding.Households.Household;
import dev.wizardkit.forms.binding.Households.Member;
import dev.wizardkit.forms.drafts.Actor;
import dev.wizardkit.forms.drafts.WizardSessions;
import dev.wizardkit.forms.drafts.store.FileStore;
import dev.wizardkit.forms.drafts.store.StoredDraft;
import dev.wizardkit.forms.web.Client.Attachment;
import dev.wizardkit.forms.web.Client.Reply;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Hubs without JavaScript and over JSON, with double clicks and pages left open. */
class HubPagesTest extends Served {
  private WizardSessions<Household> households;
  private Reply json;

  @BeforeEach
  void serveHouseholds() {
    households = serveAs(Households.household());
  }

  private <T> WizardSessions<T> serveAs(WizardDefinition.Builder<T> definition) {
    WizardSessions<T> served =
        WizardSessions.builder(definition.build(), store).files(FileStore.directory(files)).build();
    serve(new Host(WizardHandler.of(served)));
    return served;
  }

  private Reply hubWith(String... names) {
    Reply page = client.start().press("next", "town", "Leeds");
    for (int i = 0; i < names.length; i++) {
      page = page.press("addEntry:members").press("next", "members[" + i + "].name", names[i]);
    }
    return page;
  }

  private Reply remove(Reply hub, int key) {
    return hub.press("askRemove:members[" + key + "]").press("removeEntry:members[" + key + "]");
  }

  private List<Member> members() {
    StoredDraft draft = drafts().get(0);
    return households
        .find(Actor.of(draft.owner()), draft.key().id())
        .wizard()
        .state()
        .data()
        .members();
  }

  private List<String> names() {
    return members().stream().map(Member::name).toList();
  }

  @Test
  void aDoubleClickAddsOneEntryAndRemovesOne() {
    Reply hub = hubWith("Ada", "Bob");
    hub.press("addEntry:members");
    hub = hub.press("addEntry:members").press("next", "members[2].name", "Cy");
    assertThat(hub.body).contains("The list is full").doesNotContain("addEntry");

    Reply question = hub.press("askRemove:members[0]");
    assertThat(question.heading()).isEqualTo("Remove Ada?");
    question.press("removeEntry:members[0]");
    assertThat(question.press("removeEntry:members[0]").body).doesNotContain("wk-notice");
    assertThat(names()).containsExactly("Bob", "Cy");
  }

  @Test
  void aQuestionLeftOpenRemovesWhomItNamed() {
    Reply question = hubWith("Ada", "Bob", "Cy").press("askRemove:members[1]");
    remove(client.get(question.formUrl()), 0);
    question.press("removeEntry:members[1]");
    assertThat(names()).containsExactly("Cy");
  }

  @Test
  void aPageLeftOpenFollowsItsEntryUpTheList() {
    Reply hub = hubWith("Ada", "Bob", "Cy");
    Reply bob = hub.press("open:members[1]");
    remove(client.get(hub.path()), 0);

    Reply again = bob.press("next", "members[1].name", "Robert");
    assertThat(again.status).isEqualTo(409);
    assertThat(again.value("members[0].name")).isEqualTo("Robert");
    again.press("next", "members[0].name", "Robert");
    assertThat(names()).containsExactly("Robert", "Cy");
  }

  @Test
  void whatWasTypedForARemovedEntryCanBecomeANewOne() {
    Reply hub = hubWith("Ada", "Bob", "Cy");
    Reply bob = hub.press("open:members[1]");
    remove(client.get(hub.path()), 1);
    client.form(bob.formUrl(), "members[1].name=Eve");

    Reply gone = bob.press("next", "members[1].name", "Robert", "members[1].pin", "4711");
    assertThat(gone.body).contains("You entered: Robert").doesNotContain("4711");
    assertThat(names()).containsExactly("Ada", "Cy");
    assertThat(gone.press("addEntry:members").value("members[2].name")).isEqualTo("Robert");
  }

  @Test
  void theBrowsersBackButtonShowsTheHubAndAFinishedEntry() {
    Reply hub = hubWith();
    Reply entry = hub.press("addEntry:members");
    assertThat(client.get(hub.path()).body).contains("Nothing has been added yet");

    entry.press("next", "members[0].name", "Ada");
    client.get(entry.path()).press("next", "members[0].name", "Ida");
    assertThat(names()).containsExactly("Ida");
    assertThat(client.get(hub.path() + "%5B0%5D.name").value("members[0].name")).isEqualTo("Ida");
    assertThat(client.get(hub.path() + "~5b7~5d.name").heading()).isEqualTo("Members");
    assertThat(client.get(hub.path() + "~5b0~5d.none~ff").heading()).isEqualTo("Members");
  }

  @Test
  void aNestedEntryKeepsItsFileAndTheReviewsLinksComeBack() {
    Reply jobs =
        hubWith("Ada")
            .press("addEntry:members")
            .press(
                "next",
                "members[1].name",
                "Bob",
                "members[1].pin",
                "4711",
                "members[1].works",
                "true");
    Reply pay =
        jobs.press("addEntry:members[1].jobs").press("next", "members[1].jobs[0].employer", "Mill");
    assertThat(pay.body).contains("Bob – Mill");
    Reply hub =
        pay.attach(
                "update",
                new Attachment("members[1].jobs[0].payslip", "may.pdf", "application/pdf", 9))
            .press("next", "members[1].jobs[0].pay", "12")
            .press("next");
    Reply review = remove(hub, 0).press("next");
    assertThat(review.body).contains("may.pdf").doesNotContain("4711");

    Reply change = client.get(review.find("href=\"([^\"]*employer[^\"]*)\""));
    assertThat(change.press("next", "members[0].jobs[0].employer", "Pit").heading())
        .isEqualTo("Review");
    assertThat(members().get(0).jobs().get(0).employer()).isEqualTo("Pit");
    assertThat(members().get(0).pin()).isEqualTo("4711");
  }

  @Test
  void aTaskCanBeOpenedFromTheFirstPageUnlessItWaits() {
    serveAs(Households.application());
    Reply tasks = client.start();
    assertThat(tasks.body).contains("Cannot start yet").doesNotContain("open:declaration");
    tasks = tasks.press("open:contact").press("next", "contact.text", "By post");
    assertThat(tasks.body).contains("1 of 3 done");
    assertThat(tasks.press("open:declaration").body).contains("not possible");
  }

  private int act(String members) {
    String body =
        ("{'revision':" + json.json().get("revision") + "," + members + "}").replace('\'', '"');
    OpenApiCheck.assertIsCommand(body);
    json = client.json("/app/api/trip/" + json.json().get("id").asString(), body);
    return json.status;
  }

  @Test
  void aJsonClientAddsOpensAndRemovesByPermanentId() {
    json = client.json("/app/api/trip", "{}");
    act("'action':'next','values':{'town':'Leeds'}");
    for (String values :
        List.of(
            "'members[0].name':'Ada'",
            "'members[1]':{'name':'Bob'}",
            "'members':[{'name':'Eve'},{},{'name':'Cy'}]")) {
      act("'action':'addEntry'");
      assertThat(act("'action':'next','values':{" + values + "}")).as(values).isEqualTo(200);
    }
    assertThat(act("'action':'addEntry'")).isEqualTo(409);
    act("'action':'removeEntry','target':'members[0]'");
    assertThat(act("'action':'removeEntry','target':'members[0]'")).isEqualTo(409);
    assertThat(json.json().at("/step/hub/parts/1/permanentId").asString()).isEqualTo("members[2]");
    assertThat(json.json().at("/state/data/members/1/name").asString()).isEqualTo("Cy");

    act("'action':'open','target':'members[2]'");
    assertThat(
            act("'action':'next','step':'members[1].name','values':{'members[1].name':'Robert'}"))
        .isEqualTo(409);
    assertThat(names()).containsExactly("Bob", "Cy");
    act("'action':'back'");
    act("'action':'removeRow','target':'members[0]'");
    assertThat(names()).containsExactly("Cy");
  }

  @Test
  void backFromAnExitKeepsTheWayToTheReview() {
    serveAs(
        WizardDefinition.createLinearWizard("aid", Household.class)
            .step("home", s -> s.fields(Household::town))
            .step("elsewhere", s -> s.exit().enabledWhen(data -> "York".equals(data.town())))
            .step("advice")
            .step("review"));
    Reply review = client.start().press("next", "town", "Leeds").press("next");
    Reply home = client.get(review.find("wk-change\"><a href=\"([^\"]*)"));

    Reply exit = home.press("next", "town", "York");
    assertThat(exit.heading()).isEqualTo("Elsewhere");
    home = exit.press("back");
    assertThat(home.body).contains("Save and return");
    assertThat(home.press("next", "town", "Hull").path()).endsWith("/review");
  }
}
