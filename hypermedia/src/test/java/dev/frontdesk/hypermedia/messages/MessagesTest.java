package dev.frontdesk.hypermedia.messages;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class MessagesTest {
  @Test
  void anArgumentIsPutInAsItIs() {
    assertThat(
            Messages.get(
                "hypermedia.date-or-time.skipped-by-the-clocks", "O'Brien {1} $0 \\", 100000))
        .isEqualTo("O'Brien {1} $0 \\ does not exist in 100000: the clocks skip it.");
  }

  @Test
  void aMissingKeyNamesTheFileThatLacksIt() {
    assertThatThrownBy(() -> Message.of("hypermedia.no.such-key").text())
        .hasMessage("messages/hypermedia.properties has no key hypermedia.no.such-key");
  }

  @Test
  void aLiteralIsNotLookedUp() {
    assertThat(Message.literal("hypermedia.values.yes").text()).isEqualTo("hypermedia.values.yes");
  }
}
