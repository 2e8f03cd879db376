package dev.lockstep.cli.architecture;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Tells a class's module by where its file lies, since a package may span modules or move. */
final class MavenModules {
  /** Maven gives a module as its folder of classes before it is packaged, and then as its jar. */
  private static final Pattern PLACE =
      Pattern.compile("/([^/]+)/target/classes/dev/|/lockstep-([a-z-]+)-\\d[^/]*\\.jar!/");

  private MavenModules() {}

  static DescribedPredicate<JavaClass> in(String... modules) {
    List<String> names = List.of(modules);
    return DescribedPredicate.describe(
        "are in " + String.join(" or ", names), type -> isOurs(type) && names.contains(of(type)));
  }

  static DescribedPredicate<JavaClass> inAModuleOtherThan(String... modules) {
    List<String> names = List.of(modules);
    return DescribedPredicate.describe(
        "are in a module other than " + String.join(" or ", names),
        type -> isOurs(type) && !names.contains(of(type)));
  }

  /** Throws if the place is unknown, as the rules would otherwise pass the class over. */
  static String of(JavaClass type) {
    String place =
        type.getBaseComponentType().getSource().map(each -> each.getUri().toString()).orElse("");
    Matcher matcher = PLACE.matcher(place);
    if (!matcher.find()) {
      throw new IllegalStateException("Cannot tell the module of " + type + " at '" + place + "'");
    }
    return matcher.group(1) == null ? matcher.group(2) : matcher.group(1);
  }

  private static boolean isOurs(JavaClass type) {
    return type.getBaseComponentType().getName().startsWith("dev.lockstep.");
  }
}
