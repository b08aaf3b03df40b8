package dev.frontdesk.kit.resource;

import dev.frontdesk.hypermedia.fields.Field;
import dev.frontdesk.hypermedia.fields.Submission;
import dev.frontdesk.hypermedia.fields.Values;
import dev.frontdesk.hypermedia.messages.Message;
import dev.frontdesk.hypermedia.messages.Messages;
import dev.frontdesk.kit.caller.Caller;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Predicate;

/** The {@code clinic} field of a form, which a caller with one clinic need not fill. */
public final class ClinicField {
  public static final Field<UUID> CLINIC =
      Field.optional(
          "clinic",
          Message.of("kit.clinic-field.field.clinic"),
          Values.id(),
          "The clinic's id. A caller with one clinic may leave it out.");

  private ClinicField() {}

  public static void fit(Caller caller, FormDraft draft) {
    Optional<UUID> only = only(caller);
    draft.change(
        CLINIC,
        property -> property.withRequired(true).withValue(only.map(UUID::toString).orElse(null)));
  }

  /**
   * The clinic that was named, or else the caller's only one. One that fails the test is refused as
   * if it did not exist.
   */
  public static UUID read(Caller caller, Submission form, Predicate<UUID> allowed) {
    UUID clinic =
        form.find(CLINIC)
            .or(() -> only(caller))
            .orElseThrow(
                () -> form.refuse(CLINIC, Messages.get("kit.clinic-field.say-which-clinic")));
    if (!allowed.test(clinic)) {
      throw form.refuse(CLINIC, Messages.get("kit.clinic-field.unknown-clinic"));
    }
    return clinic;
  }

  public static Optional<UUID> only(Caller caller) {
    if (caller.onlyClinic() != null) {
      return Optional.of(caller.onlyClinic());
    }
    return caller.clinics().size() == 1 && !caller.operator()
        ? caller.clinics().stream().findFirst()
        : Optional.empty();
  }
}
