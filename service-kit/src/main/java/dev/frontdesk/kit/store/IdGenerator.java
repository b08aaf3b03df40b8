package dev.frontdesk.kit.store;

import com.fasterxml.uuid.Generators;
import com.fasterxml.uuid.NoArgGenerator;
import jakarta.inject.Singleton;
import java.security.SecureRandom;
import java.util.UUID;

/**
 * Makes UUIDv7 ids. A bean and not a constant, so that a native image does not capture its random
 * source.
 */
@Singleton
public final class IdGenerator {
  private final NoArgGenerator generator = Generators.timeBasedEpochGenerator(new SecureRandom());

  public UUID next() {
    return generator.generate();
  }
}
