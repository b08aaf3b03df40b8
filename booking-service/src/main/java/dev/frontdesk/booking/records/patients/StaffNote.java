package dev.frontdesk.booking.records.patients;

import dev.frontdesk.booking.records.events.Actor;
import dev.frontdesk.hypermedia.Problems;
import dev.frontdesk.hypermedia.fields.Field;
import dev.frontdesk.hypermedia.fields.Submission;
import dev.frontdesk.hypermedia.fields.Values;
import dev.frontdesk.hypermedia.messages.Message;
import dev.frontdesk.hypermedia.messages.Messages;
import dev.frontdesk.kit.resource.Viewpoint;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The note that staff keep on a patient or a visit. Nobody else can read or write it. */
public final class StaffNote {
  static final int LONGEST = 2000;

  public static final Field<String> FIELD =
      Field.optional(
          "note",
          Message.of("booking.shared.field.note"),
          Values.lines(LONGEST),
          "For the clinic's staff. It is null for anyone else, and is in no event, export, calendar"
              + " or mail.");

  private StaffNote() {}

  public static @Nullable String shown(Viewpoint view, UUID clinic, @Nullable String note) {
    return view.caller().worksFor(clinic) ? note : null;
  }

  /**
   * The note after a form. Anyone but staff leaves it as it is, and is refused if they send one.
   */
  public static @Nullable String after(Submission form, Actor actor, @Nullable String stored) {
    if (actor.staff()) {
      return form.orNull(FIELD);
    }
    if (form.has(FIELD)) {
      throw Problems.FORBIDDEN.at(FIELD.name(), Messages.get("booking.shared.field-is-for-staff"));
    }
    return stored;
  }
}
