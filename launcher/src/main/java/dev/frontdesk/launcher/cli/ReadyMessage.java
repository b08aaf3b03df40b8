package dev.frontdesk.launcher.cli;

import dev.frontdesk.launcher.RunningSystem;
import dev.frontdesk.launcher.Settings;
import dev.frontdesk.launcher.demo.BusyDemo;
import dev.frontdesk.launcher.demo.Demo;
import java.net.URI;

/** What {@code up} prints once the system is ready. */
final class ReadyMessage {
  private ReadyMessage() {}

  /** One piece of text, so that whoever has seen its first line can read the rest. */
  static String of(RunningSystem system) {
    String access =
        system.holdsDemo()
            ? demo(system.url()) + (system.holdsBusyDemo() ? busyDemo() : "")
            : system.newOperatorPassword().map(ReadyMessage::firstOperator).orElse("");
    return """

    Frontdesk is ready at %s

    %sData:  %s
    Logs:  %s
    Mail:  %s

    Press Ctrl-C to stop.
    """
        .formatted(
            system.url(),
            access,
            system.dataFolder(),
            system.logFolder(),
            system
                .mailFolder()
                .map(folder -> folder + " (as .eml files; none is sent)")
                .orElse("sent by SMTP"));
  }

  private static String demo(URI url) {
    boolean usual = url.toString().equals("http://localhost:" + Settings.DEFAULT_PORT);
    return """
    Demo accounts, all with the password %s:
      %-10s a patient
      %-10s the clinic's staff
      %-10s runs the clinic
      %-10s creates clinics

    The clinic's own page, where a new patient books by a mailed code:
      %s/c/%s

    Try, in another terminal:
      %s book --username %s%s
      curl %s

    """
        .formatted(
            Demo.PASSWORD,
            Demo.PATIENT,
            Demo.RECEPTION,
            Demo.ADMIN,
            Demo.OPERATOR,
            url,
            Demo.SLUG,
            Commands.script(),
            Demo.PATIENT,
            usual ? "" : " --url " + url,
            url);
  }

  private static String busyDemo() {
    return """
    Accounts of the busy clinic, with the same password:
      %-16s a patient
      %-16s its staff
      %-16s one of its doctors
      %-16s runs it

    """
        .formatted(BusyDemo.PATIENT, BusyDemo.RECEPTION, BusyDemo.DOCTOR, BusyDemo.ADMIN);
  }

  private static String firstOperator(String password) {
    return """
    The first account is made. Keep its password, which is shown only now:
      Username: operator
      Password: %s

    """
        .formatted(password);
  }
}
