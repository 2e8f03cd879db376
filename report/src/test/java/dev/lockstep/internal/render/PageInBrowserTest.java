package dev.lockstep.internal.render;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.internal.document.Document;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** Leaves its pages and their screenshots in target/pages, for a person to look at. */
@EnabledIfSystemProperty(named = "browser", matches = "true", disabledReason = "needs -Dbrowser")
class PageInBrowserTest {
  private static Browser browser;

  @BeforeAll
  static void start() throws Exception {
    browser = new Browser();
  }

  @AfterAll
  static void stop() {
    if (browser != null) {
      browser.close();
    }
  }

  @Test
  void theKeyboardLeadsFromTheGridToACopiedProgram() throws Exception {
    show("scan", SampleReports.scan(), "light");

    tabTo(".grid .fail a");
    browser.type(Browser.ENTER + Browser.TAB + Browser.ENTER);

    assertThat(browser.clipboard()).isEqualTo(String.join("\n", SampleReports.ORDER.listing()));
    assertThat(count(":target .order path.moved")).isEqualTo(2);
  }

  @Test
  void theFiltersHideOtherClasses() throws Exception {
    show("scan", SampleReports.scan(), "light");

    tabTo("#only-findings");
    browser.type(" ");
    assertThat(count(".grid tbody tr:not([hidden])")).isEqualTo(3);
    tabTo("#filter");
    browser.type("submap");

    assertThat(count(".grid tbody tr:not([hidden])")).isEqualTo(1);
    assertThat(count(".finding:not([hidden])")).isEqualTo(1);
  }

  @Test
  void itFollowsTheColourSchemeAndLoadsNothing() throws Exception {
    String redness = "getComputedStyle(document.body).backgroundColor.match(/\\d+/)[0]";
    show("scan", SampleReports.scan(), "light");
    assertThat(Integer.parseInt(browser.evaluate(redness))).isGreaterThan(200);

    show("scan", SampleReports.scan(), "dark");

    assertThat(Integer.parseInt(browser.evaluate(redness))).isLessThan(50);
    assertThat(count("[src], link, [href^=http]")).isZero();
  }

  @Test
  void barsAreAsLongAsTheirShares() throws Exception {
    show("stress", SampleReports.stress(), "light");
    assertThat(share(".track .survived")).isBetween(0.24, 0.26);

    show("mutate", SampleReports.mutate(), "dark");

    assertThat(share(".track .killed")).isBetween(0.69, 0.71);
    assertThat(count(".curve circle")).isEqualTo(3);
  }

  @Test
  void hostileTextIsShownAndNotObeyed() throws Exception {
    show("hostile", SampleReports.hostile(), "light");

    assertThat(browser.evaluate("document.title")).startsWith("Lockstep");
    assertThat(count("img, pre b, svg b, main script")).isZero();
    assertThat(browser.evaluate("document.querySelector('.expected').innerText"))
        .contains("<img src=x>");
    assertThat(browser.evaluate("document.documentElement.scrollWidth <= innerWidth"))
        .isEqualTo("true");
  }

  private static void show(String name, Document document, String scheme) throws Exception {
    Path folder = Path.of("target", "pages", name).toAbsolutePath();
    // The hostile reproducer does not look like one of ours, so it would never be replaced.
    Files.deleteIfExists(folder.resolve("reproducers/Finding1.java"));
    ReportFolder.open(folder).write(document);
    browser.open(folder.resolve(ReportFolder.PAGE), scheme);
    browser.screenshot(folder.resolve(scheme + ".png"));
  }

  private static void tabTo(String selector) throws Exception {
    for (int presses = 0; presses < 60 && count(selector + ":focus") == 0; presses++) {
      browser.type(Browser.TAB);
    }
    assertThat(count(selector + ":focus")).as("%s has the focus", selector).isOne();
  }

  private static int count(String selector) throws Exception {
    return Integer.parseInt(
        browser.evaluate("document.querySelectorAll('" + selector + "').length"));
  }

  private static double share(String selector) throws Exception {
    String ratio = "(bar => bar.offsetWidth / bar.parentElement.offsetWidth)";
    return Double.parseDouble(
        browser.evaluate(ratio + "(document.querySelector('" + selector + "'))"));
  }
}
