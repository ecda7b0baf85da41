package optigrade.cli.dashboard;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.logging.Level;
import java.util.regex.Pattern;
import org.junit.jupiter.api.extension.AfterAllCallback;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.openqa.selenium.By;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.logging.LoggingPreferences;

/** Headless Chromium from the PATH, for the tests of one class. Nothing is downloaded. */
final class Browser implements BeforeAllCallback, AfterAllCallback {
  /** A way to look at a page. */
  enum View {
    DESKTOP(1200, 800, "screen", "light"),
    PHONE(360, 740, "screen", "light"),
    DARK(1200, 800, "screen", "dark"),
    PAPER(720, 1000, "print", "dark");

    private final int width;
    private final int height;
    private final String medium;
    private final String scheme;

    View(int width, int height, String medium, String scheme) {
      this.width = width;
      this.height = height;
      this.medium = medium;
      this.scheme = scheme;
    }
  }

  /** Gives the least WCAG contrast of any text on the page with the background behind it. */
  private static final String LEAST_CONTRAST =
      """
      const channels = (colour) => colour.match(/[\\d.]+/g).map(Number);
      const light = (colour) => channels(colour).slice(0, 3).map((c) => c / 255)
        .map((c) => c <= 0.04045 ? c / 12.92 : ((c + 0.055) / 1.055) ** 2.4)
        .reduce((sum, c, i) => sum + c * [0.2126, 0.7152, 0.0722][i], 0.05);
      const behind = (element) => {
        const colour = element ? getComputedStyle(element).backgroundColor : "rgb(255, 255, 255)";
        return channels(colour)[3] === 0 ? behind(element.parentElement) : colour;
      };
      return Math.min(...[...document.body.querySelectorAll("*")]
        .filter((e) => e.checkVisibility() && [...e.childNodes].some((n) => n.nodeType === 3 && n.data.trim()))
        .map((e) => light(getComputedStyle(e)[e instanceof SVGElement ? "fill" : "color"]) / light(behind(e)))
        .map((ratio) => Math.max(ratio, 1 / ratio)));
      """;

  private ChromeDriver driver;

  @Override
  public void beforeAll(ExtensionContext context) {
    ChromeOptions options =
        new ChromeOptions()
            .setBinary(onPath("chromium"))
            .addArguments(
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync");
    if ("root".equals(System.getProperty("user.name"))) {
      options.addArguments("--no-sandbox"); // Chromium does not start as root without it.
    }
    LoggingPreferences logging = new LoggingPreferences();
    logging.enable(LogType.BROWSER, Level.WARNING);
    options.setCapability(ChromeOptions.LOGGING_PREFS, logging);
    driver =
        new ChromeDriver(
            new ChromeDriverService.Builder().usingDriverExecutable(onPath("chromedriver")).build(),
            options);
  }

  @Override
  public void afterAll(ExtensionContext context) {
    if (driver != null) {
      driver.quit();
    }
  }

  private static File onPath(String program) {
    return Pattern.compile(File.pathSeparator)
        .splitAsStream(System.getenv("PATH"))
        .map(folder -> new File(folder, program))
        .filter(File::canExecute)
        .findFirst()
        .orElseThrow(() -> new AssertionError(program + " is not on the PATH"));
  }

  void open(Path page, View view) {
    driver.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of(
            "width", view.width, "height", view.height, "deviceScaleFactor", 1, "mobile", false));
    driver.executeCdpCommand(
        "Emulation.setEmulatedMedia",
        Map.of(
            "media",
            view.medium,
            "features",
            List.of(Map.of("name", "prefers-color-scheme", "value", view.scheme))));
    driver.get(page.toUri().toString());
  }

  WebElement find(String selector) {
    return driver.findElement(By.cssSelector(selector));
  }

  /** Returns the text of each element that matches and is shown. */
  List<String> shown(String selector) {
    Object texts =
        run(
            "return [...document.querySelectorAll(arguments[0])]"
                + ".filter(e => e.checkVisibility() && e.getClientRects().length).map(e => e.textContent)",
            selector);
    return ((List<?>) texts).stream().map(text -> text.toString().strip()).toList();
  }

  Object run(String script, Object... arguments) {
    return driver.executeScript(script, arguments);
  }

  void unfoldAll() {
    run("document.querySelectorAll('details').forEach(details => details.open = true)");
  }

  /** Returns the errors, refusals of the security policy included, since this was last asked. */
  List<String> complaints() {
    return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
        .map(LogEntry::getMessage)
        .toList();
  }

  /** Checks that the page fits the width, has readable colours, and loaded nothing else. */
  void assertReadable(View view) {
    assertThat(run("const e = document.documentElement; return e.scrollWidth - e.clientWidth"))
        .as("pixels too wide")
        .isEqualTo(0L);
    assertThat(((Number) run(LEAST_CONTRAST)).doubleValue()).as("contrast").isBetween(4.5, 21.0);
    assertThat(run("return getComputedStyle(document.body).color.match(/\\d+/)[0] > 128"))
        .as("light text")
        .isEqualTo(view == View.DARK);
    assertThat(run("return performance.getEntriesByType('resource').length")).isEqualTo(0L);
    assertThat(complaints()).isEmpty();
  }

  /** Saves the first screen under target/pictures, for a person to look at. */
  void photograph(String name) throws IOException {
    Path folder = Files.createDirectories(Path.of("target", "pictures"));
    Files.write(folder.resolve(name + ".png"), driver.getScreenshotAs(OutputType.BYTES));
  }
}
