package dev.wizardkit.core.internal.data;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A parsed field name such as {@code items[1].qty}. A segment is a String or an Integer. */
public final class FieldPath {
  private static final int MAX_INDEX_DIGITS = 9;
  private static final Pattern INDEX = Pattern.compile("\\[\\d*]");

  /** An entry's index in a step's id. It is below 1,000, the most entries that a hub can have. */
  public static final Pattern ENTRY_INDEX = Pattern.compile("\\[(0|[1-9]\\d{0,2})]");

  private final String text;
  private final List<Object> segments;

  private FieldPath(String text, List<Object> segments) {
    this.text = text;
    this.segments = segments;
  }

  static FieldPath parse(String text) {
    List<Object> segments = new ArrayList<>();
    for (String part : text.split("\\.", -1)) {
      int at = part.indexOf('[');
      String name = at < 0 ? part : part.substring(0, at);
      if (name.isEmpty() || name.indexOf(']') >= 0) {
        throw malformed(text);
      }
      segments.add(name);
      while (at >= 0 && at < part.length()) {
        int end = part.indexOf(']', at);
        if (part.charAt(at) != '[' || end < 0 || !isIndex(part.substring(at + 1, end))) {
          throw malformed(text);
        }
        segments.add(Integer.valueOf(part.substring(at + 1, end)));
        at = end + 1;
      }
    }
    return new FieldPath(text, List.copyOf(segments));
  }

  /** One spelling for each index, so that paths can be compared as text. */
  private static boolean isIndex(String digits) {
    return !digits.isEmpty()
        && digits.length() <= MAX_INDEX_DIGITS
        && digits.chars().allMatch(c -> c >= '0' && c <= '9')
        && (digits.length() == 1 || digits.charAt(0) != '0');
  }

  private static IllegalArgumentException malformed(String text) {
    return new IllegalArgumentException(
        "\"" + text + "\" is not a field name. Write it as name, address.city or items[1].qty");
  }

  /** Whether {@code inner} is {@code outer} or a part of it. */
  public static boolean covers(String outer, String inner) {
    if (!inner.startsWith(outer)) {
      return false;
    }
    int end = outer.length();
    return inner.length() == end || inner.charAt(end) == '.' || inner.charAt(end) == '[';
  }

  /** Whether a change to one of the two fields can change the other. */
  public static boolean overlap(String a, String b) {
    return covers(a, b) || covers(b, a);
  }

  /** The field that holds this one, or null at the top. */
  public static @Nullable String parentOf(String field) {
    String holder = holderOf(field);
    return holder.isEmpty() ? null : holder;
  }

  /** As {@link #parentOf}, with the empty path for the data itself. */
  public static String holderOf(String path) {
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

  /** Makes {@code items.qty} of {@code items[1].qty} or {@code items[].qty}. */
  public static String withoutIndexes(String path) {
    return path.indexOf('[') < 0 ? path : INDEX.matcher(path).replaceAll("");
  }

  /** The nearest of the fields that is, or holds, the path. */
  public static @Nullable String owner(Set<String> fields, String path) {
    for (String at = path; !at.isEmpty(); at = holderOf(at)) {
      if (fields.contains(at)) {
        return at;
      }
    }
    return null;
  }

  List<Object> segments() {
    return segments;
  }

  @Override
  public String toString() {
    return text;
  }
}
