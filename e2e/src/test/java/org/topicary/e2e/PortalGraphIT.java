package org.topicary.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.topicary.e2e.Tab.expect;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.BoundingBox;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PortalGraphIT extends BrowserTest {
    private Tab tab;

    @Test
    void aMouseExpandsCollapsesHidesZoomsAndInspects() {
        open("semantic_web");
        int atFirst = nodes().count();
        tab.check("graph");

        node("linked data").locator(".toggle").click();
        expect(tab.find(".node[aria-level='3']").first()).isVisible();
        node("linked data").locator(".toggle").click();
        expect(nodes()).hasCount(atFirst);

        node("linked data").locator(".label").click();
        expect(tab.find(".graph-panel h2")).hasText("linked data");
        tab.button("Hide topic").click();
        expect(node("linked data")).hasCount(0);
        tab.button("Show hidden").click();

        double width = node("linked data").boundingBox().width;
        tab.button("Zoom in").click();
        assertThat(node("linked data").boundingBox().width).isGreaterThan(width * 1.2);
        tab.button("Fit").click();

        BoundingBox child = node("linked data").boundingBox();
        tab.page.mouse().click(child.x - 3, child.y + child.height / 2);
        expect(tab.find(".graph-panel h2")).hasText("semantic web parent of linked data");
    }

    @Test
    void aKeyboardDoesTheSame() {
        open("semantic_web");

        tab.find("[data-action=key]").focus();
        tab.press("Tab", "ArrowRight", "ArrowDown", "Enter");
        String label = tab.find(".node:focus title").textContent();
        expect(tab.find(".graph-panel h2")).hasText(label);
        tab.press("l");
        expect(tab.find(".graph-panel h2")).hasText("semantic web parent of " + label);
        tab.press("Space");
        expect(node(label)).hasAttribute("aria-expanded", "true");
        tab.press("ArrowRight");
        expect(tab.find(".node:focus")).hasAttribute("aria-level", "3");
        tab.check("graph-expanded");
        tab.press("ArrowLeft", "h");
        expect(node(label)).hasCount(0);
    }

    @Test
    void theKeyTopicsOfABranchAreBroughtIntoView() {
        open("artificial_intelligence");
        List<String> key = stack.data(
                        "{ scheme(id: \"cso\") { topic(label: \"artificial intelligence\") { keyTopics { nodes { label } } } } }")
                .findValuesAsText("label");

        tab.field("Highlight the 15 key topics").check();

        expect(tab.find(".node.key").first()).isVisible();
        assertThat(Set.copyOf(tab.find(".node.key title").allTextContents()))
                .hasSize(15)
                .isEqualTo(Set.copyOf(key));
        assertThat(key).contains("machine learning");
        tab.check("graph-key-topics");
    }

    @Test
    void hundredsOfChildrenComeAPageAtATimeAndNeverOverlap() {
        String id = Loads.text(
                stack,
                Schemes.turtle(
                        "wide",
                        IntStream.range(0, 400).mapToObj(i -> "child " + i).toArray(String[]::new)));
        tab = anonymous().open("/schemes/" + id + "/topics/wide?view=graph");

        expect(tab.find(".more .label")).hasText("384 more…");
        tab.find(".more").click();

        expect(tab.find(".more .label")).hasText("368 more…");
        List<BoundingBox> column = tab.find(".node[aria-level='2']").all().stream()
                .map(Locator::boundingBox)
                .toList();
        for (int i = 1; i < column.size(); i++) {
            assertThat(column.get(i).y).isGreaterThan(column.get(i - 1).y + column.get(i - 1).height);
            assertThat(column.get(i).height).isGreaterThan(18);
        }
    }

    private void open(String slug) {
        stack.needCso();
        tab = anonymous().open("/schemes/cso/topics/" + slug + "?view=graph");
        expect(tab.find(".graph-panel h2")).hasText(slug.replace('_', ' '));
    }

    private Locator nodes() {
        return tab.find(".node");
    }

    private Locator node(String label) {
        return tab.find(".node[aria-label^='" + label + ", ']");
    }
}
