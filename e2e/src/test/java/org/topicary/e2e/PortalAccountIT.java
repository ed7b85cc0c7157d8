package org.topicary.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.topicary.e2e.Tab.expect;

import com.microsoft.playwright.options.AriaRole;
import java.io.IOException;
import java.net.http.HttpRequest.BodyPublishers;
import org.junit.jupiter.api.Test;
import org.topicary.contracts.job.Job;
import org.topicary.contracts.user.Me;
import org.topicary.testing.Fixtures;

class PortalAccountIT extends BrowserTest {
    private final String team = Stack.newId("team");

    @Test
    void aMemberChoosesATeamAndKeepsItsKeysAndWebhooks() throws IOException {
        Tab tab = signedIn(Client.member(stack, TeamFixture.ROLES, team, Stack.newId("other")));
        tab.follow(tab.find(".account a[href='/account']"));
        tab.field("Work for").selectOption(team);
        tab.button("Change").click();
        expect(tab.find(".bar-title")).containsText("working for " + team);
        tab.check("account");

        tab.follow(tab.link("API keys"));
        tab.field("Name").fill("production");
        tab.button("Create the key").click();
        expect(tab.find("form [role=alert]")).containsText("one or more of the roles");
        expect(tab.field("Name")).hasValue("production");
        tab.role(AriaRole.CHECKBOX, "publisher").check();
        tab.field("Most requests").fill("1000");
        tab.button("Create the key").click();
        Client machine = Client.withToken(stack, tab.find("#secret").innerText());
        assertThat(machine.get("me", Me.class).team()).isEqualTo(team);
        tab.check("keys");

        try (var receiver = new WebhookReceiver()) {
            tab.follow(tab.link("Webhooks"));
            tab.field("Name").fill("line");
            tab.field("Address").fill(receiver.url("/hook").replace("http:", "https:"));
            tab.role(AriaRole.CHECKBOX, "job.finished").check();
            tab.button("Add the webhook").click();
            expect(tab.find("form [role=alert]")).containsText("may not go to");
            tab.field("Address").fill(receiver.url("/hook"));
            tab.button("Add the webhook").click();
            String secret = tab.find("#secret").innerText();
            tab.check("webhooks");
            Job batch =
                    machine.upload("schemes/starter/batches?mode=fast", BodyPublishers.ofString(Fixtures.PET_PAPERS));
            assertThat(receiver.one("/hook", "job.finished", batch.id()).isSignedWith(secret))
                    .isTrue();
            tab.follow(tab.link("line"));
            tab.check("deliveries");
            tab.answer(tab.button("Remove"), true);
            expect(tab.find(".empty")).containsText("no webhook");
        }

        tab.follow(tab.link("API keys"));
        tab.answer(tab.button("Revoke production"), true);
        expect(tab.find("tbody")).containsText("revoked");
        assertThat(machine.send("GET", "me", null).statusCode()).isEqualTo(401);

        Tab admin = signedIn("admin", "admin").open("/account/activity?by=" + team);
        expect(admin.find("tbody")).containsText("by the key production");
        admin.check("activity");
    }

    @Test
    void anEditorMakesASchemePrivateAndDeletesIt() throws IOException {
        String scheme = Schemes.load(stack, "animals", "cats");
        Tab tab = signedIn(Client.member(stack, TeamFixture.ROLES, team)).open("/schemes/" + scheme);
        tab.follow(tab.link("Settings"));
        tab.field("Private to the team").check();
        tab.field("Its own editors").fill("team:typo");
        tab.button("Save").click();
        expect(tab.find("form [role=alert]")).containsText("no longer edit");
        tab.field("Its own editors").fill("team:" + team);
        tab.button("Save").click();
        expect(tab.find("form [role=status]").last()).containsText("Saved");
        tab.check("scheme-settings");
        assertThat(stack.get("/schemes/" + scheme + "/topics/cats", "Accept", "text/html")
                        .statusCode())
                .isEqualTo(404);

        tab.follow(tab.link("Overview"));
        assertThat(tab.download(tab.link("Turtle, as loaded"))).contains("cats");
        tab.follow(tab.link("Topics"));
        tab.follow(tab.link("cats"));
        expect(tab.heading()).containsText("cats");
        tab.pick(tab.field("Search this scheme"), "anim");
        expect(tab.heading()).containsText("animals");
        tab.follow(tab.link("Settings"));
        tab.follow(tab.link("See what would be deleted"));
        tab.field("To delete it").fill("wrong");
        tab.follow(tab.button("Delete the scheme"));
        tab.check("scheme-deletion");
        tab.field("To delete it").fill(scheme);
        tab.follow(tab.button("Delete the scheme"));
        expect(tab.heading()).containsText("has been deleted");
        tab.check("scheme-deleted");
    }

    private Tab signedIn(Client person) {
        return anonymous().open("/sign-in/link?token=" + person.token());
    }
}
