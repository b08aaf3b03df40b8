package dev.frontdesk.kit.store;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.frontdesk.hypermedia.Document;
import dev.frontdesk.hypermedia.Json;
import dev.frontdesk.hypermedia.Problems;
import dev.frontdesk.hypermedia.fields.Submission;
import dev.frontdesk.hypermedia.messages.Messages;
import dev.frontdesk.kit.http.CurrentCall;
import dev.frontdesk.kit.http.DocumentReplies;
import dev.frontdesk.kit.resource.Action;
import dev.frontdesk.kit.resource.Identified;
import dev.frontdesk.kit.resource.ResourceType;
import dev.frontdesk.kit.resource.Root;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.LockModeType;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.core.Response;
import java.util.UUID;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;

/**
 * The steps that every stored resource shares, so that an endpoint states only its own effect. Each
 * write is one transaction that ends with its answer ready.
 */
@ApplicationScoped
public class StoredResources {
  private final CurrentCall call;
  private final DocumentReplies replies;
  private final Repositories repositories;
  private final RelationEmbedder embeds;
  private final IdempotencyKeys keys;

  /**
   * A new resource.
   *
   * @param shownOnce fields that only the answer to its creation holds
   */
  public record New<T>(T resource, ObjectNode shownOnce) {}

  StoredResources(
      CurrentCall call,
      DocumentReplies replies,
      Repositories repositories,
      RelationEmbedder embeds,
      IdempotencyKeys keys) {
    this.call = call;
    this.replies = replies;
    this.repositories = repositories;
    this.embeds = embeds;
    this.keys = keys;
  }

  /** The resource, if the caller may see it. */
  public <T> T find(ResourceType<T> type, UUID id) {
    call.requireAccess(type);
    return call.requireVisible(type, repositories.of(type.subject()).findById(id));
  }

  /** As {@link #find}, and no other transaction can change it until this one ends. */
  public <T> T lock(ResourceType<T> type, UUID id) {
    call.signedIn();
    return call.requireVisible(
        type, repositories.of(type.subject()).findById(id, LockModeType.PESSIMISTIC_WRITE));
  }

  public <T> Response show(ResourceType<T> type, UUID id) {
    Document document = type.present(call.view(), find(type, id));
    return replies.shown(embeds.into(document, type));
  }

  @Transactional
  public <T> Response change(
      ResourceType<T> type, UUID id, Action<T> action, BiConsumer<T, Submission> effect) {
    T subject = lock(type, id);
    call.admit(type, subject, action).ifPresent(form -> effect.accept(subject, form));
    return changed(type, subject);
  }

  /**
   * Runs an action after which the resource is gone, and answers with the document that the effect
   * gives in its place.
   */
  @Transactional
  public <T> Response remove(
      ResourceType<T> type, UUID id, Action<T> action, Function<T, Document> effect) {
    T subject = lock(type, id);
    return replies.changed(
        call.admit(type, subject, action)
            .map(form -> effect.apply(subject))
            .orElseThrow(CurrentCall::notFound));
  }

  /** Answers a write with the resource as it now is. */
  public <T> Response changed(ResourceType<T> type, T subject) {
    repositories.of(type.subject()).flush();
    return replies.changed(type.present(call.view(), subject));
  }

  /** Creates an item in a collection of the root. The maker persists it. */
  @Transactional
  public <T extends Identified> Response create(
      ResourceType<Root> owner,
      Action<Root> action,
      ResourceType<T> type,
      Function<Submission, T> maker) {
    return createShowingOnce(
        owner, Root.ROOT, action, type, form -> new New<>(maker.apply(form), Json.object()));
  }

  /**
   * Creates a resource by a form of a stored one, which stays locked meanwhile. The maker persists
   * it.
   */
  @Transactional
  public <P, T extends Identified> Response create(
      ResourceType<P> owner,
      UUID ownerId,
      Action<P> action,
      ResourceType<T> type,
      BiFunction<P, Submission, T> maker) {
    P parent = lock(owner, ownerId);
    return createShowingOnce(
        owner, parent, action, type, form -> new New<>(maker.apply(parent, form), Json.object()));
  }

  /** Creates a resource whose first answer may hold more than a GET ever will. */
  @Transactional
  public <P, T extends Identified> Response createShowingOnce(
      ResourceType<P> owner,
      P parent,
      Action<P> action,
      ResourceType<T> type,
      Function<Submission, New<T>> maker) {
    Submission form = call.admit(owner, call.requireVisible(owner, parent), action).orElseThrow();
    New<T> made =
        keys.earlier()
            .map(
                earlier ->
                    replay(type, earlier, owner.open() && action.style() == Action.Style.STEP))
            .orElseGet(
                () -> {
                  New<T> fresh = maker.apply(form);
                  repositories.of(type.subject()).flush();
                  keys.remember(new IdempotencyKeys.Made(fresh.resource().id(), fresh.shownOnce()));
                  return fresh;
                });
    Document.Builder document = type.present(call.view(), made.resource()).toBuilder();
    made.shownOnce().forEachEntry(document::field);
    if (action.style() == Action.Style.UPLOAD) {
      return replies.accepted(document.build());
    }
    return made.shownOnce().isEmpty()
        ? replies.created(document.build())
        : replies.once(201, document.build());
  }

  /**
   * Answers a repeated create. A resource that anyone may create, such as an account, is shown to
   * its creator even if a GET would be refused.
   */
  private <T> New<T> replay(ResourceType<T> type, IdempotencyKeys.Made earlier, boolean byAnyone) {
    T resource = repositories.of(type.subject()).findById(earlier.id());
    if (resource == null) {
      throw Problems.NOT_FOUND.because(Messages.get("kit.stored-resources.removed-since"));
    }
    return new New<>(
        byAnyone ? resource : call.requireVisible(type, resource), earlier.shownOnce());
  }
}
