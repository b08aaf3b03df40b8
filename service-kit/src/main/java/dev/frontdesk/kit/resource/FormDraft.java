package dev.frontdesk.kit.resource;

import dev.frontdesk.hypermedia.Property;
import dev.frontdesk.hypermedia.fields.Field;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/** A form while its values and options are being adapted to one caller and one resource. */
public final class FormDraft {
  private final Map<String, Property> properties = new LinkedHashMap<>();

  /** Fits a form: sets values and options, or leaves fields out. */
  @FunctionalInterface
  public interface Fitting<T> {
    void fit(Viewpoint view, T subject, FormDraft draft);
  }

  FormDraft() {}

  public FormDraft put(Property property) {
    properties.put(property.name(), property);
    return this;
  }

  public FormDraft change(Field<?> field, UnaryOperator<Property> change) {
    properties.computeIfPresent(field.name(), (name, property) -> change.apply(property));
    return this;
  }

  public FormDraft omit(Field<?> field) {
    properties.remove(field.name());
    return this;
  }

  public FormDraft clear() {
    properties.clear();
    return this;
  }

  List<Property> properties() {
    return List.copyOf(properties.values());
  }
}
