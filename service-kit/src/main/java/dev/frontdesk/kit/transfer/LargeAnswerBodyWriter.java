package dev.frontdesk.kit.transfer;

import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.ext.Provider;
import java.io.OutputStream;
import java.lang.annotation.Annotation;
import java.lang.reflect.Type;
import org.jboss.resteasy.reactive.server.spi.ResteasyReactiveResourceInfo;
import org.jboss.resteasy.reactive.server.spi.ServerMessageBodyWriter;
import org.jboss.resteasy.reactive.server.spi.ServerRequestContext;

/**
 * Lets the entities that {@link LargeAnswerFilter} has marked write the answer themselves,
 * bypassing Quarkus REST.
 */
@Provider
public final class LargeAnswerBodyWriter
    implements ServerMessageBodyWriter<LargeAnswerBodyWriter.Handover> {
  /** An entity that writes and ends the answer itself. */
  public record Handover(Runnable send) {}

  @Override
  public boolean isWriteable(
      Class<?> type, Type generic, ResteasyReactiveResourceInfo target, MediaType mediaType) {
    return type.equals(Handover.class);
  }

  @Override
  public boolean isWriteable(
      Class<?> type, Type generic, Annotation[] annotations, MediaType mediaType) {
    return type.equals(Handover.class);
  }

  @Override
  public void writeResponse(Handover entity, Type generic, ServerRequestContext context) {
    entity.send().run();
  }

  @Override
  public void writeTo(
      Handover entity,
      Class<?> type,
      Type generic,
      Annotation[] annotations,
      MediaType mediaType,
      MultivaluedMap<String, Object> headers,
      OutputStream body) {
    throw new IllegalStateException("A writer interceptor would block a thread for each download");
  }
}
