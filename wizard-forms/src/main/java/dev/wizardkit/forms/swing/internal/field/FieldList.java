package dev.wizardkit.forms.swing.internal.field;

import dev.wizardkit.forms.binding.FormField;
import dev.wizardkit.forms.swing.internal.widget.Column;
import dev.wizardkit.forms.swing.internal.widget.ControlTree;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.swing.JComponent;

/** Generated fields in order. As fields come and go, the others keep their controls. */
public final class FieldList extends Column {
  private final FieldHost<?> page;
  private Map<String, FieldView> views = Map.of();

  public FieldList(FieldHost<?> page) {
    super(14);
    this.page = page;
  }

  public void update(List<FormField> fields) {
    Map<String, FieldView> next = new LinkedHashMap<>();
    List<JComponent> shown = new ArrayList<>();
    FieldView lostFocus = null;
    for (FormField field : fields) {
      FieldView view = views.get(field.path());
      if (view == null || !view.fits(field)) {
        boolean hadFocus = view != null && ControlTree.holdsFocus(view);
        view = FieldView.of(page, field);
        lostFocus = hadFocus ? view : lostFocus;
      }
      view.update(field);
      next.put(field.path(), view);
      shown.add(view.withGuidance(field));
    }
    views = next;
    setChildren(shown);
    if (lostFocus != null) {
      ControlTree.firstControl(lostFocus).ifPresent(ControlTree::focus);
    }
  }
}
