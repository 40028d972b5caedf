package dev.intermission.web.console;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.openqa.selenium.chrome.ChromeDriver;

/**
 * What every page is held to: axe-core finds no serious fault, nothing is inline, and nothing falls off a phone's screen.
 * With {@code -Dscreenshots=FOLDER} it also leaves a picture of each page at both widths.
 */
final class Audit {
    static final int DESK = 1280;
    static final int PHONE = 390;
    private static final int HEIGHT = 844;
    private static final String SCREENSHOTS = System.getProperty("screenshots");

    private static final String SERIOUS_FAULTS = """
            axe.run({resultTypes: ['violations']}).then(found => arguments[0](found.violations
              .filter(fault => ['serious', 'critical'].includes(fault.impact))
              .map(fault => `${fault.id}: ${fault.nodes[0].html} ${fault.nodes[0].failureSummary}`)))""";

    /** Only a timetable or a diagram may scroll sideways. */
    private static final String OFF_THE_SCREEN = """
            return [document.body, ...document.querySelectorAll('main :is(button, .button, .status, input, select, td)')]
              .filter(part => !part.closest('.gantt, .diagram') && part.checkVisibility())
              .filter(part => (part === document.body ? part.scrollWidth : part.getBoundingClientRect().right) > arguments[0] + 1)
              .slice(0, 2).map(part => 'off the screen: ' + part.outerHTML.slice(0, 150))""";

    private final ChromeDriver driver;
    private final String axe;
    private final Set<String> seen = new HashSet<>();
    private final List<String> faults = new ArrayList<>();
    private int width = DESK;

    Audit(ChromeDriver driver) {
        this.driver = driver;
        try (InputStream script = Audit.class.getResourceAsStream("/axe.min.js")) {
            axe = new String(script.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        resize(DESK);
    }

    /** Carries on at this width. */
    void useWidth(int pixels) {
        width = pixels;
        resize(pixels);
    }

    /** Checks the page that is open, the first time that its path is seen in this state. */
    void check(String state) {
        String page = URI.create(driver.getCurrentUrl()).getPath() + state;
        if (!seen.add(page)) {
            return;
        }
        driver.executeScript(axe);
        note(page, driver.executeAsyncScript(SERIOUS_FAULTS));
        note(
                page,
                driver.executeScript(
                        "return [...document.querySelectorAll('script:not([src]), style, [style]')].map(part => 'inline: ' + part.outerHTML)"));
        resize(PHONE);
        note(page, driver.executeScript(OFF_THE_SCREEN, PHONE));
        if (SCREENSHOTS != null) {
            photograph(page, PHONE);
            photograph(page, DESK);
        }
        resize(width);
    }

    boolean hasSeen(String path) {
        return seen.contains(path);
    }

    /** Those found since the last call. */
    List<String> takeFaults() {
        List<String> found = List.copyOf(faults);
        faults.clear();
        return found;
    }

    private void note(String page, Object found) {
        ((List<?>) found).forEach(fault -> faults.add(page + " " + fault));
    }

    private void resize(int pixels) {
        driver.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", pixels, "height", HEIGHT, "deviceScaleFactor", 1, "mobile", false));
    }

    private void photograph(String page, int pixels) {
        resize(pixels);
        Object height = driver.executeScript("return document.body.scrollHeight");
        Object picture = driver.executeCdpCommand(
                        "Page.captureScreenshot",
                        Map.of(
                                "captureBeyondViewport",
                                true,
                                "clip",
                                Map.of("x", 0, "y", 0, "width", pixels, "height", height, "scale", 1)))
                .get("data");
        try {
            Files.write(
                    Files.createDirectories(Path.of(SCREENSHOTS))
                            .resolve(pixels + page.replaceAll("\\W+", "-") + ".png"),
                    Base64.getDecoder().decode((String) picture));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
