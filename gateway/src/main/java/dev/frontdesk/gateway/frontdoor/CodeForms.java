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
import dev.frontdesk.hypermedia.messages.Messages;
import dev.frontdesk.kit.directory.PlaceNames;
import dev.frontdesk.kit.questions.ClinicQuestion;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

/**
 * The two steps after the time: name and address, and then the code with the clinic's questions.
 */
public final class CodeForms {
  public static final String SEND = "send-code";
  public static final String CODE = "code";

  /** The view in which the code is typed. */
  public static final String ENTERING = "code";

  /** The view in which someone signs in without having chosen a time. */
  static final String SIGNING_IN = "sign-in";

  private static final String ENTER = "enter-code";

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
    return VisitorApiClient.link(door.clinic(), "questions").stream()
        .flatMap(all -> viewer.api().items(all).stream())
        .map(question -> ClinicQuestion.of(question.fields()))
        .filter(question -> question.isAskedFor(type))
        .<Field<?>>map(
            question -> question.expected() ? question.field().asRequired() : question.field())
        .toList();
  }

  static TemplateData view(Page page, FrontDoor door) {
    Optional<PendingCode> pending = PendingCode.in(page.viewer().cookies(), door.id());
    TemplateData view = TemplateData.of("template", "front-door-code");
    return pending
        .filter(asked -> door.address().has(PageFields.VIEW, ENTERING))
        .map(
            asked ->
                view.and("title", PageMessages.get("checkYourMail"))
                    .and("sentTo", asked.address())
                    .and("again", door.address().with(PageFields.VIEW, SIGNING_IN))
                    .and("form", FormView.of(page, enter(page.viewer(), door))))
        .orElseGet(
            () ->
                view.and("title", PageMessages.get(door.booksAtOnce() ? "yourDetails" : "signIn"))
                    .and("form", FormView.of(page, send(page.viewer(), door, pending)))
                    .and(
                        "forAnother",
                        door.booksAtOnce()
                            ? door.address().with(FrontDoor.FOR_ANOTHER, true)
                            : null)
                    .and("ownFirst", door.address().get(FrontDoor.FOR_ANOTHER).isPresent())
                    .and(
                        "withPassword",
                        SignInFlow.before(
                            door.address().without(PageFields.VIEW, FrontDoor.FOR_ANOTHER))));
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
                                field.name().equals("name")
                                    ? PendingCode::name
                                    : PendingCode::address)
                            .orElse(null)))
            .toList());
  }

  private static Form enter(Viewer viewer, FrontDoor door) {
    List<Property> asked = new ArrayList<>();
    asked.add(
        new Property(
            CODE, PageMessages.get("code"), Input.TEXT, true, false, List.of(), List.of()));
    fieldsBesideCode(viewer, door).forEach(field -> asked.add(field.property()));
    if (door.booksAtOnce()) {
      asked.add(
          new Property(
              "reason",
              PageMessages.get("field.reason"),
              Input.of("textarea"),
              false,
              false,
              List.of(),
              List.of()));
    }
    return new Form(
        ENTER,
        PageMessages.get(door.booksAtOnce() ? "bookVisit" : "signIn"),
        "POST",
        door.address().local(),
        asked);
  }
}
