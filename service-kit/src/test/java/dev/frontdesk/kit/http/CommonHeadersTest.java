package dev.frontdesk.kit.http;

import static org.assertj.core.api.Assertions.assertThat;

import io.vertx.core.MultiMap;
import org.junit.jupiter.api.Test;

class CommonHeadersTest {
  @Test
  void theDayOfADateHasTwoDigits() {
    MultiMap headers =
        MultiMap.caseInsensitiveMultiMap()
            .add("date", "Fri, 1 Jan 2027 04:23:17 GMT")
            .add("last-modified", "Thu, 31 Dec 2026 04:20:01 GMT");

    CommonHeaders.padDays(headers);

    assertThat(headers.getAll("Date")).containsExactly("Fri, 01 Jan 2027 04:23:17 GMT");
    assertThat(headers.getAll("Last-Modified")).containsExactly("Thu, 31 Dec 2026 04:20:01 GMT");
  }
}
