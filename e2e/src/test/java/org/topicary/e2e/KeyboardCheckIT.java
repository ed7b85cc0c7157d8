package org.topicary.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** The check that every page gets has to be able to fail. */
class KeyboardCheckIT extends BrowserTest {
    @Test
    void itFindsWhatOnlyAMouseUsesWhatTabPassesByAFocusThatIsHiddenAndATrap() {
        Tab tab = anonymous();
        tab.page.setContent("""
                <a href="#a">sound</a>
                <span id="mouse" style="cursor: pointer">mouse</span>
                <button id="passed" tabindex="-1">passed</button>
                <button id="hidden" style="outline: none">hidden</button>
                <input id="trap" onkeydown="event.preventDefault()">
                <textarea></textarea>""");

        assertThat(tab.keyboardFaults())
                .map(fault -> fault.toString().replaceAll("<\\w+ id=\"(\\w+).*", "$1"))
                .containsExactly(
                        "Only a mouse can use it: mouse",
                        "Tab passes it by: passed",
                        "Its focus does not show: hidden",
                        "Tab does not get past it: trap");
    }
}
