package dev.frontdesk.acceptance.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.frontdesk.acceptance.harness.Frontdesk;
import java.net.URI;
import java.net.URLEncoder;
import java.util.Map;

/** The page of the booking conversation that has these answers already. */
final class StepAddress {
  private StepAddress() {}

  static URI of(Map<String, String> answers) {
    return Frontdesk.url()
        .resolve(
            answers.entrySet().stream()
                .map(answer -> answer.getKey() + "=" + URLEncoder.encode(answer.getValue(), UTF_8))
                .collect(joining("&", "/start-booking?", "")));
  }
}
