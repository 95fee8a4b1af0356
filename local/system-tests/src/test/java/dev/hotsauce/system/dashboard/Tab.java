package dev.hotsauce.system.dashboard;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.Dialog;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import dev.hotsauce.system.stack.Stack;
import dev.hotsauce.system.stack.TestChannel;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.regex.Pattern;

/** One person's window, driven by the words on the page. */
final class Tab {
    private final Stack stack;
    private final Page page;
    private final List<String> faults = new CopyOnWriteArrayList<>();

    Tab(Stack stack, BrowserContext context) {
        this.stack = stack;
        this.page = context.newPage();
        page.onDialog(Dialog::accept);
        page.onPageError(faults::add);
        page.onConsoleMessage(message -> {
            // A refused form is an answer of 4xx, which the browser logs too.
            if (message.type().equals("error") && !message.text().matches(".*status of (40[0349]|412|429|503).*")) {
                faults.add(page.url() + ": " + message.text());
            }
        });
    }

    Page page() {
        return page;
    }

    Tab open(String address) {
        page.navigate(address);
        return this;
    }

    Tab open(TestChannel channel, String path) {
        return open("/channels/" + channel.login() + path);
    }

    Locator field(String label) {
        return page.getByLabel(label, new Page.GetByLabelOptions().setExact(true));
    }

    Locator button(String name) {
        return page.getByRole(
                AriaRole.BUTTON, new Page.GetByRoleOptions().setName(name).setExact(true));
    }

    Locator link(String name) {
        return page.getByRole(
                AriaRole.LINK, new Page.GetByRoleOptions().setName(name).setExact(true));
    }

    Tab type(String label, String text) {
        field(label).last().fill(text);
        return this;
    }

    /** Waits until the form has been drawn again, if the choice changes it. */
    Tab choose(String label, String option) {
        Locator choice = field(label).last();
        if (choice.getAttribute("hx-post") == null) {
            choice.selectOption(option);
            return this;
        }
        return redrawing(() -> choice.selectOption(option));
    }

    /** For a button that adds, moves or removes a row. */
    Tab reshape(String name) {
        return redrawing(() -> button(name).click());
    }

    Tab press(String name) {
        button(name).click();
        return this;
    }

    /** A link or a button that leads to another page. */
    Tab follow(String name) {
        page.evaluate("window.left = true");
        link(name).or(button(name)).first().click();
        page.waitForFunction("() => !window.left");
        page.waitForLoadState();
        return this;
    }

    Tab agreeAtTwitch(String login) {
        page.waitForURL(url -> url.startsWith(stack.simulatorUrl()));
        page.locator("[name=login]").fill(login);
        page.locator("[value=allow]").click();
        page.waitForURL(url -> url.startsWith(stack.publicUrl()));
        return this;
    }

    Tab shows(String text) {
        assertThat(page.locator("body")).containsText(text);
        return this;
    }

    Tab showsIn(String selector, String text) {
        assertThat(page.locator(selector)).containsText(text);
        return this;
    }

    Tab lacks(String text) {
        assertThat(page.locator("body")).not().containsText(text);
        return this;
    }

    /** The field is marked, has the focus, and is described by these words. */
    Tab faults(String label, String words) {
        assertThat(field(label).last()).hasAccessibleDescription(Pattern.compile(words));
        assertThat(field(label).last()).hasAttribute("aria-invalid", "true");
        assertThat(field(label).last()).isFocused();
        return this;
    }

    List<String> close() {
        page.context().close();
        return faults;
    }

    private Tab redrawing(Runnable step) {
        page.evaluate("document.getElementById('editor').dataset.old = ''");
        step.run();
        page.waitForSelector("#editor:not([data-old]):not(.htmx-settling):not(.htmx-added)");
        return this;
    }
}
