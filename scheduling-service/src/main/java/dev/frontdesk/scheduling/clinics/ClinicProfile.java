package dev.frontdesk.scheduling.clinics;

import dev.frontdesk.hypermedia.fields.EmailAddresses;
import dev.frontdesk.hypermedia.fields.Submission;
import dev.frontdesk.hypermedia.messages.Language;
import jakarta.persistence.Embeddable;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** How a clinic presents itself to patients. Its front door is open while it has a slug. */
@Embeddable
public record ClinicProfile(
    @Nullable String phone,
    @Nullable String email,
    @Nullable String website,
    @Nullable String privacyUrl,
    @Nullable String language,
    @Nullable String colour,
    @Nullable String slug,
    @Nullable List<String> embedOrigins) {
  static final ClinicProfile NONE =
      new ClinicProfile(null, null, null, null, null, null, null, null);

  static ClinicProfile of(Submission form) {
    return new ClinicProfile(
        form.orNull(ProfileFields.PHONE),
        form.find(ProfileFields.EMAIL, EmailAddresses::checked).orElse(null),
        form.orNull(ProfileFields.WEBSITE),
        form.orNull(ProfileFields.PRIVACY_URL),
        form.find(ProfileFields.LANGUAGE).map(Language::code).orElse(null),
        form.orNull(ProfileFields.COLOUR),
        form.orNull(ProfileFields.SLUG),
        form.find(ProfileFields.EMBED_ORIGINS).map(ArrayList::new).orElse(null));
  }
}
