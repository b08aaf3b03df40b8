package dev.frontdesk.booking.notifications.mail;

import com.icegreen.greenmail.util.GreenMail;
import com.icegreen.greenmail.util.ServerSetup;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.common.QuarkusTestResourceLifecycleManager;
import java.time.Duration;
import java.util.Map;

/** Tells the service of a real SMTP server on loopback, and hands that server to the tests. */
@QuarkusTestResource(MailServer.class)
public class MailServer implements QuarkusTestResourceLifecycleManager {
  private GreenMail smtp;

  @Override
  public Map<String, String> start() {
    smtp = new GreenMail(setup(0).dynamicPort());
    smtp.start();
    int port = smtp.getSmtp().getPort();
    smtp.stop();
    // With its port fixed, it comes back where it was after an outage.
    smtp = new PickyServer(setup(port));
    smtp.start();
    return Map.of(
        "quarkus.mailer.mock", "false",
        "quarkus.mailer.host", "127.0.0.1",
        "quarkus.mailer.port", Integer.toString(port),
        "quarkus.mailer.keep-alive", "false",
        "quarkus.mailer.from", "desk@example.org");
  }

  @Override
  public void inject(TestInjector injector) {
    injector.injectIntoFields(smtp, new TestInjector.MatchesType(GreenMail.class));
  }

  @Override
  public void stop() {
    smtp.stop();
  }

  private static ServerSetup setup(int port) {
    ServerSetup setup = new ServerSetup(port, "127.0.0.1", ServerSetup.PROTOCOL_SMTP);
    setup.setServerStartupTimeout(Duration.ofMinutes(1).toMillis());
    return setup;
  }
}
