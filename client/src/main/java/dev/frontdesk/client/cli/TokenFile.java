package dev.frontdesk.client.cli;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import dev.frontdesk.client.FrontdeskClient;
import dev.frontdesk.client.SignInException;
import dev.frontdesk.client.TokenSource;
import dev.frontdesk.client.Tokens;
import dev.frontdesk.hypermedia.Json;
import java.io.IOException;
import java.net.URI;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The tokens that {@code login} keeps for one server, in a file that only its owner can read. */
final class TokenFile {
  /** A file's lock keeps other processes out, but not this one's other threads. */
  private static final Object REFRESHING = new Object();

  private final Path folder;
  private final Path file;

  /** What is kept. */
  record Saved(String accessToken, @Nullable String refreshToken) {}

  TokenFile(Terminal terminal, URI server) {
    folder =
        terminal
            .variable("XDG_CONFIG_HOME")
            .map(Path::of)
            .orElseGet(
                () ->
                    Path.of(
                        terminal.variable("HOME").orElse(System.getProperty("user.home")),
                        ".config"))
            .resolve("frontdesk");
    String origin = server.getScheme() + "://" + server.getAuthority();
    file =
        folder.resolve(
            origin
                    .toLowerCase(Locale.ROOT)
                    .replace("//127.0.0.1", "//localhost")
                    .replaceAll("[^a-z0-9.-]+", "_")
                + ".json");
  }

  Path path() {
    return file;
  }

  Optional<Saved> read() {
    try {
      JsonNode json = Json.parse(Files.readString(file));
      return Optional.ofNullable(json.path("accessToken").textValue())
          .map(token -> new Saved(token, json.path("refreshToken").textValue()));
    } catch (NoSuchFileException | JsonProcessingException e) {
      return Optional.empty();
    } catch (IOException e) {
      throw unusable(e);
    }
  }

  /** Replaces the file in one step, so that a crash never leaves half of it. */
  void write(Tokens tokens) {
    try {
      Files.createDirectories(
          folder,
          PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
      Path draft =
          Files.createTempFile(
              folder,
              "tokens",
              ".new",
              PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")));
      Files.write(
          draft,
          Json.bytes(
              Json.object()
                  .put("accessToken", tokens.accessToken())
                  .put("refreshToken", tokens.refreshToken())));
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      throw unusable(e);
    }
  }

  void delete() {
    try {
      Files.deleteIfExists(file);
    } catch (IOException e) {
      throw unusable(e);
    }
  }

  /** The saved token, refreshed and saved again when the server rejects it. */
  TokenSource source(Saved first, FrontdeskClient client) {
    return new TokenSource() {
      private volatile String current = first.accessToken();

      @Override
      public String accessToken() {
        return current;
      }

      @Override
      public Optional<String> renew(String rejected) {
        synchronized (REFRESHING) {
          current = refresh(rejected, client);
        }
        return Optional.of(current);
      }
    };
  }

  /**
   * A refresh token works once, so commands that run together take turns, and the later ones use
   * what the first got.
   */
  private String refresh(String rejected, FrontdeskClient client) {
    try (FileChannel turn =
        FileChannel.open(
            folder.resolve("refresh.lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
      turn.lock();
      Saved saved = read().orElseThrow(TokenFile::ended);
      if (!saved.accessToken().equals(rejected)) {
        return saved.accessToken();
      }
      Tokens fresh =
          client
              .tokenEndpoint()
              .refresh(Optional.ofNullable(saved.refreshToken()).orElseThrow(TokenFile::ended));
      write(fresh);
      return fresh.accessToken();
    } catch (SignInException e) {
      throw e.error().equals("invalid_grant") ? ended() : e;
    } catch (IOException e) {
      throw unusable(e);
    }
  }

  private static CommandFailure ended() {
    return new CommandFailure(
        ExitCode.NOT_SIGNED_IN, "Your sign-in has ended. Run `frontdesk login`.");
  }

  private CommandFailure unusable(IOException cause) {
    return new CommandFailure(ExitCode.USAGE, "Cannot use the token file " + file + ": " + cause);
  }
}
