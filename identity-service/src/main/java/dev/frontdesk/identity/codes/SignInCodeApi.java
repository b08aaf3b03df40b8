package dev.frontdesk.identity.codes;

import dev.frontdesk.hypermedia.ProblemType;
import dev.frontdesk.hypermedia.fields.Field;
import dev.frontdesk.hypermedia.fields.PersonName;
import dev.frontdesk.hypermedia.fields.Values;
import dev.frontdesk.hypermedia.messages.Message;
import dev.frontdesk.hypermedia.messages.Messages;
import dev.frontdesk.identity.accounts.AccountFields;
import dev.frontdesk.kit.directory.PlaceNames;
import dev.frontdesk.kit.directory.Urls;
import dev.frontdesk.kit.resource.Action;
import dev.frontdesk.kit.resource.Catalog;
import dev.frontdesk.kit.resource.Located;
import dev.frontdesk.kit.resource.Relation;
import dev.frontdesk.kit.resource.ResourceType;
import dev.frontdesk.kit.resource.Verdict;
import dev.frontdesk.mail.Email;
import java.util.List;
import java.util.UUID;

/** The document that asks for a name and an address, and then for the code that was mailed. */
public final class SignInCodeApi {
  static final String PATH = "/clinics/{id}/sign-in-code";
  static final String SIGN_IN = "sign-in";

  static final ProblemType TOO_MANY =
      new ProblemType(
          "too-many-codes",
          429,
          Message.of("identity.problem.too-many-codes"),
          "A mailbox gets ten codes a day, and one network can ask for 300 an hour.");

  static final Field<String> NAME =
      Field.required(
          "name",
          Message.of("identity.sign-in-code.field.name"),
          PersonName.NAME.type(),
          "The person's name. An account that is verified keeps its own.");
  public static final Field<String> CODE =
      Field.required(
          "code",
          Message.of("identity.sign-in-code.field.code"),
          Values.text(20),
          "The six digits from the mail. They work once, for ten minutes.");
  public static final Field<String> CHALLENGE =
      Field.required(
          "challenge",
          Message.NONE,
          Values.text(4000),
          "Says which code is meant. Send it back as it came.");

  static final Action<FrontDoor> SEND =
      Action.of(
          "send-code",
          Message.of("identity.sign-in-code.form.send-code"),
          "Mails a code. The answer is this document with the form sign-in, whether or not the"
              + " address has an account.",
          Action.Style.STEP,
          List.of(NAME, AccountFields.EMAIL),
          (view, door) -> Verdict.ALLOWED);

  static final ResourceType<FrontDoor> TYPE =
      ResourceType.of(
              PlaceNames.SIGN_IN_CODE,
              FrontDoor.class,
              PATH,
              "Signs a patient in at a clinic that has a slug, by a mailed code.")
          .titled(door -> Messages.get("identity.sign-in-code.title", door.sender().name()))
          .linkToPlace(Relation.CLINIC, PlaceNames.CLINIC, (view, door) -> door.clinic())
          .action(SEND)
          .offers(
              SIGN_IN,
              "Answers with a token, as RFC 6749 says. It has no role, and reaches only this"
                  + " clinic. The account is made if there is none.",
              List.of(CHALLENGE, CODE))
          .openToAnyone();

  /** A clinic that takes codes. */
  record FrontDoor(UUID clinic, Email.OnBehalf sender) implements Located {
    @Override
    public String path() {
      return Urls.fill(PATH, clinic);
    }
  }

  private SignInCodeApi() {}

  public static void describe(Catalog.Builder catalog) {
    catalog.resource(TYPE).share(PlaceNames.SIGN_IN_CODE, PATH).problems(List.of(TOO_MANY));
  }
}
