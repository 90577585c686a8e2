package dev.wizardkit.forms.binding;

import dev.wizardkit.core.Step;
import dev.wizardkit.core.internal.data.Containers;
import dev.wizardkit.core.internal.data.FieldPath;
import dev.wizardkit.core.internal.data.Property;
import dev.wizardkit.core.internal.data.Types;
import dev.wizardkit.core.internal.data.Values;
import dev.wizardkit.forms.binding.internal.describe.Autofill;
import dev.wizardkit.forms.binding.internal.describe.FieldBinding;
import dev.wizardkit.forms.binding.internal.describe.FieldDeclaration;
import dev.wizardkit.forms.binding.internal.describe.FieldKinds;
import dev.wizardkit.forms.binding.internal.describe.FormState;
import dev.wizardkit.forms.binding.internal.describe.SharedFields;
import dev.wizardkit.forms.binding.internal.describe.UnbindableFields;
import dev.wizardkit.forms.binding.internal.describe.ValueClasses;
import dev.wizardkit.forms.binding.internal.text.Choices;
import dev.wizardkit.forms.binding.internal.text.Converters;
import dev.wizardkit.forms.binding.internal.text.DateParts;
import dev.wizardkit.forms.binding.internal.text.FieldCodec;
import dev.wizardkit.forms.binding.internal.text.InputStyle;
import dev.wizardkit.forms.binding.internal.text.OptionObjects;
import dev.wizardkit.forms.binding.internal.text.TemporalConverter;
import dev.wizardkit.forms.binding.internal.wording.FormWording;
import dev.wizardkit.forms.binding.internal.wording.Quotations;
import dev.wizardkit.forms.internal.BoundedCache;
import jakarta.validation.MessageInterpolator;
import jakarta.validation.metadata.ElementDescriptor;
import java.lang.reflect.Type;
import java.time.DayOfWeek;
import java.time.Month;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Describes one step's fields from their types, their constraints and the application's texts. */
final class FieldDescriber {
  private static final BoundedCache<Example, String> EXAMPLES =
      new BoundedCache<>(512, example -> example.converter().exampleIn(example.locale()));

  private record Example(TemporalConverter<?> converter, Locale locale) {}

  private final FormState<?> now;
  private final Step<?> step;
  private final Converters converters;
  private final @Nullable SharedFields shared;
  private final FormWording texts;
  private @Nullable StepConstraints constraints;

  FieldDescriber(
      FormState<?> now,
      String stepId,
      Converters converters,
      @Nullable SharedFields shared,
      FormWording texts) {
    this.now = now;
    this.step = now.state().step(stepId);
    this.converters = converters;
    this.shared = shared;
    this.texts = texts;
  }

  /** The fields that are shown now. */
  List<FieldBinding> bindings() {
    List<FieldBinding> bindings = new ArrayList<>();
    for (String path : now.fields(step.id())) {
      bindings.add(fieldAt(path));
    }
    return bindings;
  }

  /**
   * Any field of the data, whether or not the step asks for it; null if no form can show it. Its
   * texts are left as written: they may belong to another wizard, whose answers they quote.
   */
  @Nullable FieldBinding binding(String path) {
    try {
      return path.isEmpty()
          ? null
          : new FieldDescriber(now, step.id(), converters, shared, texts.quoting(Quotations.NONE))
              .fieldAt(path);
    } catch (IllegalArgumentException | IllegalStateException noSuchField) {
      return null;
    }
  }

  /** What writes the messages of the step's constraints. */
  MessageInterpolator interpolator() {
    return constraints().factory().getMessageInterpolator();
  }

  private StepConstraints constraints() {
    if (constraints == null) {
      constraints = new StepConstraints(step, now::classAt);
    }
    return constraints;
  }

  private FieldBinding fieldAt(String path) {
    FieldBinding known =
        shared == null
            ? null
            : shared.find(now, step.id(), path, texts, () -> describeWithoutQuoting(path));
    return known != null && options(known.declaration()) == null
        ? known
        : describe(declaration(path));
  }

  private FieldBinding describeWithoutQuoting(String path) {
    return new FieldDescriber(now, step.id(), converters, null, texts.quoting(Quotations.NONE))
        .fieldAt(path);
  }

  private FieldDeclaration declaration(String path) {
    String parent = FieldPath.holderOf(path);
    if (FieldPath.index(path) >= 0) {
      FieldDeclaration list = declaration(parent);
      return new FieldDeclaration(
          path,
          path,
          false,
          now.definition().fieldType(path),
          list.owners(),
          StepConstraints.ofElements(list.constraints()));
    }
    Class<?> owner = now.classAt(parent);
    return new FieldDeclaration(
        path,
        path,
        false,
        now.definition().fieldType(path),
        List.of(owner),
        constraints().ofProperty(owner, FieldPath.last(path)));
  }

  private FieldBinding describe(FieldDeclaration declaration) {
    String kindName = texts.find(declaration.keys(), ".kind");
    FieldKind declared = kindName == null ? null : FieldKinds.parse(kindName, declaration.path());
    List<?> options = options(declaration);
    Class<?> type = Types.declaredClass(declaration.type());
    if (Types.isOptional(type) && !isOneValue(type, options)) {
      ElementDescriptor ofContent = StepConstraints.ofElements(declaration.constraints());
      // A constraint on an OptionalInt is about its number; one on an Optional is not.
      return describe(
          declaration.unwrapped(
              ofContent != null || type == Optional.class ? ofContent : declaration.constraints()));
    } else if (type == Object.class) {
      type = infer(declaration, declared, options);
    }
    FieldBinding binding;
    if (type == Upload.class) {
      binding = binding(declaration, FieldKind.FILE, type, null, List.of());
    } else if (Types.isCollection(type) && !isOneValue(type, options)) {
      binding = collection(declaration, type, declared, options);
    } else if (converterOf(type, options) != null || type.isEnum() || options != null) {
      binding = single(declaration, type, declared, options);
    } else if (Map.class.isAssignableFrom(type)) {
      binding = entries(declaration, type);
    } else {
      binding = group(declaration, type);
    }
    if (declared != null && declared != binding.kind()) {
      throw new IllegalStateException(
          "Field \"%s\" cannot be of the kind %s: it is a %s, of the kind %s"
              .formatted(declaration.path(), declared, type.getSimpleName(), binding.kind()));
    }
    return binding;
  }

  /** A container is not opened if it has a converter, or if the options are such containers. */
  private boolean isOneValue(Class<?> container, @Nullable List<?> options) {
    return converters.of(container) != null
        || (!Collection.class.isAssignableFrom(container)
            && options != null
            && options.stream().anyMatch(container::isInstance));
  }

  /** Options are posted by their own text, so a value class needs no converter for them. */
  private @Nullable Converter<Object> converterOf(Class<?> type, @Nullable List<?> options) {
    Converter<Object> converter = converters.of(type);
    return converter != null || options != null ? converter : ValueClasses.converterFor(type);
  }

  /**
   * A type that only options can fill borrows the first row's, or other rows could not be shown.
   */
  private @Nullable List<?> options(FieldDeclaration declaration) {
    List<?> own = declaration.inAnyRow() ? null : now.options(declaration.path());
    return own != null || !declaration.isInRow() || needsNoOptions(declaration.type())
        ? own
        : now.options(declaration.path().replaceAll("\\[\\d+]", "[0]"));
  }

  private boolean needsNoOptions(Type given) {
    Type declared = Types.unwrap(given);
    Class<?> type = Types.declaredClass(declared);
    if (Types.isCollection(type) && converters.of(type) == null) {
      Type element = Types.contentOf(declared);
      return List.class.isAssignableFrom(type)
          ? needsNoOptions(element)
          : Types.declaredClass(element).isEnum();
    }
    return type == Object.class
        || type.isEnum()
        || converters.of(type) != null
        || ((type.isRecord() || Types.isMutable(type)) && !Types.propertiesOf(declared).isEmpty());
  }

  /** Map data declares no types, so the declared kind, the options or the value must tell. */
  private Class<?> infer(
      FieldDeclaration declaration, @Nullable FieldKind declared, @Nullable List<?> options) {
    Object value = now.read(declaration.path());
    if (declared != null && declared != FieldKind.CHOICE && declared != FieldKind.GROUP) {
      return FieldKinds.typeOf(declared);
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

  private FieldBinding single(
      FieldDeclaration declaration,
      Class<?> type,
      @Nullable FieldKind declared,
      @Nullable List<?> given) {
    boolean yesOrNo = Types.box(type) == Boolean.class;
    boolean asksForChoice =
        declared == null
            ? ControlSettings.asksForChoice(declaration, texts)
            : declared == FieldKind.CHOICE;
    List<?> options = given == null && yesOrNo && asksForChoice ? List.of(true, false) : given;
    FieldCodec codec = codec(declaration, type, options, declared == null);
    FieldKind kind = FieldKinds.of(type, codec.converter());
    if (options != null || !codec.choices().isEmpty()) {
      kind = FieldKind.CHOICE;
    } else if (type == String.class) {
      kind = textKind(declaration);
    }
    if (declared != null
        && FieldKinds.holdsOneText(declared)
        && (declared != FieldKind.CHECKBOX || yesOrNo)
        && declared != FieldKind.CHOICE) {
      kind = declared;
    }
    return binding(declaration, kind, type, codec, List.of());
  }

  private FieldKind textKind(FieldDeclaration declaration) {
    FieldKind kind = constraints().read(declaration.constraints(), declaration.path()).textKind();
    if (kind == FieldKind.MULTILINE && now.isSecret(declaration.path())) {
      return FieldKind.TEXT;
    }
    return kind == FieldKind.TEXT && "tel".equals(Autofill.forName(declaration.property()))
        ? FieldKind.PHONE
        : kind;
  }

  private FieldBinding collection(
      FieldDeclaration declaration,
      Class<?> type,
      @Nullable FieldKind declared,
      @Nullable List<?> options) {
    Type element = Types.contentOf(declaration.type());
    if (element == Object.class) {
      element =
          declared == FieldKind.FILES
              ? Upload.class
              : classOf(options, Values.elements(now.read(declaration.path())));
    }
    Class<?> elementClass = Types.declaredClass(element);
    if (elementClass == Upload.class) {
      return binding(declaration, FieldKind.FILES, type, null, List.of());
    }
    if (options != null || (elementClass.isEnum() && declared != FieldKind.ROWS)) {
      FieldCodec codec = codec(declaration, elementClass, options, false);
      return binding(declaration, FieldKind.MULTI_CHOICE, type, codec, List.of());
    }
    if (!Types.hasRows(type)) {
      throw unsupported(declaration, UnbindableFields.NO_ROWS);
    }
    return rows(declaration, type, element);
  }

  /** Rows share one description, apart from those that a rule of the step names. */
  private FieldBinding rows(FieldDeclaration declaration, Class<?> type, Type element) {
    ElementDescriptor ofElements = StepConstraints.ofElements(declaration.constraints());
    FieldBinding anyRow =
        describe(declaration.row(element, FieldPath.row(declaration.path(), 0), true, ofElements));
    Function<String, FieldBinding> describeRow =
        path -> {
          FieldDeclaration row = declaration.row(element, path, false, ofElements);
          if (isHidden(row)) {
            return binding(row, FieldKind.GROUP, Void.class, null, List.of());
          }
          return hasRules(anyRow, path) ? describe(row) : anyRow;
        };
    Map<String, FieldBinding> known = new HashMap<>();
    FieldBinding list = binding(declaration, FieldKind.ROWS, type, null, List.of(anyRow));
    return new FieldBinding(
        declaration,
        list.description(),
        type,
        null,
        list.children(),
        path -> known.computeIfAbsent(path, describeRow));
  }

  private boolean hasRules(FieldBinding binding, String path) {
    return step.requiredFields().contains(path)
        || now.state().isHidden(step.id(), path)
        || now.options(path) != null
        || (binding.kind() == FieldKind.GROUP
            && (Types.isAbstract(binding.type()) || Map.class.isAssignableFrom(binding.type())))
        || (binding.kind() == FieldKind.GROUP
            && binding.children().stream()
                .anyMatch(child -> hasRules(child, FieldPath.child(path, child.name()))));
  }

  private boolean isHidden(FieldDeclaration declaration) {
    return !declaration.inAnyRow() && now.state().isHidden(step.id(), declaration.path());
  }

  /** A map is a group of the constants of its enum, or else of the keys that it has. */
  private FieldBinding entries(FieldDeclaration declaration, Class<?> type) {
    Class<?> key = Types.keyOf(declaration.type());
    Collection<?> keys =
        key.isEnum()
            ? List.of(key.getEnumConstants())
            : valueOf(declaration) instanceof Map<?, ?> map ? map.keySet() : List.of();
    ElementDescriptor ofValues = StepConstraints.ofElements(declaration.constraints());
    List<FieldBinding> children =
        keys.stream()
            .map(Containers::nameOf)
            .filter(name -> name.matches("[^.\\[\\]]+"))
            .map(name -> declaration.entry(name, Types.contentOf(declaration.type()), ofValues))
            .filter(child -> !isHidden(child))
            .map(this::describe)
            .toList();
    return binding(declaration, FieldKind.GROUP, type, null, children);
  }

  private @Nullable Object valueOf(FieldDeclaration declaration) {
    return declaration.inAnyRow() ? null : Containers.unwrap(now.read(declaration.path()));
  }

  /** An abstract type has the fields of the object that it holds, and none without one. */
  private FieldBinding group(FieldDeclaration declaration, Class<?> declared) {
    Object value = Types.isAbstract(declared) ? valueOf(declaration) : null;
    Class<?> type = value == null ? declared : value.getClass();
    List<Property> properties =
        Types.propertiesOf(
            Types.declaredClass(declaration.type()) == type ? declaration.type() : type);
    if (properties.isEmpty() && !Types.isAbstract(declared)) {
      throw unsupported(declaration, UnbindableFields.remedyFor(type));
    }
    if (value == null && declaration.owners().indexOf(type) > 0) {
      throw unsupported(declaration, UnbindableFields.CONTAINS_ITSELF);
    }
    List<FieldBinding> children =
        properties.stream()
            .filter(
                each -> !declaration.leadsBack(type, each.type()) || isChosen(declaration, each))
            .map(each -> declaration.child(type, each, constraints().ofProperty(type, each.name())))
            .filter(child -> !isHidden(child))
            .map(this::describe)
            .toList();
    return binding(declaration, FieldKind.GROUP, declared, null, children);
  }

  private boolean isChosen(FieldDeclaration holder, Property part) {
    return converters.of(Types.declaredClass(part.type())) != null
        || now.options(FieldPath.child(holder.path(), part.name())) != null
        || now.options(FieldPath.child(holder.path(), part.name()).replaceAll("\\[\\d+]", "[0]"))
            != null;
  }

  private FieldCodec codec(
      FieldDeclaration declaration, Class<?> type, @Nullable List<?> options, boolean undeclared) {
    Converter<Object> converter = converterOf(type, options);
    List<?> values = options == null && type.isEnum() ? List.of(type.getEnumConstants()) : options;
    List<String> keys = new ArrayList<>();
    if (values != null) {
      declaration.keys().forEach(field -> keys.add(field + ".option"));
      keys.add(type.getSimpleName());
    }
    Choices choices =
        new Choices(
            Values.elements(values),
            converter,
            (value, text) ->
                Objects.requireNonNullElse(
                    texts.findForValue(keys, "." + text), name(value, converter, texts)));
    // A codec may be shared, and must not hold this describer with its session's answers.
    FormWording wording = texts;
    return new FieldCodec(
        type,
        converter,
        choices,
        now.isSecret(declaration.path()),
        undeclared && declaration.type() == Object.class,
        new InputStyle(
            texts.locale(),
            texts.userLocale(),
            key -> wording.find(declaration.keys(), key),
            null));
  }

  static String name(Object option, @Nullable Converter<Object> converter, FormWording texts) {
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
        ? FormWording.humanize(constant.name())
        : OptionObjects.label(option);
  }

  private FieldBinding binding(
      FieldDeclaration declaration,
      FieldKind kind,
      Class<?> type,
      @Nullable FieldCodec codec,
      List<FieldBinding> children) {
    FieldConstraints rules = constraints().read(declaration.constraints(), declaration.path());
    Limits limits = rules.limits();
    boolean required =
        (!declaration.inAnyRow() && step.requiredFields().contains(declaration.path()))
            || switch (kind) {
              case CHECKBOX -> rules.needsTick();
              case MULTI_CHOICE, FILES, ROWS -> rules.needsElements();
              default -> rules.needsValue() || rules.needsTick() || type.isPrimitive();
            };
    ControlSettings control = ControlSettings.of(declaration, kind, limits, codec, texts);
    FieldDescription description =
        new FieldDescription(
            declaration.name(),
            label(declaration),
            hint(declaration, kind, codec, control.dateParts()),
            kind,
            required,
            now.isSecret(declaration.path()),
            autocomplete(declaration, kind),
            limits,
            codec == null ? List.of() : codec.choices().options(),
            children.isEmpty()
                ? List.of()
                : children.stream().map(FieldBinding::description).toList(),
            control);
    return new FieldBinding(
        declaration,
        description,
        type,
        codec == null ? null : codec.describedAs(description),
        children,
        null);
  }

  private String label(FieldDeclaration declaration) {
    List<String> keys = new ArrayList<>(declaration.keys());
    if (declaration.isRow()) {
      declaration.keys().forEach(key -> keys.add(FieldPath.holderOf(key)));
    }
    Class<?> type = Types.declaredClass(declaration.type());
    if (declaration.isRow() && type.isRecord()) {
      return texts.find(declaration.keys(), ".label", FormWording.humanize(type.getSimpleName()));
    }
    // A class may have a technical name, so it names a row only where the list is its plural.
    String name = FormWording.humanize(declaration.property());
    if (declaration.isRow()) {
      String ofType = FormWording.humanize(type.getSimpleName());
      name = List.of(ofType + "s", ofType + "es").contains(name) ? ofType : name;
    }
    return texts.find(keys, ".label", name);
  }

  private @Nullable String hint(
      FieldDeclaration declaration,
      FieldKind kind,
      @Nullable FieldCodec codec,
      @Nullable DateParts parts) {
    String hint = texts.find(declaration.keys(), ".hint");
    if (hint == null
        && (kind == FieldKind.CHOICE || kind == FieldKind.MULTI_CHOICE)
        && codec != null
        && codec.choices().isEmpty()) {
      return texts.message("wizardkit.noOptions");
    }
    if (hint == null
        && codec != null
        && codec.choices().isEmpty()
        && codec.converter() instanceof TemporalConverter<?> temporal) {
      return texts.message(
          "wizardkit.example",
          parts != null ? parts.example() : EXAMPLES.get(new Example(temporal, texts.locale())));
    }
    return hint == null || hint.isEmpty() ? null : hint;
  }

  private @Nullable String autocomplete(FieldDeclaration declaration, FieldKind kind) {
    String token = texts.find(declaration.keys(), ".autocomplete");
    if (token != null) {
      return token.isEmpty() ? null : token;
    }
    // Rows are about other things and other people than the user.
    if (declaration.isInRow() || !FieldKinds.holdsOneText(kind) || kind == FieldKind.CHECKBOX) {
      return null;
    }
    return Autofill.tokenFor(declaration, kind);
  }

  private static IllegalStateException unsupported(FieldDeclaration declaration, String remedy) {
    return new IllegalStateException(
        UnbindableFields.problem(declaration.path(), declaration.type(), remedy));
  }
}
