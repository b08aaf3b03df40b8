package dev.frontdesk.booking.channels.conversation;

import dev.frontdesk.booking.diary.bookings.BookingCommand;
import dev.frontdesk.booking.diary.bookings.BookingDetails;
import dev.frontdesk.booking.diary.bookings.BookingResolver;
import dev.frontdesk.booking.diary.bookings.Participants;
import dev.frontdesk.booking.diary.slots.FreeSlotFinder;
import dev.frontdesk.booking.diary.slots.SlotApi;
import dev.frontdesk.booking.records.patients.Patient;
import dev.frontdesk.booking.records.patients.PatientRepository;
import dev.frontdesk.booking.schedule.availability.SlotObstacle;
import dev.frontdesk.booking.schedule.copy.Clinic;
import dev.frontdesk.booking.schedule.copy.Doctor;
import dev.frontdesk.booking.schedule.copy.ScheduleLookup;
import dev.frontdesk.booking.schedule.copy.VisitType;
import dev.frontdesk.hypermedia.Option;
import dev.frontdesk.hypermedia.Property;
import dev.frontdesk.hypermedia.fields.Field;
import dev.frontdesk.hypermedia.fields.Submission;
import dev.frontdesk.hypermedia.messages.Message;
import dev.frontdesk.hypermedia.messages.Messages;
import dev.frontdesk.kit.caller.Caller;
import dev.frontdesk.kit.directory.FixedPaths;
import dev.frontdesk.kit.resource.Viewpoint;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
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
final class QuestionPlanner {
  private final ScheduleLookup schedule;
  private final PatientRepository patients;
  private final FreeSlotFinder freeSlots;
  private final ConversationSeal seal;
  private final BookingResolver resolver;

  /** The open questions of one step. */
  private record Asked(
      String title,
      List<Property> properties,
      @Nullable Instant later,
      @Nullable Message message,
      @Nullable LocalDate opens,
      @Nullable SlotObstacle obstacle) {
    static Asked choosing(String title, List<Property> before, Property choice, Message ifNone) {
      return new Asked(
          title,
          Stream.concat(before.stream(), Stream.of(choice)).toList(),
          null,
          choice.options().isEmpty() ? ifNone : null,
          null,
          null);
    }
  }

  QuestionPlanner(
      ScheduleLookup schedule,
      PatientRepository patients,
      FreeSlotFinder freeSlots,
      ConversationSeal seal,
      BookingResolver resolver) {
    this.schedule = schedule;
    this.patients = patients;
    this.freeSlots = freeSlots;
    this.seal = seal;
    this.resolver = resolver;
  }

  /**
   * The next step.
   *
   * @param given what the caller said; whatever of it is not settled yet stays in the form
   * @param from the earliest time to offer
   */
  ConversationStep next(
      Viewpoint view,
      BookingCommand command,
      @Nullable UUID transaction,
      Submission given,
      @Nullable Instant from) {
    Participants answers = command.participants();
    String sealed =
        seal.close(
            new ConversationState(transaction, answers.ids()), view.caller().subject(), view.now());
    Map<String, Property> form = new LinkedHashMap<>();
    form.put(
        ConversationFields.CONVERSATION.name(),
        Property.hidden(ConversationFields.CONVERSATION.name(), sealed).withRequired(true));
    settled(answers, view.caller())
        .forEach(
            (field, answer) ->
                form.put(
                    field.name(),
                    ConversationFields.ask(field, List.of(answer)).fixedAt(answer.value())));
    Asked asked = ask(view.caller(), command, from);
    asked.properties().forEach(question -> form.put(question.name(), question));
    for (Field<?> field : ConversationApi.BOOK.fields()) {
      Property present = form.get(field.name());
      if (given.has(field)
          && !isSpent(field, command)
          && (present == null || !present.readOnly())) {
        Property said = ConversationFields.carried(field, given);
        form.put(field.name(), present == null ? said : present.withValues(said.values()));
      }
    }
    Stream.ofNullable(answers.clinic())
        .flatMap(clinic -> clinic.questions().stream())
        .filter(question -> command.answers().to(question).isPresent())
        .map(command.answers()::ask)
        .forEach(said -> form.put(said.name(), said));
    String path =
        FixedPaths.START_BOOKING + "?" + ConversationFields.CONVERSATION.name() + "=" + sealed;
    return new ConversationStep(
        asked.title(),
        from == null ? path : from(path, from),
        FixedPaths.START_BOOKING,
        List.copyOf(form.values()),
        answers.clinic() == null ? null : answers.clinic().zone(),
        asked.later() == null ? null : from(path, asked.later()),
        asked.message(),
        asked.opens(),
        asked.obstacle(),
        null);
  }

  /** A preview that has been shown is not asked for again. */
  private static boolean isSpent(Field<?> field, BookingCommand command) {
    return field.equals(ConversationFields.PREVIEW) && command.isComplete();
  }

  private Asked ask(Caller caller, BookingCommand command, @Nullable Instant from) {
    Participants answers = command.participants();
    Clinic clinic = answers.clinic();
    if (clinic == null) {
      List<Option> clinics =
          resolver.clinicsFor(caller).stream()
              .map(each -> new Option(each.name(), each.id().toString()))
              .toList();
      return Asked.choosing(
          Messages.get("booking.conversation.choose-clinic"),
          List.of(),
          ConversationFields.ask(ConversationFields.CLINIC, clinics),
          Message.of("booking.conversation.no-clinic"));
    }
    List<Property> patient =
        answers.hasPatient() ? List.of() : List.of(askForPatient(caller, clinic));
    if (answers.doctors() == null) {
      return Asked.choosing(
          Messages.get("booking.conversation.choose-doctor"),
          patient,
          ConversationFields.ask(ConversationFields.DOCTOR, doctorOptions(clinic)),
          Message.of("booking.conversation.no-doctor"));
    }
    if (answers.visitType() == null) {
      List<Option> types =
          schedule.offeredBy(clinic.id(), answers.doctors()).stream()
              .filter(type -> type.isOpenTo(caller))
              .map(VisitType::option)
              .toList();
      return Asked.choosing(
          Messages.get("booking.conversation.choose-visit-type"),
          patient,
          ConversationFields.ask(ConversationFields.VISIT_TYPE, types),
          Message.of("booking.conversation.no-visit-type"));
    }
    FreeSlotFinder.Found found =
        freeSlots.find(
            command.wish(), answers.candidates(), from, null, ConversationFields.TIMES_A_PAGE);
    List<Property> questions = new ArrayList<>(patient);
    questions.add(ConversationFields.askForTime(found, clinic.zone()));
    BookingDetails.FIELDS.forEach(field -> questions.add(field.property()));
    clinic
        .questionsFor(answers.visitType())
        .forEach(question -> questions.add(question.property()));
    ConversationFields.choicesFor(caller, clinic, answers.visitType())
        .forEach(field -> questions.add(field.property()));
    return new Asked(
        Messages.get("booking.conversation.choose-time"),
        questions,
        found.next(),
        found.message(),
        found.opens(),
        found.obstacle());
  }

  private Property askForPatient(Caller caller, Clinic clinic) {
    if (caller.worksFor(clinic.id())) {
      return ConversationFields.ask(ConversationFields.PATIENT, List.of());
    }
    Stream<Option> dependants =
        patients.dependants(caller.accountId(), clinic.id()).stream()
            .map(each -> new Option(each.name(), each.id().toString()));
    return ConversationFields.ask(
            ConversationFields.PATIENT, Stream.concat(Stream.of(me(caller)), dependants).toList())
        .withValue(PatientRepository.ME);
  }

  private List<Option> doctorOptions(Clinic clinic) {
    List<Option> options =
        new ArrayList<>(schedule.activeDoctors(clinic.id()).stream().map(Doctor::option).toList());
    if (options.size() > 1) {
      options.add(anyDoctor());
    }
    return options;
  }

  private static String from(String path, Instant start) {
    return path + "&" + SlotApi.FROM.name() + "=" + start;
  }

  /** The answers so far, as they are shown, in the order in which they were asked. */
  private static Map<Field<String>, Option> settled(Participants answers, Caller caller) {
    Map<Field<String>, Option> settled = new LinkedHashMap<>();
    Clinic clinic = answers.clinic();
    if (clinic != null) {
      settled.put(ConversationFields.CLINIC, new Option(clinic.name(), clinic.id().toString()));
    }
    Patient patient = answers.patient();
    if (answers.forCaller()) {
      settled.put(ConversationFields.PATIENT, me(caller));
    } else if (patient != null) {
      settled.put(ConversationFields.PATIENT, new Option(patient.name(), patient.id().toString()));
    }
    List<Doctor> doctors = answers.doctors();
    if (doctors != null) {
      settled.put(
          ConversationFields.DOCTOR, answers.anyDoctor() ? anyDoctor() : doctors.get(0).option());
    }
    if (answers.visitType() != null) {
      settled.put(ConversationFields.VISIT_TYPE, answers.visitType().option());
    }
    return settled;
  }

  private static Option me(Caller caller) {
    return new Option(
        Messages.get("booking.conversation.me", caller.profile().name()), PatientRepository.ME);
  }

  private static Option anyDoctor() {
    return new Option(Messages.get("booking.conversation.any-doctor"), Doctor.ANY);
  }
}
