package dev.frontdesk.hypermedia;

import java.util.List;
import java.util.Optional;

/** Something that the caller may submit now. The target is absolute and never a template. */
public record Form(
    String name,
    String title,
    String method,
    String target,
    String contentType,
    List<Property> properties) {
  public static final String JSON = "application/json";

  public Form {
    properties = List.copyOf(properties);
  }

  public Form(String name, String title, String method, String target, List<Property> properties) {
    this(name, title, method, target, JSON, properties);
  }

  public Optional<Property> property(String propertyName) {
    return properties.stream().filter(property -> property.name().equals(propertyName)).findFirst();
  }

  public boolean writes() {
    return !method.equals("GET");
  }

  public Form withProperties(List<Property> changed) {
    return new Form(name, title, method, target, contentType, changed);
  }
}
