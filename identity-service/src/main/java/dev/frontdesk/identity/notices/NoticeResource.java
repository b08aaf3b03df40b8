package dev.frontdesk.identity.notices;

import dev.frontdesk.hypermedia.fields.Values;
import dev.frontdesk.kit.http.CurrentCall;
import dev.frontdesk.kit.http.DocumentReplies;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.RestPath;

/** Shows a notice. */
@Path(Notice.PATH)
public class NoticeResource {
  private final CurrentCall call;
  private final DocumentReplies replies;

  NoticeResource(CurrentCall call, DocumentReplies replies) {
    this.call = call;
    this.replies = replies;
  }

  @GET
  public Response show(@RestPath String name) {
    Notice notice =
        Stream.of(Notice.values())
            .filter(each -> Values.word(each).equals(name))
            .findFirst()
            .orElseThrow(CurrentCall::notFound);
    return replies.shown(notice.present(call.view()));
  }
}
