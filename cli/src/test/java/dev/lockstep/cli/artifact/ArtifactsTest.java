package dev.lockstep.cli.artifact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A home folder of its own, whose Maven settings mirror everything to a folder. */
class ArtifactsTest {
  private final String realHome = System.getProperty("user.home");

  @TempDir Path home;

  @BeforeEach
  void publishALibrary() throws IOException {
    publish("maps", dependency("base", "runtime") + dependency("testing", "test"));
    publish("base", "");
    System.setProperty("user.home", home.toString());
  }

  @AfterEach
  void goHome() {
    System.setProperty("user.home", realHome);
  }

  @Test
  void theUsersMirrorAndRepositoryAreUsed() throws IOException {
    settings(false);

    assertThat(resolve())
        .containsExactly(
            home.resolve("local/acme/maps/1/maps-1.jar").toString(),
            home.resolve("local/acme/base/1/base-1.jar").toString());
  }

  @Test
  void theUsersOfflineSettingIsHonoured() throws IOException {
    settings(true);

    assertThatThrownBy(ArtifactsTest::resolve).hasMessageContaining("Maven is set to work offline");
  }

  private static List<String> resolve() {
    return Artifacts.resolve(List.of("acme:maps:1"), false, jar -> {});
  }

  private void settings(boolean offline) throws IOException {
    Files.writeString(
        Files.createDirectories(home.resolve(".m2")).resolve("settings.xml"),
        """
        <settings>
          <localRepository>%s</localRepository>
          <offline>%s</offline>
          <mirrors><mirror><id>folder</id><mirrorOf>*</mirrorOf><url>%s</url></mirror></mirrors>
        </settings>
        """
            .formatted(home.resolve("local"), offline, home.resolve("remote").toUri()));
  }

  private void publish(String name, String dependencies) throws IOException {
    Path folder = Files.createDirectories(home.resolve("remote/acme/" + name + "/1"));
    Files.writeString(folder.resolve(name + "-1.jar"), "");
    Files.writeString(
        folder.resolve(name + "-1.pom"),
        "<project><modelVersion>4.0.0</modelVersion>%s<dependencies>%s</dependencies></project>"
            .formatted(coordinates(name), dependencies));
  }

  private static String dependency(String name, String scope) {
    return "<dependency>" + coordinates(name) + "<scope>" + scope + "</scope></dependency>";
  }

  private static String coordinates(String name) {
    return "<groupId>acme</groupId><artifactId>" + name + "</artifactId><version>1</version>";
  }
}
