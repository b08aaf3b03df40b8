package dev.frontdesk.hypermedia.html;

import io.quarkus.qute.EvalContext;
import io.quarkus.qute.Mapper;
import io.quarkus.qute.ReflectionValueResolver;
import io.quarkus.qute.ValueResolver;
import java.util.Map;
import java.util.concurrent.CompletionStage;

/**
 * Fails a template that would read a value by reflection. A native image would show nothing in its
 * place, and so the mistake shows on the JVM, where the tests run.
 */
public final class NoReflectionResolver implements ValueResolver {
  private final ReflectionValueResolver reflection = new ReflectionValueResolver();

  /** After every resolver that needs no reflection, and just ahead of the one that does. */
  @Override
  public int getPriority() {
    return reflection.getPriority() + 1;
  }

  @Override
  public boolean appliesTo(EvalContext context) {
    return reflection.appliesTo(context)
        && !(context.getBase() instanceof Map || context.getBase() instanceof Mapper);
  }

  @Override
  public CompletionStage<Object> resolve(EvalContext context) {
    throw new IllegalStateException(
        "A template reads %s of %s by reflection. Give it the value in a map."
            .formatted(context.getName(), context.getBase().getClass().getName()));
  }
}
