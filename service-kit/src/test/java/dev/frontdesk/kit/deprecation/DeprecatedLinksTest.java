package dev.frontdesk.kit.deprecation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.frontdesk.hypermedia.Document;
import dev.frontdesk.hypermedia.Link;
import dev.frontdesk.hypermedia.hal.HalRenderer;
import dev.frontdesk.kit.directory.Directory;
import dev.frontdesk.kit.directory.Urls;
import dev.frontdesk.kit.resource.Deprecation;
import io.vertx.core.MultiMap;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class DeprecatedLinksTest {
  private static final String KEY = "a key that is long enough for a seal";
  private static final Urls URLS =
      new Urls("http://frontdesk.test", "test", Map.of(), Directory.EMPTY);
  private static final Deprecation OLD =
      Deprecation.ofLink("doctor", "times", Instant.parse("2027-01-01T00:00:00Z"), "Follow slots.")
          .endingAt(Instant.parse("2027-06-03T23:59:59Z"))
          .succeededBy("slots");

  @Test
  void anotherServiceAnnouncesADeprecatedLinkWhenItIsFollowed() {
    Document doctor =
        Document.builder("doctor")
            .link("self", new Link("http://frontdesk.test/d", "Doctor"))
            .link("times", new Link("http://frontdesk.test/t{?from}", "Times"))
            .link("slots", new Link("http://frontdesk.test/s", "Slots"))
            .build();

    Document marked =
        new DeprecatedLinks(List.of(OLD), KEY)
            .mark(Document.builder("doctors").embedAll("item", List.of(doctor)).build(), URLS)
            .embedded("item")
            .get(0);

    assertThat(marked.link("slots")).isEqualTo(doctor.link("slots"));
    Link link = marked.link("times").orElseThrow();
    assertThat(HalRenderer.link(link).has("deprecation")).isTrue();
    Matcher href =
        Pattern.compile(".*/t\\?deprecatedLink=([\\w.-]+)\\{&from}").matcher(link.href());
    assertThat(href.matches()).isTrue();
    DeprecatedLinks elsewhere = new DeprecatedLinks(List.of(), KEY);
    MultiMap headers = MultiMap.caseInsensitiveMultiMap().add("Link", "<x>; rel=\"self\"");
    DeprecationReporter.announce(headers, elsewhere.read(href.group(1)).orElseThrow());
    assertThat(headers.get("Deprecation")).isEqualTo("@1798761600");
    assertThat(headers.get("Sunset")).isEqualTo("Thu, 03 Jun 2027 23:59:59 GMT");
    assertThat(headers.get("Link"))
        .contains(
            "rel=\"self\"",
            "rel=\"deprecation\"",
            "<http://frontdesk.test/s>; rel=\"successor-version\"");
    assertThat(elsewhere.read("made-up")).isEmpty();
  }
}
