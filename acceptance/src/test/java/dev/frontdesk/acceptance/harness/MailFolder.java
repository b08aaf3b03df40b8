package dev.frontdesk.acceptance.harness;

import static dev.frontdesk.acceptance.harness.TestClinic.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The mail that a system has written as files. */
public record MailFolder(Path path) {

  /** Waits for the shared system to send the address a message whose subject begins so. */
  public static String first(String address, String subject) {
    MailFolder folder = new MailFolder(Frontdesk.system().mailFolder().orElseThrow());
    Supplier<Optional<String>> found =
        () ->
            folder.to(address).stream()
                .filter(mail -> mail.contains("Subject: " + subject))
                .findFirst();
    eventually(() -> assertThat(found.get()).isPresent());
    return found.get().orElseThrow();
  }

  /** The link in that message. */
  public static URI link(String address, String subject) {
    return first(address, subject)
        .lines()
        .filter(line -> line.startsWith("http"))
        .map(URI::create)
        .findFirst()
        .orElseThrow();
  }

  /** The newest code that the shared system has sent to the address. */
  public static String code(String address) {
    return new MailFolder(Frontdesk.system().mailFolder().orElseThrow())
        .to(address).stream()
            .flatMap(mail -> Pattern.compile("(?m)^\\d{6}$").matcher(mail).results())
            .reduce((earlier, later) -> later)
            .orElseThrow()
            .group();
  }

  /** Each letter's text, with the lines that quoted-printable has broken joined again. */
  public List<String> to(String address) {
    try (Stream<Path> files = Files.list(path)) {
      List<String> letters = new ArrayList<>();
      for (Path file : files.filter(each -> each.toString().endsWith(".eml")).sorted().toList()) {
        letters.add(Files.readString(file).replaceAll("=\r?\n", ""));
      }
      return letters.stream().filter(mail -> mail.contains("To: " + address)).toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
