package dev.frontdesk.identity.codes;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.frontdesk.hypermedia.Problems;
import dev.frontdesk.hypermedia.fields.EmailAddresses;
import dev.frontdesk.hypermedia.messages.Messages;
import dev.frontdesk.identity.accounts.AccountFields;
import dev.frontdesk.identity.secrets.TypedCodes;
import dev.frontdesk.kit.KitConfig;
import dev.frontdesk.kit.seal.Seal;
import dev.frontdesk.kit.store.IdGenerator;
import dev.frontdesk.kit.store.MailLimitRepository;
import dev.frontdesk.kit.store.Transactions;
import dev.frontdesk.mail.Email;
import dev.frontdesk.mail.MailSender;
import dev.frontdesk.mail.NotSentException;
import io.quarkus.scheduler.Scheduled;
import jakarta.inject.Singleton;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import java.util.concurrent.Semaphore;
import org.jboss.logging.Logger;

/** Mails codes and checks them. It never looks at an account, so no answer can tell of one. */
@Singleton
public final class SignInCodeService {
  static final Duration LIFE = Duration.ofMinutes(10);
  private static final Logger LOG = Logger.getLogger(SignInCodeService.class);
  private static final Duration DAY = Duration.ofDays(1);
  private static final int CODES = 1_000_000;
  private static final int MAILS_A_DAY = 10;
  private static final int MAILS_AN_HOUR_FROM_ONE_NETWORK = 300;
  private static final int GUESSES_AT_A_CODE = 5;
  private static final int GUESSES_A_DAY = 15;

  /** The caller waits for the mail server, so a slow one must not get every thread. */
  private static final int MAILS_AT_ONCE = 8;

  /** How a try at a code ended. */
  public sealed interface Attempt {
    /** The address is proven, and the code is spent. */
    record Right(Challenge challenge) implements Attempt {}

    /** Another try may be right. */
    record Wrong() implements Attempt {}

    /** The code is too old, or has had its tries. */
    record Expired() implements Attempt {}

    /** The code is right, and has been used. */
    record Spent() implements Attempt {}

    /** The mailbox has had the day's guesses, so the code was not looked at. */
    record TooMany() implements Attempt {}
  }

  private final SecureRandom random = new SecureRandom();
  private final Semaphore sending = new Semaphore(MAILS_AT_ONCE);
  private final Seal seal;
  private final MailLimitRepository limits;
  private final MailSender mailSender;
  private final IdGenerator ids;
  private final Clock clock;

  SignInCodeService(
      KitConfig config,
      MailLimitRepository limits,
      MailSender mailSender,
      IdGenerator ids,
      Clock clock) {
    this.seal = new Seal(config.secret(), "mailed codes");
    this.limits = limits;
    this.mailSender = mailSender;
    this.ids = ids;
    this.clock = clock;
  }

  /** Mails a new code, and gives its sealed challenge. Call it outside any transaction. */
  String send(UUID clinic, Email.OnBehalf from, String address, String name, String network) {
    List<MailLimitRepository.Cap> caps =
        List.of(
            new MailLimitRepository.Cap(
                "codes for " + network, MAILS_AN_HOUR_FROM_ONE_NETWORK, Duration.ofHours(1)),
            new MailLimitRepository.Cap(
                "codes to " + EmailAddresses.mailbox(address), MAILS_A_DAY, DAY));
    if (!Transactions.call(() -> limits.take(caps))) {
      throw SignInCodeApi.TOO_MANY.because(Messages.get("identity.sign-in-code.too-many"));
    }
    Challenge challenge =
        new Challenge(
            ids.next(),
            clinic,
            address,
            name,
            String.format(Locale.ROOT, "%06d", random.nextInt(CODES)),
            clock.instant().plus(LIFE));
    // It holds no text that the caller chose, so it cannot carry an advertisement.
    Email mail =
        new Email(
            address,
            Messages.get("identity.sign-in-code.mail.subject", challenge.code(), from.name()),
            Messages.get(
                    "identity.sign-in-code.mail.text",
                    challenge.code(),
                    from.name(),
                    LIFE.toMinutes())
                + "\n");
    if (!hand(mail.onBehalfOf(from.name(), from.replyTo()))) {
      limits.uncount(caps);
      throw Problems.SERVICE_UNAVAILABLE.because(Messages.get("identity.sign-in-code.not-sent"));
    }
    return seal.encrypt(challenge.write());
  }

  /** The transaction must commit for a wrong guess to count. */
  public Attempt check(String sealed, String typed) {
    Challenge challenge =
        seal.decrypt(sealed)
            .map(Challenge::read)
            .filter(found -> clock.instant().isBefore(found.expiresAt()))
            .orElse(null);
    if (challenge == null) {
      return new Attempt.Expired();
    }
    MailLimitRepository.Cap ofMailbox =
        new MailLimitRepository.Cap(
            "guesses for " + EmailAddresses.mailbox(challenge.address()), GUESSES_A_DAY, DAY);
    MailLimitRepository.Cap ofCode =
        new MailLimitRepository.Cap("guesses at " + challenge.id(), GUESSES_AT_A_CODE, LIFE);
    if (!limits.hasRoom(List.of(ofMailbox))) {
      return new Attempt.TooMany();
    }
    if (!limits.hasRoom(List.of(ofCode))) {
      return new Attempt.Expired();
    }
    if (!MessageDigest.isEqual(
        TypedCodes.digits(typed).getBytes(UTF_8), challenge.code().getBytes(UTF_8))) {
      limits.count(List.of(ofMailbox, ofCode));
      return new Attempt.Wrong();
    }
    return limits.take(
            List.of(
                new MailLimitRepository.Cap("use of " + challenge.id(), 1, LIFE.multipliedBy(2))))
        ? new Attempt.Right(challenge)
        : new Attempt.Spent();
  }

  @Scheduled(every = "1h", delayed = "1m")
  void forgetOldCounts() {
    limits.forgetOld();
  }

  /** Says false if the mail may work later. */
  private boolean hand(Email mail) {
    if (!mailSender.isOpen() || !sending.tryAcquire()) {
      return false;
    }
    try {
      mailSender.send(mail);
      return true;
    } catch (NotSentException e) {
      if (e.reason() == NotSentException.Reason.RECIPIENT_REFUSED) {
        throw Problems.INVALID_FIELDS.at(
            AccountFields.EMAIL.name(), Messages.get("identity.sign-in-code.address-refused"));
      }
      LOG.warnf("A code was not sent: %s", e.getMessage());
      return false;
    } finally {
      sending.release();
    }
  }
}
