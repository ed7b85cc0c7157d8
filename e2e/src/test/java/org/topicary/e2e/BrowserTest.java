package org.topicary.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Browser;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.extension.ExtendWith;

/** The base of the portal's tests. A test fails if any of its tabs had an error on the console. */
@ExtendWith({SharedStack.class, Chromium.class})
abstract class BrowserTest {
    Stack stack;
    private Browser browser;
    private final List<Tab> tabs = new ArrayList<>();

    @BeforeEach
    void takeStackAndBrowser(Stack stack, Browser browser) {
        this.stack = stack;
        this.browser = browser;
    }

    @AfterEach
    void closeTabs() {
        List<String> errors = tabs.stream().flatMap(tab -> tab.close().stream()).toList();
        assertThat(errors).as("errors on the console").isEmpty();
    }

    Tab anonymous() {
        return tab(true);
    }

    Tab withoutScripts() {
        return tab(false);
    }

    Tab signedIn(String user, String role) {
        return anonymous().open("/sign-in/link?token=" + stack.token(user, role));
    }

    private Tab tab(boolean scripts) {
        var tab = new Tab(browser.newContext(new Browser.NewContextOptions()
                .setBaseURL(stack.url())
                .setJavaScriptEnabled(scripts)
                .setPermissions(List.of("clipboard-read", "clipboard-write"))));
        tabs.add(tab);
        return tab;
    }
}
