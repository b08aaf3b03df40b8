package dev.frontdesk.scheduling.clinics;

import dev.frontdesk.hypermedia.fields.Submission;
import dev.frontdesk.hypermedia.messages.Messages;
import dev.frontdesk.kit.questions.ClinicQuestion;
import dev.frontdesk.kit.questions.QuestionKind;
import dev.frontdesk.kit.store.VersionedEntity;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.FetchType;
import jakarta.persistence.ManyToOne;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;

/** Something that a clinic asks those who book. Changing it leaves given answers as they are. */
@Entity
public class Question extends VersionedEntity {
  @ManyToOne(fetch = FetchType.LAZY, optional = false)
  private Clinic clinic;

  private String key;
  private String prompt;

  @Enumerated(EnumType.STRING)
  private QuestionKind kind;

  private List<String> choices;
  private boolean expected;
  private List<UUID> visitTypes;

  protected Question() {}

  Question(UUID id, Clinic clinic, Submission form) {
    super(id);
    this.clinic = clinic;
    key = form.get(QuestionApi.KEY);
    describe(form);
  }

  private void describe(Submission form) {
    prompt = form.get(QuestionApi.PROMPT);
    kind = form.get(QuestionApi.KIND);
    choices =
        new ArrayList<>(
            kind == QuestionKind.CHOICE
                ? form.find(QuestionApi.CHOICES).orElse(List.of())
                : List.of());
    if (kind == QuestionKind.CHOICE && choices.size() < 2) {
      throw form.refuse(QuestionApi.CHOICES, Messages.get("scheduling.question.too-few-choices"));
    }
    expected = form.get(QuestionApi.EXPECTED);
    visitTypes = clinic.visitTypesIn(form, QuestionApi.VISIT_TYPES);
  }

  void update(Submission form) {
    describe(form);
  }

  Clinic clinic() {
    return clinic;
  }

  UUID clinicId() {
    return clinic.id();
  }

  public ClinicQuestion asked() {
    return new ClinicQuestion(key, prompt, kind, choices, expected, visitTypes);
  }
}
