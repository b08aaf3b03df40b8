package dev.frontdesk.acceptance.shipping;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaCodeUnit;
import com.tngtech.archunit.core.domain.ReferencedClassObject;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Finds the classes of ours that Jackson reads by reflection. Qute reads none: {@code
 * QuteCustomizer} fails any template that tries.
 */
final class Reflected {
  private static final Pattern BINDS =
      Pattern.compile(
          "convertValue|readValues?|treeToValue|valueToTree|writeValue.*|(reader|writer)For|(put|add)POJO|pojoNode");
  private static final Set<String> ENDPOINTS =
      Set.of("jakarta.ws.rs.GET", "jakarta.ws.rs.POST", "jakarta.ws.rs.PUT");

  private Reflected() {}

  static Set<String> byJackson(JavaClasses classes) {
    Set<String> found = new TreeSet<>();
    classes.stream()
        .flatMap(type -> type.getCodeUnits().stream())
        .flatMap(Reflected::bound)
        .forEach(type -> addWithParts(type, found));
    return found;
  }

  /** What an endpoint takes or gives, and what a method that calls a mapper names or is given. */
  private static Stream<JavaClass> bound(JavaCodeUnit method) {
    if (ENDPOINTS.stream().anyMatch(method::isAnnotatedWith)) {
      return method.getAllInvolvedRawTypes().stream();
    }
    boolean binds =
        method.getMethodCallsFromSelf().stream()
            .anyMatch(
                call ->
                    call.getTargetOwner().getPackageName().startsWith("com.fasterxml.jackson")
                        && BINDS.matcher(call.getName()).matches());
    return binds
        ? Stream.concat(
            method.getReferencedClassObjects().stream().map(ReferencedClassObject::getValue),
            method.getAllInvolvedRawTypes().stream())
        : Stream.empty();
  }

  private static void addWithParts(JavaClass type, Set<String> found) {
    if (type.getPackageName().startsWith("dev.frontdesk")
        && !type.isArray()
        && found.add(type.getName())) {
      type.getFields().stream()
          .flatMap(field -> field.getAllInvolvedRawTypes().stream())
          .forEach(part -> addWithParts(part, found));
    }
  }
}
