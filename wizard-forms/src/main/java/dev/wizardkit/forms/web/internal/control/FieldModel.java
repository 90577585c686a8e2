package dev.wizardkit.forms.web.internal.control;

import dev.wizardkit.forms.binding.ErrorText;
import dev.wizardkit.forms.binding.FieldDescription;
import dev.wizardkit.forms.binding.FieldKind;
import dev.wizardkit.forms.binding.FieldStyle;
import dev.wizardkit.forms.binding.FormField;
import dev.wizardkit.forms.binding.Guidance;
import dev.wizardkit.forms.binding.Limits;
import dev.wizardkit.forms.binding.Upload;
import dev.wizardkit.forms.internal.BoundedCache;
import dev.wizardkit.forms.web.internal.body.FileFields;
import dev.wizardkit.forms.web.internal.command.Action.Verb;
import dev.wizardkit.forms.web.internal.http.Urls;
import dev.wizardkit.forms.web.internal.page.PageContent;
import dev.wizardkit.forms.web.internal.text.NamedValues;
import dev.wizardkit.forms.web.internal.text.TemplateValues;
import dev.wizardkit.forms.web.internal.text.WebTexts;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A field as the Mustache templates see it. */
public final class FieldModel {
  private static final int MAX_RADIOS = 7;
  private static final List<String> CONTROLS =
      List.of("input", "textarea", "checkbox", "select", "options", "file", "group", "rows");

  private static final Function<String, String> IDS =
      BoundedCache.ofTexts(
          4096, path -> "f-" + Urls.slug(path).replace("~5b", ":").replace("~5d", ""));

  private FieldModel() {}

  /** An id that no other path has, and that is safe in a URL's fragment. */
  public static String id(String path) {
    return IDS.apply(path);
  }

  /** The id of what should take the focus for the field. */
  public static String firstControl(FormField field) {
    if (!field.children().isEmpty()) {
      return firstControl(field.children().get(0));
    }
    return id(field.path())
        + (control(field).equals("options") ? "/0" : ControlModel.firstPart(field));
  }

  /** Takes the list if the field is one of its rows. */
  public static TemplateValues of(PageContent page, FormField field, @Nullable FormField list) {
    FieldDescription about = field.description();
    FieldKind kind = field.kind();
    String id = id(field.path());
    String control = control(field);
    boolean invalid = !field.errors().isEmpty();
    // Keeping a secret that has an error would only bring the error again.
    boolean secretSaved =
        about.secret() && field.answered() && field.children().isEmpty() && !invalid;
    String hint = FileFields.takesFiles(field) ? fileHint(page.texts, field) : about.hint();
    String describedBy =
        ((hint != null ? id + "/hint " : "")
                + (secretSaved ? id + "/saved " : "")
                + (invalid ? id + "/error" : ""))
            .strip();
    boolean mayBeMarked = kind != FieldKind.CHECKBOX && kind != FieldKind.GROUP && list == null;
    TemplateValues model = new TemplateValues(48);
    for (String each : CONTROLS) {
      model.with(each, each.equals(control));
    }
    model
        .with("id", id)
        .with("name", field.path())
        .with("label", field.label())
        .with("hint", hint)
        .with("headed", false)
        .with("before", html(field.before()))
        .with("help", html(field.help()))
        .with("describedBy", describedBy)
        .with("invalid", invalid)
        .with("errors", NamedValues.each(field.errorTexts(), ErrorText::atField))
        .with("required", about.required() && !secretSaved && field.uploads().isEmpty())
        .with("optional", !about.required() && mayBeMarked)
        .with("secretSaved", secretSaved)
        .with("value", field.text())
        .with("checked", field.text().equals("true"))
        .with("type", type(field))
        .with("inputmode", inputMode(field))
        .with("verbatim", kind == FieldKind.EMAIL || kind == FieldKind.URL)
        .with(
            "autocomplete",
            about.autocomplete() == null && about.secret() ? "off" : about.autocomplete())
        .with("short", isShort(field))
        .with("choices", choices(page, field, control))
        .with(
            "children",
            NamedValues.each(
                field.children(), child -> of(page, child, kind == FieldKind.ROWS ? field : null)))
        .with("isRow", list != null)
        .with(
            "removeAction",
            list != null && list.canRemoveRow() ? Verb.REMOVE_ROW.with(field.path()) : null)
        .with("addAction", field.canAddRow() ? Verb.ADD_ROW.with(field.path()) : null)
        .with(
            "addLabel",
            kind == FieldKind.ROWS ? page.texts.add(about.children().get(0).label()) : null)
        .with("picker", FileFields.takesFiles(field) ? picker(page, field) : null)
        .with("uploads", NamedValues.each(field.uploads(), upload -> upload(page, upload)));
    return ControlModel.addTo(model, field, id, describedBy);
  }

  /**
   * The step's only field, if its label is the heading. Only a template that shows the heading as
   * the label asks for this, so with a replaced one the field keeps its own.
   */
  public static @Nullable TemplateValues question(PageContent page, List<FormField> fields) {
    if (fields.size() != 1 || !fields.get(0).isHeading()) {
      return null;
    }
    FormField field = fields.get(0);
    boolean isFieldset =
        Set.of("options", "group", "rows").contains(control(field))
            || !ControlModel.firstPart(field).isEmpty();
    return new TemplateValues()
        .with("control", isFieldset ? null : id(field.path()))
        .with("field", of(page, field, null).replace("headed", true));
  }

  public static @Nullable String html(@Nullable Guidance guidance) {
    return guidance == null ? null : guidance.html();
  }

  public static TemplateValues upload(PageContent page, Upload upload) {
    return new TemplateValues()
        .with("fileName", upload.fileName())
        .with("size", page.texts.size(upload.size()))
        .with("url", page.urls.file(page.draftId, upload.id()))
        .with("action", Verb.REMOVE_FILE.with(upload.id()));
  }

  private static String control(FormField field) {
    int options = field.description().options().size();
    FieldStyle style = field.description().style();
    boolean asRadios =
        style == FieldStyle.DEFAULT ? options <= MAX_RADIOS : style == FieldStyle.RADIOS;
    return switch (field.kind()) {
      case MULTILINE -> "textarea";
      case CHECKBOX -> "checkbox";
      case CHOICE -> options > 0 && asRadios ? "options" : "select";
      case MULTI_CHOICE -> "options";
      case FILE, FILES -> "file";
      case GROUP -> "group";
      case ROWS -> "rows";
      default -> "input";
    };
  }

  /**
   * Numbers and dates are text: the native inputs would drop what they cannot read. So are
   * addresses: Chromium turns größe.example into another domain, and wants a URL's scheme.
   */
  private static String type(FormField field) {
    String text = field.description().secret() ? "password" : null;
    return switch (field.kind()) {
      case CHOICE -> "radio";
      case MULTI_CHOICE -> "checkbox";
      case PHONE -> Objects.toString(text, "tel");
      default -> Objects.toString(text, "text");
    };
  }

  /** A phone's number pad may have no minus sign, so it is only for numbers that need none. */
  private static @Nullable String inputMode(FormField field) {
    Limits.Bound min = field.description().limits().min();
    boolean unsigned = min != null && min.value().signum() >= 0;
    return switch (field.kind()) {
      case INTEGER -> unsigned ? "numeric" : null;
      case DECIMAL -> unsigned ? "decimal" : null;
      case EMAIL -> "email";
      case PHONE -> "tel";
      case URL -> "url";
      default -> null;
    };
  }

  private static boolean isShort(FormField field) {
    Integer maxSize = field.description().limits().maxSize();
    return switch (field.kind()) {
      case INTEGER, DECIMAL, DATE, TIME, MONTH, PHONE -> true;
      default -> maxSize != null && maxSize <= 16;
    };
  }

  private static List<TemplateValues> choices(PageContent page, FormField field, String control) {
    if (field.description().options().isEmpty()) {
      return List.of();
    }
    List<FieldDescription.Option> options = new ArrayList<>(field.description().options());
    // A radio button cannot be unticked.
    if (field.kind() == FieldKind.CHOICE
        && control.equals("options")
        && !field.description().required()
        && !field.description().secret()) {
      options.add(new FieldDescription.Option("", page.texts.get("noAnswer")));
    }
    Set<String> chosen = Set.copyOf(field.texts());
    List<TemplateValues> choices = new ArrayList<>();
    for (FieldDescription.Option option : options) {
      choices.add(
          new TemplateValues()
              .with("id", id(field.path()) + "/" + choices.size())
              .with("value", option.value())
              .with("label", option.label())
              .with("optionHint", field.description().hintOf(option))
              .with("exclusive", field.description().exclusiveOptions().contains(option.value()))
              .with("checked", chosen.contains(option.value())));
    }
    return choices;
  }

  private static TemplateValues picker(PageContent page, FormField field) {
    long maxBytes = FileFields.maxBytes(field);
    boolean multiple = field.kind() == FieldKind.FILES;
    return new TemplateValues()
        .with("multiple", multiple)
        .with("accept", String.join(",", field.description().limits().contentTypes()))
        .with("maxBytes", maxBytes)
        .with("tooLarge", page.texts.get("file.tooLarge", "{0}", page.texts.size(maxBytes)))
        .with("action", Verb.UPDATE.word)
        .with("label", page.texts.get(!multiple && field.answered() ? "replace" : "upload"));
  }

  private static String fileHint(WebTexts texts, FormField field) {
    Limits limits = field.description().limits();
    String size = texts.size(FileFields.maxBytes(field));
    return Stream.of(
            field.description().hint(),
            field.kind() == FieldKind.FILES && limits.maxSize() != null
                ? texts.get("file.countHint", limits.maxSize().toString(), size)
                : texts.get("file.sizeHint", size),
            limits.contentTypes().isEmpty()
                ? null
                : texts.get("file.typeHint", texts.types(limits.contentTypes())))
        .filter(Objects::nonNull)
        .collect(Collectors.joining(" "));
  }
}
