package dev.frontdesk.hypermedia.fields;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EmailAddressesTest {
  @ParameterizedTest
  @CsvSource({
    "o@bücher.example, o@xn--bcher-kva.example",
    "O'Neil+x@Example.org, O'Neil+x@Example.org",
    "jörg@example.org, jörg@example.org",
    "desk@localhost, desk@localhost"
  })
  void onlyTheDomainIsRespelled(String typed, String sent) {
    assertThat(EmailAddresses.forServers(typed)).isEqualTo(sent);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "o..b@example.org",
        "o.@example.org",
        ".o@example.org",
        "o@example-.org",
        "o@straße.example",
        "example.org"
      })
  void whatNoServerWouldDeliverIsRefused(String typed) {
    assertThatThrownBy(() -> EmailAddresses.checked(typed))
        .isInstanceOf(InvalidValueException.class);
  }

  @Test
  void lengthsAreThoseOfSmtp() {
    assertThat(EmailAddresses.checked("a".repeat(64) + "@example.org")).hasSize(76);
    assertThatThrownBy(() -> EmailAddresses.checked("a".repeat(65) + "@example.org"))
        .isInstanceOf(InvalidValueException.class);
    assertThatThrownBy(() -> EmailAddresses.checked("a@" + "b".repeat(64) + ".org"))
        .isInstanceOf(InvalidValueException.class);
  }

  @ParameterizedTest
  @CsvSource({
    "Box+1+2@Example.org, box@example.org",
    "b.o.x+1@googlemail.com, box@gmail.com",
    "b.ox@example.org, b.ox@example.org",
    "+1@example.org, +1@example.org",
    "o@xn--bcher-kva.example, o@bücher.example"
  })
  void addressesOfOneMailboxShareASpelling(String address, String mailbox) {
    assertThat(EmailAddresses.mailbox(address)).isEqualTo(mailbox);
  }
}
