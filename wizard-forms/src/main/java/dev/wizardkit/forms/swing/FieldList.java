package dev.wizardkit.forms.swing;

import dev.wizardkit.forms.binding.FormField;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Generated fields in order. As fields come and go, the others keep their controls. */
final class FieldList extends Column {
  private final Page<?> page;
  private Map<String, FieldView> views = Map.of();

  FieldList(Page<?> page) {
    super(14);
    this.page = page;
  }

  void update(List<FormField> fields) {
    Map<String, FieldView> next = new LinkedHashMap<>();
    FieldView lostFocus = null;
    for (FormField field : fields) {
      FieldView view = views.get(field.path());
      if (view == null || !view.fits(field)) {
        boolean hadFocus = view != null && Components.holdsFocus(view);
        view = FieldView.of(page, field);
        lostFocus = hadFocus ? view : lostFocus;
      }
      view.update(field);
      next.put(field.path(), view);
    }
    views = next;
    setChildren(List.copyOf(next.values()));
    if (lostFocus != null) {
      Components.firstControl(lostFocus).ifPresent(Components::focus);
    }
  }
}
