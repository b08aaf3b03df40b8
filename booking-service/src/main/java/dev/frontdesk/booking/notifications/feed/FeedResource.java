package dev.frontdesk.booking.notifications.feed;

import dev.frontdesk.booking.schedule.copy.Clinic;
import dev.frontdesk.booking.schedule.copy.ScheduleFeed;
import dev.frontdesk.booking.schedule.copy.ScheduleLookup;
import dev.frontdesk.booking.support.contract.Paths;
import dev.frontdesk.hypermedia.Document;
import dev.frontdesk.hypermedia.fields.Submission;
import dev.frontdesk.hypermedia.messages.Messages;
import dev.frontdesk.kit.http.CurrentCall;
import dev.frontdesk.kit.http.DocumentReplies;
import dev.frontdesk.kit.resource.CollectionType;
import dev.frontdesk.kit.resource.Verdict;
import dev.frontdesk.kit.store.Transactions;
import io.smallrye.common.annotation.Blocking;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.infrastructure.Infrastructure;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.time.Duration;

@Path("/")
public class FeedResource {
  private final CurrentCall call;
  private final DocumentReplies replies;
  private final EventPublisher publisher;
  private final FeedPageReader pages;
  private final LongPolls polls;
  private final ScheduleFeed feed;
  private final ScheduleLookup schedule;

  FeedResource(
      CurrentCall call,
      DocumentReplies replies,
      EventPublisher publisher,
      FeedPageReader pages,
      LongPolls polls,
      ScheduleFeed feed,
      ScheduleLookup schedule) {
    this.call = call;
    this.replies = replies;
    this.publisher = publisher;
    this.pages = pages;
    this.polls = polls;
    this.feed = feed;
    this.schedule = schedule;
  }

  @GET
  @Path(Paths.EVENTS)
  @Blocking
  public Uni<Response> read() {
    call.requireAccess(FeedApi.EVENTS.frame());
    call.require(
        Verdict.right(call.caller().worksSomewhere(), Messages.get("booking.feed.staff-only")));
    Submission query = call.query(FeedApi.EVENTS.parameters());
    FeedClinics clinics =
        FeedClinics.of(
            call.caller(),
            feed.readFreshCopy(() -> schedule.clinicIn(query, FeedApi.AT_CLINIC)).map(Clinic::id));
    Duration patience =
        query.has(CollectionType.PAGE) ? Duration.ZERO : WaitPreference.of(call.header("Prefer"));

    // So that callers find the change that they have just made.
    publisher.publish();
    FeedPageReader.Read first = Transactions.call(() -> pages.read(clinics, query));
    if (patience.isZero() || !first.page().embedded(Document.ITEM).isEmpty()) {
      return Uni.createFrom().item(answer(first, patience));
    }
    call.standAside();
    return Uni.createFrom()
        .completionStage(polls.await(clinics, first.upTo(), patience))
        .emitOn(Infrastructure.getDefaultWorkerPool())
        .map(
            news ->
                answer(
                    news ? Transactions.call(() -> pages.read(clinics, query)) : first, patience));
  }

  private Response answer(FeedPageReader.Read read, Duration patience) {
    Response.ResponseBuilder response = replies.answer(200, read.page());
    if (!patience.isZero()) {
      response.header("Preference-Applied", "wait=" + patience.toSeconds());
    }
    return response.build();
  }
}
