package dev.frontdesk.gateway.browser;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.frontdesk.gateway.api.ApiAnswer;
import dev.frontdesk.gateway.api.PathAndQuery;
import dev.frontdesk.gateway.frontdoor.CodeForms;
import dev.frontdesk.gateway.frontdoor.FrontDoor;
import dev.frontdesk.gateway.frontdoor.PendingCode;
import dev.frontdesk.gateway.views.FormView;
import dev.frontdesk.gateway.views.Page;
import dev.frontdesk.gateway.views.PageFields;
import dev.frontdesk.gateway.views.RefusedForm;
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
    if (posted.isEmpty()) {
      return door.conversation(exchange.viewer())
          .filter(
              conversation ->
                  exchange.viewer().caller().isAccount()
                      && exchange.viewer().api().find(conversation).isPresent())
          .map(exchange::redirect)
          .orElseGet(() -> show(200, door, null));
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
            .flatMap(next -> next.property("challenge"))
            .flatMap(Property::value)
            .orElseThrow();
    new PendingCode(door.id(), form.get("name").orElse(""), form.get("email").orElse(""), challenge)
        .leaveIn(exchange.viewer().cookies());
    return exchange.redirect(door.address().with(PageFields.VIEW, CodeForms.ENTERING));
  }

  /** The answers are checked first, so that a mistake in one does not spend the code. */
  private BrowserReply enterCode(FrontDoor door, SubmittedForm form) {
    PendingCode pending =
        PendingCode.in(exchange.viewer().cookies(), door.id())
            .orElseThrow(
                () ->
                    Problems.INVALID_FIELDS.because(
                        Messages.get("gateway.mailed-code.not-asked-here")));
    Submission.ofForm(CodeForms.fieldsBesideCode(exchange.viewer(), door), form.fields());
    PageExchange signedIn = signIn.apply(pending.challenge(), form.get(CodeForms.CODE).orElse(""));
    PendingCode.forget(exchange.viewer().cookies());
    return door.conversation(signedIn.viewer())
        .map(
            conversation ->
                door.booksAtOnce()
                    ? book(signedIn, conversation, form)
                    : signedIn.redirect(conversation))
        .orElseGet(() -> signedIn.redirect(signedIn.viewer().link("bookings").orElse(door.home())));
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
    return signedIn.submitted(last, last.sendTo(target, signedIn.viewer().api()), () -> {});
  }

  private BrowserReply show(int status, FrontDoor door, @Nullable RefusedForm refusal) {
    Page page = new Page(exchange.viewer(), door.address(), refusal);
    return exchange.reply(status, page, exchange.pages().render(page, door));
  }
}
