package dev.frontdesk.scheduling.clinics;

import dev.frontdesk.hypermedia.messages.Message;
import dev.frontdesk.hypermedia.messages.Messages;
import dev.frontdesk.kit.resource.Action;
import dev.frontdesk.kit.resource.Operation;
import dev.frontdesk.kit.resource.Relation;
import dev.frontdesk.kit.resource.Rule;
import dev.frontdesk.kit.resource.Verdict;
import dev.frontdesk.kit.resource.Viewpoint;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The link and the forms by which a clinic has a logo. */
public final class LogoApi {
  static final Relation RELATION =
      new Relation(
          "logo",
          Message.of("scheduling.logo.link.logo"),
          "The clinic's logo. Its URL changes with the image.",
          "image/*");

  public static final Operation GET_IMAGE =
      new Operation(
          "get-logo",
          "GET",
          Paths.LOGO,
          RELATION.meaning(),
          Operation.Access.OPEN,
          List.of(),
          null,
          new Operation.Answer(
              List.of(200), List.of(), List.of("image/png", "image/jpeg", "image/webp")));

  static final Action<Clinic> SET =
      Action.of(
          "set-logo",
          Message.of("scheduling.logo.form.set-logo"),
          "Takes a PNG, JPEG or WebP image of at most 512 KiB and 4,000 pixels a side. The image is"
              + " the body, or the part named file of a multipart/form-data body.",
          Action.Style.IMAGE,
          List.of(),
          Rule.adminOf(Clinic::id));

  static final Action<Clinic> REMOVE =
      Action.change(
          "remove-logo",
          Message.of("scheduling.logo.form.remove-logo"),
          "Removes the logo.",
          Rule.adminOf(Clinic::id)
              .and(
                  (view, clinic) ->
                      Verdict.unlessDone(
                          clinic.logoTag() == null, Messages.get("scheduling.logo.has-none"))));

  private LogoApi() {}

  static @Nullable String url(Viewpoint view, Clinic clinic) {
    return clinic.logoTag() == null
        ? null
        : view.urls().local(Paths.LOGO, clinic.id()) + "?v=" + clinic.logoTag();
  }
}
