package dev.frontdesk.booking.desk.overview;

import dev.frontdesk.booking.schedule.copy.ClinicCache;
import dev.frontdesk.booking.schedule.copy.ClinicSnapshot;
import dev.frontdesk.booking.schedule.copy.Doctor;
import dev.frontdesk.booking.schedule.copy.ScheduleFeed;
import dev.frontdesk.booking.support.contract.Paths;
import dev.frontdesk.hypermedia.Document;
import dev.frontdesk.hypermedia.fields.DateRange;
import dev.frontdesk.hypermedia.fields.Submission;
import dev.frontdesk.hypermedia.messages.Messages;
import dev.frontdesk.kit.http.CurrentCall;
import dev.frontdesk.kit.http.DocumentReplies;
import dev.frontdesk.kit.store.RelationEmbedder;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.time.Instant;
import java.time.LocalDate;
import java.util.UUID;
import org.jboss.resteasy.reactive.RestPath;

@Path("/")
public class DiaryResource {
  private final CurrentCall call;
  private final DocumentReplies replies;
  private final RelationEmbedder embeds;
  private final ScheduleFeed feed;
  private final ClinicCache clinics;
  private final DiaryReader reader;

  DiaryResource(
      CurrentCall call,
      DocumentReplies replies,
      RelationEmbedder embeds,
      ScheduleFeed feed,
      ClinicCache clinics,
      DiaryReader reader) {
    this.call = call;
    this.replies = replies;
    this.embeds = embeds;
    this.feed = feed;
    this.clinics = clinics;
    this.reader = reader;
  }

  @GET
  @Path(Paths.DIARY)
  public Response show(@RestPath UUID id) {
    Document diary =
        feed.withFreshCopy(() -> DiaryApi.DIARY.present(call.view(), read(ownClinic(id))));
    return replies.shown(embeds.into(diary, DiaryApi.DIARY), call.urls().local(Paths.BOOKINGS));
  }

  @GET
  @Path(Paths.DIARY_REVISION)
  public Response revision(@RestPath UUID id) {
    Document revision =
        feed.readFreshCopy(
            () -> DiaryApi.DIARY_REVISION.present(call.view(), reader.revision(ownClinic(id))));
    return replies.shown(embeds.into(revision, DiaryApi.DIARY_REVISION));
  }

  private DiaryApi.Days read(ClinicSnapshot snapshot) {
    Instant now = call.view().now();
    Submission query = call.query(DiaryApi.DIARY.query());
    DateRange range =
        DateRange.read(
            query,
            DiaryApi.FROM,
            DiaryApi.TO,
            DateRange.of(LocalDate.ofInstant(now, snapshot.clinic().zone())),
            DiaryApi.MOST_DAYS);
    Doctor only =
        query
            .find(DiaryApi.DOCTOR)
            .map(
                doctor ->
                    snapshot
                        .doctor(doctor)
                        .orElseThrow(
                            () ->
                                query.refuse(
                                    DiaryApi.DOCTOR,
                                    Messages.get("booking.resolver.unknown-doctor-id"))))
            .orElse(null);
    return reader.read(snapshot, range, only, now);
  }

  private ClinicSnapshot ownClinic(UUID id) {
    call.requireAccess(DiaryApi.DIARY);
    return clinics.ofOwnClinic(call.caller(), id).orElseThrow(CurrentCall::notFound);
  }
}
