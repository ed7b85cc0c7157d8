package org.topicary.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.topicary.e2e.Tab.expect;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.AriaRole;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;

/**
 * Each role does its jobs by clicks alone, from the home page of a stack that is as its first start left it. Nothing is
 * prepared for a role but what the roles before it have done in the portal.
 */
@RunsFirst
@Order(SpareStack.LAST + 1)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class PortalJourneyIT extends BrowserTest {
    private static final String ZOO = Stack.newId("zoo");
    private static final String SECRET = Stack.newId("secret");
    private static final String TOPICS = """
            id,label,parent
            1,animals,
            2,cats,1
            3,dogs,1
            4,diet,2
            5,diet,3
            6,fish,1
            """;
    private static final String IMPORTING = """
            format-version: 1.2
            import: http://example.org/a.obo
            import: http://example.org/b.obo
            import: http://example.org/c.obo
            import: http://example.org/d.obo

            [Term]
            id: PET:1
            name: cats

            [Term]
            id: PET:2
            name: secret ferrets
            is_a: PET:1
            """;
    private static final String PAPERS = """
            id,title,authors,year,booktitle,keywords
            p1,Deep learning for cats,Ada Byron,2020,Pets 2020,recommender systems; neural networks
            p2,Dogs and cats at sea,Bo Berg,2020,Pets 2020,recommender systems; sailing
            p3,Deep learning for dogs,Ada Byron,2021,Pets 2021,recommendation systems; convolutional neural networks
            p4,Cats at home,Bo Berg,2021,Pets 2021,neural networks
            """;

    @Test
    @Order(1)
    void anAdministratorLoadsAPublicSchemeAndAPrivateOne() throws IOException {
        Tab tab = signedIn("root", "admin");
        beginLoad(tab, "zoo.csv", TOPICS);
        tab.find("[name=id]").fill("starter");
        expect(tab.find("[name=id]:invalid")).hasCount(1);
        tab.find("[name=id]").fill(ZOO);
        tab.field("Title").fill(ZOO);
        tab.find("main summary").click();
        tab.field("Base").fill("https://zoo.example/" + ZOO + "/");
        tab.check("load");
        tab.button("Load it").click();
        tab.follow(tab.link("Open the scheme"));
        assertThat(tab.download(tab.link("Turtle, as SKOS"))).contains("https://zoo.example/" + ZOO + "/");

        beginLoad(tab, "secret.obo", IMPORTING);
        tab.find("[name=id]").fill(SECRET);
        tab.field("Title").fill(SECRET);
        tab.field("Private to").check();
        tab.button("Load it").click();
        expect(tab.find("#job summary")).containsText("4 like this");
        tab.find("#job summary").click();
        expect(tab.find("#job details p").last()).containsText("d.obo");
        tab.check("loaded");

        assertThat(askForFerrets(tab)).isEqualTo("Yes.");
        tab.follow(tab.link("GraphQL"));
        tab.field("Query").fill("{ schemes { id } }");
        tab.button("Run").click();
        expect(tab.find(".answer")).containsText(SECRET);

        tab.follow(tab.link("root"));
        tab.follow(tab.link("Activity"));
        expect(tab.find("tbody")).containsText(SECRET);
    }

    @Test
    @Order(2)
    void aVisitorExploresItByKeyboardAndTagsAPaper() throws IOException {
        Tab tab = anonymous().open("/");
        expect(tab.find(".passage mark").first()).isVisible();
        expect(tab.link(SECRET)).hasCount(0);
        opensEveryTab(tab);
        assertThat(askForFerrets(tab)).isEqualTo("No.");

        openZoo(tab);
        tab.follow(tab.link("Topics"));
        tab.follow(tab.link("Tree"));
        tab.tabTo(tab.find("main summary"));
        tab.press("Enter");
        tab.tabTo(tab.link("dogs"));
        tab.check("scheme-tree");
        tab.press("Enter");
        expect(tab.heading()).hasText("dogs");

        tab.field("Search this scheme").fill("diet");
        tab.press("Enter");
        expect(tab.find("main ol > li")).hasCount(2);
        assertThat(tab.find("main ol > li > span:first-child").allInnerTexts())
                .containsExactlyInAnyOrder("diet under cats", "diet under dogs");
        tab.find("main [name=q]").fill("deep learning");
        tab.press("Enter");
        expect(tab.find(".empty")).containsText("No topic fits");
        tab.follow(tab.link("Search all schemes"));
        expect(tab.link("deep learning").first()).isVisible();

        tab.follow(tab.link("Tag a paper"));
        expect(tab.find("[name=scheme]")).hasValue(ZOO);
        tab.field("Abstract").fill("On Cats, and on dogs.");
        tab.button("Find its topics").click();
        tab.role(AriaRole.CHECKBOX, "dogs").uncheck();
        tab.check("tagged-abstract");
        tab.follow(tab.link("Mappings"));
        tab.page.goBack();
        expect(tab.role(AriaRole.CHECKBOX, "dogs")).not().isChecked();
        assertThat(tab.download(tab.button("Download CSV"))).contains("\"Cats\"");
    }

    @Test
    @Order(3)
    void aContributorSuggestsATopicByKeyboard() {
        Tab tab = signedIn(Stack.newId("ada"), "contributor");
        opensEveryTab(tab);
        openZoo(tab);

        tab.press("/");
        tab.page.keyboard().type("cats");
        expect(tab.role(AriaRole.OPTION, "cats")).isVisible();
        tab.press("ArrowDown", "Enter");
        expect(tab.heading()).hasText("cats");
        tab.page.waitForLoadState();
        tab.tabTo(tab.link("Give feedback"));
        tab.press("Enter");
        tab.tabTo(tab.field("A topic, known or new"));
        tab.page.keyboard().type("kittens");
        expect(tab.find("dialog [role=listbox]")).isVisible();
        tab.press("Escape");
        expect(tab.find("dialog [role=listbox]")).isHidden();
        tab.tabTo(tab.button("Suggest it"));
        tab.press("Enter");
        expect(tab.find("dialog h1")).hasText("Thank you");
        tab.tabTo(tab.button("Close"));
        tab.press("Enter");
        expect(tab.link("Give feedback")).isFocused();

        tab.follow(tab.link("My contributions"));
        expect(tab.find("main .list > li")).containsText("kittens");
    }

    @Test
    @Order(4)
    void anEditorAcceptsItIsWarnedOfACycleAndReleases() throws IOException {
        Tab tab = signedIn(Stack.newId("eve"), "editor");
        tab.follow(tab.link("1 proposal to review in " + ZOO));
        tab.role(AriaRole.CHECKBOX, "All").check();
        tab.button("Accept").click();
        tab.follow(tab.link("See the draft"));
        // The ruling reaches the draft as an event.
        await().pollInSameThread()
                .atMost(Duration.ofMinutes(1))
                .until(() -> tab.page.reload().text().contains("kittens"));

        edit(tab, "cats", "ADD_PARENT", "dogs");
        expect(tab.find("main .list")).containsText("'cats' a child of 'dogs'");
        edit(tab, "dogs", "ADD_PARENT", "cats");
        expect(tab.find(".draft-faults")).containsText("Cycle in the draft");
        tab.check("draft-cycle");
        tab.follow(tab.link("Review"));
        tab.follow(tab.link("Undo a change"));
        tab.find("main .list > li:has-text(\"'dogs' a child of 'cats'\") button")
                .click();
        expect(tab.find("main .list > li")).hasCount(2);
        tab.field("Topic").first().fill("kit");
        expect(tab.find("[role=option][data-label=kittens]")).containsText("new in the draft");

        tab.follow(tab.link("Check and release"));
        tab.button("Release the draft").click();
        tab.follow(tab.link("Read its notes"));
        expect(tab.find("main")).containsText("kittens");

        tab.follow(tab.link("Draft"));
        edit(tab, "fish", "ADD_PARENT", "cats");
        expect(tab.find("main .list > li")).hasCount(1);
        tab.follow(tab.link("Releases"));
        tab.follow(tab.link("Load a new release"));
        tab.find("[type=file]").setInputFiles(stack.file("zoo.csv", TOPICS.replace("6,fish", "7,birds")));
        tab.check("load-release");
        tab.button("Load it").click();
        tab.follow(tab.link("Open the scheme"));
        tab.follow(tab.link("Draft"));
        tab.find("dismissible-banner button").click();
        tab.page.reload();
        expect(tab.find("dismissible-banner")).hasAttribute("hidden", "");
    }

    @Test
    @Order(5)
    void anEditorMapsItAndKeepsEachFormThatHasAMistake() {
        Tab tab = signedIn(Stack.newId("eve"), "editor");
        openZoo(tab);
        tab.follow(tab.link("Mappings"));
        expect(tab.field("From")).hasValue(ZOO);
        tab.find("[name=target]").selectOption(ZOO);
        tab.button("Map").click();
        expect(tab.find("main form .notice")).isVisible();
        expect(tab.find("[name=target]")).hasValue(ZOO);
        tab.wasRefusedWith(400);

        tab.find("[name=target]").selectOption("starter");
        tab.follow(tab.button("Map"));
        expect(tab.link("Review the links")).isVisible();
        tab.check("mapping-run");
        followsItsJobTo(tab, "/mappings/" + ZOO + "/starter");

        tab.pick(tab.find(".source [name=topic]"), "dogs");
        tab.follow(tab.find(".source button"));
        tab.pick(tab.find("[name=look]"), "robotics");
        tab.follow(tab.find(".target button"));
        tab.follow(tab.button("Add the link"));
        tab.button("It has no counterpart").click();
        expect(tab.find(".notice")).isVisible();
        expect(tab.heading()).hasText("dogs");
        tab.wasRefusedWith(409);
        tab.follow(tab.link("Network"));
        tab.check("network");
    }

    @Test
    @Order(6)
    void aPublisherTagsABatchAndKeepsACollectionInTwoSchemes() throws IOException {
        Tab tab = signedIn("press-" + ZOO, "publisher");
        opensEveryTab(tab);
        tab.follow(tab.link("Batches"));
        tab.find("[type=file]").setInputFiles(stack.file("spring.csv", PAPERS));
        tab.find("[name=scheme]").selectOption("starter");
        tab.button("Start the batch").click();
        expect(tab.find(".results")).containsText("Deep learning for cats");
        tab.follow(tab.link("Batches"));
        expect(tab.find("main li:has(a:text('spring.csv'))")).containsText("starter");

        addCollection(tab, "autumn");
        addCollection(tab, "spring");
        tab.field("Tag it with").selectOption(ZOO);
        tab.follow(tab.button("Tag"));
        tab.follow(tab.link("Open the collection"));
        tab.follow(tab.role(AriaRole.NAVIGATION, "Schemes of the collection").getByText(ZOO));
        tab.follow(tab.link("Papers"));
        tab.follow(tab.link("Volumes"));
        tab.follow(tab.link("by book title"));
        tab.check("volumes");
        tab.follow(tab.link("Pets 2020"));
        expect(tab.find("main header")).containsText("topics of " + ZOO);

        tab.field("Add a topic").fill("brids");
        tab.button("Submit the ticked topics").click();
        tab.showsMistakeAt(tab.field("Add a topic"), "brids");
        tab.check("report");

        tab.follow(tab.link("Similar volumes"));
        tab.check("similar");
        tab.find("[name=catalogue]").selectOption("autumn");
        tab.button("Recommend").click();
        expect(tab.find("main .notice")).containsText(ZOO);
        tab.wasRefusedWith(409);
        tab.follow(tab.link("Pets 2021"));
        expect(tab.heading()).hasText("Pets 2021");
    }

    @Test
    @Order(7)
    void thePublisherIsLedToTheDeskFindsPapersAndLearnsATree() {
        Tab tab = signedIn("press-" + ZOO, "publisher");
        tab.check("home-waiting");
        tab.follow(tab.link("4 papers to check in spring"));
        expect(tab.find(".passage.title")).isVisible();

        tab.follow(tab.link("Papers"));
        tab.field("Topic").first().fill("deep lerning");
        tab.field("From").fill("2021");
        tab.button("Filter").click();
        tab.showsMistakeAt(tab.find("[name=topic]"), "deep lerning");
        tab.check("mistake-in-form");
        tab.field("Topic").first().fill("");
        tab.field("Author").fill("Ada Byron");
        tab.follow(tab.button("Filter"));
        expect(tab.find("main header")).containsText("1 paper, by");
        tab.follow(tab.link("Ada Byron"));
        expect(tab.find("[name=name]")).hasValue("Ada Byron");

        tab.follow(tab.link("Learning"));
        tab.button("Start the run").click();
        expect(tab.link("Browse the tree")).isVisible();
        followsItsJobTo(tab, tab.link("Browse the tree").getAttribute("href"));
        expect(tab.find("main header")).containsText("'recommendation systems' with 'recommender systems'");
        tab.find("summary:has-text('loose term')").click();
        expect(tab.find("details .learned")).containsText("also called recommendation systems");
    }

    private void beginLoad(Tab tab, String file, String content) throws IOException {
        tab.follow(tab.link("Topicary"));
        tab.follow(tab.link("Load a scheme"));
        tab.find("[type=file]").setInputFiles(stack.file(file, content));
    }

    private void addCollection(Tab tab, String name) throws IOException {
        tab.follow(tab.link("Collections"));
        expect(tab.find("[name=scheme]")).hasValue("starter");
        tab.find("[type=file]").setInputFiles(stack.file("spring.csv", PAPERS));
        tab.field("Name").fill(name);
        tab.button("Add the papers").click();
        tab.follow(tab.link("Open the collection"));
    }

    private static void openZoo(Tab tab) {
        tab.follow(tab.link("Topicary"));
        tab.follow(tab.link(ZOO));
    }

    /** Of the scheme and of the portal. One that is refused leaves an error on the console, which fails the test. */
    private static void opensEveryTab(Tab tab) {
        openZoo(tab);
        for (String navigation : List.of("Sections of the scheme", "Portal")) {
            Locator tabs = tab.role(AriaRole.NAVIGATION, navigation).locator("a");
            for (int place = 0; place < tabs.count(); place++) {
                tab.follow(tabs.nth(place));
                expect(tabs.nth(place)).hasAttribute("aria-current", "page");
            }
        }
    }

    /** Home links to a job only while it runs, which is too short a time to click in. So its address is opened. */
    private static void followsItsJobTo(Tab tab, String result) {
        tab.open("/jobs/" + StringUtils.substringAfterLast(tab.page.url(), "/"));
        expect(tab.link("Open the result")).hasAttribute("href", result);
        tab.check("job");
        tab.follow(tab.link("Open the result"));
    }

    private static String askForFerrets(Tab tab) {
        tab.follow(tab.link("APIs"));
        tab.field("Query").fill("ASK { ?topic ?property ?label FILTER(STR(?label) = 'secret ferrets') }");
        tab.button("Run").click();
        return tab.find(".answer .callout").textContent();
    }

    private static void edit(Tab tab, String topic, String action, String other) {
        tab.find("[name=topic]").fill(topic);
        tab.find("[name=action]").selectOption(action);
        tab.find("[name=target]").fill(other);
        tab.find("[name=reason]").press("Enter");
    }
}
