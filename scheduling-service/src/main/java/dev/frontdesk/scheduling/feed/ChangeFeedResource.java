package dev.frontdesk.scheduling.feed;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.frontdesk.hypermedia.Json;
import dev.frontdesk.hypermedia.fields.Field;
import dev.frontdesk.hypermedia.fields.Values;
import dev.frontdesk.hypermedia.messages.Message;
import dev.frontdesk.hypermedia.messages.Messages;
import dev.frontdesk.kit.http.CurrentCall;
import dev.frontdesk.kit.resource.Verdict;
import dev.frontdesk.kit.store.QueueMetrics;
import dev.frontdesk.scheduling.changes.ChangeRepository;
import dev.frontdesk.scheduling.clinics.ClinicRepository;
import dev.frontdesk.scheduling.doctors.DoctorRepository;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.List;
import org.jboss.logging.Logger;

/**
 * Serves the change feed. Each entry holds the whole current state of a changed clinic or doctor.
 * One that changes again appears again later in the feed.
 */
@Path(ChangeFeedResource.PATH)
public class ChangeFeedResource {
  public static final String PATH = "/changes";

  private static final Logger LOG = Logger.getLogger(ChangeFeedResource.class);
  private static final int PAGE = 50;
  private static final Field<Long> AFTER =
      Field.optional(
              "after",
              Message.of("scheduling.change-feed.field.after"),
              Values.position(),
              "The position of the last change read.")
          .byDefault(0L);

  private final CurrentCall call;
  private final ChangeRepository changes;
  private final QueueMetrics queueMetrics;
  private final ClinicRepository clinics;
  private final DoctorRepository doctors;

  ChangeFeedResource(
      CurrentCall call,
      ChangeRepository changes,
      QueueMetrics queueMetrics,
      ClinicRepository clinics,
      DoctorRepository doctors) {
    this.call = call;
    this.changes = changes;
    this.queueMetrics = queueMetrics;
    this.clinics = clinics;
    this.doctors = doctors;
  }

  @GET
  public ObjectNode read() {
    requireService(call);
    long after = call.query(List.of(AFTER)).get(AFTER);
    List<ChangeRepository.Change> page = changes.after(after, PAGE);
    ObjectNode feed =
        Json.object()
            .put("more", page.size() == PAGE)
            .put("afterStamp", changes.stampOf(after).orElse(""));
    feed.putArray("changes").addAll(entries(page));
    return feed;
  }

  static void requireService(CurrentCall call) {
    call.require(
        Verdict.right(
            call.caller().isService(), Messages.get("scheduling.change-feed.services-only")));
  }

  private List<ObjectNode> entries(List<ChangeRepository.Change> page) {
    try {
      doctors.preload(
          page.stream()
              .filter(change -> !change.ofClinic())
              .map(ChangeRepository.Change::subject)
              .toList());
      return page.stream().map(this::entry).toList();
    } catch (RuntimeException e) {
      return page.stream().map(this::entryOrSetAside).toList();
    }
  }

  /** A subject that cannot be published has an entry without a snapshot, and comes again later. */
  private ObjectNode entryOrSetAside(ChangeRepository.Change change) {
    try {
      doctors.clearSession();
      return entry(change);
    } catch (RuntimeException e) {
      changes.setAside(change.subject());
      queueMetrics.setAside("schedule-feed");
      LOG.errorf(e, "Cannot publish %s, and sets it aside", change.subject());
      return heading(change);
    }
  }

  private ObjectNode entry(ChangeRepository.Change change) {
    return change.ofClinic()
        ? heading(change)
            .set("clinic", FeedSnapshots.of(clinics.findById(change.subject()), call.view().now()))
        : heading(change)
            .set("doctor", FeedSnapshots.of(doctors.findById(change.subject()), call.view().now()));
  }

  private static ObjectNode heading(ChangeRepository.Change change) {
    return Json.object()
        .put("position", change.position())
        .put("stamp", change.stamp())
        .put("subject", change.subject().toString());
  }
}
