package dev.frontdesk.booking.schedule.copy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import dev.frontdesk.booking.schedule.availability.Interval;
import dev.frontdesk.hypermedia.Json;
import java.time.Instant;
import java.util.AbstractList;
import java.util.List;
import java.util.RandomAccess;

/** A timetable's intervals as bare seconds, in a fifth of the memory that the objects take. */
final class PackedIntervals extends AbstractList<Interval> implements RandomAccess {
  private final long[] seconds;

  /** From pairs of epoch seconds. */
  PackedIntervals(JsonNode pairs) {
    seconds =
        pairs.valueStream().flatMap(JsonNode::valueStream).mapToLong(JsonNode::asLong).toArray();
  }

  static ArrayNode write(List<Interval> intervals) {
    ArrayNode pairs = Json.array();
    intervals.forEach(
        each ->
            pairs.addArray().add(each.start().getEpochSecond()).add(each.end().getEpochSecond()));
    return pairs;
  }

  @Override
  public Interval get(int index) {
    return new Interval(
        Instant.ofEpochSecond(seconds[2 * index]), Instant.ofEpochSecond(seconds[2 * index + 1]));
  }

  @Override
  public int size() {
    return seconds.length / 2;
  }
}
