package dev.frontdesk.scheduling.clinics;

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
import org.jboss.resteasy.reactive.RestPath;

@Path("/")
public class QuestionResource {
  private final StoredResources resources;
  private final CollectionPages collections;
  private final ChangeRepository changes;
  private final IdGenerator ids;
  private final QuestionRepository questions;

  QuestionResource(
      StoredResources resources,
      CollectionPages collections,
      ChangeRepository changes,
      IdGenerator ids,
      QuestionRepository questions) {
    this.resources = resources;
    this.collections = collections;
    this.changes = changes;
    this.ids = ids;
    this.questions = questions;
  }

  @GET
  @Path(Paths.CLINIC_QUESTIONS)
  public Response list(@RestPath UUID id) {
    return collections.show(
        QuestionApi.OF_CLINIC, resources.find(ClinicApi.CLINIC, id), search -> of(id));
  }

  @POST
  @Path(Paths.CLINIC_QUESTIONS)
  public Response create(@RestPath UUID id) {
    return resources.create(
        QuestionApi.OF_CLINIC.frame(),
        id,
        QuestionApi.CREATE,
        QuestionApi.QUESTION,
        (clinic, form) -> {
          Question question = new Question(ids.next(), clinic, form);
          questions.persist(question);
          changes.ofClinic(id);
          return question;
        });
  }

  @GET
  @Path(Paths.QUESTION)
  public Response show(@RestPath UUID id) {
    return resources.show(QuestionApi.QUESTION, id);
  }

  @PUT
  @Path(Paths.QUESTION)
  public Response update(@RestPath UUID id) {
    return resources.change(
        QuestionApi.QUESTION,
        id,
        QuestionApi.UPDATE,
        (question, form) -> {
          question.update(form);
          changes.ofClinic(question.clinicId());
        });
  }

  @POST
  @Path(Paths.QUESTION + "/remove")
  public Response remove(@RestPath UUID id) {
    return resources.remove(
        QuestionApi.QUESTION,
        id,
        QuestionApi.REMOVE,
        question -> {
          questions.delete(question);
          changes.ofClinic(question.clinicId());
          return collections.page(
              QuestionApi.OF_CLINIC, question.clinic(), search -> of(question.clinicId()));
        });
  }

  private static ListQuery<Question> of(UUID clinic) {
    return ListQuery.of(Question.class).where("e.clinic.id = ?", clinic);
  }
}
