package org.topicary.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.topicary.e2e.Tab.expect;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.SelectOption;
import java.io.IOException;
import java.net.http.HttpRequest.BodyPublishers;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.topicary.cli.api.Waiting;
import org.topicary.contracts.job.Job;
import org.topicary.contracts.mapping.Facet;
import org.topicary.contracts.mapping.LinkPage;

class PortalMappingIT extends BrowserTest {
    @Test
    void anEditorMapsTwoSchemesAndReviewsTheLinksBetweenTheirTrees() {
        String fields = MappingIT.FIELDS + "0203,<b>Knitting</b>,02\n";
        String source = Loads.text(stack, fields);
        String target = Loads.text(stack, MappingIT.SUBJECTS);
        Tab tab = signedIn("editor", "editor").open("/mappings");
        tab.find("select[name=source]").selectOption(source);
        tab.find("select[name=target]").selectOption(target);
        tab.check("mappings");
        tab.follow(tab.button("Map"));
        tab.link("Review the links").click(new Locator.ClickOptions().setTimeout(120_000));

        expect(tab.heading()).hasText("<b>Knitting</b>");
        tab.follow(tab.link("Next proposal"));
        expect(tab.find(".link.proposed h2")).hasText("No counterpart");
        tab.follow(tab.link("Next proposal"));
        expect(tab.heading()).hasText("Algebra");
        expect(tab.find(".target [aria-current]")).containsText("Algebra");
        tab.check("mapping-review");
        tab.follow(tab.role(AriaRole.ARTICLE, "Algebra")
                .getByText("Accept", new Locator.GetByTextOptions().setExact(true)));
        expect(tab.find(".source [aria-current] .badge")).hasText("accepted");

        tab.follow(tab.find(".source a").getByText("Geometry"));
        tab.follow(tab.role(AriaRole.ARTICLE, "Geometry and topology").getByText("Reject"));
        tab.pick(tab.find("input[name=look]"), "mathem");
        tab.follow(tab.find(".target button"));
        tab.role(AriaRole.FORM, "Another answer").getByLabel("Relation").selectOption("broad");
        tab.follow(tab.button("Add the link"));
        expect(tab.find(".link.accepted h2")).hasText("Mathematics");
        expect(tab.role(AriaRole.FORM, "Another answer").getByLabel("Relation")).hasValue("broad");
        assertThat(stack.get("/api/v1/mappings/" + source + "/" + target + "/export")
                        .body())
                .contains("Geometry\tskos:broadMatch\t\t", "\tNot\t");

        Loads.text(stack, source, fields.replace("0101,Algebra,01\n", ""));
        tab.open("/mappings/" + source + "/" + target + "?topic=Mathematics");
        tab.follow(tab.find("a.button:has-text('Next stale')"));
        expect(tab.heading()).hasText("Algebra");
        expect(tab.find(".link.accepted")).containsText("'Algebra' was removed");
    }

    @Test
    void aRunTakesItsIndividualsFromTwoTablesOrFromACollection() throws IOException {
        String source = Loads.text(stack, "id,label,parent,altLabel\nS1,Knitting,,wool\nS2,Baking,,flour\n");
        String target = Loads.text(stack, "id,label,parent,altLabel\nT1,First shelf,,wool\nT2,Second shelf,,flour\n");
        Client admin = Client.of(stack, "admin", "admin");
        String papers = LearningIT.collection(admin, BodyPublishers.ofString("id,title\n1,Wool\n2,Flour\n"));
        for (String scheme : List.of(source, target)) {
            Waiting.forJob(
                    admin.api(),
                    admin.call("PUT", "collections/" + papers + "/taggings/" + scheme + "?mode=fast", null, Job.class));
        }
        Tab tab = signedIn("admin", "admin");

        choose(tab, source, target);
        tab.find("[name=sourceIndividuals]").setInputFiles(stack.file("a.csv", "individual,class\nx,S1\ny,S2\n"));
        tab.find("[name=targetIndividuals]").setInputFiles(stack.file("b.csv", "individual,class\nx,T2\ny,T1\n"));
        assertThat(sharingIndividuals(tab, source, target))
                .containsExactlyInAnyOrder("Knitting: Second shelf", "Baking: First shelf");

        choose(tab, source, target);
        tab.find("[name=collection]").selectOption(new SelectOption().setLabel(papers));
        tab.check("mappings-individuals");
        assertThat(sharingIndividuals(tab, source, target))
                .containsExactlyInAnyOrder("Knitting: First shelf", "Baking: Second shelf");
    }

    @Test
    @RealData
    void anyoneSeesTheNetworkAndTheTreesWithoutScriptsAndCannotDecide() throws IOException {
        String pair = "/mappings/" + MappingIT.real(stack, "for2008-for2020", "source.csv") + "/"
                + MappingIT.real(stack, "for2008-asjc", "target.csv");
        MappingIT.run(stack, pair.substring(1), "{}");

        Tab tab = anonymous().open(pair + "/network");
        expect(tab.find(".network path")).hasCount(40);
        expect(tab.find("tbody tr").first()).containsText("ENGINEERING");
        tab.check("mapping-network");
        tab.open(pair + "?topic=Quantum+Optics").check("mapping-review-real");

        Tab plain = withoutScripts().open(pair + "/network");
        plain.follow(plain.find(".network a")
                .getByText("ENGINEERING", new Locator.GetByTextOptions().setExact(true))
                .last());
        expect(plain.heading()).hasText("ENGINEERING");
        expect(plain.find(".source .open-tree .open-tree")).containsText("Civil Engineering");
        expect(plain.button("Accept")).hasCount(0);
    }

    private static void choose(Tab tab, String source, String target) {
        tab.open("/mappings");
        tab.find("select[name=source]").selectOption(source);
        tab.find("select[name=target]").selectOption(target);
        tab.find("form summary").click();
    }

    private List<String> sharingIndividuals(Tab tab, String source, String target) {
        tab.follow(tab.button("Map"));
        tab.link("Review the links").click(new Locator.ClickOptions().setTimeout(120_000));
        return Client.of(stack, "admin", "admin")
                .get("mappings/" + source + "/" + target + "/links?top=2", LinkPage.class)
                .links()
                .stream()
                .filter(link -> link.facets().stream()
                        .anyMatch(facet -> facet.facet() == Facet.INDIVIDUALS && facet.value() > 0))
                .map(link -> link.source().label() + ": " + link.target().label())
                .toList();
    }
}
