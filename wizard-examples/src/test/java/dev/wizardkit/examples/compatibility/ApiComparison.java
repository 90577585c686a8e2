package dev.wizardkit.examples.compatibility;

import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.model.AccessModifier;
import japicmp.model.JApiClass;
import japicmp.model.JApiCompatibility;
import japicmp.model.JApiCompatibilityChange;
import japicmp.model.JApiHasAccessModifier;
import java.io.IOException;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Finds the changes between two sets of jars that would break a user's program. */
final class ApiComparison {
  private static final Set<AccessModifier> HIDDEN =
      Set.of(AccessModifier.PRIVATE, AccessModifier.PACKAGE_PROTECTED);

  private final Set<String> breaks = new TreeSet<>();

  private ApiComparison() {}

  /** One line for each break. The libraries are what both sets depend on. */
  static Set<String> breaks(List<Path> released, List<Path> current, List<Path> libraries)
      throws IOException, ClassNotFoundException {
    JarArchiveComparatorOptions options = new JarArchiveComparatorOptions();
    options.setAccessModifier(AccessModifier.PROTECTED);
    options.setClassPathMode(JarArchiveComparatorOptions.ClassPathMode.TWO_SEPARATE_CLASSPATHS);
    options.setOldClassPath(with(released, libraries).stream().map(Path::toString).toList());
    options.setNewClassPath(with(current, libraries).stream().map(Path::toString).toList());

    ApiComparison comparison = new ApiComparison();
    try (URLClassLoader before = loader(with(released, libraries));
        URLClassLoader after = loader(with(current, libraries))) {
      for (JApiClass type :
          new JarArchiveComparator(options).compare(archives(released), archives(current))) {
        String name = type.getFullyQualifiedName();
        if (type.getOldClass().isEmpty() || !isApi(Class.forName(name, false, before))) {
          continue;
        }
        comparison.addIncompatible(type);
        if (type.getNewClass().isPresent()) {
          comparison.addGrown(
              Class.forName(name, false, before), Class.forName(name, false, after));
        }
      }
    }
    return comparison.breaks;
  }

  private static boolean isApi(Class<?> type) {
    return !(type.getPackageName() + ".").contains(".internal.")
        && (Modifier.isPublic(type.getModifiers()) || Modifier.isProtected(type.getModifiers()))
        && (type.getEnclosingClass() == null || isApi(type.getEnclosingClass()));
  }

  private void addIncompatible(JApiClass type) {
    String name = type.getFullyQualifiedName();
    add(name, type);
    add(name, type.getSuperclass());
    type.getInterfaces().forEach(parent -> add(name, parent));
    type.getConstructors().forEach(constructor -> add(name + "#<init>", constructor));
    type.getMethods().forEach(method -> add(name + "#" + method.getName(), method));
    type.getFields().forEach(field -> add(name + "#" + field.getName(), field));
  }

  private void add(String place, JApiCompatibility element) {
    // japicmp hides changes to hidden members only when it prints.
    if (element instanceof JApiHasAccessModifier member
        && member.getAccessModifier().getOldModifier().filter(HIDDEN::contains).isPresent()) {
      return;
    }
    for (JApiCompatibilityChange change : element.getCompatibilityChanges()) {
      if (!change.isBinaryCompatible() || !change.isSourceCompatible()) {
        breaks.add(place + ": " + change.getType());
      }
    }
  }

  /** What japicmp allows, though it breaks a switch, a record pattern or an implementation. */
  private void addGrown(Class<?> before, Class<?> after) {
    String name = before.getName();
    same(name + ": enum constants", constants(before), constants(after));
    same(name + ": record components", components(before), components(after));
    same(name + ": permitted subtypes", subtypes(before), subtypes(after));
    if (before.isInterface() && !before.isSealed()) {
      List<String> released = abstractMethods(before);
      abstractMethods(after).stream()
          .filter(method -> !released.contains(method))
          .forEach(method -> breaks.add(name + ": new abstract method " + method));
    }
  }

  private void same(String what, List<String> before, List<String> after) {
    if (!before.equals(after)) {
      breaks.add(what + " were " + before + ", and are " + after);
    }
  }

  private static List<String> constants(Class<?> type) {
    return Stream.of(type.getFields()).filter(Field::isEnumConstant).map(Field::getName).toList();
  }

  private static List<String> components(Class<?> type) {
    return type.isRecord()
        ? Stream.of(type.getRecordComponents()).map(Object::toString).toList()
        : List.of();
  }

  private static List<String> subtypes(Class<?> type) {
    return type.isSealed() && !type.isEnum()
        ? Stream.of(type.getPermittedSubclasses()).map(Class::getName).sorted().toList()
        : List.of();
  }

  private static List<String> abstractMethods(Class<?> type) {
    return Stream.of(type.getMethods())
        .filter(method -> Modifier.isAbstract(method.getModifiers()))
        .map(method -> method.getName() + List.of(method.getParameterTypes()))
        .toList();
  }

  private static List<Path> with(List<Path> jars, List<Path> libraries) {
    return Stream.concat(jars.stream(), libraries.stream()).toList();
  }

  private static List<JApiCmpArchive> archives(List<Path> jars) {
    return jars.stream().map(Path::toFile).map(jar -> new JApiCmpArchive(jar, "")).toList();
  }

  private static URLClassLoader loader(List<Path> jars) throws IOException {
    List<URL> urls = new ArrayList<>();
    for (Path jar : jars) {
      urls.add(jar.toUri().toURL());
    }
    return new URLClassLoader(urls.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
  }
}
