package dev.frontdesk.booking.diary.series;

import dev.frontdesk.booking.schedule.copy.ScheduleFeed;
import dev.frontdesk.booking.support.contract.Paths;
import dev.frontdesk.hypermedia.Document;
import dev.frontdesk.hypermedia.fields.Submission;
import dev.frontdesk.kit.http.CurrentCall;
import dev.frontdesk.kit.http.DocumentReplies;
import dev.frontdesk.kit.resource.Action;
import dev.frontdesk.kit.resource.Verdict;
import dev.frontdesk.kit.store.RelationEmbedder;
import dev.frontdesk.kit.store.Transactions;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.UUID;
import java.util.function.BiConsumer;
import org.jboss.resteasy.reactive.RestPath;

@Path("/")
public class SeriesResource {
  private final CurrentCall call;
  private final DocumentReplies replies;
  private final RelationEmbedder embeds;
  private final ScheduleFeed feed;
  private final SeriesService service;

  SeriesResource(
      CurrentCall call,
      DocumentReplies replies,
      RelationEmbedder embeds,
      ScheduleFeed feed,
      SeriesService service) {
    this.call = call;
    this.replies = replies;
    this.embeds = embeds;
    this.feed = feed;
    this.service = service;
  }

  @GET
  @Path(Paths.SERIES)
  public Response show(@RestPath UUID id) {
    return replies.shown(
        embeds.into(Transactions.call(() -> present(id)), SeriesApi.SERIES),
        call.urls().local(Paths.BOOKINGS));
  }

  @POST
  @Path(Paths.SERIES + "/cancel")
  public Response cancel(@RestPath UUID id) {
    return change(
        id, SeriesApi.CANCEL, (series, form) -> service.cancel(series, form, call.view()));
  }

  @POST
  @Path(Paths.SERIES + "/move")
  public Response move(@RestPath UUID id) {
    return change(id, SeriesApi.MOVE, (series, form) -> service.move(series, form, call.view()));
  }

  @POST
  @Path(Paths.SERIES + "/approve")
  public Response approve(@RestPath UUID id) {
    return change(id, SeriesApi.APPROVE, (series, form) -> service.approve(series, call.view()));
  }

  private Response change(
      UUID id, Action<SeriesVisits> action, BiConsumer<SeriesVisits, Submission> effect) {
    return feed.withFreshCopy(
        () -> {
          SeriesVisits found = find(id);
          SeriesVisits series =
              service.open(
                  found,
                  Submission.ofForm(List.of(SeriesApi.DOCTOR), call.members())
                      .orNull(SeriesApi.DOCTOR));
          if (!action.equals(SeriesApi.CANCEL) || !repeatsACancellation(series)) {
            call.admit(SeriesApi.SERIES, series, action)
                .ifPresent(form -> effect.accept(series, form));
          }
          return replies.changed(present(id));
        });
  }

  /** It changes nothing, so it needs no current version. */
  private boolean repeatsACancellation(SeriesVisits series) {
    return !(SeriesApi.CANCEL.verdict(call.view(), series) instanceof Verdict.Forbidden)
        && service.isCancelledAlready(
            series, Submission.ofForm(List.of(SeriesApi.FROM), call.members()), call.view().now());
  }

  private Document present(UUID id) {
    return SeriesApi.SERIES.present(call.view(), find(id));
  }

  private SeriesVisits find(UUID id) {
    call.requireAccess(SeriesApi.SERIES);
    return call.requireVisible(SeriesApi.SERIES, service.find(id).orElse(null));
  }
}
