package org.topicary.e2e;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.deque.html.axecore.playwright.AxeBuilder;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.assertions.LocatorAssertions;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.ColorScheme;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.apache.commons.io.IOUtils;
import org.assertj.core.api.SoftAssertions;
import org.topicary.testing.TestData;

/** One person's view of the portal. Things are found as people find them: by their role and their name. */
final class Tab {
    private static final int PATIENCE_MS = 30_000;

    private static final int PHONE = 360;
    private static final String AXE = AxeBuilder.getAxeScript();
    /** Without preloading, in which axe would ask for imported style sheets at wrong addresses. */
    private static final String VIOLATIONS = """
            async options => (await axe.run({ ...options, preload: false, resultTypes: ["violations"] })).violations
                .filter(rule => rule.impact !== "minor")
                .flatMap(rule => rule.nodes.map(node => `${rule.id}: ${node.html} ${node.failureSummary}`))""";

    /** A table that has a column for each period may scroll, and no other. */
    private static final String CUT_TABLES = """
            new Promise(requestAnimationFrame).then(() => [...document.querySelectorAll(".table:not(.scrolling)")]
                .filter(table => table.scrollWidth > table.clientWidth)
                .map(table => table.querySelector("tr").textContent))""";

    private static final String KEYBOARD_WALK = script("/keyboard-walk.js");

    final Page page;
    private final List<String> errors = new ArrayList<>();

    Tab(BrowserContext context) {
        PlaywrightAssertions.setDefaultAssertionTimeout(PATIENCE_MS);
        page = context.newPage();
        page.setDefaultTimeout(PATIENCE_MS);
        page.setViewportSize(1280, 800);
        page.onPageError(errors::add);
        page.onConsoleMessage(message -> {
            if (message.type().equals("error")) {
                errors.add(message.text() + " at " + message.location());
            }
        });
    }

    /** Waits for what it is asked to see. */
    static LocatorAssertions expect(Locator locator) {
        return PlaywrightAssertions.assertThat(locator);
    }

    Tab open(String address) {
        page.navigate(address);
        return this;
    }

    Locator find(String selector) {
        return page.locator(selector);
    }

    Locator role(AriaRole role, String name) {
        return page.getByRole(role, new Page.GetByRoleOptions().setName(name).setExact(true));
    }

    Locator button(String name) {
        return role(AriaRole.BUTTON, name);
    }

    Locator link(String name) {
        return role(AriaRole.LINK, name);
    }

    Locator field(String label) {
        return page.getByLabel(label).locator("visible=true");
    }

    Locator heading() {
        return find("h1");
    }

    /** Follows a link or sends a form, and waits until the next page's scripts have run. */
    void follow(Locator control) {
        control.click();
        expect(find("main form[aria-busy=true]:not(job-upload *, paper-form *)"))
                .hasCount(0);
        page.waitForLoadState();
    }

    /** Uses a control that must ask first, answers it, and gives its question. */
    String answer(Locator control, boolean yes) {
        var question = new AtomicReference<String>();
        page.onceDialog(dialog -> {
            question.set(dialog.message());
            if (yes) {
                dialog.accept();
            } else {
                dialog.dismiss();
            }
        });
        control.click();
        page.waitForCondition(() -> question.get() != null);
        return question.get();
    }

    void press(String... keys) {
        Stream.of(keys).forEach(page.keyboard()::press);
    }

    /** Types into a field that suggests topics, and takes the first of them by keyboard. */
    void pick(Locator field, String text) {
        field.fill(text);
        expect(find("topic-picker [role=option][data-iri]:visible").first()).isVisible();
        press("ArrowDown", "Enter");
    }

    String download(Locator control) throws IOException {
        return Files.readString(page.waitForDownload(control::click).path());
    }

    /** Chromium logs each refusal as an error. A test that has asked for one says so. */
    void wasRefusedWith(int status) {
        wasRefusedWith(String.valueOf(status));
    }

    private void wasRefusedWith(String status) {
        page.waitForCondition(
                () -> errors.removeIf(error -> error.matches("(?s).*(status of|Error Code) " + status + ".*")));
    }

    /** The form has been refused, says so at this field, and has kept what was typed into it. */
    void showsMistakeAt(Locator field, String typed) {
        expect(find("main .notice")).containsText(typed);
        expect(field).hasAttribute("aria-invalid", "true");
        expect(field).hasValue(typed);
        wasRefusedWith("4\\d\\d");
    }

    /**
     * Holds the page as it stands to all but axe-core's minor rules, to use by keyboard, and on a dark phone to its width
     * and to contrast. With {@code -Dscreenshots=FOLDER} it saves a picture of each width under this name.
     */
    void check(String name) {
        var rules = new SoftAssertions();
        page.evaluate(AXE);
        rules.assertThat((List<?>) page.evaluate(VIOLATIONS, Map.of())).as(name).isEmpty();
        picture(name);
        page.setViewportSize(PHONE, 740);
        page.emulateMedia(new Page.EmulateMediaOptions().setColorScheme(ColorScheme.DARK));
        picture(name + "-phone");
        rules.assertThat((List<?>) page.evaluate(VIOLATIONS, Map.of("runOnly", List.of("color-contrast"))))
                .as(name + " in the dark")
                .isEmpty();
        rules.assertThat(page.evaluate("document.documentElement.scrollWidth"))
                .as("the width of " + name + " on a phone")
                .isEqualTo(PHONE);
        rules.assertThat((List<?>) page.evaluate(CUT_TABLES))
                .as("the tables of " + name + " on a phone")
                .isEmpty();
        page.emulateMedia(new Page.EmulateMediaOptions().setColorScheme(ColorScheme.LIGHT));
        page.setViewportSize(1280, 800);
        rules.assertThat(keyboardFaults()).as(name + " by keyboard").isEmpty();
        rules.assertAll();
    }

    /** Presses Tab through the page or its open dialog, and tells what is out of reach, hides its focus or keeps it. */
    List<?> keyboardFaults() {
        // A browser shows the focus only once a key has been pressed.
        press("Shift");
        page.evaluate(KEYBOARD_WALK);
        Object faults;
        while ((faults = page.evaluate("keyboardStep()")) == null) {
            press("Tab");
        }
        return (List<?>) faults;
    }

    /** Presses Tab until the control has the focus. */
    void tabTo(Locator control) {
        expect(control).isVisible();
        for (int presses = 0; !(Boolean) control.evaluate("control => control === document.activeElement"); presses++) {
            assertThat(presses).as("presses of Tab on the way to " + control).isLessThan(100);
            press("Tab");
        }
    }

    /** Gives the errors that the console has had. */
    List<String> close() {
        page.context().close();
        return errors;
    }

    private void picture(String name) {
        String folder = System.getProperty("screenshots");
        if (folder != null) {
            page.screenshot(new Page.ScreenshotOptions()
                    .setFullPage(true)
                    .setPath(TestData.checkout().resolve(folder).resolve(name + ".png")));
        }
    }

    private static String script(String resource) {
        try {
            return IOUtils.resourceToString(resource, UTF_8);
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }
}
