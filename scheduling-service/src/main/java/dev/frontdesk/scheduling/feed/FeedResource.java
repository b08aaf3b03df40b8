package dev.frontdesk.scheduling.feed;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.frontdesk.hypermedia.Json;
import dev.frontdesk.hypermedia.fields.Field;
import dev.frontdesk.hypermedia.fields.Values;
import dev.frontdesk.kit.http.Call;
import dev.frontdesk.kit.resource.Verdict;
import dev.frontdesk.scheduling.changes.Changes;
import dev.frontdesk.scheduling.clinics.Clinic;
import dev.frontdesk.scheduling.doctors.Doctor;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.time.Instant;
import java.util.List;
import org.hibernate.Session;

/**
 * Gives each changed clinic and doctor whole, as it is now. If it changes again meanwhile, it comes
 * again later in the feed.
 */
@Path(FeedResource.PATH)
public class FeedResource {
  public static final String PATH = "/changes";

  private static final int PAGE = 50;
  private static final Field<Long> AFTER =
      Field.optional("after", "After", Values.position(), "The position of the last change read.")
          .byDefault(0L);

  private final Call call;
  private final Changes changes;
  private final Session session;

  FeedResource(Call call, Changes changes, Session session) {
    this.call = call;
    this.changes = changes;
    this.session = session;
  }

  @GET
  public ObjectNode read() {
    call.require(
        Verdict.right(call.caller().isService(), "This feed is for Frontdesk's own services."));
    List<Changes.Change> page = changes.after(call.query(List.of(AFTER)).get(AFTER), PAGE);
    // Loading the doctors together lets their shifts and time off be loaded together too.
    session.findMultiple(
        Doctor.class,
        page.stream().filter(change -> !change.ofClinic()).map(Changes.Change::subject).toList());
    Instant now = call.view().now();
    ObjectNode feed = Json.object().put("more", page.size() == PAGE);
    ArrayNode entries = feed.putArray("changes");
    for (Changes.Change change : page) {
      ObjectNode entry = entries.addObject().put("position", change.position());
      if (change.ofClinic()) {
        entry.set("clinic", Snapshots.of(session.find(Clinic.class, change.subject())));
      } else {
        entry.set("doctor", Snapshots.of(session.find(Doctor.class, change.subject()), now));
      }
    }
    return feed;
  }
}
