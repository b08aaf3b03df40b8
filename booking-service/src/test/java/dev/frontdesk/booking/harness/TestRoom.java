package dev.frontdesk.booking.harness;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.UUID;

/** A room of a {@link TestClinic}. Each change is published at once. */
public final class TestRoom {
  public final String id = UUID.randomUUID().toString();

  private final TestClinic clinic;
  private final ObjectNode snapshot;
  private String[] away = {};

  TestRoom(TestClinic clinic, ObjectNode snapshot) {
    this.clinic = clinic;
    this.snapshot = snapshot.put("id", id);
  }

  /** Replaces the time off by these pairs of start and end. */
  public TestRoom away(String... bounds) {
    away = bounds;
    clinic.change(unchanged -> {});
    return this;
  }

  public TestRoom active(boolean active) {
    clinic.change(unchanged -> snapshot.put("active", active));
    return this;
  }

  void write() {
    snapshot.set("away", clinic.intervals(away));
  }
}
