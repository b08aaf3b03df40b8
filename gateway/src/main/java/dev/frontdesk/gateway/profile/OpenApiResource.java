package dev.frontdesk.gateway.profile;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.frontdesk.gateway.services.ServiceRegistry;
import dev.frontdesk.hypermedia.Form;
import dev.frontdesk.hypermedia.Json;
import dev.frontdesk.kit.describe.ServiceDescription;
import dev.frontdesk.kit.directory.Directory;
import dev.frontdesk.kit.directory.FixedPaths;
import dev.frontdesk.kit.directory.Urls;
import dev.frontdesk.kit.http.CurrentCall;
import dev.frontdesk.kit.http.DocumentReplies;
import dev.frontdesk.kit.resource.Relation;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;

/** One OpenAPI document for all services, with the URLs that are in force now. */
@Path(OpenApiResource.PATH)
public class OpenApiResource {
  public static final String PATH = "/openapi.json";
  public static final Relation SERVICE_DESC =
      new Relation(
          "service-desc",
          "OpenAPI description",
          "The API in OpenAPI 3.1, with today's URLs.",
          Form.JSON);

  private final CurrentCall call;
  private final DocumentReplies replies;
  private final ServiceRegistry services;
  private final OAuthFlows flows;
  private final ObjectNode shared = sharedParts();

  OpenApiResource(
      CurrentCall call, DocumentReplies replies, ServiceRegistry services, OAuthFlows flows) {
    this.call = call;
    this.replies = replies;
    this.flows = flows;
    this.services = services;
  }

  @GET
  public Response show() {
    Urls urls = call.urls();
    ObjectNode api = shared.deepCopy();
    api.putArray("servers").addObject().put("url", urls.origin());
    api.withObject("/components/securitySchemes/oauth").set("flows", flows.current());
    services
        .descriptions()
        .forEach(
            (service, description) -> {
              api.withArrayProperty("tags").addObject().put("name", service);
              description
                  .path(ServiceDescription.SCHEMAS)
                  .forEachEntry(api.withObject("/components/schemas")::set);
              description
                  .path(ServiceDescription.PATHS)
                  .forEachEntry(
                      (path, item) ->
                          api.withObjectProperty("paths")
                              .set(publicPath(urls, service, path), item));
            });
    return replies.published(Form.JSON, Json.bytes(api));
  }

  private static String publicPath(Urls urls, String service, String path) {
    Directory.Mount mount = urls.directory().mounts().get(service);
    return mount == null || FixedPaths.contains(path) ? path : mount.path() + path;
  }

  private static ObjectNode sharedParts() {
    try (InputStream source =
        requireNonNull(OpenApiResource.class.getResourceAsStream("/openapi-shared.json"))) {
      return (ObjectNode) Json.parse(new String(source.readAllBytes(), UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
