package dev.frontdesk.scheduling.clinics;

import dev.frontdesk.hypermedia.fields.Field;
import dev.frontdesk.hypermedia.fields.Submission;
import dev.frontdesk.hypermedia.fields.Values;
import dev.frontdesk.hypermedia.messages.Message;
import dev.frontdesk.kit.resource.ResourceBuilder;
import jakarta.persistence.Embeddable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a clinic asks of its staff's sign-in, and the fields that set it. Only staff see them.
 *
 * @param idleMinutes absent if sessions may be idle for as long as they last
 */
@Embeddable
public record SignInPolicy(boolean requireSecondFactor, @Nullable Integer idleMinutes) {
  private static final Field<Boolean> REQUIRE_SECOND_FACTOR =
      Field.optional(
          "requireSecondFactor",
          Message.of("scheduling.clinic.field.requireSecondFactor"),
          Values.flag(),
          "Whether staff and admins have no role here until their account has a second factor. Only"
              + " staff see it.");

  private static final Field<Integer> IDLE_MINUTES =
      Field.optional(
          "idleMinutes",
          Message.of("scheduling.clinic.field.idleMinutes"),
          Values.number(1, 12 * 60),
          "After how many idle minutes the staff's sessions in a browser end. Only staff see it.");

  static final List<Field<?>> FIELDS =
      List.of(REQUIRE_SECOND_FACTOR.byDefault(false), IDLE_MINUTES);

  static SignInPolicy of(Submission form) {
    return new SignInPolicy(
        form.find(REQUIRE_SECOND_FACTOR).orElse(false), form.orNull(IDLE_MINUTES));
  }

  static ResourceBuilder<Clinic> showOn(ResourceBuilder<Clinic> type) {
    return type.fieldFor(
            REQUIRE_SECOND_FACTOR,
            (view, clinic) ->
                view.caller().worksFor(clinic.id())
                    ? clinic.signInPolicy().requireSecondFactor()
                    : null)
        .fieldFor(
            IDLE_MINUTES,
            (view, clinic) ->
                view.caller().worksFor(clinic.id()) ? clinic.signInPolicy().idleMinutes() : null);
  }
}
