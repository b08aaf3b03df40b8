package dev.frontdesk.gateway.fhir.appointments;

import dev.frontdesk.gateway.fhir.protocol.Element;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Why the patient comes, which clients put in any of three elements.
 *
 * @param reasons those of {@code reasonCode}, which replace the stored reason; null without it
 * @param remarks the description and the comment, which are added to the reason
 */
record SentReason(@Nullable List<String> reasons, List<String> remarks) {

  static SentReason read(Element appointment) {
    Element codes = appointment.at("reasonCode");
    return new SentReason(
        codes.isPresent()
            ? codes.items().stream().flatMap(code -> code.words().stream()).toList()
            : null,
        Stream.of("description", "comment")
            .flatMap(name -> appointment.at(name).text().stream())
            .toList());
  }

  /** The reason after this, if it is not the stored one. */
  Optional<String> over(String stored) {
    String text = reasons == null ? stored : String.join("\n", reasons);
    for (String remark : remarks) {
      String lines = remark.replace("\r\n", "\n");
      if (!("\n" + text + "\n").contains("\n" + lines + "\n")) {
        text = (text + "\n" + lines).strip();
      }
    }
    return text.equals(stored) ? Optional.empty() : Optional.of(text);
  }
}
