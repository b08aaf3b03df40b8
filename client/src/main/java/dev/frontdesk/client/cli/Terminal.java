package dev.frontdesk.client.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.BufferedReader;
import java.io.Console;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * All that a command reads and writes. Names and titles come from other people, so nothing is
 * printed that could steer the terminal.
 *
 * @param console there only if a person is at the other end
 */
record Terminal(
    BufferedReader in,
    PrintWriter out,
    PrintWriter err,
    @Nullable Console console,
    Map<String, String> environment) {
  private static final Pattern LINE_BREAKS = Pattern.compile("\\R|\\t");
  private static final Pattern CONTROLS =
      Pattern.compile("[\\p{Cc}\\x{202A}-\\x{202E}\\x{2066}-\\x{2069}]");

  static Terminal ofThisProcess() {
    Charset charset = Charset.defaultCharset();
    return new Terminal(
        new BufferedReader(new InputStreamReader(System.in, charset)),
        new PrintWriter(System.out, true, charset),
        new PrintWriter(System.err, true, charset),
        System.console(),
        System.getenv());
  }

  /**
   * The same for a program at the other end, which is asked nothing. Protocols are in UTF-8,
   * whatever the locale is.
   */
  Terminal forProtocol() {
    return new Terminal(
        new BufferedReader(new InputStreamReader(System.in, UTF_8)),
        new PrintWriter(System.out, false, UTF_8),
        err,
        null,
        environment);
  }

  Optional<String> variable(String name) {
    return Optional.ofNullable(environment.get(name)).filter(value -> !value.isEmpty());
  }

  boolean attended() {
    return console != null;
  }

  void result(String line) {
    out.println(printable(line));
  }

  void result(JsonNode json) {
    try {
      out.println(
          new ObjectMapper()
              .writerWithDefaultPrettyPrinter()
              .with(JsonWriteFeature.ESCAPE_NON_ASCII)
              .writeValueAsString(json));
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }

  void say(String line) {
    err.println(printable(line));
  }

  /** The next line, or nothing at the end of the input. */
  Optional<String> ask(String prompt) {
    err.print(printable(prompt) + ": ");
    err.flush();
    try {
      String line = in.readLine();
      if (line == null || !attended()) {
        err.println();
      }
      return Optional.ofNullable(line).map(String::strip);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Only a console can hide what is typed, so without one there is no answer. */
  Optional<String> askSecret(String prompt) {
    return Optional.ofNullable(console)
        .map(open -> open.readPassword("%s: ", printable(prompt)))
        .map(String::new);
  }

  private static String printable(String text) {
    return CONTROLS.matcher(LINE_BREAKS.matcher(text).replaceAll(" ")).replaceAll("");
  }
}
