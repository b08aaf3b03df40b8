package dev.frontdesk.gateway.routes;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.frontdesk.kit.seal.Sha256;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** The route table's file. When it turns bad, the last good table stays. */
final class RouteTableFile {
  private static final Logger LOG = Logger.getLogger(RouteTableFile.class);
  private static final int MAX_KIB = 256;

  private final Path path;
  private final RouteTableReader reader;
  private final UnlistedFormerMounts moves = new UnlistedFormerMounts();
  private @Nullable State state;

  /**
   * The last good table.
   *
   * @param sha256 of the file that it was read from
   * @param refusal what is wrong with the file as it is now
   */
  record State(RouteTable table, String sha256, @Nullable String refusal) {}

  RouteTableFile(Path path, RouteTableReader reader) {
    this.path = path;
    this.reader = reader;
  }

  /**
   * Looks at the file.
   *
   * @throws IllegalStateException if it is bad and has never been good
   */
  synchronized State reload() {
    try (InputStream file = Files.newInputStream(path)) {
      byte[] bytes = file.readNBytes(MAX_KIB * 1024);
      state = file.read() < 0 ? accept(bytes) : refuse("It is larger than " + MAX_KIB + " KiB");
    } catch (IOException e) {
      state = refuse("It cannot be read (" + e.getClass().getSimpleName() + ")");
    } catch (IllegalArgumentException e) {
      state = refuse(String.valueOf(e.getMessage()));
    }
    return state;
  }

  private State accept(byte[] bytes) {
    String sha256 = HexFormat.of().formatHex(Sha256.of(bytes));
    if (state != null && state.sha256().equals(sha256)) {
      return new State(state.table(), sha256, null);
    }
    RouteTable table = moves.addTo(reader.read(new String(bytes, UTF_8)));
    LOG.infof("The route table %s is in force (SHA-256 %s)", path, sha256);
    return new State(table, sha256, null);
  }

  private State refuse(String fault) {
    if (state == null) {
      throw new IllegalStateException("The route table " + path + " cannot be used: " + fault);
    }
    if (!fault.equals(state.refusal())) {
      LOG.errorf("The route table %s is refused, and the last good one stays: %s", path, fault);
    }
    return new State(state.table(), state.sha256(), fault);
  }
}
