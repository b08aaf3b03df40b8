package dev.frontdesk.booking.channels.conversation;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.frontdesk.booking.diary.bookings.BookingNames;
import dev.frontdesk.booking.support.contract.BookingProblems;
import dev.frontdesk.hypermedia.ProblemException;
import java.time.Instant;
import java.util.Base64;
import java.util.UUID;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;

class ConversationSealPropertyTest {
  private static final Instant NOW = Instant.parse("2027-01-11T08:00:00Z");
  private static final ConversationState STATE =
      new ConversationState(
          new UUID(1, 2), new BookingNames(null, "me", new UUID(3, 4).toString(), null));

  private final ConversationSeal seal =
      new ConversationSeal("a-secret-that-is-long-enough-for-a-seal");

  @Property(seed = "1")
  void arbitraryTextIsRefusedAsAProblem(@ForAll String text) {
    assertRefused(text);
  }

  @Property(seed = "2")
  void anyHeaderIsRefusedAsAProblem(@ForAll("headers") String header) {
    String sealed = seal.close(STATE, "mary", NOW);

    assertRefused(
        Base64.getUrlEncoder().withoutPadding().encodeToString(header.getBytes(UTF_8))
            + sealed.substring(sealed.indexOf('.')));
  }

  @Property(seed = "3")
  void aChangedCharacterNeverChangesWhatIsRead(
      @ForAll @IntRange(max = 1000) int position, @ForAll char character) {
    StringBuilder changed = new StringBuilder(seal.close(STATE, "mary", NOW));
    changed.setCharAt(position % changed.length(), character);

    try {
      assertThat(seal.open(changed.toString(), "mary", NOW)).isEqualTo(STATE);
    } catch (ProblemException refusal) {
      assertThat(refusal.problem().type()).isEqualTo(BookingProblems.CONVERSATION_INVALID);
    }
  }

  @Provide
  Arbitrary<String> headers() {
    Arbitrary<String> values =
        Arbitraries.of(
            "null", "1", "true", "[]", "[1]", "[null]", "{}", "\"none\"", "\"RS256\"", "\"\"");
    return Arbitraries.of("alg", "crit", "b64", "kid", "jwk", "typ")
        .flatMap(
            name ->
                values.flatMap(
                    value ->
                        Arbitraries.of(
                            "{\"" + name + "\":" + value + "}",
                            "{\"alg\":\"HS256\",\"" + name + "\":" + value + "}",
                            value)));
  }

  private void assertRefused(String text) {
    assertThatThrownBy(() -> seal.open(text, "mary", NOW))
        .isInstanceOf(ProblemException.class)
        .hasMessageStartingWith("conversation-invalid");
  }
}
