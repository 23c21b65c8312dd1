package dev.lcdsim.cli;

import static java.net.HttpURLConnection.HTTP_BAD_METHOD;
import static java.net.HttpURLConnection.HTTP_FORBIDDEN;
import static java.net.HttpURLConnection.HTTP_NOT_FOUND;
import static java.net.HttpURLConnection.HTTP_NO_CONTENT;
import static java.net.HttpURLConnection.HTTP_OK;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;

/** Serves the report page and its data on loopback while a run goes on, and nothing else. */
final class WatchServer implements AutoCloseable {
  private static final String ADDRESS = "127.0.0.1";
  private static final int MAX_PORT = 65_535;
  private static final int NO_BODY = -1;
  private static final long LOOK_MS = 100;

  /**
   * A site that points its own name at loopback would else be able to read the page. Any port will
   * do, since a tunnel may have another.
   */
  private static final Pattern OWN_HOST =
      Pattern.compile("(?i)(127\\.0\\.0\\.1|localhost|\\[::1])(:[0-9]{1,5})?");

  private final ReportPage page;
  private final Terminal terminal;
  private final Interruption interruption;
  private final HttpServer server;
  private final ExecutorService threads = Executors.newCachedThreadPool();
  private final CountDownLatch resultFetched = new CountDownLatch(1);

  /** Starts to serve, on any free port if given 0. */
  @SuppressWarnings("AddressSelection") // The host is a literal address.
  WatchServer(ReportPage page, int port, Terminal terminal, Interruption interruption) {
    this.page = page;
    this.terminal = terminal;
    this.interruption = interruption;
    if (port < 0 || port > MAX_PORT) {
      throw new Failure(ExitStatus.BAD_INPUT, "--watch-port must be 0 to 65535, not " + port);
    }
    try {
      server =
          HttpServer.create(new InetSocketAddress(InetAddress.getAllByName(ADDRESS)[0], port), 0);
    } catch (IOException e) {
      throw Failure.io(ExitStatus.BAD_INPUT, "cannot listen on " + ADDRESS + ":" + port, e);
    }
    server.createContext("/", this::answer);
    server.setExecutor(threads);
    server.start();
    say("watch the run at " + url());
  }

  /** A short run is over before anyone has opened its page, which needs no server after that. */
  void awaitReader() {
    if (interruption.isRequested()) {
      return;
    }
    say("serving " + url() + " until a browser has fetched the result; Ctrl-C stops it");
    try {
      boolean fetched = false;
      while (!fetched && !interruption.isRequested()) {
        fetched = resultFetched.await(LOOK_MS, TimeUnit.MILLISECONDS);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  @Override
  public void close() {
    server.stop(0);
    threads.shutdownNow();
  }

  private String url() {
    return "http://" + ADDRESS + ":" + server.getAddress().getPort() + "/";
  }

  private void say(String message) {
    terminal.err().println("lcdsim: " + message);
    terminal.err().flush();
  }

  private void answer(HttpExchange exchange) throws IOException {
    try (exchange) {
      Headers headers = exchange.getResponseHeaders();
      headers.set("Cache-Control", "no-store");
      headers.set("X-Content-Type-Options", "nosniff");
      headers.set("Cross-Origin-Resource-Policy", "same-origin");
      List<String> hosts = exchange.getRequestHeaders().getOrDefault("Host", List.of());
      String path = exchange.getRequestURI().getRawPath();
      if (hosts.size() != 1 || !OWN_HOST.matcher(hosts.get(0)).matches()) {
        exchange.sendResponseHeaders(HTTP_FORBIDDEN, NO_BODY);
      } else if (!exchange.getRequestMethod().equals("GET")) {
        headers.set("Allow", "GET");
        exchange.sendResponseHeaders(HTTP_BAD_METHOD, NO_BODY);
      } else if (path.equals("/") || path.equals("/state")) {
        send(exchange, path.equals("/"));
      } else {
        exchange.sendResponseHeaders(HTTP_NOT_FOUND, NO_BODY);
      }
    }
  }

  private void send(HttpExchange exchange, boolean wholePage) throws IOException {
    ReportPage.State state = page.state();
    boolean known = ("after=" + state.revision()).equals(exchange.getRequestURI().getRawQuery());
    if (known && !wholePage && !state.isFinal()) {
      exchange.sendResponseHeaders(HTTP_NO_CONTENT, NO_BODY);
      return;
    }
    String text = wholePage ? PageHtml.of(state.json(), !state.isFinal()) : state.json();
    byte[] body = text.getBytes(UTF_8);
    String type = wholePage ? "text/html" : "application/json";
    exchange.getResponseHeaders().set("Content-Type", type + "; charset=utf-8");
    exchange.sendResponseHeaders(HTTP_OK, body.length);
    try (OutputStream out = exchange.getResponseBody()) {
      out.write(body);
    }
    if (state.isFinal()) {
      resultFetched.countDown();
    }
  }
}
