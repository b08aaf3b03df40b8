package dev.frontdesk.gateway.openapi;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.frontdesk.gateway.routes.RouteTable;
import dev.frontdesk.gateway.services.ServiceRegistry;
import dev.frontdesk.hypermedia.Form;
import dev.frontdesk.hypermedia.Json;
import dev.frontdesk.kit.describe.ServiceDescription;
import dev.frontdesk.kit.directory.Directory;
import dev.frontdesk.kit.directory.FixedPaths;
import dev.frontdesk.kit.directory.Urls;
import dev.frontdesk.kit.http.EntityTags;
import dev.frontdesk.kit.peers.DirectoryCache;
import dev.frontdesk.kit.resource.Catalog;
import dev.frontdesk.kit.seal.Sha256;
import io.quarkus.smallrye.openapi.OpenApiFilter;
import jakarta.inject.Singleton;
import java.util.Map;
import org.eclipse.microprofile.openapi.OASFilter;
import org.eclipse.microprofile.openapi.models.OpenAPI;
import org.eclipse.microprofile.openapi.models.security.SecurityScheme;
import org.jspecify.annotations.Nullable;

/**
 * Adds what is known only at run time: the services' catalogs, their mounts, and the OAuth flows.
 */
@Singleton
@OpenApiFilter(stages = OpenApiFilter.RunStage.RUNTIME_PER_REQUEST)
final class ServiceCatalogsFilter implements OASFilter {
  private final ServiceRegistry services;
  private final DirectoryCache directories;
  private final OAuthFlows flows;

  /** All that the model reader has put into the document. */
  private final byte[] builtIn;

  private volatile @Nullable Parts latest;

  /** The run-time parts of the document, and the entity tag of the document that has them. */
  private record Parts(String tag, OpenAPI model) {}

  ServiceCatalogsFilter(
      ServiceRegistry services, DirectoryCache directories, OAuthFlows flows, Catalog own) {
    this.builtIn =
        Sha256.of(Json.bytes(OpenApiModels.shared()), Json.bytes(ServiceDescription.of(own)));
    this.services = services;
    this.directories = directories;
    this.flows = flows;
  }

  /** Brings the parts up to date, and gives the document's entity tag. Blocks, to ask identity. */
  String refresh() {
    return refresh(flows.current()).tag();
  }

  @Override
  public void filterOpenAPI(OpenAPI api) {
    OpenAPI parts = requireNonNull(latest, "OpenApiRoute refreshes the parts first").model();
    api.setServers(parts.getServers());
    api.setTags(parts.getTags());
    parts.getPaths().getPathItems().forEach(api.getPaths()::addPathItem);
    parts.getComponents().getSchemas().forEach(api.getComponents()::addSchema);
    oauth(api).setFlows(oauth(parts).getFlows());
  }

  private synchronized Parts refresh(ObjectNode oauthFlows) {
    Map<String, JsonNode> descriptions = services.descriptions();
    Urls urls = directories.urls();
    ObjectNode api = Json.object().put("openapi", "3.1.0");
    // Both stay empty until a service has been heard from.
    api.putObject("paths");
    api.withObject("/components/schemas");
    api.putArray("servers").addObject().put("url", urls.origin());
    api.withObject("/components/securitySchemes/oauth")
        .put("type", "oauth2")
        .set("flows", oauthFlows);
    descriptions.forEach(
        (service, description) -> {
          api.withArrayProperty("tags").addObject().put("name", service);
          if (!service.equals(RouteTable.GATEWAY)) {
            OpenApiModels.add(api, description, path -> publicPath(urls, service, path));
          }
        });
    String tag = EntityTags.of(null, Form.JSON, Sha256.of(builtIn, Json.bytes(api)));
    Parts parts = latest;
    if (parts == null || !parts.tag().equals(tag)) {
      parts = new Parts(tag, OpenApiModels.parse(api));
      latest = parts;
    }
    return parts;
  }

  private static String publicPath(Urls urls, String service, String path) {
    Directory.Mount mount = urls.directory().mounts().get(service);
    return mount == null || FixedPaths.contains(path) ? path : mount.path() + path;
  }

  private static SecurityScheme oauth(OpenAPI api) {
    return requireNonNull(api.getComponents().getSecuritySchemes().get("oauth"));
  }
}
