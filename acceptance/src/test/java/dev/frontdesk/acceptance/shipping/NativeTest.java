package dev.frontdesk.acceptance.shipping;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.frontdesk.acceptance.harness.Frontdesk;
import dev.frontdesk.acceptance.harness.StandaloneSuite;
import dev.frontdesk.hypermedia.Json;
import dev.frontdesk.launcher.Service;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * What Quarkus hands to the native compiler, which {@code -Pnative-sources} leaves in each
 * service's folder.
 */
@Tag("native-sources")
@Tag(StandaloneSuite.TAG)
class NativeTest {
  record Inner(String text) {}

  record Outer(List<Inner> parts) {
    static Object read(JsonNode json) {
      return new ObjectMapper().convertValue(json, Outer.class);
    }
  }

  @Test
  void aClassThatIsBoundAndItsPartsAreFound() {
    assertThat(Reflected.byJackson(new ClassFileImporter().importClasses(Outer.class, Inner.class)))
        .containsExactly(Inner.class.getName(), Outer.class.getName());
  }

  @ParameterizedTest
  @EnumSource(Service.class)
  void allThatJacksonReadsByReflectionIsRegistered(Service service) throws IOException {
    List<String> registered =
        config(service, "reflect")
            .valueStream()
            .filter(entry -> entry.path("allDeclaredMethods").asBoolean())
            .map(entry -> entry.path("name").asText())
            .toList();

    assertThat(Reflected.byJackson(classes(service))).isNotEmpty().isSubsetOf(registered);
  }

  @ParameterizedTest
  @EnumSource(Service.class)
  void everyResourceIsKept(Service service) throws IOException {
    List<Pattern> kept =
        config(service, "resource").at("/resources/includes").findValuesAsText("pattern").stream()
            .map(Pattern::compile)
            .toList();
    Stream<String> resources =
        Stream.of("hypermedia", service.module())
            .map(module -> Frontdesk.PROJECT.resolve(module).resolve("src/main/resources"))
            .flatMap(
                folder ->
                    Built.files(folder).stream().map(file -> folder.relativize(file).toString()))
            .filter(name -> !name.equals("application.properties"));

    assertThat(resources)
        .isNotEmpty()
        .allMatch(name -> kept.stream().anyMatch(pattern -> pattern.matcher(name).matches()));
  }

  @ParameterizedTest
  @EnumSource(Service.class)
  void charsetsAndTlsAreIn(Service service) throws IOException {
    assertThat(Files.readString(sources(service).resolve("native-image.args")).split("\\s+"))
        .contains("-H:+AddAllCharsets", "--enable-url-protocols=http,https");
  }

  /**
   * Static fields are filled while the image is built, and so would be the same in every copy of
   * it.
   */
  @ParameterizedTest
  @EnumSource(Service.class)
  void noRandomSourceOrKeyIsStatic(Service service) {
    assertThat(
            classes(service).stream()
                .flatMap(type -> type.getFields().stream())
                .filter(field -> field.getModifiers().contains(JavaModifier.STATIC)))
        .isNotEmpty()
        .noneMatch(
            field ->
                Stream.of(
                        "java.util.random.RandomGenerator",
                        "java.security.Key",
                        "com.fasterxml.uuid.UUIDGenerator",
                        "dev.frontdesk.kit.seal.Seal",
                        "dev.frontdesk.kit.store.IdGenerator")
                    .anyMatch(field.getRawType()::isAssignableTo));
  }

  private static JavaClasses classes(Service service) {
    return new ClassFileImporter()
        .importPaths(
            Stream.of("hypermedia", "service-kit", "mail", service.module())
                .map(module -> Frontdesk.PROJECT.resolve(module).resolve("target/classes"))
                .toList());
  }

  private static JsonNode config(Service service, String kind) throws IOException {
    try (FileSystem jar =
        FileSystems.newFileSystem(sources(service).resolve(service.module() + "-runner.jar"))) {
      return Json.parse(
          Files.readString(jar.getPath("META-INF/native-image", kind + "-config.json")));
    }
  }

  private static Path sources(Service service) {
    return Built.target(service).resolve("native-sources");
  }
}
