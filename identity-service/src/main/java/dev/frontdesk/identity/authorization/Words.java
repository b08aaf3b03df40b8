package dev.frontdesk.identity.authorization;

import io.quarkus.qute.i18n.Message;
import io.quarkus.qute.i18n.MessageBundle;

/** The text of the login and consent pages. */
@MessageBundle
public interface Words {
  @Message("Sign in")
  String signIn();

  @Message("To go on to {client}.")
  String goOnTo(String client);

  @Message("Username or e-mail address")
  String username();

  @Message("Password")
  String password();

  @Message("Forgot your password?")
  String forgotPassword();

  @Message("Create an account")
  String register();

  @Message("Allow {client}?")
  String allowClient(String client);

  @Message("{client} is software that {clinic} has registered. It asks to act as you, {username}.")
  String asksToActAsYou(String client, String clinic, String username);

  @Message("At {clinic}, it can see what you can see.")
  String mayRead(String clinic);

  @Message(
      "At {clinic}, it can book, cancel and change what you can. It sees each record that it writes"
          + " to, even if it changes nothing.")
  String mayWrite(String clinic);

  @Message("At {clinic}, it can see, book, cancel and change what you can.")
  String mayDoAll(String clinic);

  @Message("It learns your name and e-mail address.")
  String learnsWhoYouAre();

  @Message("It cannot reach other clinics, or change your account.")
  String reachesNothingElse();

  @Message("A new password ends its access.")
  String endsWithPassword();

  @Message("You will be sent to {destination}.")
  String sentTo(String destination);

  @Message("Allow")
  String allow();

  @Message("Deny")
  String deny();
}
