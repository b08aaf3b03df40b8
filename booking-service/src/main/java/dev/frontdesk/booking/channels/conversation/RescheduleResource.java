package dev.frontdesk.booking.channels.conversation;

import dev.frontdesk.booking.diary.bookings.Booking;
import dev.frontdesk.booking.diary.bookings.BookingApi;
import dev.frontdesk.booking.diary.bookings.BookingService;
import dev.frontdesk.booking.support.contract.Paths;
import dev.frontdesk.kit.directory.Urls;
import dev.frontdesk.kit.http.CurrentCall;
import dev.frontdesk.kit.http.DocumentReplies;
import dev.frontdesk.kit.resource.ResourceType;
import dev.frontdesk.kit.store.StoredResources;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.UUID;
import org.jboss.resteasy.reactive.RestPath;

@Path(Paths.RESCHEDULE)
public class RescheduleResource {
  private final CurrentCall call;
  private final DocumentReplies replies;
  private final StoredResources resources;
  private final Rescheduler rescheduler;

  RescheduleResource(
      CurrentCall call,
      DocumentReplies replies,
      StoredResources resources,
      Rescheduler rescheduler) {
    this.call = call;
    this.replies = replies;
    this.resources = resources;
    this.rescheduler = rescheduler;
  }

  @GET
  public Response begin(@RestPath UUID id) {
    return rescheduler.begin(new ById(id));
  }

  @POST
  public Response answer(@RestPath UUID id) {
    return rescheduler.answer(new ById(id));
  }

  private final class ById implements Rescheduler.Access {
    private final UUID id;

    ById(UUID id) {
      this.id = id;
    }

    @Override
    public Booking find() {
      return resources.find(BookingApi.BOOKING, id);
    }

    @Override
    public String path() {
      return Urls.fill(Paths.BOOKING, id);
    }

    @Override
    public ResourceType<ConversationStep> steps() {
      return ConversationApi.RESCHEDULE;
    }

    @Override
    public Response answer(BookingService.Outcome outcome) {
      return outcome.made()
          ? replies.created(BookingApi.BOOKING.present(call.view(), outcome.booking()))
          : resources.changed(BookingApi.BOOKING, outcome.booking());
    }
  }
}
