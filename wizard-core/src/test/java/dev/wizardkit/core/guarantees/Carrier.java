package dev.wizardkit.core.guarantees;

import dev.wizardkit.core.WizardDefinition;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** A type of data, seen as a flat map from field paths to their non-null values. */
abstract class Carrier<T> {
  private static final List<String> NAMES = Blueprint.FIELDS.subList(0, 9);

  record Data(
      String a,
      String b,
      String c,
      String d,
      String e,
      String f,
      String extra,
      String shared,
      String note,
      Data home) {}

  static final Carrier<Data> RECORD =
      new Carrier<>() {
        @Override
        WizardDefinition.Builder<Data> define(boolean linear) {
          return linear
              ? WizardDefinition.createLinearWizard("random", Data.class)
              : WizardDefinition.createWizard("random", Data.class);
        }

        @Override
        Data create(List<String> v, Data home) {
          return new Data(
              v.get(0), v.get(1), v.get(2), v.get(3), v.get(4), v.get(5), v.get(6), v.get(7),
              v.get(8), home);
        }

        @Override
        List<String> values(Data d) {
          return Arrays.asList(d.a, d.b, d.c, d.d, d.e, d.f, d.extra, d.shared, d.note);
        }

        @Override
        Data home(Data data) {
          return data.home;
        }

        @Override
        void scribbleOn(Data data) {}
      };

  static final Carrier<DataBean> BEAN =
      new Carrier<>() {
        @Override
        WizardDefinition.Builder<DataBean> define(boolean linear) {
          return linear
              ? WizardDefinition.createLinearWizard("random", DataBean.class)
              : WizardDefinition.createWizard("random", DataBean.class);
        }

        @Override
        DataBean create(List<String> values, DataBean home) {
          DataBean bean = new DataBean();
          Arrays.setAll(bean.values, values::get);
          bean.setHome(home);
          return bean;
        }

        @Override
        List<String> values(DataBean data) {
          return Arrays.asList(data.values);
        }

        @Override
        DataBean home(DataBean data) {
          return data.getHome();
        }

        @Override
        void scribbleOn(DataBean data) {
          Arrays.fill(data.values, "scribble");
          Optional.ofNullable(home(data)).ifPresent(this::scribbleOn);
        }
      };

  static final Carrier<Map<String, Object>> MAP =
      new Carrier<>() {
        @Override
        WizardDefinition.Builder<Map<String, Object>> define(boolean linear) {
          return linear
              ? WizardDefinition.createLinearWizard("random")
              : WizardDefinition.createWizard("random");
        }

        @Override
        Map<String, Object> create(List<String> values, Map<String, Object> home) {
          Map<String, Object> map = new HashMap<>();
          IntStream.range(0, NAMES.size()).forEach(i -> map.put(NAMES.get(i), values.get(i)));
          map.put("home", home);
          map.values().removeIf(Objects::isNull);
          return map;
        }

        @Override
        List<String> values(Map<String, Object> data) {
          return NAMES.stream().map(name -> (String) data.get(name)).toList();
        }

        @Override
        @SuppressWarnings("unchecked") // Only maps are put there.
        Map<String, Object> home(Map<String, Object> data) {
          return (Map<String, Object>) data.get("home");
        }

        @Override
        void scribbleOn(Map<String, Object> data) {
          NAMES.forEach(name -> data.put(name, "scribble"));
          Optional.ofNullable(home(data)).ifPresent(this::scribbleOn);
        }
      };

  abstract WizardDefinition.Builder<T> define(boolean linear);

  abstract T create(List<String> values, T home);

  abstract List<String> values(T data);

  abstract T home(T data);

  /** Overwrites all that can be overwritten. */
  abstract void scribbleOn(T data);

  final T write(Map<String, String> flat) {
    List<String> home = NAMES.stream().map(name -> flat.get("home." + name)).toList();
    return create(
        NAMES.stream().map(flat::get).toList(),
        home.stream().allMatch(Objects::isNull) ? null : create(home, null));
  }

  final Map<String, String> read(T data, String prefix) {
    Map<String, String> flat = home(data) == null ? new TreeMap<>() : read(home(data), "home.");
    List<String> values = values(data);
    for (int i = 0; i < NAMES.size(); i++) {
      if (values.get(i) != null) {
        flat.put(prefix + NAMES.get(i), values.get(i));
      }
    }
    return flat;
  }

  /** Reads data that the engine has handed out, and then spoils it. */
  final Map<String, String> take(T data) {
    Map<String, String> flat = read(data, "");
    scribbleOn(data);
    return flat;
  }
}
