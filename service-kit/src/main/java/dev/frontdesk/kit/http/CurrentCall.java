package dev.frontdesk.kit.http;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.frontdesk.hypermedia.ProblemException;
import dev.frontdesk.hypermedia.Problems;
import dev.frontdesk.hypermedia.fields.Field;
import dev.frontdesk.hypermedia.fields.Submission;
import dev.frontdesk.hypermedia.formats.BodyParser;
import dev.frontdesk.hypermedia.messages.Messages;
import dev.frontdesk.kit.caller.Caller;
import dev.frontdesk.kit.caller.CurrentCaller;
import dev.frontdesk.kit.caller.Scope;
import dev.frontdesk.kit.directory.Urls;
import dev.frontdesk.kit.operations.LoadShedder;
import dev.frontdesk.kit.resource.Action;
import dev.frontdesk.kit.resource.Disclosures;
import dev.frontdesk.kit.resource.Identified;
import dev.frontdesk.kit.resource.ResourceType;
import dev.frontdesk.kit.resource.Verdict;
import dev.frontdesk.kit.resource.Viewpoint;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.RequestScoped;
import java.time.Clock;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The request being answered: who sent it, what it holds, and whether it may do what it asks. */
@RequestScoped
public class CurrentCall {
  private final RoutingContext context;
  private final Clock clock;
  private final CurrentCaller caller;

  private Disclosures disclosures = new Disclosures();
  private @Nullable ObjectNode document;

  CurrentCall(RoutingContext context, Clock clock, CurrentCaller caller) {
    this.context = context;
    this.clock = clock;
    this.caller = caller;
  }

  public static ProblemException notFound() {
    return Problems.NOT_FOUND.because(Messages.get("kit.current-call.not-found"));
  }

  static ProblemException needsToken() {
    return Problems.UNAUTHENTICATED.because(Messages.get("kit.current-call.needs-access-token"));
  }

  public Caller caller() {
    return caller.get();
  }

  /** Treats the caller as anonymous, for a resource that must also work with an expired token. */
  public void ignoreToken() {
    caller.set(Caller.ANONYMOUS);
  }

  /** Goes on as the caller that a secret in the URL stands for, whatever token was sent. */
  public void actAs(Caller holder) {
    caller.set(holder);
  }

  public Caller signedIn() {
    if (!caller().signedIn()) {
      throw needsToken();
    }
    return caller();
  }

  /**
   * The caller's viewpoint at this instant. Take it after any lock, so that its time is not from
   * before the wait.
   */
  public Viewpoint view() {
    return new Viewpoint(caller(), clock.instant(), urls(), disclosures);
  }

  /** What has been shown so far. It is given once. */
  public Disclosures takeDisclosures() {
    Disclosures shown = disclosures;
    disclosures = new Disclosures();
    return shown;
  }

  public Urls urls() {
    return received().urls();
  }

  /** Says that the request now waits without a thread, so that it no longer counts as load. */
  public void standAside() {
    LoadShedder.leave(context);
  }

  public String method() {
    return received().method();
  }

  public String path() {
    return context.normalizedPath();
  }

  public @Nullable String header(String name) {
    return context.request().getHeader(name);
  }

  public @Nullable String accept() {
    return received().accept();
  }

  public @Nullable String contentType() {
    return received().contentType();
  }

  /** The bytes themselves and no copy, since a file is large. Do not change them. */
  public byte[] body() {
    return received().body().array();
  }

  /** The members of the body, whichever way it was encoded. */
  public ObjectNode members() {
    return BodyParser.members(document());
  }

  private ObjectNode document() {
    if (document == null) {
      document = BodyParser.document(contentType(), body());
    }
    return document;
  }

  /** The query as it was sent. */
  public ObjectNode parameters() {
    return received().query();
  }

  /** Reads the query, in the plain spelling or JSON:API's. */
  public Submission query(List<Field<?>> fields) {
    return Submission.ofQuery(fields, JsonApiQuery.plain(parameters(), fields));
  }

  /**
   * Asks for a token where the type needs one. Do this before looking anything up, so that the
   * answer does not tell what exists.
   */
  public void requireAccess(ResourceType<?> type) {
    if (!type.open()) {
      Caller known = signedIn();
      if (method().equals("GET") && !known.scope().covers(Scope.READ)) {
        throw Problems.FORBIDDEN.because(Messages.get("kit.current-call.needs-read-scope"));
      }
    }
  }

  /** The subject, if there is one and the caller may see it. */
  public <T> T requireVisible(ResourceType<T> type, @Nullable T subject) {
    requireAccess(type);
    if (subject == null || !type.visible().test(caller(), subject)) {
      throw notFound();
    }
    return subject;
  }

  /** Refuses the request, for this reason, unless the caller administers some clinic. */
  public void requireAdmin(String reason) {
    require(Verdict.right(signedIn().administersSomewhere(), reason));
  }

  /** Refuses the request unless the verdict allows it. */
  public void require(Verdict verdict) {
    if (verdict instanceof Verdict.Forbidden forbidden) {
      signedIn();
      throw Problems.FORBIDDEN.because(forbidden.reason());
    }
    if (verdict instanceof Verdict.RuledOut ruledOut) {
      throw ruledOut.problem().because(ruledOut.reason());
    }
    if (verdict instanceof Verdict.Done done) {
      throw Problems.NOT_AVAILABLE.because(done.reason());
    }
  }

  /**
   * Guards an action by its rule and the resource's version, and reads its form. Gives nothing if
   * the action is a repeat, which must change nothing.
   */
  public <T> Optional<Submission> admit(ResourceType<T> type, T subject, Action<T> action) {
    Viewpoint view = view();
    Verdict verdict = action.verdict(view, subject);
    if (!(verdict instanceof Verdict.Forbidden)) {
      JsonApiIdentityCheck.of(contentType(), this::document)
          .ifPresent(named -> named.require(type, subject, action));
    }
    if (verdict instanceof Verdict.Done) {
      return Optional.empty();
    }
    if (!(verdict instanceof Verdict.Forbidden)
        && action.checksVersion()
        && subject instanceof Identified stored) {
      requireVersion(stored.version());
    }
    if (verdict instanceof Verdict.RuledOut) {
      // The refusal tells the subject's state.
      disclosures.note(type.name(), subject);
    }
    require(verdict);
    return Optional.of(
        switch (action.style()) {
          case UPDATE ->
              Submission.ofUpdate(action.fields(), members(), type.fields(view, subject));
          case UPLOAD, IMAGE -> query(action.fields());
          case CHANGE, CREATE, ADD, STEP -> Submission.ofForm(action.fields(), members());
        });
  }

  /**
   * Refuses the request if If-Match or the version field is for another version, or If-None-Match
   * for this one.
   */
  public void requireVersion(long current) {
    String version = Long.toString(current);
    String ifMatch = listHeader("If-Match");
    boolean staleField =
        Submission.ofForm(List.of(Action.VERSION), members())
            .find(Action.VERSION)
            .filter(sent -> !sent.equals(version))
            .isPresent();
    if (staleField || (ifMatch != null && !EntityTags.namesVersion(ifMatch, version))) {
      throw Problems.STALE_VERSION.because(Messages.get("kit.current-call.stale-version"));
    }
    String ifNoneMatch = listHeader("If-None-Match");
    if (ifNoneMatch != null && EntityTags.namesVersion(ifNoneMatch, version)) {
      throw Problems.STALE_VERSION.because(Messages.get("kit.current-call.if-none-match-failed"));
    }
  }

  /** A header whose values may be spread over several lines. */
  @Nullable String listHeader(String name) {
    List<String> lines = context.request().headers().getAll(name);
    return lines.isEmpty() ? null : String.join(",", lines);
  }

  private ReceivedRequest received() {
    return context.get(ReceivedRequest.KEY);
  }
}
