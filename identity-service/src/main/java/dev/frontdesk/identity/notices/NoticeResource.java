package dev.frontdesk.identity.notices;

import dev.frontdesk.hypermedia.fields.Values;
import dev.frontdesk.kit.http.Call;
import dev.frontdesk.kit.http.Replies;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.RestPath;

/** Shows a notice. */
@Path(Notice.PATH)
public class NoticeResource {
  private final Call call;
  private final Replies replies;

  NoticeResource(Call call, Replies replies) {
    this.call = call;
    this.replies = replies;
  }

  @GET
  public Response show(@RestPath String name) {
    Notice notice =
        Stream.of(Notice.values())
            .filter(each -> Values.word(each).equals(name))
            .findFirst()
            .orElseThrow(Call::notFound);
    return replies.shown(notice.present(call.view()));
  }
}
