package dev.frontdesk.gateway.frontdoor;

import dev.frontdesk.gateway.api.PathAndQuery;
import dev.frontdesk.gateway.views.DateFormats;
import dev.frontdesk.gateway.views.Page;
import dev.frontdesk.gateway.views.PageFields;
import dev.frontdesk.gateway.views.PageMessages;
import dev.frontdesk.gateway.views.SlotView;
import dev.frontdesk.gateway.views.TemplateData;
import dev.frontdesk.hypermedia.Document;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Picks the step of a clinic's page that its address has reached. */
public final class FrontDoorPage {
  private FrontDoorPage() {}

  public static TemplateData of(Page page, FrontDoor door) {
    boolean entering = door.address().has(PageFields.VIEW, CodeForms.ENTERING);
    boolean signingIn = entering || door.address().has(PageFields.VIEW, CodeForms.SIGNING_IN);
    // Once a code is on its way the person goes on, and the booking itself offers other times.
    boolean timeGone =
        !signingIn && door.slot().filter(start -> !isFree(page, door, start)).isPresent();
    TemplateData view;
    if (signingIn || (door.slot().isPresent() && !timeGone)) {
      view = CodeForms.view(page, door).and("answers", answers(door, true));
    } else if (door.type().isPresent()) {
      view =
          MonthView.of(page, door)
              .and("answers", answers(door, false))
              .and("doctors", doctors(door));
    } else {
      view =
          TemplateData.of("template", "front-door")
              .and("title", PageMessages.get("bookAVisit"))
              .and("answers", answers(door, false))
              .and("choices", door.types().stream().map(type -> choice(door, type)).toList());
    }
    return view.and("timeGone", timeGone)
        .and("stale", door.hasStaleChoice())
        .and("embedded", FrontDoor.isEmbedded(door.address()));
  }

  /** Where someone without a session signs in at this clinic. */
  public static PathAndQuery signIn(PathAndQuery home) {
    return home.with(PageFields.VIEW, CodeForms.SIGNING_IN);
  }

  private static boolean isFree(Page page, FrontDoor door, OffsetDateTime start) {
    return door.slots()
        .flatMap(all -> page.api().find(all.with("from", SlotView.value(start)).with("limit", 1)))
        .filter(found -> SlotView.starts(found).stream().anyMatch(start::isEqual))
        .isPresent();
  }

  private static TemplateData choice(FrontDoor door, Document type) {
    return TemplateData.link(
            type.self().title(), door.settled().with(FrontDoor.TYPE, FrontDoor.idOf(type)))
        .and("description", type.text("description"))
        .and("detail", SlotView.length(type));
  }

  /** What has been chosen, each with a way to change it. The month has its own choice of doctor. */
  private static List<TemplateData> answers(FrontDoor door, boolean withTime) {
    List<TemplateData> answers = new ArrayList<>();
    PathAndQuery settled = door.settled();
    if (withTime && door.slot().isEmpty()) {
      return answers;
    }
    door.type()
        .ifPresent(
            type ->
                answers.add(
                    answer(
                        "kindOfVisit",
                        type.self().title(),
                        door.types().size() > 1 ? settled.without(FrontDoor.TYPE) : null)));
    door.doctor()
        .filter(doctor -> withTime || door.type().isEmpty())
        .ifPresent(
            doctor ->
                answers.add(
                    answer("doctor", doctor.self().title(), settled.without(FrontDoor.DOCTOR))));
    door.slot()
        .filter(start -> withTime)
        .ifPresent(
            start ->
                answers.add(
                    answer(
                        "time",
                        DateFormats.write("moment", start),
                        settled.with(FrontDoor.DATE, start.toLocalDate()))));
    return answers;
  }

  private static TemplateData answer(String labelKey, String text, @Nullable PathAndQuery change) {
    return TemplateData.of("label", PageMessages.get(labelKey))
        .and("text", text)
        .and("href", change);
  }

  private static TemplateData doctors(FrontDoor door) {
    String any = PageMessages.get("firstFreeDoctor");
    Stream<TemplateData> each =
        door.doctors().stream()
            .map(
                doctor ->
                    TemplateData.link(
                            doctor.self().title(),
                            door.settled().with(FrontDoor.DOCTOR, FrontDoor.idOf(doctor)))
                        .and("detail", doctor.text("specialty")));
    Optional<Document> chosen =
        door.doctor()
            .or(
                () ->
                    door.doctors().stream().filter(only -> door.doctors().size() == 1).findFirst());
    return TemplateData.of("title", chosen.map(doctor -> doctor.self().title()).orElse(any))
        .and(
            "choices",
            door.doctors().size() == 1
                ? List.of()
                : Stream.concat(
                        Stream.of(TemplateData.link(any, door.settled().without(FrontDoor.DOCTOR))),
                        each)
                    .toList());
  }
}
