package dev.frontdesk.kit.store;

import static org.assertj.core.api.Assertions.assertThat;

import dev.frontdesk.hypermedia.fields.InvalidValueException;
import java.nio.ByteBuffer;
import java.time.Instant;
import java.util.Base64;
import java.util.UUID;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.api.Test;

class CursorPropertyTest {
  private static final String SEED = "20270105";
  private static final long START_OF_1850 = -3_786_825_600_000L;
  private static final long END_OF_2200 = 7_289_654_400_000L;

  @Property(seed = SEED)
  void aCursorComesBackAsItWasAndNeedsNoEscaping(
      @ForAll boolean forward,
      @ForAll @LongRange(min = START_OF_1850, max = END_OF_2200) long millis,
      @ForAll long high,
      @ForAll long low) {
    Cursor cursor =
        new Cursor(forward, new Cursor.Position(Instant.ofEpochMilli(millis), new UUID(high, low)));

    assertThat(cursor.encode()).matches("[\\w-]+");
    assertThat(Cursor.decode(cursor.encode())).isEqualTo(cursor);
  }

  @Property(seed = SEED, tries = 5000)
  void anyTextIsRefusedOrIsAPlaceThatTheDatabaseCanCompare(@ForAll("texts") String text) {
    Cursor cursor;
    try {
      cursor = Cursor.decode(text);
    } catch (InvalidValueException refusal) {
      assertThat(refusal.detail()).contains("first link");
      return;
    }
    assertThat(Cursor.decode(cursor.encode())).isEqualTo(cursor);
    if (cursor.position() != null) {
      assertThat(cursor.position().time())
          .isBetween(Instant.parse("1500-01-01T00:00:00Z"), Instant.parse("2500-01-01T00:00:00Z"));
    }
  }

  @Test
  void theEndsOfAListAreCursorsToo() {
    assertThat(Stream.of(Cursor.START, Cursor.END))
        .allMatch(end -> Cursor.decode(end.encode()).equals(end));
  }

  @Provide
  Arbitrary<String> texts() {
    String good = new Cursor(true, new Cursor.Position(Instant.EPOCH, new UUID(1, 2))).encode();
    Arbitrary<String> damaged =
        Arbitraries.integers()
            .between(0, good.length() - 1)
            .flatMap(
                at ->
                    Arbitraries.strings()
                        .withChars("AQgz_-=+ ")
                        .ofMaxLength(2)
                        .map(damage -> good.substring(0, at) + damage + good.substring(at + 1)));
    // Well formed, with any direction and any time that a long can hold.
    Arbitrary<String> forged =
        Combinators.combine(Arbitraries.bytes().between((byte) -1, (byte) 2), Arbitraries.longs())
            .as(
                (direction, millis) ->
                    ByteBuffer.allocate(25).put(direction).putLong(millis).array())
            .map(Base64.getUrlEncoder()::encodeToString);
    Arbitrary<String> odd =
        Arbitraries.of("\0", "\uD800", "=", "A".repeat(100_000)).map(good::concat);
    return Arbitraries.oneOf(Arbitraries.strings().ofMaxLength(40), damaged, forged, odd);
  }
}
