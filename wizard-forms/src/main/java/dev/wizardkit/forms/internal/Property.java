package dev.wizardkit.forms.internal;

import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A part of a nested record or bean that a user can fill in. */
public record Property(String name, Type type) {

  /** In the order of declaration; empty for a type that is neither a record nor a bean. */
  public static List<Property> allOf(Class<?> type) {
    if (type.isRecord()) {
      return Arrays.stream(type.getRecordComponents())
          .map(component -> new Property(component.getName(), component.getGenericType()))
          .toList();
    }
    List<Property> properties = new ArrayList<>();
    if (isBean(type)) {
      addFields(type, type, properties);
    }
    return properties;
  }

  private static boolean isBean(Class<?> type) {
    return !type.getName().startsWith("java.")
        && !Modifier.isAbstract(type.getModifiers())
        && Arrays.stream(type.getDeclaredConstructors()).anyMatch(c -> c.getParameterCount() == 0);
  }

  /** Goes by fields, since reflection gives methods in no particular order. */
  private static void addFields(Class<?> bean, Class<?> level, List<Property> properties) {
    if (level.getSuperclass() != null) {
      addFields(bean, level.getSuperclass(), properties);
    }
    for (Field field : level.getDeclaredFields()) {
      String name = field.getName();
      String suffix = Character.toUpperCase(name.charAt(0)) + name.substring(1);
      if (has(bean, "set" + suffix, 1)
          && (has(bean, "get" + suffix, 0) || has(bean, "is" + suffix, 0))) {
        properties.add(new Property(name, field.getGenericType()));
      }
    }
  }

  private static boolean has(Class<?> bean, String name, int parameters) {
    for (Class<?> level = bean; level != null; level = level.getSuperclass()) {
      for (Method method : level.getDeclaredMethods()) {
        if (method.getName().equals(name)
            && method.getParameterCount() == parameters
            && (method.getModifiers() & (Modifier.STATIC | Modifier.PRIVATE)) == 0) {
          return true;
        }
      }
    }
    return false;
  }
}
