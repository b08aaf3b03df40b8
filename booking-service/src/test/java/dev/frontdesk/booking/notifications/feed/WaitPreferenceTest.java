package dev.frontdesk.booking.notifications.feed;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WaitPreferenceTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "wait=5|5",
        "respond-async, WAIT = \"7\"; x|7",
        "wait=600|60",
        "wait=soon|0",
        "wait=-1|0",
        "await=5|0",
        "|0"
      })
  void aWaitIsCappedAndOneThatCannotBeReadIsIgnored(String prefer, long seconds) {
    assertThat(WaitPreference.of(prefer)).hasSeconds(seconds);
  }
}
