package dev.frontdesk.gateway.fhir.calls;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.frontdesk.gateway.api.PathAndQuery;
import dev.frontdesk.hypermedia.Document;
import dev.frontdesk.hypermedia.Json;
import org.junit.jupiter.api.Test;

class ScannedPageTest {

  @Test
  void aPageOnWhichAFilterWasIgnoredIsRefused() {
    Document page =
        Document.builder("patients").field("filter", Json.object().put("q", "doe")).build();
    PathAndQuery known = PathAndQuery.of("/patients?q=doe").with("phone", "");

    assertThatCode(() -> ScannedPage.requireApplied(known, page)).doesNotThrowAnyException();
    assertThatThrownBy(() -> ScannedPage.requireApplied(known.with("reference", "7"), page))
        .hasMessageStartingWith("not-supported: reference");
  }
}
