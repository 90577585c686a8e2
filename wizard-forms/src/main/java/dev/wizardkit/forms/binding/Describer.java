package dev.wizardkit.forms.binding;

import dev.wizardkit.core.Step;
import dev.wizardkit.core.internal.data.FieldPath;
import dev.wizardkit.core.internal.data.Property;
import dev.wizardkit.core.internal.data.Types;
import dev.wizardkit.core.internal.data.Values;
import java.lang.reflect.Type;
import java.time.DayOfWeek;
import java.time.Month;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Describes one step's fields from their types, their constraints and the application's texts. */
final class Describer {
  private final Moment<?> now;
  private final Step<?> step;
  private final StepConstraints constraints;
  private final Converters converters;
  private final Texts texts;

  Describer(Moment<?> now, String stepId, Converters converters, Texts texts) {
    this.now = now;
    this.step = now.definition().step(stepId);
    this.constraints = new StepConstraints(step, now::classAt);
    this.converters = converters;
    this.texts = texts;
  }

  /** The fields that are shown now. */
  List<Slot> slots() {
    return now.fields(step.id()).stream().map(path -> describe(place(path))).toList();
  }

  private Place place(String path) {
    String parent = FieldPath.holderOf(path);
    if (FieldPath.index(path) >= 0) {
      Place list = place(parent);
      return new Place(
          path,
          path,
          false,
          now.definition().fieldType(path),
          list.owners(),
          StepConstraints.ofElements(list.constraints()));
    }
    Class<?> owner = now.classAt(parent);
    return new Place(
        path,
        path,
        false,
        now.definition().fieldType(path),
        List.of(owner),
        constraints.ofProperty(owner, FieldPath.last(path)));
  }

  private Slot describe(Place place) {
    String kindName = texts.find(place.keys(), ".kind");
    FieldKind declared = kindName == null ? null : Kinds.parse(kindName, place.path());
    List<?> options = options(place);
    Class<?> type = Types.declaredClass(place.type());
    if (type == Object.class) {
      type = infer(place, declared, options);
    }
    Slot slot;
    if (type == Upload.class) {
      slot = slot(place, FieldKind.FILE, type, null, List.of());
    } else if (converters.of(type) == null && Collection.class.isAssignableFrom(type)) {
      slot = collection(place, type, declared, options);
    } else if (converters.of(type) != null || type.isEnum() || options != null) {
      slot = single(place, type, declared, options);
    } else {
      slot = group(place, type);
    }
    if (declared != null && declared != slot.kind()) {
      throw new IllegalStateException(
          "Field \"%s\" cannot be of the kind %s: it is a %s, of the kind %s"
              .formatted(place.path(), declared, type.getSimpleName(), slot.kind()));
    }
    return slot;
  }

  /**
   * A type that only options can fill borrows the first row's, or other rows could not be shown.
   */
  private @Nullable List<?> options(Place place) {
    List<?> own = place.inAnyRow() ? null : now.options(place.path());
    return own != null || !place.isInRow() || needsNoOptions(place.type())
        ? own
        : now.options(place.path().replaceAll("\\[\\d+]", "[0]"));
  }

  private boolean needsNoOptions(Type declared) {
    Class<?> type = Types.declaredClass(declared);
    if (Collection.class.isAssignableFrom(type) && converters.of(type) == null) {
      Type element = Types.contentOf(declared);
      return Types.hasRows(type) ? needsNoOptions(element) : Types.declaredClass(element).isEnum();
    }
    return type == Object.class
        || type.isEnum()
        || converters.of(type) != null
        || !Types.propertiesOf(declared).isEmpty();
  }

  /** Map data declares no types, so the declared kind, the options or the value must tell. */
  private Class<?> infer(Place place, @Nullable FieldKind declared, @Nullable List<?> options) {
    Object value = now.read(place.path());
    if (declared != null && declared != FieldKind.CHOICE && declared != FieldKind.GROUP) {
      return Kinds.typeOf(declared);
    }
    return value instanceof Collection ? List.class : classOf(options, Values.elements(value));
  }

  private static Class<?> classOf(@Nullable List<?> options, List<?> values) {
    List<?> samples = options == null || options.isEmpty() ? values : options;
    Object sample = samples.stream().filter(Objects::nonNull).findFirst().orElse(null);
    if (sample instanceof Enum<?> constant) {
      return constant.getDeclaringClass();
    }
    return sample == null ? String.class : sample.getClass();
  }

  private Slot single(
      Place place, Class<?> type, @Nullable FieldKind declared, @Nullable List<?> given) {
    boolean yesOrNo = Types.box(type) == Boolean.class;
    List<?> options =
        given == null && yesOrNo && declared == FieldKind.CHOICE ? List.of(true, false) : given;
    Codec codec = codec(place, type, options, declared == null);
    FieldKind kind = Kinds.of(type, codec.converter());
    if (options != null || !codec.choices().isEmpty()) {
      kind = FieldKind.CHOICE;
    } else if (type == String.class) {
      kind = textKind(place);
    }
    if (declared != null
        && Kinds.holdsOneText(declared)
        && (declared != FieldKind.CHECKBOX || yesOrNo)
        && declared != FieldKind.CHOICE) {
      kind = declared;
    }
    return slot(place, kind, type, codec, List.of());
  }

  private FieldKind textKind(Place place) {
    FieldKind kind = constraints.read(place.constraints(), place.path()).textKind();
    if (kind == FieldKind.MULTILINE && now.isSecret(place.path())) {
      return FieldKind.TEXT;
    }
    return kind == FieldKind.TEXT && "tel".equals(Autofill.forName(place.property()))
        ? FieldKind.PHONE
        : kind;
  }

  private Slot collection(
      Place place, Class<?> type, @Nullable FieldKind declared, @Nullable List<?> options) {
    Type element = Types.contentOf(place.type());
    if (element == Object.class) {
      element =
          declared == FieldKind.FILES
              ? Upload.class
              : classOf(options, Values.elements(now.read(place.path())));
    }
    Class<?> elementClass = Types.declaredClass(element);
    if (elementClass == Upload.class) {
      return slot(place, FieldKind.FILES, type, null, List.of());
    }
    if (options != null || (elementClass.isEnum() && declared != FieldKind.ROWS)) {
      Codec codec = codec(place, elementClass, options, false);
      return slot(place, FieldKind.MULTI_CHOICE, type, codec, List.of());
    }
    if (!Types.hasRows(type)) {
      throw unsupported(place, "Make it a List, give it options, or add a converter to the Binder");
    }
    return rows(place, type, element);
  }

  /** Rows share one description, apart from those that a rule of the step names. */
  private Slot rows(Place place, Class<?> type, Type element) {
    Slot anyRow = describe(place.row(element, FieldPath.row(place.path(), 0), true));
    Function<String, Slot> describeRow =
        path -> {
          Place row = place.row(element, path, false);
          if (isHidden(row)) {
            return slot(row, FieldKind.GROUP, Void.class, null, List.of());
          }
          return hasRules(anyRow, path) ? describe(row) : anyRow;
        };
    Map<String, Slot> known = new HashMap<>();
    Slot list = slot(place, FieldKind.ROWS, type, null, List.of(anyRow));
    return new Slot(
        list.description(),
        type,
        null,
        list.children(),
        path -> known.computeIfAbsent(path, describeRow));
  }

  private boolean hasRules(Slot slot, String path) {
    return step.requiredFields().contains(path)
        || now.state().isHidden(step.id(), path)
        || now.options(path) != null
        || (slot.kind() == FieldKind.GROUP
            && slot.children().stream()
                .anyMatch(child -> hasRules(child, FieldPath.child(path, child.name()))));
  }

  private boolean isHidden(Place place) {
    return !place.inAnyRow() && now.state().isHidden(step.id(), place.path());
  }

  private Slot group(Place place, Class<?> type) {
    List<Property> properties =
        Types.propertiesOf(Types.declaredClass(place.type()) == type ? place.type() : type);
    if (properties.isEmpty()) {
      throw unsupported(place, "Add a converter for " + type.getSimpleName() + " to the Binder");
    }
    if (place.owners().indexOf(type) > 0) {
      throw unsupported(place, "It contains itself; list the parts that the step asks for");
    }
    List<Slot> children =
        properties.stream()
            .map(each -> place.child(type, each, constraints))
            .filter(child -> !isHidden(child))
            .map(this::describe)
            .toList();
    return slot(place, FieldKind.GROUP, type, null, children);
  }

  private Codec codec(Place place, Class<?> type, @Nullable List<?> options, boolean undeclared) {
    Converter<Object> converter = converters.of(type);
    List<?> values = options == null && type.isEnum() ? List.of(type.getEnumConstants()) : options;
    List<String> keys = new ArrayList<>();
    place.keys().forEach(field -> keys.add(field + ".option"));
    keys.add(type.getSimpleName());
    Choices choices =
        new Choices(
            Values.elements(values),
            converter,
            (value, text) -> texts.find(keys, "." + text, name(value, converter)));
    return new Codec(
        type,
        converter,
        choices,
        now.isSecret(place.path()),
        undeclared && place.type() == Object.class,
        texts.locale());
  }

  private String name(Object option, @Nullable Converter<Object> converter) {
    if (option instanceof Boolean yes) {
      return texts.yesOrNo(yes);
    } else if (option instanceof Month month) {
      return month.getDisplayName(TextStyle.FULL_STANDALONE, texts.locale());
    } else if (option instanceof DayOfWeek day) {
      return day.getDisplayName(TextStyle.FULL_STANDALONE, texts.locale());
    } else if (converter != null) {
      return converter.format(option, texts.locale());
    }
    return option instanceof Enum<?> constant && constant.name().equals(constant.toString())
        ? Texts.humanize(constant.name())
        : Choices.stableText(option);
  }

  private Slot slot(
      Place place, FieldKind kind, Class<?> type, @Nullable Codec codec, List<Slot> children) {
    FieldConstraints rules = constraints.read(place.constraints(), place.path());
    Limits limits = rules.limits();
    boolean required =
        (!place.inAnyRow() && step.requiredFields().contains(place.path()))
            || switch (kind) {
              case CHECKBOX -> rules.needsTick();
              case MULTI_CHOICE, FILES, ROWS -> rules.needsElements();
              default -> rules.needsValue() || rules.needsTick() || type.isPrimitive();
            };
    FieldDescription description =
        new FieldDescription(
            place.name(),
            label(place),
            hint(place, codec),
            kind,
            required,
            now.isSecret(place.path()),
            autocomplete(place, kind),
            limits,
            codec == null ? List.of() : codec.choices().options(),
            children.stream().map(Slot::description).toList());
    return new Slot(description, type, codec, children, null);
  }

  private String label(Place place) {
    List<String> keys = new ArrayList<>(place.keys());
    if (place.isRow()) {
      place.keys().forEach(key -> keys.add(FieldPath.holderOf(key)));
    }
    Class<?> type = Types.declaredClass(place.type());
    if (place.isRow() && type.isRecord()) {
      return texts.find(place.keys(), ".label", Texts.humanize(type.getSimpleName()));
    }
    return texts.find(keys, ".label", Texts.humanize(place.property()));
  }

  private @Nullable String hint(Place place, @Nullable Codec codec) {
    String hint = texts.find(place.keys(), ".hint");
    if (hint == null
        && codec != null
        && codec.choices().isEmpty()
        && codec.converter() instanceof TemporalConverter<?> temporal) {
      return texts.message("wizardkit.example", temporal.exampleIn(texts.locale()));
    }
    return hint == null || hint.isEmpty() ? null : hint;
  }

  private @Nullable String autocomplete(Place place, FieldKind kind) {
    String token = texts.find(place.keys(), ".autocomplete");
    if (token != null) {
      return token.isEmpty() ? null : token;
    }
    // Rows are about other things and other people than the user.
    if (place.isInRow() || !Kinds.holdsOneText(kind) || kind == FieldKind.CHECKBOX) {
      return null;
    }
    return kind == FieldKind.EMAIL ? "email" : Autofill.forName(place.property());
  }

  private static IllegalStateException unsupported(Place place, String remedy) {
    return new IllegalStateException(
        "Field \"%s\" (%s) cannot be shown in a form. %s"
            .formatted(place.path(), place.type().getTypeName(), remedy));
  }
}
