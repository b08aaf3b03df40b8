package dev.frontdesk.hypermedia.formats;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FormatTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
                                                              | HAL_FORMS
          */*                                                 | HAL_FORMS
          application/json, */*                               | JSON
          text/*                                              | HTML
          application/json;q=0.2, text/html;q=0.3             | HTML
          application/prs.hal-forms+json;q=0, application/*   | JSON
          application/hal+json;q=much                         | HAL
          image/png, Application/Vnd.Api+Json ; q=0.1         | JSON_API
          """)
  void qualityDecidesAndThenPrecision(String accept, Format format) {
    assertThat(Format.negotiate(accept)).contains(format);
  }

  @ParameterizedTest
  @ValueSource(strings = {"image/png", "*/*;q=0", ";;,,", "text/html;q=0.0"})
  void nothingIsServedAgainstTheClientsWill(String accept) {
    assertThat(Format.negotiate(accept)).isEmpty();
  }
}
