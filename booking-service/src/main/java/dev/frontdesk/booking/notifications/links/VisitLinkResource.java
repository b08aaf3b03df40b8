package dev.frontdesk.booking.notifications.links;

import static java.util.Objects.requireNonNull;

import dev.frontdesk.booking.channels.conversation.ConversationApi;
import dev.frontdesk.booking.channels.conversation.ConversationStep;
import dev.frontdesk.booking.channels.conversation.Rescheduler;
import dev.frontdesk.booking.diary.bookings.Booking;
import dev.frontdesk.booking.diary.bookings.BookingRepository;
import dev.frontdesk.booking.diary.bookings.BookingService;
import dev.frontdesk.booking.diary.bookings.BookingTransition;
import dev.frontdesk.booking.diary.bookings.PatientReplyService;
import dev.frontdesk.booking.diary.bookings.TransitionService;
import dev.frontdesk.booking.notifications.calendars.CalendarEntryRepository;
import dev.frontdesk.booking.notifications.calendars.CalendarResource;
import dev.frontdesk.booking.support.contract.Paths;
import dev.frontdesk.hypermedia.Document;
import dev.frontdesk.hypermedia.fields.Submission;
import dev.frontdesk.kit.http.CurrentCall;
import dev.frontdesk.kit.http.DocumentReplies;
import dev.frontdesk.kit.resource.Action;
import dev.frontdesk.kit.resource.ResourceType;
import dev.frontdesk.kit.store.Transactions;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.UUID;
import java.util.function.BiConsumer;
import org.jboss.resteasy.reactive.RestPath;

/** The link is the credential, so any access token is ignored. */
@Path("/")
public class VisitLinkResource {
  private final CurrentCall call;
  private final DocumentReplies replies;
  private final VisitLinkOpener opener;
  private final VisitLinks links;
  private final BookingRepository bookings;
  private final TransitionService transitions;
  private final PatientReplyService patientReplies;
  private final Rescheduler rescheduler;
  private final CalendarEntryRepository calendars;

  VisitLinkResource(
      CurrentCall call,
      DocumentReplies replies,
      VisitLinkOpener opener,
      VisitLinks links,
      BookingRepository bookings,
      TransitionService transitions,
      PatientReplyService patientReplies,
      Rescheduler rescheduler,
      CalendarEntryRepository calendars) {
    this.call = call;
    this.replies = replies;
    this.opener = opener;
    this.links = links;
    this.bookings = bookings;
    this.transitions = transitions;
    this.patientReplies = patientReplies;
    this.rescheduler = rescheduler;
    this.calendars = calendars;
  }

  @GET
  @Path(Paths.VISIT_LINK)
  public Response show(@RestPath String token) {
    ByLink link = new ByLink(token);
    return Transactions.call(() -> replies.shownPrivately(link.present(link.find())));
  }

  @GET
  @Path(Paths.VISIT_LINK + VisitLinkApi.CALENDAR)
  public Response calendar(@RestPath String token) {
    UUID visit = opener.open(token).booking();
    return Transactions.call(
        () ->
            CalendarResource.file(
                calendars.one(visit, call.view().now()).orElseThrow(), call.urls()));
  }

  @POST
  @Path(Paths.VISIT_LINK + "/confirm")
  public Response confirm(@RestPath String token) {
    return change(
        token,
        VisitLinkApi.CONFIRM,
        (booking, form) -> transitions.take(BookingTransition.CONFIRM, booking, call.view(), null));
  }

  @POST
  @Path(Paths.VISIT_LINK + "/confirm-attendance")
  public Response confirmAttendance(@RestPath String token) {
    return change(
        token,
        VisitLinkApi.CONFIRM_ATTENDANCE,
        (booking, form) -> patientReplies.confirmAttendance(booking, call.caller()));
  }

  @POST
  @Path(Paths.VISIT_LINK + "/cancel")
  public Response cancel(@RestPath String token) {
    return change(
        token,
        VisitLinkApi.CANCEL,
        (booking, form) ->
            transitions.take(
                BookingTransition.CANCEL,
                booking,
                call.view(),
                form.orNull(BookingTransition.CANCEL_REASON)));
  }

  @GET
  @Path(Paths.VISIT_LINK + Paths.MOVE)
  public Response beginMove(@RestPath String token) {
    return rescheduler.begin(new ByLink(token));
  }

  @POST
  @Path(Paths.VISIT_LINK + Paths.MOVE)
  public Response move(@RestPath String token) {
    return rescheduler.answer(new ByLink(token));
  }

  private Response change(
      String token,
      Action<VisitLinkApi.LinkedVisit> action,
      BiConsumer<Booking, Submission> effect) {
    ByLink link = new ByLink(token);
    return Transactions.call(
        () -> {
          Booking booking = link.find();
          transitions.open(booking);
          call.admit(VisitLinkApi.TYPE, new VisitLinkApi.LinkedVisit(link.path(), booking), action)
              .ifPresent(form -> effect.accept(booking, form));
          return link.changed(booking.wasAccepted() ? requireNonNull(booking.replaces()) : booking);
        });
  }

  private final class ByLink implements Rescheduler.Access {
    private final VisitLinkOpener.Opened opened;

    ByLink(String token) {
      opened = opener.open(token);
    }

    @Override
    public Booking find() {
      return bookings.findById(opened.booking());
    }

    @Override
    public String path() {
      return links.path(find(), opened.recipient());
    }

    @Override
    public ResourceType<ConversationStep> steps() {
      return ConversationApi.RESCHEDULE_BY_LINK;
    }

    /** The link's own visit, which also tells of a move that waits for approval. */
    @Override
    public Response answer(BookingService.Outcome outcome) {
      return changed(find());
    }

    Response changed(Booking booking) {
      bookings.flush();
      return replies.changed(present(booking));
    }

    Document present(Booking booking) {
      return VisitLinkApi.TYPE.present(
          call.view(),
          new VisitLinkApi.LinkedVisit(links.path(booking, opened.recipient()), booking));
    }
  }
}
