package dev.frontdesk.booking.desk.dataexport;

import dev.frontdesk.booking.records.access.Access;
import dev.frontdesk.booking.records.access.AccessLog;
import dev.frontdesk.booking.records.access.AuditedPatients;
import dev.frontdesk.booking.records.events.Actor;
import dev.frontdesk.booking.records.patients.Patient;
import dev.frontdesk.booking.support.contract.Paths;
import dev.frontdesk.hypermedia.Form;
import dev.frontdesk.kit.http.CurrentCall;
import dev.frontdesk.kit.http.DocumentReplies;
import dev.frontdesk.kit.resource.Operation;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.UUID;
import org.jboss.resteasy.reactive.RestPath;

@Path(Paths.DATA_EXPORT)
public class DataExportResource {
  public static final Operation OPERATION =
      Operation.get(
          "export-patient-data",
          Paths.DATA_EXPORT,
          Operation.Access.TOKEN,
          Form.JSON,
          "A person's record, visits with their answers, waitlist entries, messages, history and"
              + " access log, as one file.");

  private final CurrentCall call;
  private final AuditedPatients patients;
  private final PersonFile files;
  private final AccessLog log;

  DataExportResource(CurrentCall call, AuditedPatients patients, PersonFile files, AccessLog log) {
    this.call = call;
    this.patients = patients;
    this.files = files;
    this.log = log;
  }

  @GET
  public Response download(@RestPath UUID id) {
    Patient patient = patients.open(id);
    log.read(
        Actor.of(call.caller(), patient.clinicId()),
        Access.DATA_EXPORT,
        patient.concerns().toList());
    return Response.ok(files.of(patient, call.view()))
        .header("Content-Type", Form.JSON)
        .header("Content-Disposition", "attachment; filename=\"patient-data.json\"")
        .header("Cache-Control", "no-store")
        .header("Vary", DocumentReplies.VARY)
        .build();
  }
}
