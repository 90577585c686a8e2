package dev.wizardkit.forms.internal;

import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Takes apart field paths such as {@code items[1].qty}. The data itself has the empty path. */
public final class Paths {
  private Paths() {}

  /** What holds the field: {@code items[1]} for {@code items[1].qty}, {@code items} for that. */
  public static String parent(String path) {
    return path.substring(0, Math.max(0, Math.max(path.lastIndexOf('.'), path.lastIndexOf('['))));
  }

  /** The last property's name, with its index if it has one. */
  public static String last(String path) {
    return path.substring(path.lastIndexOf('.') + 1);
  }

  /** The path of a property of what is at {@code parent}. */
  public static String child(String parent, String name) {
    return parent.isEmpty() ? name : name.isEmpty() ? parent : parent + "." + name;
  }

  /** The path of a row of the list. */
  public static String row(String list, int index) {
    return list + "[" + index + "]";
  }

  /** The index that ends the path, or -1. */
  public static int index(String path) {
    return path.endsWith("]")
        ? Integer.parseInt(path, path.lastIndexOf('[') + 1, path.length() - 1, 10)
        : -1;
  }

  /** Makes {@code items.qty} of {@code items[1].qty}. */
  public static String withoutIndexes(String path) {
    return path.indexOf('[') < 0 ? path : path.replaceAll("\\[\\d+]", "");
  }

  /** The nearest of the fields that is, or holds, the path. */
  public static @Nullable String owner(Set<String> fields, String path) {
    for (String at = path; !at.isEmpty(); at = parent(at)) {
      if (fields.contains(at)) {
        return at;
      }
    }
    return null;
  }
}
