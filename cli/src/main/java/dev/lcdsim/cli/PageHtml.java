package dev.lcdsim.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;

/** Puts the report page together. Its policy lets it run its own code and load nothing. */
final class PageHtml {
  static final String NAME = "report.html";

  private static final List<String> SCRIPTS =
      List.of(
          "dom.js", "glass.js", "waves.js", "diagram.js", "findings.js", "tables.js", "main.js");

  private PageHtml() {}

  /** The page around some {@link PageJson}. A live one may also ask its own server for more. */
  static String of(String json, boolean live) {
    String style = resource("page.css");
    String script = SCRIPTS.stream().map(PageHtml::resource).collect(Collectors.joining());
    String policy =
        "default-src 'none'; base-uri 'none'; form-action 'none'; img-src data:"
            + ("; style-src " + hash(style) + "; script-src " + hash(script))
            + (live ? "; connect-src 'self'" : "");
    // The data goes in last, so that nothing in it is taken for a place to fill.
    return resource("page.html")
        .replace("{{policy}}", policy)
        .replace("{{style}}", style)
        .replace("{{script}}", script)
        .replace("{{data}}", json);
  }

  private static String resource(String name) {
    try (InputStream in = PageHtml.class.getResourceAsStream("page/" + name)) {
      // A browser hashes the text with its line ends made uniform.
      return new String(Objects.requireNonNull(in, name).readAllBytes(), UTF_8).replace("\r", "");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String hash(String text) {
    try {
      byte[] digest = MessageDigest.getInstance("SHA-256").digest(text.getBytes(UTF_8));
      return "'sha256-" + Base64.getEncoder().encodeToString(digest) + "'";
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java has SHA-256", e);
    }
  }
}
