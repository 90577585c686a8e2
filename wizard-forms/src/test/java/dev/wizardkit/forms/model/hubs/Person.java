package dev.wizardkit.forms.model.hubs;

import dev.wizardkit.core.Field;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Size;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;

/** The data of a wizard, a section, an entry and a row alike, as a record or as a bean. */
public interface Person {
  int MOST = 3;
  String BAD = "bad";
  String GOOD = "ok|x|v\\d+";
  List<String> FIELDS = List.of("a", "b", "c", "d", "e", "kids", "pets", "rows", "left", "right");

  /** In the order of {@link #FIELDS}. */
  Object[] parts();

  default String text(String field) {
    return (String) parts()[FIELDS.indexOf(field)];
  }

  /** The answers by their paths, and the lengths of the lists that have entries. */
  default Map<String, String> flat() {
    Map<String, String> values = new TreeMap<>();
    Form.RECORD.copy(
        this,
        "",
        (path, value) -> {
          if (value instanceof String text) {
            values.put(path, text);
          } else if (value instanceof List<?> list && !list.isEmpty()) {
            values.put(path, "" + list.size());
          }
          return value;
        });
    return values;
  }

  /** One of the two ways to write the type. */
  record Form<T extends Person>(Class<T> type, Field<T, List<T>> rows, Function<Object[], T> make) {
    static final Form<AsRecord> RECORD = new Form<>(AsRecord.class, AsRecord::rows, AsRecord::of);
    static final Form<AsBean> BEAN = new Form<>(AsBean.class, AsBean::getRows, AsBean::of);

    /** A deep copy in which each field, given by its path, is what the function makes of it. */
    T copy(Person person, String prefix, BiFunction<String, Object, Object> change) {
      Object[] parts = person.parts();
      for (int i = 0; i < parts.length; i++) {
        String path = prefix + FIELDS.get(i);
        parts[i] = change.apply(path, parts[i]);
        if (parts[i] instanceof Person section) {
          parts[i] = copy(section, path + ".", change);
        } else if (parts[i] instanceof List<?> list) {
          List<T> entries = new ArrayList<>();
          list.forEach(
              e -> entries.add(copy((Person) e, path + "[" + entries.size() + "].", change)));
          parts[i] = entries;
        }
      }
      return make.apply(parts);
    }
  }

  @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"}) // Each form holds its own kind.
  private static <V> V as(Object value) {
    return (V) value;
  }

  record AsRecord(
      @NotNull @Pattern(regexp = GOOD) String a,
      @Pattern(regexp = GOOD) String b,
      @Pattern(regexp = GOOD) String c,
      @Pattern(regexp = GOOD) String d,
      @Pattern(regexp = GOOD) String e,
      @Size(max = MOST) List<@Valid AsRecord> kids,
      @Size(max = MOST) List<@Valid AsRecord> pets,
      @Size(max = MOST) List<@Valid AsRecord> rows,
      @Valid AsRecord left,
      @Valid AsRecord right)
      implements Person {
    static AsRecord of(Object[] p) {
      return new AsRecord(
          as(p[0]), as(p[1]), as(p[2]), as(p[3]), as(p[4]), as(p[5]), as(p[6]), as(p[7]), as(p[8]),
          as(p[9]));
    }

    @Override
    public Object[] parts() {
      return new Object[] {a, b, c, d, e, kids, pets, rows, left, right};
    }
  }

  final class AsBean implements Person {
    public @NotNull @Pattern(regexp = GOOD) String a;
    public @Pattern(regexp = GOOD) String b;
    public @Pattern(regexp = GOOD) String c;
    public @Pattern(regexp = GOOD) String d;
    public @Pattern(regexp = GOOD) String e;
    public @Size(max = MOST) List<@Valid AsBean> kids = new ArrayList<>();
    public @Size(max = MOST) List<@Valid AsBean> pets;
    public @Size(max = MOST) List<@Valid AsBean> rows;
    public @Valid AsBean left;
    public @Valid AsBean right;

    static AsBean of(Object[] p) {
      AsBean bean = new AsBean();
      bean.a = as(p[0]);
      bean.b = as(p[1]);
      bean.c = as(p[2]);
      bean.d = as(p[3]);
      bean.e = as(p[4]);
      bean.kids = as(p[5]);
      bean.pets = as(p[6]);
      bean.rows = as(p[7]);
      bean.left = as(p[8]);
      bean.right = as(p[9]);
      return bean;
    }

    public List<AsBean> getRows() {
      return rows;
    }

    @Override
    public Object[] parts() {
      return new Object[] {a, b, c, d, e, kids, pets, rows, left, right};
    }
  }
}
