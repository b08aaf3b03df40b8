package dev.frontdesk.acceptance.formats;

import static org.assertj.core.api.Assertions.assertThat;

import dev.frontdesk.acceptance.harness.Frontdesk;
import dev.frontdesk.acceptance.harness.RawAnswer;
import dev.frontdesk.acceptance.harness.RawRequest;
import dev.frontdesk.acceptance.harness.TestClinic;
import dev.frontdesk.client.Resource;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PagingTest {
  private static final int ITEMS = 7;

  private final TestClinic clinic = TestClinic.open();
  private final List<String> ids = new ArrayList<>(List.of(clinic.visitType().id()));
  private final Resource list = clinic.resource().follow("visit-types");

  @BeforeEach
  void fill() {
    while (ids.size() < ITEMS) {
      ids.add(clinic.addVisitType(Map.of()).id());
    }
  }

  @Test
  void nextAndPrevWalkTheSameItemsInEitherDirection() {
    Resource first = list.submit("search", Map.of("limit", 3));
    Resource last = first.follow("last");

    assertThat(first.items().map(Resource::id)).isEqualTo(ids);
    assertThat(first.hasLink("prev")).isFalse();
    assertThat(last.hasLink("next")).isFalse();
    assertThat(idsOn(last)).isEqualTo(ids.subList(4, 7));
    assertThat(idsOn(last.follow("prev"))).isEqualTo(ids.subList(1, 4));
    assertThat(idsOn(last.follow("prev").follow("prev"))).isEqualTo(ids.subList(0, 1));
    assertThat(idsOn(first.follow("next").follow("prev"))).isEqualTo(idsOn(first));
  }

  @ParameterizedTest
  @CsvSource({"first, next", "last, prev"})
  void aWalkNeitherSkipsNorRepeatsWhileOthersInsert(String start, String onward) {
    List<String> seen = new ArrayList<>();
    Resource page = list.submit("search", Map.of("limit", 2)).follow(start);
    seen.addAll(idsOn(page));
    for (int turn = 0; page.hasLink(onward); turn++) {
      int inserts = turn < 3 ? 3 : 0;
      CompletableFuture<List<RawAnswer>> inserting =
          CompletableFuture.supplyAsync(
              () -> RawRequest.atOnce(Stream.generate(this::insert).limit(inserts).toList()));
      page = page.follow(onward);
      seen.addAll(idsOn(page));
      assertThat(inserting.join()).allMatch(answer -> answer.status() == 201);
    }

    assertThat(seen).doesNotHaveDuplicates().containsAll(ids);
  }

  @Test
  void onlyNumberedPagesAreCounted() {
    Resource second = Frontdesk.anonymous().get(URI.create(list.url() + "?limit=3&page=2"));
    Resource beyond =
        Frontdesk.anonymous().get(URI.create(list.url() + "?page%5Bsize%5D=3&page%5Bnumber%5D=9"));

    assertThat(idsOn(second)).isEqualTo(ids.subList(3, 6));
    assertThat(List.of(second.text("count"), second.text("total"), second.text("totalPages")))
        .containsExactly("3", "7", "3");
    assertThat(beyond.json().at("/_embedded/item").toString()).isEqualTo("[]");
    assertThat(idsOn(beyond.follow("prev"))).isEqualTo(ids.subList(6, 7));
    assertThat(list.json().has("total")).isFalse();
  }

  @Test
  void theLinkHeaderRepeatsThePagingLinks() {
    RawAnswer middle =
        RawRequest.to(list.submit("search", Map.of("limit", 3)).follow("next").url()).send();

    String header = String.join(", ", middle.headers().allValues("Link"));
    for (String relation : List.of("self", "first", "prev", "next", "last")) {
      assertThat(header)
          .contains(
              "<"
                  + middle.document().link(relation).orElseThrow().href()
                  + ">; rel=\""
                  + relation
                  + "\"");
    }
    assertThat(header)
        .contains("<" + Frontdesk.anonymous().home().link("profile").href() + ">; rel=\"profile\"");
  }

  private RawRequest insert() {
    return RawRequest.submitting(
            list.form("create"), Map.of("name", Frontdesk.unique("Visit"), "minutes", 10))
        .as(Frontdesk.operator());
  }

  private static List<String> idsOn(Resource page) {
    return page.embedded("item").stream().map(Resource::id).toList();
  }
}
