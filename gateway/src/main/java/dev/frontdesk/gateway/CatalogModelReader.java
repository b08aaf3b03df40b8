package dev.frontdesk.gateway;

import dev.frontdesk.gateway.openapi.OpenApiModels;
import org.eclipse.microprofile.openapi.OASModelReader;
import org.eclipse.microprofile.openapi.models.OpenAPI;

/** Feeds the gateway's catalog to quarkus-smallrye-openapi. Quarkus runs this during the build. */
public final class CatalogModelReader implements OASModelReader {
  @Override
  public OpenAPI buildModel() {
    return OpenApiModels.ofGateway(new GatewayCatalog().catalog());
  }
}
