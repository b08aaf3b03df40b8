package dev.frontdesk.kit.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.frontdesk.hypermedia.Form;
import dev.frontdesk.hypermedia.Json;
import dev.frontdesk.hypermedia.Problems;
import dev.frontdesk.hypermedia.formats.BodyParser;
import dev.frontdesk.hypermedia.formats.MediaRange;
import dev.frontdesk.hypermedia.messages.Messages;
import dev.frontdesk.kit.KitConfig;
import dev.frontdesk.kit.http.CurrentCall;
import dev.frontdesk.kit.seal.Seal;
import io.quarkus.scheduler.Scheduled;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.hibernate.Session;

/**
 * Remembers what a request with an Idempotency-Key made, in the transaction that made it. It keeps
 * the resource's id and not the answer, so that no URL or personal detail is stored, and a replay
 * shows the resource as it is now.
 */
@ApplicationScoped
public class IdempotencyKeys {
  private static final Duration KEPT_FOR = Duration.ofHours(24);
  private static final int MAX_KEY_LENGTH = 255;
  private static final String INSERT =
      "insert into idempotency_key (key, fingerprint, resource_id, shown_once, created_at) ";

  private final CurrentCall call;
  private final Session session;
  private final AdvisoryLocks locks;
  private final Clock clock;
  private final Seal seal;

  /**
   * What an earlier request made.
   *
   * @param shownOnce the fields that only its answer held, such as a secret
   */
  public record Made(UUID id, ObjectNode shownOnce) {}

  IdempotencyKeys(
      CurrentCall call, Session session, AdvisoryLocks locks, Clock clock, KitConfig config) {
    this.call = call;
    this.session = session;
    this.locks = locks;
    this.clock = clock;
    this.seal = new Seal(config.secret(), "idempotency");
  }

  /**
   * What this request made before, if it is a repeat. Otherwise its key is held until the
   * transaction ends.
   */
  public Optional<Made> earlier() {
    return key().flatMap(this::earlier);
  }

  private Optional<Made> earlier(String key) {
    if (!locks.tryTake(lockOf(key))) {
      throw Problems.REQUEST_IN_PROGRESS.because(
          Messages.get("kit.idempotency-keys.still-running"));
    }
    return session
        .createNativeQuery(
            "select fingerprint, resource_id, shown_once from idempotency_key where key = :key and"
                + " created_at > :since",
            Object[].class)
        .setParameter("key", key)
        .setParameter("since", clock.instant().minus(KEPT_FOR))
        .uniqueResultOptional()
        .map(this::replay);
  }

  public void remember(Made made) {
    key()
        .ifPresent(
            key ->
                session
                    .createNativeMutationQuery(
                        INSERT
                            + """
                              values (:key, :fingerprint, :id, :shownOnce, :now)
                            on conflict (key) do update
                            set (fingerprint, resource_id, shown_once, created_at) = (:fingerprint, :id, :shownOnce, :now)
                            """)
                    .setParameter("key", key)
                    .setParameter("fingerprint", fingerprint())
                    .setParameter("id", made.id())
                    .setParameter("shownOnce", seal.encrypt(made.shownOnce().toString()))
                    .setParameter("now", clock.instant())
                    .executeUpdate());
  }

  /** Remembers it with these rows, which are then refused if the key has been used before. */
  public void remember(Made made, GuardedInsert rows) {
    key()
        .ifPresent(
            key -> {
              rows.requireLock(lockOf(key));
              rows.require("not exists (select from idempotency_key where key = ?)", key);
              rows.add(
                  INSERT + "select ?, ?, ?, ?, ? from " + GuardedInsert.ALLOWED,
                  key,
                  fingerprint(),
                  made.id(),
                  seal.encrypt(made.shownOnce().toString()),
                  clock.instant());
            });
  }

  private static String lockOf(String key) {
    return "idempotency " + key;
  }

  @Scheduled(every = "1h", delayed = "1m")
  @Transactional
  void forgetOldKeys() {
    session
        .createNativeMutationQuery("delete from idempotency_key where created_at <= :since")
        .setParameter("since", clock.instant().minus(KEPT_FOR))
        .executeUpdate();
  }

  private Made replay(Object[] row) {
    if (!fingerprint().equals(row[0])) {
      throw Problems.IDEMPOTENCY_KEY_REUSED.because(Messages.get("kit.idempotency-keys.reused"));
    }
    return new Made(
        (UUID) row[1],
        BodyParser.read(Form.JSON, seal.decrypt((String) row[2]).orElse("").getBytes(UTF_8)));
  }

  private Optional<String> key() {
    String header = call.header("Idempotency-Key");
    if (header == null) {
      return Optional.empty();
    }
    String key = header.strip().replaceFirst("^\"(.*)\"$", "$1");
    if (key.isEmpty() || key.length() > MAX_KEY_LENGTH) {
      throw Problems.MALFORMED_REQUEST.because(
          Messages.get("kit.idempotency-keys.wrong-length", MAX_KEY_LENGTH));
    }
    // Anonymous callers have no identity, so for them only an identical request is a repeat.
    String owner = call.caller().signedIn() ? call.caller().subject() : fingerprint();
    return Optional.of(seal.digest(owner + " " + key));
  }

  /**
   * A digest of the request that ignores its encoding and the order of its members. It is keyed,
   * because a body may hold a password.
   */
  private String fingerprint() {
    boolean form =
        BodyParser.MEDIA_TYPES.contains(
            MediaRange.parse(requireNonNullElse(call.contentType(), Form.JSON)).name());
    return seal.digest(
        call.path()
            + " "
            + sorted(call.parameters())
            + " "
            + (form ? sorted(call.members()) : seal.digest(call.body())));
  }

  private static String sorted(ObjectNode members) {
    ObjectNode sorted = Json.object();
    members
        .propertyStream()
        .sorted(Map.Entry.comparingByKey())
        .forEach(member -> sorted.set(member.getKey(), spelled(member.getValue())));
    return sorted.toString();
  }

  /** Form encoding has only text, so 30 and "30" are one value. */
  private static JsonNode spelled(JsonNode value) {
    return value.isNumber() || value.isBoolean() ? TextNode.valueOf(value.asText()) : value;
  }
}
