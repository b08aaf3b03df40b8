package dev.frontdesk.acceptance.architecture;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.frontdesk.acceptance.harness.Frontdesk;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javax.tools.ToolProvider;

/**
 * The compiled main classes of all modules. Reading them takes seconds, so the tests share them.
 */
final class MainClasses {
  static final JavaClasses ALL =
      new ClassFileImporter()
          .importPaths(Boundary.all().stream().map(MainClasses::folderOf).toList());

  private MainClasses() {}

  static Path folderOf(Boundary boundary) {
    return Frontdesk.PROJECT.resolve(boundary.module()).resolve("target/classes");
  }

  /** Compiles some classes, given as source by class name, so that a rule can be seen to fail. */
  static JavaClasses compile(Path scratch, Map<String, String> sources) throws IOException {
    List<String> arguments = new ArrayList<>(List.of("-proc:none", "-d", scratch.toString()));
    for (Map.Entry<String, String> source : sources.entrySet()) {
      arguments.add(
          Files.writeString(scratch.resolve(source.getKey() + ".java"), source.getValue())
              .toString());
    }
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, arguments.toArray(String[]::new)))
        .isZero();
    return new ClassFileImporter().importPath(scratch);
  }
}
