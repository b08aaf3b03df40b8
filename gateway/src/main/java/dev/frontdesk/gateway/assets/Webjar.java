package dev.frontdesk.gateway.assets;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.vertx.core.buffer.Buffer;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.concurrent.ConcurrentHashMap;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/** The files of one webjar. A file of the same name under {@code explorers/} takes its place. */
final class Webjar {
  private final String name;
  private final String folder;
  private final Map<String, Content> read = new ConcurrentHashMap<>();

  record Content(Buffer bytes, String tag) {}

  Webjar(String name) {
    this.name = name;
    Properties release = new Properties();
    try (InputStream source =
        Webjar.class.getResourceAsStream(
            "/META-INF/maven/org.webjars/" + name + "/pom.properties")) {
      release.load(requireNonNull(source, name));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    folder = "/META-INF/resources/webjars/" + name + "/" + release.getProperty("version") + "/";
  }

  Optional<Content> file(String path) {
    return Optional.ofNullable(read.computeIfAbsent(path, this::load));
  }

  private @Nullable Content load(String path) {
    return resource("/explorers/" + name + "/" + path)
        .or(() -> resource(folder + path))
        .map(
            bytes ->
                name.equals("hal-explorer") && path.equals("index.html")
                    ? withLocalTheme(bytes)
                    : bytes)
        .map(Webjar::content)
        .orElse(null);
  }

  /**
   * Explorer's page names files that change with each release, so it is edited and not replaced.
   */
  private static byte[] withLocalTheme(byte[] page) {
    return new String(page, UTF_8)
        .replace(" media=\"print\" onload=\"this.media='all'\"", "")
        .replace("</head>", "<script src=\"local-theme.js\"></script></head>")
        .getBytes(UTF_8);
  }

  private static Content content(byte[] bytes) {
    CRC32 sum = new CRC32();
    sum.update(bytes);
    return new Content(
        Buffer.buffer(bytes),
        "W/\"" + bytes.length + "-" + Long.toHexString(sum.getValue()) + "\"");
  }

  private static Optional<byte[]> resource(String path) {
    try (InputStream source = Webjar.class.getResourceAsStream(path)) {
      return source == null ? Optional.empty() : Optional.of(source.readAllBytes());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
