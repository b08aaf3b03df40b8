package dev.frontdesk.acceptance.shipping;

import static java.util.Objects.requireNonNull;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaMethod;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.frontdesk.acceptance.harness.Frontdesk;
import dev.frontdesk.launcher.Service;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** The settings that a service really has, read from what was built. */
public final class RealSettings {
  private static final String MAPPING = "io.smallrye.config.ConfigMapping";
  private static final Pattern QUARKUS_VARIABLE =
      Pattern.compile("\"environmentVariable\" *: *\"(\\w+)\"");

  private static final Map<Service, Map<String, Boolean>> OWN = new EnumMap<>(Service.class);

  private RealSettings() {}

  /** Frontdesk's own variables, and whether the service cannot start without each. */
  public static Map<String, Boolean> own(Service service) {
    return OWN.computeIfAbsent(service, RealSettings::readOwn);
  }

  private static Map<String, Boolean> readOwn(Service service) {
    List<Path> jars =
        jars(service).stream()
            .filter(
                jar ->
                    jar.getFileName()
                        .toString()
                        .matches("(dev.frontdesk|" + service.module() + ").*"))
            .toList();
    Map<String, Boolean> variables = new TreeMap<>();
    for (JavaClass type :
        new ClassFileImporter().importUrls(jars.stream().map(Built::asJarUrl).toList())) {
      if (type.isAnnotatedWith(MAPPING)) {
        Object prefix = type.getAnnotationOfType(MAPPING).get("prefix").orElseThrow();
        type.getMethods().stream()
            .filter(method -> method.getModifiers().contains(JavaModifier.ABSTRACT))
            .forEach(
                method -> variables.put(variable(prefix + "." + name(method)), isRequired(method)));
      }
    }
    return variables;
  }

  /** The variables that the Quarkus extensions in a service document. */
  public static Set<String> ofQuarkus(Service service) throws IOException {
    Set<String> variables = new HashSet<>();
    for (Path jar : jars(service)) {
      if (jar.getFileName().toString().startsWith("io.quarkus.")) {
        try (FileSystem files = FileSystems.newFileSystem(jar)) {
          Path model = files.getPath("META-INF/quarkus-config-doc/quarkus-config-model.json");
          if (Files.exists(model)) {
            QUARKUS_VARIABLE
                .matcher(Files.readString(model))
                .results()
                .forEach(match -> variables.add(match.group(1)));
          }
        }
      }
    }
    return variables;
  }

  /** A default that all services share. */
  static String shared(String property) throws IOException {
    try (Reader source =
        Files.newBufferedReader(
            Frontdesk.PROJECT.resolve(
                "service-kit/target/classes/META-INF/microprofile-config.properties"))) {
      Properties defaults = new Properties();
      defaults.load(source);
      return requireNonNull(defaults.getProperty(property), property);
    }
  }

  private static List<Path> jars(Service service) {
    return Built.files(Built.target(service).resolve("quarkus-app")).stream()
        .filter(file -> file.toString().endsWith(".jar"))
        .toList();
  }

  private static String name(JavaMethod setting) {
    return setting
        .tryGetAnnotationOfType("io.smallrye.config.WithName")
        .map(given -> given.get("value").orElseThrow().toString())
        .orElse(setting.getName());
  }

  private static boolean isRequired(JavaMethod setting) {
    return !setting.isAnnotatedWith("io.smallrye.config.WithDefault")
        && !setting.getRawReturnType().isEquivalentTo(Optional.class);
  }

  private static String variable(String property) {
    return property.replaceAll("[.-]|(?=[A-Z])", "_").toUpperCase(Locale.ROOT);
  }
}
