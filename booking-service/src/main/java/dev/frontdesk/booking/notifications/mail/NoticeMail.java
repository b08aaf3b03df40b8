package dev.frontdesk.booking.notifications.mail;

import static java.util.Objects.requireNonNull;

import dev.frontdesk.booking.notifications.webhooks.Webhook;
import dev.frontdesk.booking.notifications.webhooks.WebhookApi;
import dev.frontdesk.booking.notifications.webhooks.WebhookMakerLeft;
import dev.frontdesk.booking.notifications.webhooks.WebhookRepository;
import dev.frontdesk.booking.records.patients.AccountAddresses;
import dev.frontdesk.booking.records.patients.AddressConfirmed;
import dev.frontdesk.booking.records.patients.AddressTyped;
import dev.frontdesk.booking.records.patients.ConfirmationLinks;
import dev.frontdesk.booking.records.patients.Patient;
import dev.frontdesk.booking.records.patients.PatientRepository;
import dev.frontdesk.hypermedia.fields.EmailAddresses;
import dev.frontdesk.hypermedia.messages.Messages;
import dev.frontdesk.kit.peers.DirectoryCache;
import dev.frontdesk.kit.store.MailLimitRepository;
import dev.frontdesk.kit.store.Transactions;
import dev.frontdesk.mail.Email;
import io.quarkus.qute.Location;
import io.quarkus.qute.Template;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/** Queues and sends the mail that is not about a visit. */
@Singleton
final class NoticeMail {
  private static final int REQUESTS_PER_ACCOUNT_AND_DAY = 10;
  private static final int REQUESTS_PER_MAILBOX_AND_DAY = 3;

  private final MailQueueRepository queue;
  private final MailLimitRepository limits;
  private final ConfirmationLinks links;
  private final NotificationMailSender sender;
  private final DirectoryCache directories;
  private final Template addressRequest;
  private final Template webhookNotice;
  private final PatientRepository patients;
  private final WebhookRepository webhooks;

  NoticeMail(
      MailQueueRepository queue,
      MailLimitRepository limits,
      ConfirmationLinks links,
      NotificationMailSender sender,
      DirectoryCache directories,
      @Location("address-request.txt") Template addressRequest,
      @Location("webhook-left-behind.txt") Template webhookNotice,
      PatientRepository patients,
      WebhookRepository webhooks) {
    this.queue = queue;
    this.limits = limits;
    this.links = links;
    this.sender = sender;
    this.directories = directories;
    this.addressRequest = addressRequest;
    this.webhookNotice = webhookNotice;
    this.patients = patients;
    this.webhooks = webhooks;
  }

  /**
   * Queues a mail that asks to confirm the address. Over a cap it is dropped, and the patient's
   * next visit mail triggers it again.
   */
  void queueConfirmationRequest(@Observes AddressTyped typed) {
    Patient patient = typed.patient();
    String digest = links.digest(patient);
    List<MailLimitRepository.Cap> caps =
        List.of(
            new MailLimitRepository.Cap(
                "requests by " + patient.accountId(),
                REQUESTS_PER_ACCOUNT_AND_DAY,
                Duration.ofDays(1)),
            new MailLimitRepository.Cap(
                "requests to " + EmailAddresses.mailbox(requireNonNull(patient.details().email())),
                REQUESTS_PER_MAILBOX_AND_DAY,
                Duration.ofDays(1)),
            oneOpenRequest(digest));
    if (limits.take(caps)) {
      queue.queueNotice(
          MailQueueRepository.Kind.ADDRESS_REQUEST, patient.clinicId(), patient.id(), digest);
    }
  }

  /**
   * Resets the limit of one open request, so that confirmation can be asked again if the address is
   * cleared and typed again.
   */
  void closeRequest(@Observes AddressConfirmed confirmed) {
    limits.reset(oneOpenRequest(links.digest(confirmed.patient())));
  }

  void orderNotice(@Observes WebhookMakerLeft left) {
    queue.queueNotice(
        MailQueueRepository.Kind.WEBHOOK_LEFT_BEHIND,
        left.webhook().clinic().id(),
        left.webhook().id(),
        null);
  }

  /** The mail holds no text that a patient chose, so it cannot carry an advertisement. */
  void askToConfirm(MailQueueRepository.Item item, AccountAddresses accounts) {
    Patient patient = Transactions.call(() -> patients.withClinic(item.subject())).orElseThrow();
    if (patient.emailUnconfirmed()
        && links.digest(patient).equals(item.detail())
        && Optional.ofNullable(patient.accountId()).flatMap(accounts::verified).isPresent()) {
      String clinic = patient.clinic().name();
      Email request =
          patient
              .language()
              .speak(
                  () ->
                      new Email(
                          requireNonNull(patient.details().email()),
                          Messages.get("booking.address-mail.subject", clinic),
                          addressRequest
                              .data("clinic", clinic)
                              .data("link", links.url(patient, directories.urls()))
                              .render()));
      sender.send(request.onBehalfOf(clinic, patient.clinic().email()), patient);
    }
  }

  void tellAdmins(MailQueueRepository.Item item, AccountAddresses accounts) {
    Transactions.call(() -> webhooks.withClinic(item.subject()))
        .filter(Webhook::makerLeft)
        .ifPresent(
            webhook ->
                accounts
                    .ofAdmins(webhook.clinic().id())
                    .forEach(
                        admin ->
                            sender.send(
                                webhook.clinic().language().speak(() -> notice(webhook, admin)),
                                webhook.id())));
  }

  private Email notice(Webhook webhook, String admin) {
    return new Email(
        admin,
        Messages.get("booking.webhook-mail.subject", webhook.clinic().name()),
        webhookNotice
            .data("clinic", webhook.clinic().name())
            .data("maker", webhook.madeBy())
            .data("host", webhook.host())
            .data("link", WebhookApi.WEBHOOK.url(directories.urls(), webhook))
            .render());
  }

  private static MailLimitRepository.Cap oneOpenRequest(String digest) {
    return new MailLimitRepository.Cap("request " + digest, 1, ConfirmationLinks.VALID_FOR);
  }
}
