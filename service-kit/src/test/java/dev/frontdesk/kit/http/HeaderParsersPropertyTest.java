package dev.frontdesk.kit.http;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.frontdesk.hypermedia.ProblemException;
import dev.frontdesk.hypermedia.Problems;
import dev.frontdesk.hypermedia.formats.BodyParser;
import dev.frontdesk.kit.resource.CollectionType;
import java.net.URI;
import java.net.URLDecoder;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.CharRange;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.LongRange;
import net.jqwik.api.constraints.StringLength;

class HeaderParsersPropertyTest {
  private static final String SEED = "14";

  @Property(seed = SEED)
  void aTagIsFoundInAnyList(
      @ForAll @LongRange(max = Long.MAX_VALUE - 1) long version,
      @ForAll byte[] body,
      @ForAll boolean weak,
      @ForAll @Chars({'a', ',', '*', ' ', '-'}) String neighbour) {
    String tag = EntityTags.of(Long.toString(version), "text/plain", body);
    String header =
        "\"" + neighbour + "\" ,, " + (weak ? "W/" : "") + tag + ",W/\"" + neighbour + "\"";

    assertThat(EntityTags.contains(header, tag)).isTrue();
    assertThat(EntityTags.namesVersion(header, Long.toString(version))).isTrue();
    assertThat(EntityTags.namesVersion(header, Long.toString(version + 1))).isFalse();
  }

  @Property(seed = SEED)
  void whatStandsBetweenQuotesIsOneTag(@ForAll @Chars({',', '*', ' '}) String inside) {
    assertThat(EntityTags.namesVersion("\"" + inside + "\"", "3")).isFalse();
    assertThat(EntityTags.namesVersion("\"3-" + inside, "3")).isFalse();
  }

  @Property(seed = SEED)
  void anyHeaderMatchesOnlyByAStarOrTheVersion(
      @ForAll @Chars({'"', ',', '*', 'W', '/', '3', '-', ' ', '\\', 'é'}) @StringLength(max = 12)
          String piece,
      @ForAll boolean huge) {
    String header = piece.repeat(huge ? 500 : 1);

    assertThat(EntityTags.namesVersion(header, "3"))
        .isIn(false, header.contains("*") || header.contains("\"3-"));
  }

  @Property(seed = SEED)
  void anyTargetBecomesAUriWithTheSameMeaningOrIsRefused(
      @ForAll @CharRange(from = 0, to = 255) @StringLength(max = 40) String rest) {
    String target = "/a" + rest;
    try {
      String escaped = UriEscaper.escaped(target);

      assertThat(URI.create(escaped).getRawFragment()).isNull();
      assertThat(URLDecoder.decode(escaped, ISO_8859_1))
          .isEqualTo(URLDecoder.decode(target, ISO_8859_1));
      assertThat(UriEscaper.escaped(escaped)).isEqualTo(escaped);
    } catch (ProblemException refusal) {
      assertThat(refusal.is(Problems.MALFORMED_REQUEST)).isTrue();
      assertThat(target).contains("%");
    }
  }

  @Property(seed = SEED)
  void anyQueryIsReadOrRefusedInEitherSpelling(@ForAll("queries") String query) {
    try {
      ObjectNode sent = BodyParser.query(query);

      assertThat(JsonApiQuery.plain(sent, List.of(CollectionType.EMBED)).size())
          .isLessThanOrEqualTo(sent.size());
    } catch (ProblemException refusal) {
      assertThat(refusal.problem().type()).isIn(Problems.MALFORMED_REQUEST, Problems.INVALID_QUERY);
    }
  }

  @Provide
  Arbitrary<String> queries() {
    return Arbitraries.of(
            "filter[", "page[", "]", "embed", "size", "sort", "include", "&", "=", "%", "%5B",
            "%ff", "+", "é")
        .list()
        .ofMaxSize(12)
        .map(pieces -> String.join("", pieces));
  }
}
