package dev.frontdesk.booking.notifications.mail;

import com.icegreen.greenmail.Managers;
import com.icegreen.greenmail.mail.MailAddress;
import com.icegreen.greenmail.server.AbstractServer;
import com.icegreen.greenmail.smtp.SmtpManager;
import com.icegreen.greenmail.smtp.SmtpState;
import com.icegreen.greenmail.util.GreenMail;
import com.icegreen.greenmail.util.ServerSetup;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;

/** An SMTP server that turns a recipient away with the code in its address, such as code-550@. */
final class PickyServer extends GreenMail {
  private static final String PREFIX = "code-";

  /** Each recipient that was turned away, once for each time. */
  static final List<String> TURNED_AWAY = new CopyOnWriteArrayList<>();

  /** Every recipient, in the order in which they came. */
  static final List<String> ASKED_FOR = new CopyOnWriteArrayList<>();

  PickyServer(ServerSetup setup) {
    super(setup);
  }

  @Override
  protected Map<String, AbstractServer> createServices(ServerSetup[] setups, Managers usual) {
    SmtpManager picky =
        new SmtpManager(usual.getImapHostManager(), usual.getUserManager()) {
          @Override
          public String checkRecipient(SmtpState state, MailAddress recipient) {
            ASKED_FOR.add(recipient.getEmail());
            if (!recipient.getUser().startsWith(PREFIX)) {
              return null;
            }
            TURNED_AWAY.add(recipient.getEmail());
            return recipient.getUser().substring(PREFIX.length())
                + " Not for "
                + recipient.getEmail();
          }
        };
    return super.createServices(
        setups,
        new Managers() {
          @Override
          public SmtpManager getSmtpManager() {
            return picky;
          }
        });
  }
}
