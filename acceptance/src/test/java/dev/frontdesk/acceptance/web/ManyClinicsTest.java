package dev.frontdesk.acceptance.web;

import static org.assertj.core.api.Assertions.assertThat;

import dev.frontdesk.acceptance.harness.Frontdesk;
import dev.frontdesk.acceptance.harness.Tab;
import dev.frontdesk.acceptance.harness.TestAccount;
import dev.frontdesk.client.Resource;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;

class ManyClinicsTest {
  private static final int CLINICS = 208;

  @Test
  void everyClinicCanBeReachedByPagingAndBySearching() {
    String chain = Frontdesk.unique("Chain");
    Resource clinics = Frontdesk.operator().home().follow("clinics");
    IntStream.rangeClosed(1, CLINICS)
        .forEach(
            number ->
                clinics.submit(
                    "create",
                    Map.of("name", chain + " no. " + number, "timeZone", "Europe/London")));
    Tab tab = Tab.signedIn(TestAccount.register());

    List<String> reached = new ArrayList<>();
    String next = "/start-booking?_q=" + chain;
    while (!next.isEmpty()) {
      Element page = Jsoup.parse(tab.open(Frontdesk.url().resolve(next)).body());
      reached.addAll(page.select(".choices b").eachText());
      next = page.select("a[rel=next]").attr("href");
    }

    assertThat(reached).hasSize(CLINICS).doesNotHaveDuplicates();
    assertThat(
            Jsoup.parse(tab.open(Frontdesk.url().resolve("/start-booking")).body())
                .select("[name=_q], a[rel=next]"))
        .hasSize(2);
    assertThat(
            Jsoup.parse(tab.open(Frontdesk.url().resolve("/")).body())
                .select("[name=q], a[rel=clinics]"))
        .hasSize(2);
  }
}
