package org.topicary.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.topicary.e2e.Tab.expect;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.topicary.testing.GeneratedField;
import org.topicary.testing.PetReviewing;

class PortalPeopleIT extends BrowserTest {
    @Test
    void rexploresThreeTasksAreDoneInThePortal() {
        Tab tab = openPeople();
        tab.pick(tab.find("[name=topic]").first(), "semantic web");
        tab.pick(tab.find("[name=topic]").last(), "social networks");
        tab.field("Country").fill("Untied Kingdom");
        tab.find("[name=minCareer]").fill("5");
        tab.find("[name=maxCareer]").fill("15");
        tab.find("[name=by]").selectOption("citations");
        tab.find("[name=first]").fill("3");
        tab.follow(tab.button("Show"));
        expect(tab.find("#question [role=alert]")).containsText("is no country");
        tab.field("Country").fill("United Kingdom");
        tab.follow(tab.button("Show"));
        expect(tab.find("#experts td:first-child > a")).hasText(GeneratedField.RISING_STARS.toArray(String[]::new));

        tab.follow(tab.link("Experts"));
        tab.pick(tab.find("[name=topic]").first(), "semantic web");
        tab.pick(tab.find("[name=compareIn]"), "artificial intelligence");
        tab.find("[name=first]").fill("5");
        tab.follow(tab.button("Show"));
        expect(tab.find("#experts td:first-child > a")).hasText(GeneratedField.LEADERS_BY_AI.toArray(String[]::new));
        expect(tab.find("#experts tbody tr").first()).containsText("automated planning, 2001, part 1");
        expect(tab.find(".collaboration path")).hasCount(3);
        tab.check("experts");

        tab.follow(tab.link("Trends"));
        tab.pick(tab.find("#question [name=topic]"), "semantic web");
        tab.find("#question [name=from]").fill("2005");
        tab.follow(tab.button("Show"));
        assertThat(tab.find("section:has(h2:has-text('Most papers gained')) li div a")
                        .allTextContents())
                .containsSequence(GeneratedField.GAINS);
    }

    @Test
    void theOwnerSplitsAndMergesAPersonAndTakesItBack() {
        Tab tab = openPeople();
        tab.follow(tab.find("#experts a:text('Ada Ash')"));
        expect(tab.find("main")).containsText("A <b>joint</b> preface");
        tab.check("person");
        tab.find("[name=paper]").last().check();
        tab.follow(tab.button("The ticked papers are another person's"));
        expect(tab.find("main header")).containsText("1 paper ·");
        tab.follow(tab.find("#namesakes li button"));
        expect(tab.find("main header")).containsText("6 papers");

        tab.follow(tab.link("Merges and splits"));
        tab.check("person-decisions");
        tab.follow(tab.find("main li button").first());
        expect(tab.find("main ol > li")).hasCount(1);

        tab.follow(tab.link("Countries"));
        tab.check("countries");
        tab.follow(tab.link("United Kingdom"));
        tab.check("country");
        tab.follow(tab.link("Search among them"));
        tab.follow(tab.link("GB University").first());
        expect(tab.heading()).hasText("GB University");
    }

    @Test
    void communitiesLeadToTheirMembers() throws IOException {
        Tab tab = openPeople();
        tab.follow(tab.link("Communities"));
        tab.find("[name=count]").fill("3");
        tab.follow(tab.button("Show"));
        expect(tab.find(".community")).hasCount(3);
        tab.check("communities");
        assertThat(tab.download(tab.link("All memberships as CSV"))).contains("Kim Kale");

        tab.follow(tab.link("Members of community 1"));
        tab.check("community");
        tab.follow(tab.find("main li a").first());
        expect(tab.find(".eyebrow")).hasText("Person");
    }

    @Test
    void aChairAssignsAdjustsAndExports() throws IOException {
        var chair = new Publisher(stack);
        String collection = chair.add("pets.csv", PetReviewing.PAPERS).collection();
        Tab tab = signedIn(chair.name, "publisher").open("/");
        tab.follow(tab.link("Reviewers"));
        tab.find(".drop [type=file]").setInputFiles(stack.file("submissions.csv", PetReviewing.SUBMISSIONS));
        tab.find("[data-named-in]").setInputFiles(stack.file("pool.txt", "Cat Expert\nDog Expert\nBird Expert\n"));
        tab.find("[name=collection]").selectOption(collection);
        tab.check("assignments");
        tab.button("Find reviewers").click();
        expect(tab.find("main header")).containsText("4 submissions and 3 reviewers");

        tab.button("Assign").click();
        expect(tab.find("main [role=alert]")).containsText("Conflicts and exclusions");
        tab.find("[name=perSubmission]").fill("1");
        tab.button("Assign").click();
        expect(tab.find("main header")).containsText("4 pairs assigned");
        tab.check("assignment");

        tab.follow(tab.link("Nests and songs of forest birds"));
        expect(tab.find("#others")).containsText("Is at Avian University");
        tab.check("submission");
        tab.button("Pin Bird Expert").click();
        expect(tab.find("#assigned > ol > li")).hasCount(2);
        chair.client.send("PUT", "assignments/latest/rulings?submission=3&reviewer=Dog+Expert&ruling=yes", null);
        tab.button("Exclude Dog Expert").click();
        expect(tab.find("#notices")).containsText("changed since you saw it");
        tab.wasRefusedWith(409);
        tab.page.reload();
        tab.button("Exclude Dog Expert").click();
        expect(tab.find("#assigned > ol > li")).hasCount(1);

        tab.follow(tab.link("Import and export"));
        expect(tab.find("#exports")).containsText("needs each reviewer's e-mail address");
        tab.find("#details [type=file]").setInputFiles(stack.file("details.csv", PetReviewing.POOL));
        tab.button("Import details").click();
        assertThat(tab.download(tab.link("HotCRP"))).contains("3,primary,bird@example.org");
        tab.check("assignment-files");
        tab.follow(tab.link("Pool"));
        tab.check("pool");

        tab.follow(tab.link("Submissions"));
        assertThat(tab.answer(tab.button("Delete this assignment"), true)).contains("4 submissions");
        expect(tab.heading()).hasText("Reviewers");

        tab.find(".drop [type=file]").setInputFiles(stack.file("submissions.csv", PetReviewing.SUBMISSIONS));
        tab.find("[data-named-in]").setInputFiles(stack.file("pool.txt", "Nobody Known\n"));
        tab.find("[name=collection]").selectOption(collection);
        tab.button("Find reviewers").click();
        expect(tab.link("Back to your assignments")).isVisible();
        tab.check("assignment-refused");
    }

    private Tab openPeople() {
        var press = new Publisher(stack);
        Tab tab = signedIn(press.name, "publisher").open("/collections/" + press.addGeneratedField());
        tab.follow(tab.link("People"));
        return tab;
    }
}
