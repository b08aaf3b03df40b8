package dev.frontdesk.client.cli;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import dev.frontdesk.client.ClientException;
import dev.frontdesk.client.Resource;
import java.time.OffsetDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;

/** A new booking as lines of text. Scripts read the first two, so all else comes after them. */
final class BookingPrinter {
  private static final DateTimeFormatter WHEN =
      DateTimeFormatter.ofPattern("EEE d MMM uuuu, HH:mm (xxx)", Locale.ENGLISH);

  private BookingPrinter() {}

  static String when(String time) {
    return WHEN.format(OffsetDateTime.parse(time));
  }

  static void print(Resource booking, Terminal terminal) {
    terminal.result(
        "%s: %s for %s with %s, %s"
            .formatted(
                booking.text("status"),
                booking.text("visitTypeName"),
                booking.text("patientName"),
                booking.text("doctorName"),
                when(booking.text("start"))));
    terminal.result(booking.url().toString());
    if (!rooms(booking).isEmpty()) {
      terminal.result("Room: " + rooms(booking));
    }
    if (booking.json().path("squeezedIn").asBoolean()) {
      terminal.result("Squeezed in");
    }
    try {
      if (booking.hasLink("group")) {
        Resource group = booking.follow("group");
        terminal.result(
            "Seats left: %s of %s".formatted(group.text("seatsLeft"), group.text("capacity")));
      }
      if (booking.hasLink("series")) {
        printSeries(booking.follow("series"), terminal);
      }
    } catch (ClientException e) {
      // The booking stands. A script that saw a failure would book it again.
      terminal.say("It is booked, but its group or series cannot be shown: " + e.getMessage());
    }
  }

  private static void printSeries(Resource series, Terminal terminal) {
    terminal.result("Series: " + series.url());
    series
        .items()
        .map(
            visit ->
                "  %s  %s  %s"
                    .formatted(when(visit.text("start")), visit.text("status"), rooms(visit)))
        .forEach(line -> terminal.result(line.stripTrailing()));
    series
        .json()
        .path("skipped")
        .forEach(start -> terminal.result("  " + when(start.asText()) + "  skipped"));
  }

  private static String rooms(Resource booking) {
    return booking
        .json()
        .path("roomNames")
        .valueStream()
        .map(JsonNode::asText)
        .collect(joining(", "));
  }
}
