package dev.frontdesk.client.mcp;

import dev.frontdesk.client.ClientException;
import dev.frontdesk.client.Resource;
import dev.frontdesk.hypermedia.Form;
import dev.frontdesk.hypermedia.Option;
import dev.frontdesk.hypermedia.Property;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The free times from the date of one that was refused. */
final class NearTimes {

  private static final int SHOWN = 10;

  private NearTimes() {}

  /** None if they cannot be had, since the refusal matters more. */
  static List<Option> of(
      Resource home, Form step, Optional<String> visitType, Map<String, String> answers) {
    String date = answers.getOrDefault(AssistantDriver.SLOT, "").split("[T ]", 2)[0];
    String doctor = step.property("doctor").flatMap(Property::value).orElse(Lookup.ANY);
    try {
      Resource owner =
          doctor.equals(Lookup.ANY)
              ? Lookup.clinic(home, step.property("clinic").flatMap(Property::value))
              : Lookup.doctor(home, doctor, Optional.empty());
      return owner
          .follow("slots", Map.of("visitType", visitType.orElse(""), "from", date, "limit", SHOWN))
          .json()
          .path("slots")
          .findValuesAsText("start")
          .stream()
          .map(start -> new Option(Summaries.inWords(start), start))
          .toList();
    } catch (ClientException | ToolFailure e) {
      return List.of();
    }
  }
}
