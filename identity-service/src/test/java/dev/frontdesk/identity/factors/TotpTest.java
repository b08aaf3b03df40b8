package dev.frontdesk.identity.factors;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import org.bouncycastle.util.encoders.Base32;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TotpTest {
  private static final Totp OF_THE_RFC =
      new Totp(Base32.toBase32String("12345678901234567890".getBytes(UTF_8)));

  /** RFC 6238's values for SHA-1 have eight digits. A code of six is their end. */
  @ParameterizedTest
  @CsvSource({
    "59,94287082",
    "1111111109,07081804",
    "1111111111,14050471",
    "1234567890,89005924",
    "2000000000,69279037",
    "20000000000,65353130"
  })
  void theTestValuesOfTheRfcPass(long second, String value) {
    assertThat(OF_THE_RFC.stepOf(value.substring(2), Instant.ofEpochSecond(second)))
        .hasValue(second / 30);
  }

  @ParameterizedTest
  @CsvSource({"-60,false", "-30,true", "30,true", "60,false"})
  void aClockMayBeOneStepOff(long offset, boolean accepted) {
    assertThat(OF_THE_RFC.stepOf("005924", Instant.ofEpochSecond(1234567890 + offset)).isPresent())
        .isEqualTo(accepted);
  }

  @Test
  void theUriNamesTheAccountAndTheServer() {
    assertThat(new Totp("ABCD").uri("sam+1", "desk.example.org"))
        .isEqualTo(
            "otpauth://totp/Frontdesk:sam%2B1%40desk.example.org?secret=ABCD&issuer=Frontdesk");
  }
}
