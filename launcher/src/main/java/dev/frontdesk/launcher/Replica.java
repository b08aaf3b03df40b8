package dev.frontdesk.launcher;

import dev.frontdesk.launcher.process.ChildProcess;
import java.net.URI;
import java.nio.file.Path;
import java.util.Optional;

/** One process of a service. Its URLs change only if another program takes a port of its. */
public final class Replica {
  private final Service service;
  private final ServiceProcess recipe;
  private final ChildProcess process;

  Replica(Service service, ServiceProcess recipe, ChildProcess process) {
    this.service = service;
    this.recipe = recipe;
    this.process = process;
  }

  public Service service() {
    return service;
  }

  /** Where it listens itself, with no gateway in between. */
  public URI url() {
    return recipe.url();
  }

  /** Where its health and metrics are. */
  public URI managementUrl() {
    return recipe.managementUrl();
  }

  Optional<ClassArchive> archiveInTheMaking() {
    return recipe.archiveInTheMaking();
  }

  public ChildProcess process() {
    return process;
  }

  /** From its next start on, it runs the program of this checkout or unpacked archive. */
  public void runFrom(Path home) {
    recipe.runFrom(home.toAbsolutePath());
  }

  /** Its metrics in Prometheus's text format. */
  public String metrics() {
    return ManagementClient.read(managementUrl(), "/q/metrics").orElse("");
  }

  @Override
  public String toString() {
    return process.name() + " at " + url();
  }
}
