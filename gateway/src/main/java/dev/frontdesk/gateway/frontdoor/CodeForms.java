package dev.frontdesk.gateway.frontdoor;

import dev.frontdesk.gateway.api.PathAndQuery;
import dev.frontdesk.gateway.api.VisitorApiClient;
import dev.frontdesk.gateway.session.SignInFlow;
import dev.frontdesk.gateway.views.FormView;
import dev.frontdesk.gateway.views.Page;
import dev.frontdesk.gateway.views.PageFields;
import dev.frontdesk.gateway.views.PageMessages;
import dev.frontdesk.gateway.views.TemplateData;
import dev.frontdesk.gateway.views.Viewer;
import dev.frontdesk.hypermedia.Form;
import dev.frontdesk.hypermedia.Input;
import dev.frontdesk.hypermedia.Problems;
import dev.frontdesk.hypermedia.Property;
import dev.frontdesk.hypermedia.fields.Field;
import dev.frontdesk.hypermedia.fields.ValueType;
import dev.frontdesk.hypermedia.fields.Values;
import dev.frontdesk.hypermedia.messages.Message;
import dev.frontdesk.hypermedia.messages.Messages;
import dev.frontdesk.kit.directory.PlaceNames;
import dev.frontdesk.kit.questions.ClinicQuestion;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;

/**
 * The two steps after the time: name and address, and then the code with the clinic's questions.
 */
public final class CodeForms {
  public static final String SEND = "send-code";
  public static final String CODE = "code";
  public static final String CHALLENGE = "challenge";
  public static final String PHONE = "phone";
  public static final String NAME = "name";

  /** The view in which the code is typed. */
  public static final String ENTERING = "code";

  /** The view in which someone signs in without having chosen a time. */
  static final String SIGNING_IN = "sign-in";

  private static final String ENTER = "enter-code";

  private static final ValueType<String> PHONE_NUMBER =
      Values.text("tel", 50)
          .check(
              text -> text.codePoints().filter(Character::isDigit).count() >= 5,
              Message.of("gateway.mailed-code.not-a-phone"));

  private CodeForms() {}

  /** The API's form that mails a code. */
  public static Form offered(Viewer viewer, FrontDoor door) {
    PathAndQuery link =
        VisitorApiClient.link(door.clinic(), PlaceNames.SIGN_IN_CODE)
            .orElseThrow(
                () ->
                    Problems.SERVICE_UNAVAILABLE.because(
                        Messages.get("gateway.identity-oauth-client.sign-in-unavailable")));
    return viewer.api().require(link).form(SEND).orElseThrow();
  }

  /**
   * What is asked while the mail is on its way. The conversation needs a token, so the questions
   * are read from the clinic's own list. A page insists on those that are expected.
   */
  public static List<Field<?>> fieldsBesideCode(Viewer viewer, FrontDoor door) {
    if (!door.booksAtOnce()) {
      return List.of();
    }
    UUID type = UUID.fromString(FrontDoor.idOf(door.type().orElseThrow()));
    Stream<Field<?>> questions =
        VisitorApiClient.link(door.clinic(), "questions").stream()
            .flatMap(all -> viewer.api().items(all).stream())
            .map(question -> ClinicQuestion.of(question.fields()))
            .filter(question -> question.isAskedFor(type))
            .<Field<?>>map(
                question -> question.expected() ? question.field().asRequired() : question.field());
    return Stream.concat(
            questions,
            Stream.of(optional("reason", Values.lines(1000)), optional(PHONE, PHONE_NUMBER)))
        .toList();
  }

  private static Field<String> optional(String name, ValueType<String> type) {
    return Field.optional(name, Message.literal(PageMessages.of("field", name)), type, "");
  }

  static TemplateData view(Page page, FrontDoor door) {
    Optional<PendingCode> pending = PendingCode.in(page.viewer().cookies(), door.id());
    TemplateData view =
        TemplateData.of("template", "front-door-code")
            .and(
                "forAnother",
                door.booksAtOnce() ? door.address().with(PageFields.FOR_ANOTHER, true) : null)
            .and("asSeries", door.asSeries());
    // A code that is on its way also serves for another time.
    return pending
        .filter(asked -> !door.address().has(PageFields.VIEW, SIGNING_IN))
        .map(
            asked ->
                view.and("title", PageMessages.get("checkYourMail"))
                    .and("sentTo", asked.address())
                    .and("again", door.address().with(PageFields.VIEW, SIGNING_IN))
                    .and("form", FormView.of(page, enter(page.viewer(), door, asked))))
        .orElseGet(
            () ->
                view.and("title", PageMessages.get(door.booksAtOnce() ? "yourDetails" : "signIn"))
                    .and("form", FormView.of(page, send(page.viewer(), door, pending)))
                    .and("ownFirst", door.address().get(PageFields.FOR_ANOTHER).isPresent())
                    .and(
                        "withPassword",
                        SignInFlow.before(door.address().without(PageFields.VIEW))));
  }

  private static Form send(Viewer viewer, FrontDoor door, Optional<PendingCode> earlier) {
    Form form = offered(viewer, door);
    return new Form(
        SEND,
        form.title(),
        "POST",
        door.address().with(PageFields.VIEW, SIGNING_IN).local(),
        form.properties().stream()
            .map(
                field ->
                    field.withValue(
                        earlier
                            .map(
                                field.name().equals(NAME)
                                    ? PendingCode::name
                                    : PendingCode::address)
                            .orElse(null)))
            .toList());
  }

  private static Form enter(Viewer viewer, FrontDoor door, PendingCode pending) {
    List<Property> asked = new ArrayList<>();
    asked.add(
        new Property(
            CODE, PageMessages.get("code"), Input.TEXT, true, false, List.of(), List.of()));
    // In the form too, because another tab may have asked for another code since.
    asked.add(Property.hidden(CHALLENGE, pending.challenge()));
    asked.add(Property.hidden(NAME, pending.name()));
    fieldsBesideCode(viewer, door).forEach(field -> asked.add(field.property()));

    return new Form(
        ENTER,
        PageMessages.get(door.booksAtOnce() ? "bookVisit" : "signIn"),
        "POST",
        door.address().local(),
        asked);
  }
}
