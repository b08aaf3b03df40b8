package dev.frontdesk.kit.describe;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.frontdesk.kit.directory.ServiceIndex;
import dev.frontdesk.kit.resource.Catalog;
import io.smallrye.common.annotation.NonBlocking;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;

/** What the gateway reads to build the root, the profile and the OpenAPI document. */
@Path("/")
public class DescriptionResource {
  private final Catalog catalog;

  DescriptionResource(Catalog catalog) {
    this.catalog = catalog;
  }

  @GET
  @Path(ServiceIndex.PATH)
  @NonBlocking
  public ServiceIndex index() {
    return catalog.index();
  }

  @GET
  @Path(ServiceIndex.DESCRIPTION_PATH)
  public ObjectNode description() {
    return ServiceDescription.of(catalog);
  }
}
