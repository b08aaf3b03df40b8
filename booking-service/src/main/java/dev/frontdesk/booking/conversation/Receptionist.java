package dev.frontdesk.booking.conversation;

import dev.frontdesk.booking.bookings.Bookings;
import dev.frontdesk.booking.patients.Register;
import dev.frontdesk.booking.schedule.Clinic;
import dev.frontdesk.booking.schedule.Doctor;
import dev.frontdesk.booking.schedule.Roster;
import dev.frontdesk.booking.schedule.VisitType;
import dev.frontdesk.booking.slots.FreeSlots;
import dev.frontdesk.booking.slots.Slots;
import dev.frontdesk.hypermedia.Option;
import dev.frontdesk.hypermedia.Property;
import dev.frontdesk.hypermedia.fields.Field;
import dev.frontdesk.hypermedia.fields.Submission;
import dev.frontdesk.kit.caller.Caller;
import dev.frontdesk.kit.directory.FixedPaths;
import dev.frontdesk.kit.resource.Viewpoint;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Decides what to ask next: the clinic, then patient and doctor, then the kind of visit, then the
 * time.
 */
@Singleton
final class Receptionist {
  private final Listener listener;
  private final Roster roster;
  private final Register register;
  private final FreeSlots freeSlots;
  private final ConversationSeal seal;

  /** The open questions of one step. */
  private record Asked(
      String title, List<Property> properties, @Nullable Instant later, @Nullable String message) {
    static Asked choosing(String title, List<Property> before, Property choice, String ifNone) {
      return new Asked(
          title,
          Stream.concat(before.stream(), Stream.of(choice)).toList(),
          null,
          choice.options().isEmpty() ? ifNone : null);
    }
  }

  Receptionist(
      Listener listener,
      Roster roster,
      Register register,
      FreeSlots freeSlots,
      ConversationSeal seal) {
    this.listener = listener;
    this.roster = roster;
    this.register = register;
    this.freeSlots = freeSlots;
    this.seal = seal;
  }

  /**
   * The next step.
   *
   * @param given what the caller said; whatever of it is not settled yet stays in the form
   * @param from the earliest time to offer
   */
  Step next(
      Viewpoint view,
      Answers answers,
      @Nullable UUID transaction,
      Submission given,
      @Nullable Instant from) {
    Map<String, String> settled = new HashMap<>();
    answers.settled().forEach((field, answer) -> settled.put(field.name(), answer.value()));
    String sealed =
        seal.close(new Sealed(transaction, settled), view.caller().subject(), view.now());
    Map<String, Property> form = new LinkedHashMap<>();
    form.put(
        Questions.CONVERSATION.name(),
        Property.hidden(Questions.CONVERSATION.name(), sealed).withRequired(true));
    answers
        .settled()
        .forEach(
            (field, answer) ->
                form.put(
                    field.name(), Questions.ask(field, List.of(answer)).fixedAt(answer.value())));
    Asked asked = ask(view.caller(), answers, from);
    asked.properties().forEach(question -> form.put(question.name(), question));
    for (Field<?> field : Steps.BOOK.fields()) {
      Property present = form.get(field.name());
      if (given.has(field) && (present == null || !present.readOnly())) {
        Property said = Questions.carried(field, given);
        form.put(field.name(), present == null ? said : present.withValues(said.values()));
      }
    }
    String path = FixedPaths.START_BOOKING + "?" + Questions.CONVERSATION.name() + "=" + sealed;
    return new Step(
        asked.title(),
        from == null ? path : from(path, from),
        FixedPaths.START_BOOKING,
        List.copyOf(form.values()),
        answers.clinic() == null ? null : answers.clinic().zone(),
        asked.later() == null ? null : from(path, asked.later()),
        asked.message());
  }

  private Asked ask(Caller caller, Answers answers, @Nullable Instant from) {
    Clinic clinic = answers.clinic();
    if (clinic == null) {
      List<Option> clinics =
          listener.clinicsFor(caller).stream()
              .map(each -> new Option(each.name(), each.id().toString()))
              .toList();
      return Asked.choosing(
          "Choose a clinic",
          List.of(),
          Questions.ask(Questions.CLINIC, clinics),
          "There is no clinic yet.");
    }
    List<Property> patient =
        answers.patient() == null ? List.of(askForPatient(caller, clinic)) : List.of();
    if (answers.doctor() == null) {
      return Asked.choosing(
          "Choose a doctor",
          patient,
          Questions.ask(Questions.DOCTOR, doctorOptions(clinic)),
          "No doctor of this clinic takes bookings.");
    }
    if (answers.visitType() == null) {
      List<Option> types =
          roster.offeredBy(clinic.id(), answers.doctor().doctors()).stream()
              .map(VisitType::option)
              .toList();
      return Asked.choosing(
          "Choose the kind of visit",
          patient,
          Questions.ask(Questions.VISIT_TYPE, types),
          "No kind of visit is offered.");
    }
    FreeSlots.Found found =
        freeSlots.find(
            new FreeSlots.Wish(clinic, answers.candidates(), answers.visitType().visit(), null),
            from,
            null,
            Questions.TIMES_A_PAGE);
    List<Property> questions = new ArrayList<>(patient);
    questions.addAll(
        List.of(
            Questions.askForTime(found, clinic.zone()),
            Bookings.REASON.property(),
            Questions.HOLD.property()));
    if (Questions.mayOverride(caller, clinic)) {
      questions.add(Questions.OVERRIDE.property());
    }
    return new Asked(
        "Choose a time",
        questions,
        found.next(),
        found.slots().isEmpty() ? Slots.NOTHING_FREE : null);
  }

  private Property askForPatient(Caller caller, Clinic clinic) {
    if (caller.worksFor(clinic.id())) {
      return Questions.ask(Questions.PATIENT, List.of());
    }
    Stream<Option> dependants =
        register.dependants(caller.accountId(), clinic.id()).stream()
            .map(each -> new Option(each.name(), each.id().toString()));
    return Questions.ask(
            Questions.PATIENT, Stream.concat(Stream.of(Listener.me(caller)), dependants).toList())
        .withValue(Register.ME);
  }

  private List<Option> doctorOptions(Clinic clinic) {
    List<Option> options =
        new ArrayList<>(roster.activeDoctors(clinic.id()).stream().map(Doctor::option).toList());
    if (options.size() > 1) {
      options.add(Listener.ANY_DOCTOR);
    }
    return options;
  }

  private static String from(String path, Instant start) {
    return path + "&" + Slots.FROM.name() + "=" + start;
  }
}
