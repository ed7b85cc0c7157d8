package org.topicary.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.topicary.e2e.Tab.expect;

import com.microsoft.playwright.Locator;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PortalApisIT extends BrowserTest {
    @Test
    void everySparqlExampleHasAnAnswerAndAMistakeIsNamed() {
        stack.needCso();
        Tab tab = anonymous().open("/explore/sparql");

        assertThat(answersToExamples(tab))
                .hasSize(6)
                .allSatisfy(answer -> assertThat(answer).containsPattern("Rows shown|Yes\\.|broader"));
        tab.button("Most children").click();
        expect(tab.find(".answer tbody tr")).hasCount(20);
        tab.check("sparql");

        tab.field("Query").fill("SELECT {");
        tab.press("Control+Enter");
        expect(tab.find(".answer .callout")).containsText("line 1");
        tab.wasRefusedWith(400);
    }

    @Test
    void everyGraphqlExampleHasDataAndTheSchemaIsLinked() {
        Tab tab = anonymous().open("/explore/graphql");

        assertThat(answersToExamples(tab))
                .hasSize(5)
                .allSatisfy(answer -> assertThat(answer).contains("\"data\"").doesNotContain("\"errors\""));
        tab.check("graphql");

        tab.find("#type-Query a[href='#type-Scheme']").first().click();
        expect(tab.find("#type-Scheme")).isVisible();
    }

    @Test
    void everyProgramHasItsOpenApiPageAndARouteCanBeTried() {
        Tab tab = anonymous();
        for (String program :
                Stream.concat(Stack.SERVICES.stream(), Stream.of("gateway")).toList()) {
            expect(tab.open("/explore/rest/" + program).find("rest-call")).not().hasCount(0);
        }

        Locator route = tab.open("/explore/rest/ontology-service").find("details:has([data-path='/api/v1/search'])");
        route.locator("summary").click();
        route.locator("[data-name=q]").fill("semantic web");
        route.locator("[data-name=first]").fill("1");
        tab.press("Enter");

        expect(route.locator(".answer")).containsText("\"score\": 1");
        tab.check("rest");
    }

    private static List<String> answersToExamples(Tab tab) {
        return tab.find("[data-example]").all().stream()
                .map(example -> {
                    example.click();
                    expect(tab.find("main form")).hasAttribute("aria-busy", "false");
                    return tab.find(".answer").textContent();
                })
                .toList();
    }
}
