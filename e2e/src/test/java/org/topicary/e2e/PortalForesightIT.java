package org.topicary.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.topicary.e2e.Tab.expect;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.topicary.testing.GeneratedHistory;

class PortalForesightIT extends BrowserTest {
    @Test
    void anEditorGoesFromTheOverviewToEachForecastAndItsPapers() throws IOException {
        var press = new Publisher(stack);
        String scheme = Loads.text(stack, GeneratedHistory.scheme());
        String collection = press.finish(press.start("fileName=studies.csv&scheme=" + scheme, GeneratedHistory.csv()))
                .collection();
        Tab tab = signedIn(press.name, "publisher").open("/collections/" + collection);

        tab.follow(tab.link("Foresight"));
        expect(tab.find("main section .callout")).hasCount(4);
        tab.check("foresight");
        tab.follow(tab.find("a[aria-label$='of area 1']"));
        expect(tab.find("main header")).containsText("at least two of an emerging area's");
        expect(tab.find("main ol > li strong").first()).containsText("coral");

        tab.follow(tab.link("Foresight"));
        tab.follow(tab.link("Emerging areas"));
        tab.check("emerging");
        tab.follow(tab.link("Growth"));
        tab.pick(tab.find("[name=branch]"), "jade botany");
        tab.find("[name=until]").fill("1950");
        tab.follow(tab.button("Show"));
        expect(tab.find("main [role=alert]")).containsText("none up to 1950");
        tab.find("[name=until]").fill("2018");
        tab.follow(tab.button("Show"));
        expect(tab.find("[name=branch]")).hasValue("jade botany");
        tab.check("growth");
        assertThat(tab.download(tab.link("All as CSV")))
                .contains("jade botany,")
                .doesNotContain("ecology");

        tab.follow(tab.link("Adoption"));
        tab.follow(tab.find("#forecast > .table td a").first());
        expect(tab.find(".chart")).hasCount(2);
        expect(tab.find("[name=until]")).hasValue("2018");
        tab.check("adoption");

        tab.follow(tab.link("New concepts"));
        tab.check("concepts");
        for (String answer : List.of("1 topic went to the editors", "Not sent again")) {
            tab.find("[name=phrase]").first().check();
            tab.follow(tab.button("Propose the ticked ones as topics"));
            expect(tab.find("main [role=status].callout")).containsText(answer);
        }

        tab.follow(tab.link("Evolution"));
        tab.find("[name=budget]").fill("5");
        tab.follow(tab.button("Choose"));
        expect(tab.find("[name=topic]")).hasCount(5);
        tab.check("evolution");

        tab.follow(tab.link("Trends"));
        expect(tab.find("section:has(h2:has-text('Falling fastest')) li").first())
                .containsText("points");
        tab.check("trends");
        tab.follow(tab.link("Show all: Leading authors"));
        tab.check("ranking");
        tab.follow(tab.link("Trends"));
        tab.follow(tab.find(".chart a").first());
        expect(tab.find("main header")).containsText("120 papers");
    }
}
