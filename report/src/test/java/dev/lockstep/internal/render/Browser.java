package dev.lockstep.internal.render;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.io.BufferedReader;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * Headless Chromium, through the chromedriver on the PATH. Selenium would do, but every build would
 * then fetch it for a test that most never run.
 */
final class Browser implements AutoCloseable {
  static final String TAB = "\uE004";
  static final String ENTER = "\uE007";

  private final HttpClient http =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
  private final Process driver;
  private String address;

  Browser() throws Exception {
    driver = new ProcessBuilder("chromedriver", "--port=0").redirectErrorStream(true).start();
    try {
      BufferedReader log = driver.inputReader(UTF_8);
      Pattern started = Pattern.compile("successfully on port (\\d+)");
      String port =
          log.lines()
              .flatMap(line -> started.matcher(line).results())
              .findFirst()
              .orElseThrow()
              .group(1);
      address = "http://127.0.0.1:" + port + "/session";
      Object wanted = Map.of("alwaysMatch", Map.of("goog:chromeOptions", Map.of("args", flags())));
      address +=
          "/"
              + post("", Map.of("capabilities", wanted))
                  .getAsJsonObject()
                  .get("sessionId")
                  .getAsString();
    } catch (Exception e) {
      close();
      throw e;
    }
  }

  private static List<String> flags() {
    List<String> flags =
        new ArrayList<>(
            List.of(
                "--headless",
                "--window-size=1360,1000",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--host-resolver-rules=MAP * ~NOTFOUND"));
    if (System.getProperty("user.name").equals("root")) {
      flags.add("--no-sandbox");
    }
    return flags;
  }

  void open(Path page, String colourScheme) throws Exception {
    devTools(
        "Emulation.setEmulatedMedia",
        Map.of("features", List.of(Map.of("name", "prefers-color-scheme", "value", colourScheme))));
    post("/url", Map.of("url", page.toUri().toString()));
  }

  /** The value of a JavaScript expression or promise, as text. */
  String evaluate(String expression) throws Exception {
    String script = "return Promise.resolve(" + expression + ").then(String)";
    return post("/execute/sync", Map.of("script", script, "args", List.of())).getAsString();
  }

  void type(String keys) throws Exception {
    List<Object> strokes = new ArrayList<>();
    for (String key : keys.chars().mapToObj(Character::toString).toList()) {
      strokes.add(Map.of("type", "keyDown", "value", key));
      strokes.add(Map.of("type", "keyUp", "value", key));
    }
    post(
        "/actions",
        Map.of("actions", List.of(Map.of("type", "key", "id", "keys", "actions", strokes))));
  }

  String clipboard() throws Exception {
    post(
        "/permissions", Map.of("descriptor", Map.of("name", "clipboard-read"), "state", "granted"));
    return evaluate("navigator.clipboard.readText()");
  }

  void screenshot(Path file) throws Exception {
    int height = Integer.parseInt(evaluate("document.documentElement.scrollHeight"));
    Object clip =
        Map.of("x", 0, "y", 0, "width", 1360, "height", Math.min(height, 4000), "scale", 1);
    JsonElement shot =
        devTools("Page.captureScreenshot", Map.of("captureBeyondViewport", true, "clip", clip));
    Files.write(file, Base64.getDecoder().decode(shot.getAsJsonObject().get("data").getAsString()));
  }

  private JsonElement devTools(String command, Object parameters) throws Exception {
    return post("/goog/cdp/execute", Map.of("cmd", command, "params", parameters));
  }

  private JsonElement post(String path, Object body) throws IOException, InterruptedException {
    HttpRequest request =
        HttpRequest.newBuilder(URI.create(address + path))
            .timeout(Duration.ofMinutes(2))
            .POST(HttpRequest.BodyPublishers.ofString(new Gson().toJson(body)))
            .build();
    HttpResponse<String> response = http.send(request, HttpResponse.BodyHandlers.ofString());
    if (response.statusCode() != 200) {
      throw new IOException(response.body());
    }
    return JsonParser.parseString(response.body()).getAsJsonObject().get("value");
  }

  @Override
  public void close() {
    driver.descendants().forEach(ProcessHandle::destroyForcibly);
    driver.destroyForcibly();
  }
}
