package dev.frontdesk.booking.diary.groups;

import dev.frontdesk.booking.diary.bookings.BatchService;
import dev.frontdesk.booking.diary.bookings.Booking;
import dev.frontdesk.booking.diary.bookings.BookingRepository;
import dev.frontdesk.booking.diary.bookings.BookingTransition;
import dev.frontdesk.booking.support.contract.Paths;
import dev.frontdesk.hypermedia.Document;
import dev.frontdesk.kit.http.CurrentCall;
import dev.frontdesk.kit.http.DocumentReplies;
import dev.frontdesk.kit.store.RelationEmbedder;
import dev.frontdesk.kit.store.Transactions;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.UUID;
import org.jboss.resteasy.reactive.RestPath;

@Path("/")
public class GroupResource {
  private final CurrentCall call;
  private final DocumentReplies replies;
  private final RelationEmbedder embeds;
  private final BookingRepository bookings;
  private final BatchService batches;

  GroupResource(
      CurrentCall call,
      DocumentReplies replies,
      RelationEmbedder embeds,
      BookingRepository bookings,
      BatchService batches) {
    this.call = call;
    this.replies = replies;
    this.embeds = embeds;
    this.bookings = bookings;
    this.batches = batches;
  }

  @GET
  @Path(Paths.GROUP)
  public Response show(@RestPath UUID id) {
    return replies.shown(
        embeds.into(Transactions.call(() -> present(id)), GroupApi.GROUP),
        call.urls().local(Paths.BOOKINGS));
  }

  @POST
  @Path(Paths.GROUP + "/cancel")
  public Response cancel(@RestPath UUID id) {
    return Transactions.call(
        () -> {
          batches.open(find(id).bookings(), List.of());
          // Read again, for a seat that was taken during the wait for the lock.
          Group group = find(id);
          call.admit(GroupApi.GROUP, group, GroupApi.CANCEL)
              .ifPresent(
                  form ->
                      batches.take(
                          BookingTransition.CANCEL,
                          GroupApi.planned(group, call.view().now()),
                          call.view(),
                          form.orNull(BookingTransition.CANCEL_REASON)));
          return replies.changed(present(id));
        });
  }

  private Document present(UUID id) {
    return GroupApi.GROUP.present(call.view(), find(id));
  }

  private Group find(UUID id) {
    call.requireAccess(GroupApi.GROUP);
    List<Booking> seats = bookings.inGroup(id);
    return call.requireVisible(GroupApi.GROUP, seats.isEmpty() ? null : new Group(id, seats));
  }
}
