package dev.frontdesk.gateway.fhir.slots;

import dev.frontdesk.gateway.fhir.calls.FhirCall;
import dev.frontdesk.gateway.fhir.calls.FieldNames;
import dev.frontdesk.gateway.fhir.clinics.Offer;
import dev.frontdesk.gateway.fhir.protocol.DateRange;
import dev.frontdesk.gateway.fhir.protocol.Search;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The earliest free times of several offers, merged into one page. */
public record FreeTimePage(List<Entry> entries, @Nullable String next) {

  /** How many dates a search without an end covers. */
  public static final int DAYS = 31;

  private static final Comparator<SlotId> ORDER =
      Comparator.comparing(SlotId::start)
          .thenComparing(SlotId::doctor)
          .thenComparing(SlotId::visitType);
  private static final FieldNames BOUNDS = new FieldNames(Map.of("from", "start", "to", "start"));

  public record Entry(Offer offer, FreeTime time) {}

  /** The cursor is the id of the last slot that was given. */
  public static FreeTimePage of(FhirCall call, List<Offer> offers, DateRange range, Search search) {
    int count = search.count();
    Optional<SlotId> last =
        search.cursor().map(cursor -> SlotId.parse(cursor).orElseThrow(Search::badCursor));
    String from = last.isPresent() ? last.get().start().toString() : range.from();
    NavigableMap<SlotId, Entry> earliest = new TreeMap<>(ORDER);
    for (Offer offer : offers) {
      // Once the page is full, only an earlier time can still get on it.
      DateRange open =
          new DateRange(
              from,
              earliest.size() > count
                  ? earliest.lastKey().start().plusSeconds(1).toString()
                  : range.to());
      // One may have been on the last page, and one more shows that there is a next.
      BOUNDS
          .in(() -> FreeTime.list(call, offer.doctorId(), offer.typeId(), open, count + 2))
          .stream()
          .filter(time -> last.isEmpty() || ORDER.compare(time.id(), last.get()) > 0)
          .forEach(time -> earliest.put(time.id(), new Entry(offer, time)));
      while (earliest.size() > count + 1) {
        earliest.pollLastEntry();
      }
    }
    List<Entry> entries = earliest.values().stream().limit(count).toList();
    return new FreeTimePage(
        entries, earliest.size() > count ? entries.get(count - 1).time().id().toString() : null);
  }
}
