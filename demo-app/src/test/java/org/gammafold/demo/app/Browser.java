package org.gammafold.demo.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.logging.Level;
import java.util.regex.Pattern;
import org.awaitility.core.ConditionTimeoutException;
import org.gammafold.demo.store.StoredJson;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.StaleElementReferenceException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.print.PrintOptions;

/** Headless Chromium, worked by keyboard. It resolves no host name, so it can reach nothing but the app. */
final class Browser implements AutoCloseable {

    final ChromeDriver driver;

    Browser() {
        File chromium = Needs.program("chromium");
        var options = new ChromeOptions()
                .setBinary(chromium)
                .addArguments(
                        "--headless",
                        "--disable-gpu",
                        "--disable-quic",
                        "--no-first-run",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--disable-sync",
                        "--disable-dev-shm-usage",
                        "--no-proxy-server",
                        "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
                        "--window-size=1366,768");
        if (System.getProperty("user.name").equals("root")) {
            options.addArguments("--no-sandbox");
        }
        options.setCapability("goog:loggingPrefs", Map.of("browser", "ALL", "performance", "ALL"));
        driver = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(Needs.program("chromedriver"))
                        .build(),
                options);
    }

    /** Waits for an element, and tries again if the page redraws it meanwhile. */
    private void use(By locator, Consumer<WebElement> action) {
        App.await(() -> {
            try {
                var found = driver.findElements(locator).stream()
                        .filter(WebElement::isDisplayed)
                        .findFirst();
                found.ifPresent(action);
                return found.isPresent();
            } catch (StaleElementReferenceException redrawn) {
                return false;
            }
        });
    }

    /** Presses Enter on the button or link with this text or label, in the open dialog if there is one. */
    void press(String name) {
        String within = count("dialog[open]") > 0 ? "(//dialog)[last()]" : "";
        use(
                By.xpath(within + "//*[self::button or self::a][not(@aria-disabled='true')][.='" + name
                        + "' or @aria-label='" + name + "']"),
                button -> button.sendKeys(Keys.ENTER));
    }

    /** Presses a dialog's button and waits for the dialog to close. */
    void confirm(String name) {
        WebElement dialog = driver.findElement(By.xpath("(//dialog)[last()]"));
        press(name);
        App.await(() -> !driver.findElements(By.tagName("dialog")).contains(dialog)
                || !text("dialog .error").isEmpty());
        assertThat(text("dialog .error")).isEmpty();
    }

    void type(String selector, CharSequence... keys) {
        use(By.cssSelector(selector), field -> field.sendKeys(keys));
    }

    /** For times and lists, whose keys depend on the browser's language. */
    void set(String selector, String value) {
        use(
                By.cssSelector(selector),
                field -> driver.executeScript(
                        "arguments[0].value = arguments[1];"
                                + " for (const type of ['input', 'change']) arguments[0].dispatchEvent(new Event(type, {bubbles: true}))",
                        field,
                        value));
    }

    String text(String selector) {
        return (String) driver.executeScript(
                "return [...document.querySelectorAll(arguments[0])].map(each => each.textContent).join('\\n')",
                selector);
    }

    int count(String selector) {
        return driver.findElements(By.cssSelector(selector)).size();
    }

    void awaitText(String selector, String expected) {
        try {
            App.await(() -> text(selector).contains(expected));
        } catch (ConditionTimeoutException timeout) {
            throw new AssertionError(
                    "No \"" + expected + "\" in " + selector + ". The page says: " + text("body") + errors(), timeout);
        }
    }

    /** Drags with the mouse from the middle of one element to that of another. */
    void drag(String from, String to) {
        new Actions(driver)
                .clickAndHold(driver.findElement(By.cssSelector(from)))
                .moveByOffset(5, 5)
                .moveToElement(driver.findElement(By.cssSelector(to)))
                .moveByOffset(2, 0)
                .release()
                .perform();
    }

    void awaitIdle() {
        App.await(() -> count("#stop:disabled") == 1);
    }

    List<String> errors() {
        return driver.manage().logs().get("browser").getAll().stream()
                .filter(entry -> entry.getLevel().equals(Level.SEVERE))
                .map(LogEntry::getMessage)
                .toList();
    }

    /** Every URL that a page has asked for since the last call. */
    List<String> requests() {
        return driver.manage().logs().get("performance").getAll().stream()
                .map(entry -> StoredJson.read(StoredJson.FORMAT, entry.getMessage(), JsonNode.class)
                        .get("message"))
                .filter(event -> event.get("method").asText().equals("Network.requestWillBeSent"))
                .map(event -> event.at("/params/request/url").asText())
                .toList();
    }

    /** Checks that nothing overflows at a desktop's and at a phone's width, and saves a picture of each in target/screenshots. */
    void look(String name) throws IOException {
        for (int width : List.of(390, 1366)) {
            driver.executeCdpCommand(
                    "Emulation.setDeviceMetricsOverride",
                    Map.of(
                            "width",
                            width,
                            "height",
                            width < 500 ? 1500 : 1200,
                            "deviceScaleFactor",
                            1,
                            "mobile",
                            false));
            driver.executeAsyncScript("requestAnimationFrame(() => requestAnimationFrame(arguments[0]))");
            Files.write(
                    Files.createDirectories(Path.of("target/screenshots")).resolve(name + "-" + width + ".png"),
                    driver.getScreenshotAs(OutputType.BYTES));
            assertThat(
                            driver.executeScript(
                                    "return [...document.querySelectorAll('html, dialog, .card')].filter(each => each.scrollWidth > each.clientWidth + 1).map(each => each.id || each.tagName).join()"))
                    .as("what overflows in %s at %d px", name, width)
                    .isEqualTo("");
        }
    }

    /** The label of the control that has the focus. */
    String focused() {
        return (String) driver.executeScript(
                "return document.activeElement.ariaLabel ?? document.activeElement.textContent.slice(0, 50)");
    }

    void openSheets() {
        String planner = driver.getWindowHandle();
        press("Print driver sheets");
        App.await(() -> driver.getWindowHandles().size() == 2);
        driver.switchTo()
                .window(driver.getWindowHandles().stream()
                        .filter(handle -> !handle.equals(planner))
                        .findFirst()
                        .orElseThrow());
        awaitText("#sheets", "Driver:");
    }

    int printedPages() {
        String pdf = new String(
                Base64.getDecoder().decode(driver.print(new PrintOptions()).getContent()), StandardCharsets.ISO_8859_1);
        return (int) Pattern.compile("/Type /Page\\b").matcher(pdf).results().count();
    }

    @Override
    public void close() {
        driver.quit();
    }
}
