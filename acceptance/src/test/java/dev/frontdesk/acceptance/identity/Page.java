package dev.frontdesk.acceptance.identity;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.frontdesk.acceptance.harness.RawAnswer;
import dev.frontdesk.acceptance.harness.RawRequest;
import dev.frontdesk.acceptance.harness.TestAccount;
import dev.frontdesk.hypermedia.formats.BodyParser;
import java.net.URI;
import java.net.URLEncoder;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;

/** An answer as a browser with no JavaScript has it. */
public record Page(RawAnswer answer) {
  public static Page open(URI url) {
    return new Page(RawRequest.to(url).accept("text/html").send());
  }

  Element html() {
    return Jsoup.parse(answer.body());
  }

  /** Submits the page's form, with these values over those that it holds. */
  Page submit(Map<String, String> values) {
    Element form = html().expectFirst("form");
    Map<String, String> fields = new LinkedHashMap<>();
    form.select("input").forEach(input -> fields.put(input.attr("name"), input.val()));
    fields.putAll(values);
    return new Page(
        RawRequest.to(URI.create(form.attr("action")))
            .accept("text/html")
            .body("POST", BodyParser.FORM_ENCODED, encode(fields).getBytes(UTF_8))
            .send());
  }

  Page follow(String relation) {
    return open(URI.create(html().expectFirst("a[rel=" + relation + "]").attr("href")));
  }

  public Page signIn(TestAccount person) {
    return submit(Map.of("username", person.username(), "password", person.password()));
  }

  Page signInAndAllow(TestAccount person) {
    Page next = signIn(person);
    return next.answer.status() == 200 ? next.submit(Map.of("decision", "allow")) : next;
  }

  public URI location() {
    assertThat(answer.status()).as(answer.body()).isEqualTo(303);
    return URI.create(answer.header("Location"));
  }

  /** What a redirect tells the client. */
  Map<String, String> callback() {
    return BodyParser.query(location().getRawQuery())
        .propertyStream()
        .collect(Collectors.toMap(Map.Entry::getKey, each -> each.getValue().asText()));
  }

  void assertCannotBeFramed() {
    assertThat(answer.header("X-Frame-Options")).isEqualTo("DENY");
    assertThat(answer.headers().allValues("Content-Security-Policy"))
        .anyMatch(policy -> policy.contains("frame-ancestors 'none'"));
  }

  static String encode(Map<String, String> fields) {
    return fields.entrySet().stream()
        .map(field -> field.getKey() + "=" + URLEncoder.encode(field.getValue(), UTF_8))
        .collect(joining("&"));
  }
}
