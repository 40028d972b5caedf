package dev.intermission.web.console;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.logging.Level;
import java.util.stream.Stream;
import org.openqa.selenium.By;
import org.openqa.selenium.UnexpectedAlertBehaviour;
import org.openqa.selenium.WebDriverException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.logging.LoggingPreferences;
import org.openqa.selenium.support.ui.ExpectedConditions;
import org.openqa.selenium.support.ui.Select;
import org.openqa.selenium.support.ui.WebDriverWait;

/**
 * Headless Chromium, driven by what a user sees: the words on a button, the label of a field. Its clock is in Tokyo. A
 * dialog that no test expects fails the next step.
 */
public final class Browser implements AutoCloseable {
    private static final Duration PATIENCE = Duration.ofSeconds(90);

    private final ChromeDriver driver;
    private final Audit audit;

    private Browser(File chromium, File chromedriver) {
        // With both programs named, Selenium has nothing to look up or download.
        ChromeOptions options = new ChromeOptions()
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
                        "--hide-scrollbars",
                        "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1");
        if (System.getProperty("user.name").equals("root")) {
            options.addArguments("--no-sandbox");
        }
        options.setUnhandledPromptBehaviour(UnexpectedAlertBehaviour.IGNORE);
        LoggingPreferences logs = new LoggingPreferences();
        logs.enable(LogType.BROWSER, Level.WARNING);
        options.setCapability(ChromeOptions.LOGGING_PREFS, logs);
        driver = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(chromedriver)
                        .withEnvironment(Map.of("TZ", "Asia/Tokyo"))
                        .build(),
                options);
        audit = new Audit(driver);
    }

    /** Skips the tests where there is no browser, unless one is required. */
    public static Browser start() {
        Optional<File> chromium = onPath("chromium", "chromium-browser", "google-chrome");
        Optional<File> chromedriver = onPath("chromedriver");
        boolean found = chromium.isPresent() && chromedriver.isPresent();
        String missing = "the console's browser tests need chromium and chromedriver on PATH";
        if (Boolean.parseBoolean(System.getenv("INTERMISSION_REQUIRE_BROWSER"))) {
            assertThat(found).as(missing).isTrue();
        } else if (!found) {
            System.err.println("Skipped: " + missing);
        }
        assumeTrue(found, missing);
        return new Browser(chromium.orElseThrow(), chromedriver.orElseThrow());
    }

    private static Optional<File> onPath(String... names) {
        List<String> folders =
                List.of(Objects.toString(System.getenv("PATH"), "").split(File.pathSeparator, -1));
        return Stream.of(names)
                .flatMap(name -> folders.stream().map(folder -> new File(folder, name)))
                .filter(file -> file.isFile() && file.canExecute())
                .findFirst();
    }

    public ChromeDriver driver() {
        return driver;
    }

    Audit audit() {
        return audit;
    }

    void open(String url) {
        leave(() -> driver.get(url));
    }

    /** Like {@link #follow}, within the first part of the page that the selector finds and that has the text. */
    void followIn(String selector, String text, String words) {
        leave(() -> pressIn(selector, text, words));
    }

    void confirmIn(String selector, String text, String words) {
        leave(() -> {
            pressIn(selector, text, words);
            patiently().until(ExpectedConditions.alertIsPresent()).accept();
        });
    }

    void pressIn(String selector, String text, String words) {
        await(() -> driver.findElements(By.cssSelector(selector)).stream()
                .filter(part -> part.getText().contains(text))
                .flatMap(
                        part -> part
                                .findElements(
                                        By.xpath(".//*[self::a or self::button][normalize-space() = '" + words + "']"))
                                .stream())
                .findFirst()
                .map(button -> {
                    button.click();
                    return true;
                })
                .orElse(false));
    }

    /** Clicks a link or a button, and waits for the page that it leads to. */
    void follow(String words) {
        leave(() -> press(words));
    }

    /** The same, for a button that asks first. */
    void confirm(String words) {
        leave(() -> {
            press(words);
            patiently().until(ExpectedConditions.alertIsPresent()).accept();
        });
    }

    /** Clicks the first link or button with these words, once there is one. */
    public void press(String words) {
        await(() -> {
            driver.findElement(By.xpath(
                            "//*[self::a or self::button or self::summary][normalize-space() = '" + words + "']"))
                    .click();
            return true;
        });
    }

    WebElement field(String label) {
        return driver.findElement(By.xpath("//*[@id = //label[starts-with(., '" + label + "')]/@for]"));
    }

    /** For a date or a time, whose keys depend on the browser's language. */
    void set(String label, Object value) {
        driver.executeScript("arguments[0].value = arguments[1]", field(label), value.toString());
    }

    void select(String label, String option) {
        new Select(field(label)).selectByVisibleText(option);
    }

    void tick(String... labels) {
        for (String label : labels) {
            driver.findElement(By.xpath("//label[starts-with(normalize-space(), '" + label + "')]/input"))
                    .click();
        }
    }

    void type(String label, String text) {
        field(label).clear();
        field(label).sendKeys(text);
    }

    void choose(Path file) {
        driver.findElement(By.cssSelector("[type=file]")).sendKeys(file.toString());
    }

    /** Waits until the page's main part holds each of the texts. */
    public void expect(String... texts) {
        expectIn("main", texts);
    }

    public void expectIn(String selector, String... texts) {
        patiently()
                .withMessage(() -> List.of(texts) + " in " + selector + " of:\n" + text("main"))
                .until(unused -> Stream.of(texts).allMatch(text(selector)::contains));
    }

    /** Of every match, with its white space collapsed. It is read in one step, since a live region may be swapped. */
    String text(String selector) {
        return (String) driver.executeScript(
                "return [...document.querySelectorAll(arguments[0])].map(e => e.innerText ?? e.textContent).join(' ').replace(/\\s+/g, ' ')",
                selector);
    }

    /** What a link gives the signed-in browser. */
    String download(String link) {
        return (String) driver.executeAsyncScript(
                "fetch([...document.links].find(a => a.innerText === arguments[0]).href).then(r => r.text()).then(arguments[1])",
                link);
    }

    boolean holds(String condition) {
        return Boolean.TRUE.equals(driver.executeScript("return " + condition));
    }

    public void await(BooleanSupplier condition) {
        patiently().withMessage(() -> "on:\n" + text("main")).until(unused -> condition.getAsBoolean());
    }

    /** Script errors and breaches of the content security policy since the last call. A refused form is neither. */
    List<String> complaints() {
        return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
                .map(LogEntry::getMessage)
                .filter(message -> !message.contains("status of 400"))
                .toList();
    }

    private void leave(Runnable step) {
        driver.executeScript("window.left = true");
        step.run();
        await(() -> holds("!window.left && document.readyState === 'complete'"));
        audit.check(holds("document.querySelector('[aria-invalid]') !== null") ? " refused" : "");
    }

    private WebDriverWait patiently() {
        WebDriverWait wait = new WebDriverWait(driver, PATIENCE, Duration.ofMillis(50));
        wait.ignoring(WebDriverException.class);
        return wait;
    }

    @Override
    public void close() {
        driver.quit();
    }
}
