package dev.frontdesk.gateway.accesskeys;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KeyInQueryTest {
  @ParameterizedTest
  @CsvSource({
    "accessKey=k,''",
    "a=1&accessKey=k&b=%2B+,a=1&b=%2B+",
    "%61ccessKey=%6B&q=%,q=%",
    "myaccessKey=1&accessKey=k,myaccessKey=1"
  })
  void theKeyIsTakenOutHoweverItIsSpelledAndTheRestIsUntouched(String query, String rest) {
    assertThat(KeyInQuery.of(query)).isEqualTo(new KeyInQuery(List.of("k"), rest));
  }

  @Test
  void noneOfSeveralKeysIsLeftBehind() {
    assertThat(KeyInQuery.of("accessKey=a&accessKey&accessKey=b"))
        .isEqualTo(new KeyInQuery(List.of("a", "", "b"), ""));
  }
}
