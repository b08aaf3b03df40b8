package dev.frontdesk.gateway.browser;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.frontdesk.gateway.api.ApiAnswer;
import dev.frontdesk.gateway.api.PathAndQuery;
import dev.frontdesk.gateway.api.VisitorApiClient;
import dev.frontdesk.gateway.frontdoor.CodeForms;
import dev.frontdesk.gateway.frontdoor.FrontDoor;
import dev.frontdesk.gateway.frontdoor.PendingCode;
import dev.frontdesk.gateway.frontdoor.TypedName;
import dev.frontdesk.gateway.views.FormView;
import dev.frontdesk.gateway.views.Page;
import dev.frontdesk.gateway.views.PageFields;
import dev.frontdesk.gateway.views.RefusedForm;
import dev.frontdesk.hypermedia.Document;
import dev.frontdesk.hypermedia.Form;
import dev.frontdesk.hypermedia.Json;
import dev.frontdesk.hypermedia.ProblemException;
import dev.frontdesk.hypermedia.Problems;
import dev.frontdesk.hypermedia.Property;
import dev.frontdesk.hypermedia.fields.Submission;
import dev.frontdesk.hypermedia.messages.Messages;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * Answers a request for a clinic's own page. Its two forms mail a code, and then sign in with it
 * and book. Each is an ordinary call to the API.
 *
 * @param signIn starts a session from a challenge and its code, and gives that person's exchange
 */
record FrontDoorExchange(PageExchange exchange, BiFunction<String, String, PageExchange> signIn) {
  private static final String CONVERSATION = "required-fields";

  BrowserReply answer(PathAndQuery address, Optional<SubmittedForm> posted) {
    FrontDoor door = FrontDoor.at(exchange.viewer(), address);
    if (!door.address().path().equals(address.path())) {
      return BrowserReply.moved(exchange.viewer().urls().origin() + door.address().local());
    }
    if (FrontDoor.isEmbedded(address)) {
      return show(200, door, null).framedBy(door.embedOrigins());
    }
    if (door.hasStaleChoice() && (posted.isPresent() || address.get(PageFields.VIEW).isPresent())) {
      // It was withdrawn meanwhile. The page says so, and a code that is on its way is not spent.
      return exchange.redirect(address.without(PageFields.VIEW));
    }
    // Someone who is signed in needs no code. One that was typed counts even so, since it may be
    // another person's.
    boolean typedACode = posted.flatMap(form -> form.get(CodeForms.CHALLENGE)).isPresent();
    Optional<PathAndQuery> conversation =
        door.conversation(exchange.viewer())
            .filter(
                step ->
                    !typedACode
                        && exchange.viewer().caller().isAccount()
                        && exchange.viewer().api().find(step).isPresent());
    if (conversation.isPresent()) {
      return exchange.redirect(conversation.get());
    }
    if (posted.isEmpty()) {
      return show(200, door, null);
    }
    SubmittedForm form = posted.get();
    try {
      return form.get(PageFields.FORM).equals(Optional.of(CodeForms.SEND))
          ? sendCode(door, form)
          : enterCode(door, form);
    } catch (ProblemException refusal) {
      return show(
          refusal.problem().type().status(),
          door,
          new RefusedForm(
              form.get(PageFields.TARGET).orElse(""),
              form.members(),
              refusal.problem(),
              List.of()));
    }
  }

  private BrowserReply sendCode(FrontDoor door, SubmittedForm form) {
    ApiAnswer answer =
        form.sendTo(
            PathAndQuery.of(CodeForms.offered(exchange.viewer(), door).target()),
            exchange.viewer().api());
    if (answer.isProblem()) {
      throw new ProblemException(answer.problem());
    }
    String challenge =
        answer
            .document()
            .form("sign-in")
            .flatMap(next -> next.property(CodeForms.CHALLENGE))
            .flatMap(Property::value)
            .orElseThrow();
    new PendingCode(
            door.id(), form.get(CodeForms.NAME).orElse(""), form.get("email").orElse(""), challenge)
        .leaveIn(exchange.viewer().cookies());
    return exchange.redirect(door.address().with(PageFields.VIEW, CodeForms.ENTERING));
  }

  /** The answers are checked first, so that a mistake in one does not spend the code. */
  private BrowserReply enterCode(FrontDoor door, SubmittedForm form) {
    // Another site's form brings no cookie, and so cannot sign a visitor in with that site's code.
    if (PendingCode.in(exchange.viewer().cookies(), door.id()).isEmpty()
        && !exchange.viewer().caller().signedIn()) {
      throw Problems.INVALID_FIELDS.because(Messages.get("gateway.mailed-code.not-asked-here"));
    }
    Submission.ofForm(CodeForms.fieldsBesideCode(exchange.viewer(), door), form.fields());
    PageExchange signedIn =
        signIn.apply(form.get(CodeForms.CHALLENGE).orElse(""), form.get(CodeForms.CODE).orElse(""));
    PendingCode.forget(exchange.viewer().cookies());
    PathAndQuery conversation = door.conversation(signedIn.viewer()).orElse(null);
    if (conversation == null) {
      return signedIn.redirect(
          door.address().get(FrontDoor.SLOT).isPresent()
              ? door.address().without(PageFields.VIEW)
              : signedIn.viewer().link("bookings").orElse(door.home()));
    }
    if (!door.booksAtOnce()) {
      return signedIn.redirect(conversation);
    }
    // Families share an address, so another name than the account's is likely another patient.
    return new TypedName(form.get(CodeForms.NAME).orElse(""))
            .isOf(signedIn.viewer().caller().profile().name())
        ? book(signedIn, conversation.with(PageFields.PATIENT, "me"), form)
        : signedIn.done("other-name", conversation.with(PageFields.FOR_ANOTHER, true));
  }

  /**
   * Submits the conversation's last step, so that a refusal shows that step with what was typed.
   */
  private static BrowserReply book(
      PageExchange signedIn, PathAndQuery conversation, SubmittedForm entered) {
    ApiAnswer step = signedIn.viewer().api().get(conversation);
    if (step.isProblem()) {
      return signedIn.refuse(conversation, step.problem());
    }
    Form form = step.document().form(CONVERSATION).orElseThrow();
    PathAndQuery target = PathAndQuery.of(form.target());
    ObjectNode members = Json.object();
    form.properties()
        .forEach(
            field ->
                members.put(field.name(), entered.get(field.name()).or(field::value).orElse("")));
    members
        .put(FrontDoor.SLOT, conversation.get(FrontDoor.SLOT).orElseThrow())
        .put(PageFields.PAGE, conversation.local())
        .put(PageFields.FORM, CONVERSATION)
        .put(PageFields.TARGET, FormView.target(form));
    SubmittedForm last = new SubmittedForm(members, null);
    ApiAnswer outcome = last.sendTo(target, signedIn.viewer().api());
    if (outcome.isDocument()) {
      entered
          .get(CodeForms.PHONE)
          .ifPresent(phone -> givePhone(signedIn.viewer().api(), outcome.document(), phone));
    }
    return signedIn.submitted(last, outcome, () -> {});
  }

  /**
   * The record exists only once the visit is booked. If this fails, the visit stands all the same.
   */
  private static void givePhone(VisitorApiClient api, Document booking, String phone) {
    api.follow(booking, "patient")
        .flatMap(patient -> patient.form("update"))
        .ifPresent(
            update ->
                api.post(
                    PathAndQuery.of(update.target()).with("_method", update.method()),
                    Form.JSON,
                    Json.bytes(Json.object().put(CodeForms.PHONE, phone))));
  }

  private BrowserReply show(int status, FrontDoor door, @Nullable RefusedForm refusal) {
    Page page = new Page(exchange.viewer(), door.address(), refusal);
    return exchange.reply(status, page, exchange.pages().render(page, door));
  }
}
