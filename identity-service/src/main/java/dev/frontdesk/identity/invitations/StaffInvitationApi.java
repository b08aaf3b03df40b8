package dev.frontdesk.identity.invitations;

import dev.frontdesk.hypermedia.fields.Field;
import dev.frontdesk.hypermedia.fields.Times;
import dev.frontdesk.hypermedia.fields.Values;
import dev.frontdesk.hypermedia.formats.Format;
import dev.frontdesk.hypermedia.messages.Message;
import dev.frontdesk.hypermedia.messages.Messages;
import dev.frontdesk.identity.accounts.Account;
import dev.frontdesk.identity.accounts.AccountApi;
import dev.frontdesk.identity.accounts.AccountFields;
import dev.frontdesk.identity.accounts.AccountRules;
import dev.frontdesk.identity.notices.Notice;
import dev.frontdesk.kit.directory.PlaceNames;
import dev.frontdesk.kit.directory.Urls;
import dev.frontdesk.kit.resource.Action;
import dev.frontdesk.kit.resource.Catalog;
import dev.frontdesk.kit.resource.ClinicField;
import dev.frontdesk.kit.resource.CollectionType;
import dev.frontdesk.kit.resource.Located;
import dev.frontdesk.kit.resource.Relation;
import dev.frontdesk.kit.resource.ResourceType;
import dev.frontdesk.kit.resource.Root;
import dev.frontdesk.kit.resource.Verdict;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** An invitation as its clinic's admins see it, and as the invited person does. */
public final class StaffInvitationApi {
  static final String LIST = "/staff-invitations";
  static final String ONE = LIST + "/{id}";
  static final String MAILED = "/invited/{token}";

  /**
   * What the mailed link leads to.
   *
   * @param holder the account that has the address, if one does
   */
  record Opened(StaffInvitation invitation, String token, @Nullable Account holder)
      implements Located {
    @Override
    public String path() {
      return MAILED.replace("{token}", token);
    }
  }

  static final Action<StaffInvitation> WITHDRAW =
      Action.change(
              "withdraw",
              Message.of("identity.staff-invitation.form.withdraw"),
              "Ends the invitation.",
              AccountRules.<StaffInvitation>inPersonAtWork())
          .yielding(AccountApi.STAFF_INVITATIONS);

  static final Action<Opened> ACCEPT =
      Action.<Opened>change(
              "accept",
              Message.of("identity.account.form.register"),
              "Makes an account with the role and a verified address. Only while no account has the"
                  + " address.",
              (view, opened) ->
                  Verdict.state(
                      opened.holder() == null,
                      Messages.get("identity.staff-invitation.has-account")))
          .withFields(AccountFields.USERNAME.asOptional(), AccountFields.PASSWORD)
          .yielding(Notice.TYPE.name());

  static final Action<Opened> JOIN =
      Action.<Opened>change(
              "join",
              Message.of("identity.staff-invitation.form.join"),
              "Gives the role to the caller's account, which must have the address.",
              (view, opened) ->
                  Verdict.right(
                      opened.holder() != null
                          && AccountRules.ownsInPerson(view.caller(), opened.holder().id()),
                      Messages.get("identity.staff-invitation.other-account")))
          .yielding(Notice.TYPE.name());

  static final Relation THROUGH_PROVIDER =
      new Relation(
          "sign-in-provider",
          Message.of("identity.provider.title.providers"),
          "One for each of the clinic's providers: the page that accepts the invitation through it,"
              + " with no password.",
          Format.HTML.mediaType());

  private static final Field<ZonedDateTime> EXPIRES_AT =
      Field.required(
          "expiresAt",
          Message.of("identity.staff-invitation.field.expiresAt"),
          Times.instant(),
          "When the link stops working.");
  private static final Field<String> INVITED_BY =
      Field.required(
          "invitedBy",
          Message.of("identity.staff-invitation.field.invitedBy"),
          Values.text(200),
          "The name of the admin who made it.");

  static final ResourceType<StaffInvitation> INVITATION =
      ResourceType.of(
              "staff-invitation",
              StaffInvitation.class,
              ONE,
              "A role that has been offered by mail. Only the mail holds its link.")
          .titled(StaffInvitation::name)
          .field(AccountApi.INVITED_NAME, StaffInvitation::name)
          .field(AccountFields.EMAIL, StaffInvitation::email)
          .field(ClinicField.CLINIC, invitation -> invitation.membership().clinic())
          .field(AccountFields.ROLE, invitation -> invitation.membership().role())
          .field(INVITED_BY, StaffInvitation::makerName)
          .field(EXPIRES_AT, invitation -> invitation.expiresAt().atZone(ZoneOffset.UTC))
          .fieldFor(
              Field.required(
                  "active",
                  Message.of("identity.account.field.active"),
                  Values.flag(),
                  "Whether the link works. It ends when its maker loses the role, or gets a new"
                      + " password or second factor."),
              (view, invitation) -> invitation.works(view.now()))
          .link(Relation.COLLECTION, (view, invitation) -> view.urls().local(LIST))
          .linkTo(
              Relation.CLINIC, PlaceNames.CLINIC, invitation -> invitation.membership().clinic())
          .action(WITHDRAW)
          .visibleTo(
              (caller, invitation) ->
                  Optional.ofNullable(invitation.membership().clinic())
                      .map(caller::administers)
                      .orElseGet(caller::runsEverything));

  static final CollectionType<Root, StaffInvitation> INVITATIONS =
      new CollectionType<>(
          ResourceType.of(
                  AccountApi.STAFF_INVITATIONS,
                  Root.class,
                  LIST,
                  "The invitations of the caller's clinics that nobody has accepted yet, oldest"
                      + " first.")
              .titled(Message.of("identity.account.link.staff-invitations"))
              .link(Relation.UP, (view, root) -> view.urls().local(AccountApi.LIST))
              .visibleTo((caller, root) -> true),
          INVITATION);

  static final ResourceType<Opened> OPENED =
      ResourceType.of(
              "mailed-invitation",
              Opened.class,
              MAILED,
              "Where the link in a staff invitation leads. Opening it changes nothing.")
          .titled(
              opened ->
                  Messages.get(
                      "identity.staff-invitation.mail.subject", opened.invitation().employer()))
          .field(AccountFields.EMAIL, opened -> opened.invitation().email())
          .field(AccountFields.ROLE, opened -> opened.invitation().membership().role())
          .field(INVITED_BY, opened -> opened.invitation().makerName())
          // Declared so that the vocabulary lists it. The endpoint adds one for each provider.
          .link(THROUGH_PROVIDER, (view, opened) -> null)
          .action(ACCEPT)
          .action(JOIN)
          .openToAnyone();

  private StaffInvitationApi() {}

  public static void describe(Catalog.Builder catalog) {
    catalog.resource(INVITATION).collection(INVITATIONS).resource(OPENED);
  }

  static String mailedUrl(Urls urls, String token) {
    return urls.onGateway().local(MAILED.replace("{token}", token));
  }
}
