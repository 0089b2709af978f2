package symbolc.tools.report;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.WebSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A headless browser of the test's own, with one tab, driven by the DevTools protocol. */
final class Chromium implements WebSocket.Listener {
  private static final int PATIENCE_SECONDS = 120;
  private static final int POLL_MILLIS = 25;

  private final Process process;
  private final BlockingQueue<JsonObject> replies = new LinkedBlockingQueue<>();
  private final List<String> exceptions = new CopyOnWriteArrayList<>();
  private final StringBuilder message = new StringBuilder();
  private @Nullable WebSocket socket;
  private @Nullable String session;
  private int requests;

  private Chromium(Process process) {
    this.process = process;
  }

  static Optional<Path> find() {
    return Stream.of(System.getenv("PATH").split(File.pathSeparator))
        .flatMap(
            folder ->
                Stream.of("chromium", "chromium-browser", "google-chrome")
                    .map(name -> Path.of(folder, name)))
        .filter(Files::isExecutable)
        .findFirst();
  }

  static Chromium start(Path program, Path profile) throws Exception {
    List<String> command =
        new ArrayList<>(
            List.of(
                program.toString(),
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--window-size=1300,900",
                "--remote-debugging-port=0",
                "--user-data-dir=" + profile));
    if (System.getProperty("user.name").equals("root")) {
      // Chromium refuses to start as root with its sandbox on.
      command.add("--no-sandbox");
    }
    command.add("about:blank");
    Chromium browser =
        new Chromium(
            new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start());
    try {
      browser.connect(profile.resolve("DevToolsActivePort"));
    } catch (Exception | AssertionError e) {
      browser.stop();
      throw e;
    }
    return browser;
  }

  private void connect(Path portFile) throws Exception {
    await("Chromium to start", () -> Files.exists(portFile) && lines(portFile).size() == 2);
    URI address = URI.create("ws://127.0.0.1:" + String.join("", lines(portFile)));
    socket = HttpClient.newHttpClient().newWebSocketBuilder().buildAsync(address, this).get();
    JsonElement tab = send("Target.createTarget", Map.of("url", "about:blank")).get("targetId");
    session =
        send("Target.attachToTarget", Map.of("targetId", tab, "flatten", true))
            .get("sessionId")
            .getAsString();
    send("Runtime.enable", Map.of());
  }

  private static List<String> lines(Path file) throws IOException {
    return Files.readAllLines(file);
  }

  private interface Condition {
    boolean holds() throws Exception;
  }

  private void await(String what, Condition condition) throws Exception {
    long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
    while (!condition.holds()) {
      if (System.nanoTime() > deadline || !process.isAlive() || !exceptions.isEmpty()) {
        throw new AssertionError("waited in vain for " + what + " " + exceptions);
      }
      Thread.sleep(POLL_MILLIS);
    }
  }

  JsonObject send(String method, Map<String, ?> parameters) throws Exception {
    Map<String, Object> request =
        new HashMap<>(Map.of("id", ++requests, "method", method, "params", parameters));
    if (session != null) {
      request.put("sessionId", session);
    }
    Objects.requireNonNull(socket).sendText(new Gson().toJson(request), true).get();
    JsonObject reply = replies.poll(PATIENCE_SECONDS, TimeUnit.SECONDS);
    if (reply == null || reply.has("error")) {
      throw new AssertionError(method + " failed: " + reply);
    }
    return reply.getAsJsonObject("result");
  }

  /** Opens a file, and waits until a selector matches something in it. */
  void open(Path page, String selector) throws Exception {
    send("Page.navigate", Map.of("url", page.toUri().toString()));
    awaitTrue(
        "location.pathname.endsWith('%s') && document.querySelector('%s') !== null"
            .formatted(page.getFileName(), selector));
  }

  void awaitTrue(String expression) throws Exception {
    await(expression, () -> evaluate(expression).equals("true"));
  }

  /** Returns the value of a JavaScript expression as text. A promise is waited for. */
  String evaluate(String expression) throws Exception {
    JsonObject reply =
        send("Runtime.evaluate", Map.of("expression", expression, "awaitPromise", true));
    if (reply.has("exceptionDetails")) {
      throw new AssertionError(expression + " failed: " + reply);
    }
    return reply.getAsJsonObject("result").get("value").getAsString();
  }

  /** Presses keys, which are named as in {@code KeyboardEvent.key}. */
  void press(String... keys) throws Exception {
    for (String key : keys) {
      String text = key.equals("Enter") ? "\r" : key.length() == 1 ? key : "";
      send("Input.dispatchKeyEvent", Map.of("type", "keyDown", "key", key, "text", text));
      send("Input.dispatchKeyEvent", Map.of("type", "keyUp", "key", key));
    }
  }

  void click(double x, double y) throws Exception {
    for (String type : List.of("mousePressed", "mouseReleased")) {
      send(
          "Input.dispatchMouseEvent",
          Map.of("type", type, "x", x, "y", y, "button", "left", "clickCount", 1));
    }
  }

  /** Returns the exceptions that pages have not caught, and forgets them. */
  List<String> takeExceptions() {
    List<String> taken = List.copyOf(exceptions);
    exceptions.clear();
    return taken;
  }

  @Override
  public CompletionStage<?> onText(WebSocket from, CharSequence part, boolean last) {
    message.append(part);
    if (last) {
      JsonObject received = JsonParser.parseString(message.toString()).getAsJsonObject();
      message.setLength(0);
      if (received.has("id")) {
        replies.add(received);
      } else if (received.get("method").getAsString().equals("Runtime.exceptionThrown")) {
        exceptions.add(received.toString());
      }
    }
    from.request(1);
    return CompletableFuture.completedFuture(from);
  }

  /** Ends the browser and its children, which would otherwise go on writing to the profile. */
  void stop() throws InterruptedException {
    List<ProcessHandle> children = process.descendants().toList();
    process.destroy();
    process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS);
    process.destroyForcibly();
    children.forEach(ProcessHandle::destroyForcibly);
  }
}
