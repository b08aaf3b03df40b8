package dev.frontdesk.kit.seal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Base64;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.NotEmpty;

class SealPropertyTest {
  private static final String SEED = "20270105";
  private static final String SECRET = "a secret that is long enough for a seal";
  private static final Seal SEAL = new Seal(SECRET, "test");

  /** As release 0.1 made them of the text "Zoë". */
  private static final String SIGNED =
      "eyJhbGciOiJIUzI1NiJ9.Wm_Dqw.B4LDRCHIZ00PsHhVDDncVfSxJPMXwd40Xpk3K8okWGQ";

  private static final String ENCRYPTED =
      "eyJhbGciOiJkaXIiLCJlbmMiOiJBMjU2R0NNIn0..ECixwzNS7XmsqhGs.foH6Zw.9g4nYU89vFhCqiYu0Lz0Pg";

  private static final List<String> HEADERS =
      List.of(
          "",
          "null",
          "7",
          "[]",
          "{}",
          "{\"alg\":null}",
          "{\"alg\":[]}",
          "{\"alg\":\"none\"}",
          "{\"alg\":\"dir\"}",
          "{\"alg\":\"dir\",\"enc\":7}",
          "{\"alg\":\"dir\",\"enc\":\"A128CBC-HS256\"}",
          "{\"alg\":\"dir\",\"enc\":\"A256GCM\",\"zip\":\"DEF\"}",
          "{\"alg\":\"HS256\",\"crit\":[null]}",
          "{\"alg\":\"HS256\",\"b64\":false,\"crit\":[\"b64\"]}",
          "{\"alg\":\"HS256\",\"jwk\":{}}",
          "{\"alg\":" + "9".repeat(5000) + "}",
          "{\"alg\":\"HS256\",\"crit\":" + "[".repeat(20_000) + "]".repeat(20_000) + "}",
          "{\"alg\":" + "{\"a\":".repeat(20_000) + "1" + "}".repeat(20_001));

  @Example
  void whatAnEarlierReleaseSealedOpens() {
    assertThat(SEAL.verify(SIGNED)).contains("Zoë");
    assertThat(SEAL.decrypt(ENCRYPTED)).contains("Zoë");
  }

  @Property(seed = SEED, tries = 300)
  void anyTextComesBackButOnlyForItsPurpose(@ForAll @NotEmpty String text) {
    Seal other = new Seal(SECRET, "other");

    assertThat(SEAL.verify(SEAL.sign(text))).contains(text);
    assertThat(SEAL.decrypt(SEAL.encrypt(text))).contains(text);
    assertThat(other.verify(SEAL.sign(text))).isEmpty();
    assertThat(other.decrypt(SEAL.encrypt(text))).isEmpty();
  }

  @Property(seed = SEED, tries = 3000)
  void nothingOpensButWhatWasSealed(@ForAll("damaged") String text) {
    assertThat(SEAL.verify(text).isPresent()).isEqualTo(text.equals(SIGNED));
    assertThat(SEAL.decrypt(text).isPresent()).isEqualTo(text.equals(ENCRYPTED));
  }

  @Property(seed = SEED)
  void aHeaderOfAnotherMakeIsRefused(@ForAll("headers") String header, @ForAll boolean signed) {
    String good = signed ? SIGNED : ENCRYPTED;
    String text =
        Base64.getUrlEncoder().withoutPadding().encodeToString(header.getBytes(UTF_8))
            + good.substring(good.indexOf('.'));

    assertThat(signed ? SEAL.verify(text) : SEAL.decrypt(text)).isEmpty();
  }

  @Provide
  Arbitrary<String> headers() {
    return Arbitraries.of(HEADERS);
  }

  @Provide
  Arbitrary<String> damaged() {
    return Combinators.combine(
            Arbitraries.of(SIGNED, ENCRYPTED),
            Arbitraries.integers().between(0, 999),
            Arbitraries.of(0, 1, 2, 16, 99),
            Arbitraries.of(
                "", ".", "..", "A", "B", "=", " ", "+", "\0", "\uD800", "A".repeat(50_000)))
        .as(
            (good, place, length, piece) -> {
              int at = place % (good.length() + 1);
              return new StringBuilder(good).replace(at, at + length, piece).toString();
            });
  }
}
