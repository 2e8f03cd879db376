// The same project for Gradle. Run "mvn install -DskipTests" in the folder above first.
plugins { java }

repositories {
  // In the other order, Gradle misses the versions that JUnit's own modules ask for.
  mavenCentral()
  mavenLocal()
}

dependencies {
  testImplementation("dev.lockstep:lockstep-properties:0.3.0")
  testImplementation("org.junit.jupiter:junit-jupiter:5.14.5")
  testRuntimeOnly("org.junit.platform:junit-platform-launcher")
}

tasks.test {
  useJUnitPlatform()
  // Gradle keeps -D options to itself, and shows no message of a failure, unless it is told.
  systemProperties(providers.systemPropertiesPrefixedBy("lockstep.").get())
  testLogging.exceptionFormat = org.gradle.api.tasks.testing.logging.TestExceptionFormat.FULL
  inputs.files(fileTree(".") { include("*.baseline") })
}
