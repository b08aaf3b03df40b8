package dev.frontdesk.gateway.api;

import static org.assertj.core.api.Assertions.assertThat;

import dev.frontdesk.hypermedia.ProblemException;
import dev.frontdesk.hypermedia.Problems;
import java.net.URI;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class PathAndQueryPropertyTest {
  @Property(seed = "14")
  void anyUrlIsRefusedOrBecomesALocalOneThatReadsTheSame(@ForAll("urls") String url) {
    PathAndQuery address;
    try {
      address = PathAndQuery.of(url);
    } catch (ProblemException refusal) {
      assertThat(refusal.problem().type()).isIn(Problems.NOT_FOUND, Problems.MALFORMED_REQUEST);
      return;
    }

    assertThat(URI.create("http://gateway.test/").resolve(address.local()).getHost())
        .isEqualTo("gateway.test");
    assertThat(PathAndQuery.of(address.local())).isEqualTo(address);
  }

  @Provide
  Arbitrary<String> urls() {
    Arbitrary<String> rest =
        Arbitraries.of(
                "/", "\\", "?", "&", "=", "a", "b=c", "%", "%2F", "%ff", "+", " ", "#", "|", "é",
                "{?q}", "@", "\n", "..")
            .list()
            .ofMaxSize(10)
            .map(pieces -> String.join("", pieces));
    return Arbitraries.of("", "/", "/a?", "https://elsewhere.test")
        .flatMap(start -> rest.map(start::concat));
  }
}
