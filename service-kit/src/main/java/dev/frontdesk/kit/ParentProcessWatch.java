package dev.frontdesk.kit;

import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import java.io.IOException;
import java.io.OutputStream;
import org.jboss.logging.Logger;

/**
 * Stops the service when its launcher is gone. The pipe to standard input closes however the
 * launcher ends, even by kill -9.
 */
final class ParentProcessWatch {
  private static final Logger LOG = Logger.getLogger(ParentProcessWatch.class);

  void start(@Observes StartupEvent event, KitConfig config) {
    if (config.stopWithParent()) {
      Thread watch = new Thread(ParentProcessWatch::stopAtEndOfInput, "parent-watch");
      watch.setDaemon(true);
      watch.start();
    }
  }

  private static void stopAtEndOfInput() {
    try {
      System.in.transferTo(OutputStream.nullOutputStream());
    } catch (IOException e) {
      LOG.debug("Standard input broke", e);
    }
    LOG.info("Standard input has ended; stopping");
    // The same way out as SIGTERM, which may come at the same time, so that the drain is never
    // skipped.
    System.exit(0);
  }
}
