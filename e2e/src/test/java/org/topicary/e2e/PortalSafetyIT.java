package org.topicary.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.topicary.e2e.Tab.expect;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class PortalSafetyIT extends BrowserTest {
    private static final String MARKUP = "<img src=x onerror=alert(1)> & \"quotes\"";
    private static final String SCHEME = """
            @prefix skos: <http://www.w3.org/2004/02/skos/core#> .
            <http://example.org/top> a skos:Concept ; skos:prefLabel "=top" .
            <http://example.org/odd> a skos:Concept ; skos:prefLabel '%1$s' ; skos:definition '%1$s' ;
                skos:altLabel "strange attractors" ; skos:broader <http://example.org/top> ;
                skos:exactMatch <javascript:alert(1)> .
            <http://example.org/a/twin> a skos:Concept ; skos:prefLabel "first twin" ; skos:broader <http://example.org/top> .
            <http://example.org/b/twin> a skos:Concept ; skos:prefLabel "second twin" ; skos:broader <http://example.org/top> .
            """.formatted(MARKUP);

    @Test
    void markupStaysTextWhereverItIsShown() {
        String id = Loads.text(stack, SCHEME);
        Tab tab = anonymous();

        for (String page : List.of(
                "",
                "/index",
                "/topics/odd",
                "/topics/odd?view=detailed",
                "/topics/top?view=graph",
                "/paths?from==top&to=strange+attractors")) {
            showsMarkupAsText(tab.open("/schemes/" + id + page));
        }
        tab.field("Search this scheme").fill("strange");
        expect(tab.find("[role=option]")).containsText(MARKUP);

        tab.open("/tag?scheme=" + id).field("Abstract").fill("On strange attractors. " + MARKUP);
        tab.button("Find its topics").click();
        expect(tab.find(".passage")).containsText(MARKUP);
        showsMarkupAsText(tab);

        tab.open("/explore/sparql").field("Query").fill("SELECT ?o { <http://example.org/odd> ?p ?o }");
        tab.button("Run").click();
        expect(tab.find(".answer")).containsText("javascript:alert(1)");
        showsMarkupAsText(tab);
    }

    @Test
    void topicsThatShareASlugEachHaveTheirOwnAddress() {
        String id = Loads.text(stack, SCHEME);
        Tab tab = anonymous();

        for (String twin : List.of("first twin", "second twin")) {
            tab.open("/schemes/" + id + "/topics/top").follow(tab.link(twin));
            expect(tab.heading()).hasText(twin);
            assertThat(tab.page.url())
                    .isEqualTo(stack.url()
                            + stack.data("{ scheme(id: \"" + id + "\") { topic(label: \"" + twin
                                            + "\") { address } } }")
                                    .findValue("address")
                                    .asText());
        }
    }

    @Test
    void thePrintedLinkSignsInAndSigningOutEndsIt() {
        String link = stack.run("portal", "--user", "ada", "--role", "publisher")
                .succeeded()
                .strip();
        Tab tab = anonymous().open("/batches");
        expect(tab.heading()).hasText("Sign in first");
        tab.wasRefusedWith(401);
        tab.check("sign-in-first");

        tab.open(link);

        expect(tab.find(".account")).containsText("ada");
        assertThat(tab.page.url()).doesNotContain("token");
        assertThat(tab.page.evaluate("document.cookie")).isEqualTo("");
        expect(tab.open("/batches").heading()).hasText("Batches");
        tab.follow(tab.button("Sign out"));
        expect(tab.link("Sign in")).isVisible();
    }

    @Test
    void withoutAProviderSigningInTellsHowToGetALink() throws IOException {
        try (var gateway = new Replica(stack, "gateway", Map.of())) {
            Tab tab = anonymous().open(gateway.url());
            tab.follow(tab.link("Sign in"));
            expect(tab.find("main pre").first()).hasText("./topicary portal");
            tab.check("sign-in");
        }
    }

    private static void showsMarkupAsText(Tab tab) {
        expect(tab.find("main")).containsText(MARKUP);
        expect(tab.find("main img, a[href^='javascript']")).hasCount(0);
    }
}
