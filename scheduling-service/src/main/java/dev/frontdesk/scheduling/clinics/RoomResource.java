package dev.frontdesk.scheduling.clinics;

import dev.frontdesk.hypermedia.fields.Submission;
import dev.frontdesk.kit.http.CurrentCall;
import dev.frontdesk.kit.resource.Action;
import dev.frontdesk.kit.store.CollectionPages;
import dev.frontdesk.kit.store.IdGenerator;
import dev.frontdesk.kit.store.ListQuery;
import dev.frontdesk.kit.store.StoredResources;
import dev.frontdesk.scheduling.changes.ChangeRepository;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.UUID;
import java.util.function.BiConsumer;
import org.jboss.resteasy.reactive.RestPath;

@Path("/")
public class RoomResource {
  private final CurrentCall call;
  private final StoredResources resources;
  private final CollectionPages collections;
  private final ChangeRepository changes;
  private final IdGenerator ids;
  private final RoomRepository rooms;
  private final RoomTimeOffRepository timesOff;
  private final ClinicRepository clinics;

  RoomResource(
      CurrentCall call,
      StoredResources resources,
      CollectionPages collections,
      ChangeRepository changes,
      IdGenerator ids,
      RoomRepository rooms,
      RoomTimeOffRepository timesOff,
      ClinicRepository clinics) {
    this.call = call;
    this.resources = resources;
    this.collections = collections;
    this.changes = changes;
    this.ids = ids;
    this.rooms = rooms;
    this.timesOff = timesOff;
    this.clinics = clinics;
  }

  @GET
  @Path(Paths.CLINIC_ROOMS)
  public Response list(@RestPath UUID id) {
    return collections.show(
        RoomApi.OF_CLINIC,
        resources.find(ClinicApi.CLINIC, id),
        search -> {
          ListQuery<Room> found = ListQuery.of(Room.class).where("e.clinic.id = ?", id);
          search.find(RoomApi.IDS).ifPresent(some -> found.where("e.id in ?", some));
          return found;
        });
  }

  @POST
  @Path(Paths.CLINIC_ROOMS)
  public Response create(@RestPath UUID id) {
    return resources.create(
        RoomApi.OF_CLINIC.frame(),
        id,
        RoomApi.CREATE,
        RoomApi.ROOM,
        (clinic, form) -> {
          Room room = new Room(ids.next(), clinic, form);
          rooms.persist(room);
          changes.ofClinic(id);
          return room;
        });
  }

  @GET
  @Path(Paths.ROOM)
  public Response show(@RestPath UUID id) {
    return resources.show(RoomApi.ROOM, id);
  }

  @PUT
  @Path(Paths.ROOM)
  public Response update(@RestPath UUID id) {
    return change(id, RoomApi.UPDATE, Room::update);
  }

  @POST
  @Path(Paths.ROOM + "/deactivate")
  public Response deactivate(@RestPath UUID id) {
    return change(id, RoomApi.DEACTIVATE, (room, form) -> room.setActive(false));
  }

  @POST
  @Path(Paths.ROOM + "/activate")
  public Response activate(@RestPath UUID id) {
    return change(id, RoomApi.ACTIVATE, (room, form) -> room.setActive(true));
  }

  @POST
  @Path(Paths.ROOM + "/add-time-off")
  public Response addTimeOff(@RestPath UUID id) {
    return resources.create(
        RoomApi.ROOM,
        id,
        RoomApi.ADD_TIME_OFF,
        RoomApi.TIME_OFF,
        (room, form) -> {
          // A change of the clinic's zone either sees this time off, or comes before it.
          clinics.refreshAndShareLock(room.clinic());
          RoomTimeOff timeOff = new RoomTimeOff(ids.next(), room, form);
          timesOff.persist(timeOff);
          changes.ofClinic(room.clinicId());
          return timeOff;
        });
  }

  @GET
  @Path(Paths.ROOM_TIME_OFF)
  public Response showTimeOff(@RestPath UUID id) {
    return resources.show(RoomApi.TIME_OFF, id);
  }

  @POST
  @Path(Paths.ROOM_TIME_OFF + "/remove")
  public Response removeTimeOff(@RestPath UUID id) {
    return resources.remove(
        RoomApi.TIME_OFF,
        id,
        RoomApi.REMOVE_TIME_OFF,
        timeOff -> {
          timesOff.delete(timeOff);
          changes.ofClinic(timeOff.clinic().id());
          return RoomApi.ROOM.present(call.view(), timeOff.room());
        });
  }

  private Response change(UUID id, Action<Room> action, BiConsumer<Room, Submission> effect) {
    return resources.change(
        RoomApi.ROOM,
        id,
        action,
        effect.andThen((room, form) -> changes.ofClinic(room.clinicId())));
  }
}
