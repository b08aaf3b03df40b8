package dev.frontdesk.booking.records.access;

import dev.frontdesk.booking.records.patients.Patient;
import dev.frontdesk.booking.schedule.copy.ScheduleFeed;
import dev.frontdesk.booking.support.contract.CsvApi;
import dev.frontdesk.booking.support.contract.Paths;
import dev.frontdesk.booking.support.exports.CsvResponder;
import dev.frontdesk.hypermedia.messages.Messages;
import dev.frontdesk.kit.http.CurrentCall;
import dev.frontdesk.kit.http.DocumentReplies;
import dev.frontdesk.kit.store.CollectionPages;
import dev.frontdesk.kit.store.RelationEmbedder;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.UUID;
import org.jboss.resteasy.reactive.RestPath;

/** Each list first writes what this replica has noted. */
@Path("/")
public class AccessLogResource {
  private final CurrentCall call;
  private final DocumentReplies replies;
  private final CsvResponder exports;
  private final CollectionPages collections;
  private final RelationEmbedder embeds;
  private final ScheduleFeed feed;
  private final AuditedPatients patients;

  private final AccessLogSearch search;
  private final AccessLog log;

  AccessLogResource(
      CurrentCall call,
      DocumentReplies replies,
      CollectionPages collections,
      RelationEmbedder embeds,
      ScheduleFeed feed,
      AuditedPatients patients,
      CsvResponder exports,
      AccessLogSearch search,
      AccessLog log) {
    this.call = call;
    this.replies = replies;
    this.collections = collections;
    this.embeds = embeds;
    this.feed = feed;
    this.patients = patients;
    this.exports = exports;
    this.search = search;
    this.log = log;
  }

  @GET
  @Path(Paths.ACCESS_LOG)
  public Response ofClinics() {
    requireAdmin();
    return feed.withFreshCopy(
        () ->
            exports.show(AccessLogApi.TABLE, query -> search.administeredBy(call.caller(), query)));
  }

  @GET
  @Path(Paths.ACCESS_LOG + CsvApi.EXPORT_PATH)
  public Response export() {
    requireAdmin();
    return feed.withFreshCopy(
        () ->
            exports.file(AccessLogApi.TABLE, query -> search.administeredBy(call.caller(), query)));
  }

  private void requireAdmin() {
    call.requireAdmin(Messages.get("booking.access.admins-only"));
    log.write();
  }

  @GET
  @Path(Paths.PATIENT_ACCESS_LOG)
  public Response ofPatient(@RestPath UUID id) {
    Patient patient = patients.open(id);
    return collections.show(AccessLogApi.OF_PATIENT, patient, query -> search.of(patient, query));
  }

  @GET
  @Path(Paths.ACCESS_ENTRY)
  public Response show(@RestPath UUID id) {
    call.requireAccess(AccessLogApi.ENTRY);
    AccessEntry entry = search.find(id, call.caller()).orElseThrow(CurrentCall::notFound);
    return replies.shown(
        embeds.into(AccessLogApi.ENTRY.present(call.view(), entry), AccessLogApi.ENTRY));
  }
}
