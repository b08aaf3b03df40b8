package dev.frontdesk.booking.notifications.webhooks;

import dev.frontdesk.booking.records.events.EventType;
import dev.frontdesk.booking.support.contract.Paths;
import dev.frontdesk.hypermedia.Option;
import dev.frontdesk.hypermedia.fields.Field;
import dev.frontdesk.hypermedia.fields.Values;
import dev.frontdesk.hypermedia.messages.Message;
import dev.frontdesk.hypermedia.messages.Messages;
import dev.frontdesk.kit.caller.Caller;
import dev.frontdesk.kit.directory.PlaceNames;
import dev.frontdesk.kit.resource.Action;
import dev.frontdesk.kit.resource.ClinicField;
import dev.frontdesk.kit.resource.CollectionType;
import dev.frontdesk.kit.resource.Relation;
import dev.frontdesk.kit.resource.ResourceType;
import dev.frontdesk.kit.resource.Root;
import dev.frontdesk.kit.resource.Rule;
import dev.frontdesk.kit.resource.Verdict;
import java.net.URL;
import java.util.List;
import java.util.stream.Stream;

/** The resource types and forms of webhooks. */
public final class WebhookApi {
  public static final Relation RELATION =
      new Relation(
          "webhooks",
          Message.of("booking.webhook.link.webhooks"),
          "Where the clinic's events are sent. A client sees those that it made.");

  static final Field<String> URL =
      Field.required(
          "url",
          Message.of("booking.webhook.field.url"),
          Values.text("url", 2000),
          "Where events are posted. It must be https and public, unless the operator allows its"
              + " network.");
  static final Field<List<String>> EVENT_TYPES =
      Field.optional(
          "eventTypes",
          Message.of("booking.webhook.field.eventTypes"),
          Values.listOf(
              Values.choice(
                  Stream.of(EventType.values()).map(EventType::word).toList(),
                  word -> new Option(word, word))),
          "The types of event that are sent. None means all, also those added later.");
  static final Field<Boolean> ACTIVE =
      Field.optional(
              "active",
              Message.of("booking.webhook.field.active"),
              Values.flag(),
              "Whether events are queued and sent. An answer of 410 turns it off, and so does the"
                  + " removal of the client that made it.")
          .byDefault(true);
  static final Field<String> SECRET =
      Field.optional(
          "secret",
          Message.of("booking.webhook.field.secret"),
          Values.text(100),
          "The key of the signatures. Only the answers to create and rotate-secret hold it.");

  /** Whoever sees a webhook may change it. */
  private static final Rule<Webhook> OWNER = (view, webhook) -> Verdict.ALLOWED;

  static final Action<Root> CREATE =
      Action.<Root>create(
              Message.of("booking.webhook.form.create"),
              "webhook",
              List.of(ClinicField.CLINIC, URL, EVENT_TYPES, ACTIVE),
              (view, root) -> mayHaveAny(view.caller()))
          .fittedBy((view, root, draft) -> ClinicField.fit(view.caller(), draft));
  static final Action<Webhook> UPDATE =
      Action.update(
          Message.of("booking.webhook.form.update"), List.of(URL, EVENT_TYPES, ACTIVE), OWNER);
  static final Action<Webhook> ROTATE_SECRET =
      Action.change(
          "rotate-secret",
          Message.of("booking.webhook.form.rotate-secret"),
          "Gives a new secret. For 24 hours, deliveries also carry a signature by the old one.",
          OWNER);
  static final Action<Webhook> REMOVE =
      Action.change(
              "remove",
              Message.of("booking.webhook.form.remove"),
              "Removes the webhook and its deliveries, also those that are pending.",
              OWNER)
          .yielding("webhooks");

  public static final ResourceType<Webhook> WEBHOOK =
      ResourceType.of(
              "webhook",
              Webhook.class,
              Paths.WEBHOOK,
              "A URL to which a clinic's events are posted, signed as Standard Webhooks says.")
          .titled(webhook -> Messages.get("booking.webhook.title", webhook.host()))
          .field(
              Field.required(
                  "clinic",
                  Message.of("booking.webhook.field.clinic"),
                  Values.id(),
                  "The id of the clinic whose events it gets."),
              webhook -> webhook.clinic().id())
          .field(URL, Webhook::url)
          .field(EVENT_TYPES, Webhook::eventTypes)
          .field(ACTIVE, Webhook::active)
          .field(
              Field.optional(
                  "clientId",
                  Message.of("booking.webhook.field.clientId"),
                  Values.text(200),
                  "The OAuth client that made it, if one did."),
              Webhook::clientId)
          .field(
              Field.optional(
                  "madeBy",
                  Message.of("booking.webhook.field.madeBy"),
                  Values.text(200),
                  "The name of the person or client that made it, or last chose its URL or switched"
                      + " it on."),
              Webhook::madeBy)
          .field(
              Field.required(
                  "makerLeft",
                  Message.of("booking.webhook.field.makerLeft"),
                  Values.flag(),
                  "Whether that person is no longer an admin of the clinic, or the access key that"
                      + " made it is revoked. Saving the webhook takes it over."),
              Webhook::makerLeft)
          .shownOnce(SECRET)
          .link(
              new Relation(
                  "deliveries",
                  Message.of("booking.webhook.link.deliveries"),
                  "Each attempt to send an event, oldest first."),
              (view, webhook) -> view.urls().local(Paths.DELIVERIES, webhook.id()))
          .linkTo(Relation.CLINIC, PlaceNames.CLINIC, webhook -> webhook.clinic().id())
          .linkToPlace(Relation.UP, PlaceNames.CLINIC, (view, webhook) -> webhook.clinic().id())
          .link(
              Relation.COLLECTION.titled(Message.of("booking.webhook.link.webhooks")),
              (view, webhook) -> view.urls().local(Paths.WEBHOOKS))
          .action(UPDATE)
          .action(ROTATE_SECRET)
          .action(REMOVE)
          .visibleTo((caller, webhook) -> webhook.isVisibleTo(caller));

  public static final CollectionType<Root, Webhook> ALL =
      new CollectionType<>(
          ResourceType.of(
                  "webhooks",
                  Root.class,
                  Paths.WEBHOOKS,
                  "The webhooks that the caller may see, oldest first.")
              .titled(Message.of("booking.webhook.title.webhooks"))
              .query(ClinicField.CLINIC)
              .action(CREATE)
              .visibleTo((caller, root) -> true),
          WEBHOOK);

  private WebhookApi() {}

  static Verdict mayHaveAny(Caller caller) {
    return Verdict.right(
        caller.administersSomewhere() || caller.kind() == Caller.Kind.CLIENT,
        Messages.get("booking.webhook.admins-and-clients-only"));
  }
}
