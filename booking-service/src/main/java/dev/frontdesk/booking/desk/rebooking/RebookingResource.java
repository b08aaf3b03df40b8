package dev.frontdesk.booking.desk.rebooking;

import dev.frontdesk.booking.diary.bookings.BookingTransition;
import dev.frontdesk.booking.schedule.copy.ScheduleFeed;
import dev.frontdesk.booking.schedule.copy.ScheduleLookup;
import dev.frontdesk.booking.support.contract.Paths;
import dev.frontdesk.hypermedia.Document;
import dev.frontdesk.hypermedia.fields.Field;
import dev.frontdesk.hypermedia.fields.Submission;
import dev.frontdesk.kit.http.CurrentCall;
import dev.frontdesk.kit.http.DocumentReplies;
import dev.frontdesk.kit.resource.Action;
import dev.frontdesk.kit.resource.ResourceType;
import dev.frontdesk.kit.resource.Verdict;
import dev.frontdesk.kit.store.RelationEmbedder;
import dev.frontdesk.kit.store.Transactions;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jboss.resteasy.reactive.RestPath;

@Path("/")
public class RebookingResource {
  private final CurrentCall call;
  private final DocumentReplies replies;
  private final RelationEmbedder embeds;
  private final ScheduleFeed feed;
  private final ScheduleLookup schedule;
  private final Planner planner;
  private final RebookingService service;

  RebookingResource(
      CurrentCall call,
      DocumentReplies replies,
      RelationEmbedder embeds,
      ScheduleFeed feed,
      ScheduleLookup schedule,
      Planner planner,
      RebookingService service) {
    this.call = call;
    this.replies = replies;
    this.embeds = embeds;
    this.feed = feed;
    this.schedule = schedule;
    this.planner = planner;
    this.service = service;
  }

  @GET
  @Path(Paths.REBOOKING_PLAN)
  public Response showOfDoctor(@RestPath UUID id) {
    return show(ofDoctor(id));
  }

  @POST
  @Path(Paths.REBOOKING_PLAN + "/apply")
  public Response applyOfDoctor(@RestPath UUID id) {
    return apply(ofDoctor(id));
  }

  @POST
  @Path(Paths.REBOOKING_PLAN + "/cancel-all")
  public Response cancelOfDoctor(@RestPath UUID id) {
    return cancel(ofDoctor(id));
  }

  @GET
  @Path(Paths.CLINIC_REBOOKING_PLAN)
  public Response showOfClinic(@RestPath UUID id) {
    return show(ofClinic(id));
  }

  @POST
  @Path(Paths.CLINIC_REBOOKING_PLAN + "/apply")
  public Response applyOfClinic(@RestPath UUID id) {
    return apply(ofClinic(id));
  }

  @POST
  @Path(Paths.CLINIC_REBOOKING_PLAN + "/cancel-all")
  public Response cancelOfClinic(@RestPath UUID id) {
    return cancel(ofClinic(id));
  }

  private Response show(Plan owner) {
    Submission query = call.query(typeOf(owner).query());
    Document plan =
        Transactions.call(() -> typeOf(owner).present(call.view(), planner.fill(owner, query)));
    return replies.shown(embeds.into(plan, typeOf(owner)), call.urls().local(Paths.BOOKINGS));
  }

  private Response apply(Plan owner) {
    Submission form = admit(owner, RebookingApi.APPLY);
    List<Move> moves = orPlanned(owner, form, RebookingApi.MOVES, Plan::moves);
    return answer(owner, service.apply(owner, moves, call.view()));
  }

  private Response cancel(Plan owner) {
    Submission form = admit(owner, RebookingApi.CANCEL_ALL);
    List<UUID> visits = orPlanned(owner, form, RebookingApi.BOOKINGS, Plan::bookings);
    return answer(
        owner,
        service.cancel(owner, visits, form.orNull(BookingTransition.CANCEL_REASON), call.view()));
  }

  /** An empty list means none. Only one that is left out means all. */
  private <T> List<T> orPlanned(
      Plan owner, Submission form, Field<List<T>> field, Function<Plan, List<T>> planned) {
    return call.members().has(field.name())
        ? form.find(field).orElse(List.of())
        : Transactions.call(() -> planned.apply(planner.fill(owner)));
  }

  private Submission admit(Plan owner, Action<Plan> action) {
    if (action.verdict(call.view(), owner) instanceof Verdict.Forbidden forbidden) {
      call.require(forbidden);
    }
    // No transaction spans the moves, so a format that cannot be given must be refused before them.
    replies.format();
    return Submission.ofForm(action.fields(), call.members());
  }

  private Response answer(Plan owner, List<Result> results) {
    results.forEach(result -> call.view().disclosures().note(typeOf(owner).name(), result));
    return replies.once(
        200,
        present(owner).toBuilder()
            .field(RebookingApi.RESULTS.name(), RebookingApi.RESULTS.write(results))
            .build());
  }

  private Document present(Plan owner) {
    return Transactions.call(() -> typeOf(owner).present(call.view(), planner.fill(owner)));
  }

  private Plan ofDoctor(UUID id) {
    return own(
        () ->
            schedule
                .findDoctor(id)
                .map(doctor -> Plan.empty(schedule.clinic(doctor.clinicId()), doctor)));
  }

  private Plan ofClinic(UUID id) {
    return own(() -> schedule.findClinic(id).map(clinic -> Plan.empty(clinic, null)));
  }

  /**
   * Staff come here straight from adding time off, so the copy of the schedule catches up first.
   */
  private Plan own(Supplier<Optional<Plan>> find) {
    call.requireAccess(RebookingApi.OF_DOCTOR);
    Plan owner =
        feed.readFreshCopy(
            () -> call.requireVisible(RebookingApi.OF_DOCTOR, find.get().orElse(null)));
    feed.catchUp(owner.clinic().id());
    return owner;
  }

  private static ResourceType<Plan> typeOf(Plan plan) {
    return plan.doctor() == null ? RebookingApi.OF_CLINIC : RebookingApi.OF_DOCTOR;
  }
}
