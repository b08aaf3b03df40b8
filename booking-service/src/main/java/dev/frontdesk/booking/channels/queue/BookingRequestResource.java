package dev.frontdesk.booking.channels.queue;

import dev.frontdesk.kit.http.CurrentCall;
import dev.frontdesk.kit.store.StoredResources;
import dev.frontdesk.kit.store.Transactions;
import io.smallrye.common.annotation.Blocking;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.infrastructure.Infrastructure;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.UUID;
import org.jboss.resteasy.reactive.RestPath;

@Path(BookingRequestApi.PATH)
public class BookingRequestResource {
  private final CurrentCall call;
  private final StoredResources resources;
  private final BookingRequestQueue queue;
  private final DecisionWaiter waiter;

  BookingRequestResource(
      CurrentCall call,
      StoredResources resources,
      BookingRequestQueue queue,
      DecisionWaiter waiter) {
    this.call = call;
    this.resources = resources;
    this.queue = queue;
    this.waiter = waiter;
  }

  @GET
  public Response show(@RestPath UUID id) {
    return resources.show(BookingRequestApi.TYPE, id);
  }

  /** Holds neither a thread nor a connection to the database while it waits. */
  @POST
  @Blocking
  public Uni<Response> collect(@RestPath UUID id) {
    if (!Transactions.call(() -> isQueued(id))) {
      return Uni.createFrom().item(outcome(id));
    }
    call.standAside();
    return Uni.createFrom()
        .completionStage(waiter.waitFor(id))
        .emitOn(Infrastructure.getDefaultWorkerPool())
        .map(this::outcome);
  }

  private boolean isQueued(UUID id) {
    BookingRequest request = resources.find(BookingRequestApi.TYPE, id);
    call.require(BookingRequestApi.COLLECT.verdict(call.view(), request));
    return request.status() == BookingRequest.Stage.QUEUED;
  }

  private Response outcome(UUID id) {
    return Transactions.call(() -> queue.outcome(id));
  }
}
