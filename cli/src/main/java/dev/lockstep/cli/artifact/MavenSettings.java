package dev.lockstep.cli.artifact;

import dev.lockstep.report.CannotCheckException;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.apache.maven.settings.building.DefaultSettingsBuilderFactory;
import org.apache.maven.settings.building.DefaultSettingsBuildingRequest;
import org.apache.maven.settings.building.SettingsBuildingException;
import org.jspecify.annotations.Nullable;

/**
 * The two things that the resolver does not find out by itself: where the Maven on the PATH keeps
 * its global settings, and whether the settings say to work offline.
 */
record MavenSettings(Path userHome, @Nullable Path mavenHome, boolean isOffline) {
  static MavenSettings find() {
    Path user = Path.of(System.getProperty("user.home"), ".m2");
    Path home = installation();
    DefaultSettingsBuildingRequest request = new DefaultSettingsBuildingRequest();
    request.setSystemProperties(System.getProperties());
    request.setUserSettingsFile(user.resolve("settings.xml").toFile());
    if (home != null) {
      request.setGlobalSettingsFile(home.resolve("conf/settings.xml").toFile());
    }
    try {
      var built = new DefaultSettingsBuilderFactory().newInstance().build(request);
      return new MavenSettings(user, home, built.getEffectiveSettings().isOffline());
    } catch (SettingsBuildingException e) {
      throw new CannotCheckException(
          "Cannot read your Maven settings ("
              + e.getProblems().get(0)
              + "). Mend the file, or give jars with --classpath.");
    }
  }

  private static @Nullable Path installation() {
    String named = System.getenv("MAVEN_HOME");
    if (named != null) {
      return Path.of(named);
    }
    for (String folder : System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1)) {
      try {
        Path launcher = Path.of(folder, "mvn");
        if (Files.isRegularFile(launcher)) {
          return launcher.toRealPath().resolve("../..").normalize();
        }
      } catch (IOException | InvalidPathException e) {
        // Maven may be in a later folder.
      }
    }
    return null;
  }
}
