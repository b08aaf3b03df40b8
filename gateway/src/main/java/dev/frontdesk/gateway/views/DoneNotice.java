package dev.frontdesk.gateway.views;

import dev.frontdesk.gateway.session.Cookies;
import dev.frontdesk.hypermedia.Document;
import dev.frontdesk.kit.directory.PlaceNames;
import java.util.Optional;

/**
 * Says once, on the next page, what a form has done. It travels in a cookie.
 *
 * @param booking the id of the visit that it was about, where the next page is not that visit's own
 */
public record DoneNotice(String form, String booking) {
  public static final DoneNotice NONE = new DoneNotice("", "");

  private static final String COOKIE = "done";
  private static final int SECONDS = 60;

  public static DoneNotice of(String form) {
    return new DoneNotice(form, "");
  }

  public static DoneNotice peek(Cookies cookies) {
    return cookies.get(COOKIE).map(DoneNotice::read).orElse(NONE);
  }

  public static DoneNotice take(Cookies cookies) {
    return cookies.take(COOKIE).map(DoneNotice::read).orElse(NONE);
  }

  public void leaveIn(Cookies cookies) {
    if (form.matches("[a-z-]{1,50}")) {
      cookies.set(COOKIE, booking.isEmpty() ? form : form + "." + booking).setMaxAge(SECONDS);
    }
  }

  public Optional<String> text(Page page, Document shown) {
    if (form.isEmpty() || shown.type().equals("notice")) {
      return Optional.empty();
    }
    return page.viewer()
        .find(PlaceNames.BOOKING, booking)
        .flatMap(this::naming)
        .or(
            () ->
                shown
                    .link("replaces")
                    .flatMap(visit -> PageMessages.find("done." + form + ".new-time")))
        .or(() -> PageMessages.find("done." + form + "." + shown.text("status").orElse("")))
        .or(() -> PageMessages.find("done." + form + "." + shown.type()))
        .or(() -> PageMessages.find("done." + form))
        .or(() -> Optional.of(PageMessages.get("done")));
  }

  private Optional<String> naming(Document visit) {
    return PageMessages.find("doneFor." + form)
        .map(
            known ->
                PageMessages.get(
                    "doneFor." + form,
                    visit.text("patientName").orElse(""),
                    DateFormats.write("moment", DateFormats.at(visit.fields(), "start")),
                    visit.text("doctorName").orElse("")));
  }

  private static DoneNotice read(String value) {
    String[] parts = value.split("\\.", 2);
    return new DoneNotice(parts[0], parts.length == 2 ? parts[1] : "");
  }
}
